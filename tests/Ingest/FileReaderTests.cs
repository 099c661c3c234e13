using System.IO.Compression;
using System.Text;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Videos;
using BrandSafe.Ingest.Files;
using CsCheck;

namespace BrandSafe.Tests.Ingest;

public sealed class FileReaderTests : IDisposable
{
    private static readonly string One = Given.Resource("aaaaaaaaaaa", "One"),
        Two = """{"id": "bbbbbbbbbbb", "snippet": {"title": "Twó ] } \" \\"}}""";

    private readonly TempFolder folder = new();

    public static TheoryData<string, byte[]> Forms =>
        new()
        {
            { "lines", Utf8($"{One}\n{Two}\n") },
            { "no last line break", Utf8($"{One}\n{Two}") },
            { "CRLF and blank lines", Utf8($"\r\n{One}\r\n\r\n  \r\n{Two}\r\n") },
            { "byte-order marks from cat", Utf8($"\uFEFF{One}\n\uFEFF{Two}\n") },
            { "UTF-16", [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes($"{One}\n{Two}\n")] },
            { "UTF-16 big-endian, unmarked", Encoding.BigEndianUnicode.GetBytes($"{One}\n{Two}\n") },
            { "gzip", Gzip(Utf8($"{One}\n{Two}\n")) },
            { "two gzip members", [.. Gzip(Utf8($"{One}\n")), .. Gzip(Utf8($"{Two}\n"))] },
            { "array on one line", Utf8($"[{One},{Two}]") },
            { "array over lines", Utf8($"[\n{One},\n{Two}\n]\n") },
            { "reply on one line", Utf8($$"""{"kind": "youtube#videoListResponse", "items": [{{One}}, {{Two}}]}""") },
            { "reply over lines", Utf8($"{{\"items\": [\n{One},\n{Two}\n]}}") },
            { "replies one after another", Utf8($"{{\n \"items\": [{One}]\n}}\n{{\n \"items\": [{Two}]\n}}\n") },
        };

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Forms))]
    public void Every_usual_form_gives_the_same_videos(string form, byte[] bytes) =>
        Assert.Equal(["One", "Twó ] } \" \\"], Read(bytes, form).Select(record => Assert.IsType<VideoRecord>(record).Video.Text.Title));

    [Theory]
    [InlineData("""{"id": "ccccccccccc", "snippet": {"title": "cut""", "the record is cut short")]
    [InlineData("""{"id": "ccccccccccc" "snippet": {}}""", "not valid JSON at column 22")]
    [InlineData("""plain words""", "not valid JSON")]
    [InlineData("""42""", "the record should be an object")]
    [InlineData("""{"snippet": {"title": "x"}}""", "id is missing")]
    [InlineData("""{"id": "#NAME?", "snippet": {"title": "x"}}""", "id: '#NAME?' is not a video id")]
    [InlineData("""{"id": "ccccccccccc", "title": "x"}""", "none of the parts")]
    [InlineData("""{"id": "ccccccccccc", "snippet": {"title": 5}}""", "snippet.title should be text")]
    [InlineData("""{"id": "ccccccccccc", "snippet": {"tags": ["a", null]}}""", "snippet.tags[1] is missing")]
    [InlineData("""{"id": "ccccccccccc", "snippet": {"publishedAt": "01/02/2024"}}""", "snippet.publishedAt: '01/02/2024' is not a time")]
    [InlineData("""{"id": "ccccccccccc", "statistics": {"viewCount": "-5"}}""", "statistics.viewCount is '-5', not a count")]
    [InlineData("""{"id": "ccccccccccc", "statistics": {"viewCount": "1.000"}}""", "not a count")]
    [InlineData("""{"id": "ccccccccccc", "contentDetails": {"duration": "4:13"}}""", "'4:13' is not a duration")]
    [InlineData("""{"id": "ccccccccccc", "observedAt": "2999-01-01", "snippet": {"title": "x"}}""", "observedAt is in the future")]
    [InlineData("""{"kind": "youtube#channel", "id": "UCaaaaaaaaaaaaaaaaaaaaaa", "snippet": {"country": "UK"}}""", "'UK' is not a region")]
    [InlineData("""{"kind": "youtube#i18nRegion", "id": "US"}""", "'youtube#i18nRegion', which says nothing of a video")]
    [InlineData("""{"error": {"code": 403, "message": "quota exceeded"}}""", "error reply of the Data API")]
    public void A_broken_record_is_named_with_its_line_and_cause_and_the_rest_are_read(string broken, string cause)
    {
        foreach (var (text, line) in new[] { ($"{One}\r\n\r\n{broken}\r\n{Two}", 3L), ($"{broken}\n{One}\n{Two}", 1L) })
        {
            var records = Read(Utf8(text));

            var rejection = Assert.Single(records.OfType<Rejection>());
            Assert.Equal(
                (folder.PathTo("videos"), line, 2),
                (rejection.File, rejection.Line!.Value, records.OfType<VideoRecord>().Count())
            );
            Assert.Contains(cause, rejection.Cause);
        }
    }

    [Fact]
    public void A_broken_item_of_a_reply_is_named_by_its_own_line()
    {
        var records = Read(Utf8($"{{\n\"items\": [\n{One},\n{{\"id\": \"short\"}},\n{Two}\n]\n}}"));

        Assert.Equal((4L, 2), (Assert.Single(records.OfType<Rejection>()).Line!.Value, records.OfType<VideoRecord>().Count()));
    }

    [Fact]
    public void A_file_that_is_cut_short_says_so_and_keeps_what_came_before()
    {
        var gzip = Gzip(
            Utf8(string.Concat(Enumerable.Range(0, 3000).Select(i => Given.Resource(Given.Id(i).Value, $"{Guid.NewGuid()}") + "\n")))
        );

        var records = Read(gzip[..(gzip.Length / 2)]);

        Assert.Contains("cut short", Assert.IsType<Rejection>(records[^1]).Cause);
        Assert.InRange(records.OfType<VideoRecord>().Count(), 1000, 2000);
        Assert.Contains("cut short", Assert.IsType<Rejection>(Read(Utf8($"[\n{One},\n"))[^1]).Cause);
    }

    [Fact]
    public void Text_that_is_not_utf8_is_refused_but_half_an_emoji_is_not()
    {
        Assert.Contains("not valid UTF-8", Assert.IsType<Rejection>(Assert.Single(Read(Encoding.Latin1.GetBytes(Two)))).Cause);
        Assert.Equal("cut \uFFFD\n", Video("""{"id": "aaaaaaaaaaa", "snippet": {"title": "cut \ud83d\n"}}""").Text.Title);
    }

    [Theory]
    [InlineData("PT4M13S", 253)]
    [InlineData("P1W2DT3H", 788_400)]
    [InlineData("P0D", null)]
    public void Durations_include_weeks_and_live_broadcasts(string duration, int? seconds) =>
        Assert.Equal(
            seconds,
            Video($$$"""{"id": "aaaaaaaaaaa", "contentDetails": {"duration": "{{{duration}}}", "caption": "true"}}""").Facts.DurationSeconds
        );

    [Fact]
    public void What_a_record_lacks_is_unknown()
    {
        var video = Video("""{"id": "aaaaaaaaaaa", "snippet": {"description": ""}, "statistics": {"viewCount": "0"}}""");

        Assert.Equal((null, "", null), (video.Text.Title, video.Text.Description, video.Text.Tags));
        Assert.Equal((VideoFacts.Unknown, new Engagement(Views: 0), false), (video.Facts, video.Counts, video.Provenance.Dated));
    }

    [Fact]
    public void A_folder_is_read_in_name_order_and_a_missing_path_is_a_rejection()
    {
        folder.Write("in/b/two.json", Two);
        folder.Write("in/a.jsonl", One);
        folder.Write("in/.hidden", "junk");

        var records = new FileReader([folder.PathTo("in"), "absent.jsonl"], TimeProvider.System).Read().ToList();

        Assert.Equal(["aaaaaaaaaaa", "bbbbbbbbbbb"], records.OfType<VideoRecord>().Select(record => record.Video.Id.Value));
        Assert.Equal("absent.jsonl: no such file or folder", $"{Assert.Single(records.OfType<Rejection>())}");
    }

    [Fact]
    public void No_damage_to_a_line_crashes_the_reader_or_costs_another_line()
    {
        var line = Utf8(File.ReadLines(Checkout.Sample).First(each => each.Contains("\"captions\"") && each.Contains("\"comments\"")));
        Gen.Select(Gen.Int[0, line.Length - 1], Gen.OneOf(Gen.Byte, Given.Among("\"\\{}[],:-0e"u8.ToArray())))
            .Array[1, 3]
            .ForAll(1500, edits =>
            {
                byte[] damaged = [.. line];
                Array.ForEach(edits, edit => damaged[edit.Item1] = edit.Item2);

                var records = Read([.. Utf8($"{One}\n"), .. damaged, .. Utf8($"\n{Two}\n")]);

                Assert.Equal(
                    ("One", "bbbbbbbbbbb"),
                    (((VideoRecord)records[0]).Video.Text.Title, ((VideoRecord)records[^1]).Video.Id.Value)
                );
                Assert.True(records.Count >= 3);
            });
    }

    [Fact]
    public void Every_recorded_videos_reply_is_read()
    {
        var videos = new FileReader([Checkout.RealData("api/videos")], TimeProvider.System)
            .Read()
            .Where(record => record is not Notice)
            .Select(record => Assert.IsType<VideoRecord>(record).Video)
            .ToList();

        var last = videos.Last(video => video.Id.Value == "mZqGqE0D0n4");
        Assert.Equal(
            (176, false, new Engagement(8357, 68, null, 5)),
            (last.Facts.DurationSeconds!.Value, last.Facts.MadeForKids!.Value, last.Counts)
        );
        Assert.Contains(videos, video => video.Facts.RegionRestriction is { } restriction && restriction != RegionRestriction.None);
    }

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    private static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }

    private List<FileRecord> Read(byte[] bytes, string name = "videos") =>
        [.. new FileReader([folder.Write(name, bytes)], TimeProvider.System).Read()];

    private VideoObservation Video(string json) => Assert.IsType<VideoRecord>(Assert.Single(Read(Utf8(json)))).Video;
}
