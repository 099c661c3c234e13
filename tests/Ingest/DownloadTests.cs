using System.Text;
using System.Text.RegularExpressions;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Ingest.Files;

namespace BrandSafe.Tests.Ingest;

public sealed class DownloadTests : Reading
{
    private const string Short = """
        {"id": "aaaaaaaaaaa", "extractor": "youtube", "title": "A short", "webpage_url": "https://www.youtube.com/shorts/aaaaaaaaaaa", "age_limit": 18,
         "uploader_id": "UCaaaaaaaaaaaaaaaaaaaaaa", "upload_date": "20240201", "duration": 30.4, "categories": ["Howto & Style"], "epoch": 1707782400,
         "chapters": [{"start_time": 0, "title": "Start"}], "comments": [{"id": "2", "text": "Newer"}, {"id": "1", "text": "Older", "author_id": "UCbbbbbbbbbbbbbbbbbbbbbb"}]}
        """;

    private const string Page = """
        <!DOCTYPE html><script>if (window.ytInitialPlayerResponse) {} var ytInitialPlayerResponse = {"videoDetails": {"videoId": "aaaaaaaaaaa",
        "title": "Braces };</b>", "lengthSeconds": "61", "viewCount": "7"}, "microformat": {"playerMicroformatRenderer": {"isFamilySafe": false,
        "availableCountries": ["US", "CA"], "publishDate": "2024-02-01T04:00:00-08:00"}}};var meta = 1;</script>
        """;

    [Fact]
    public void An_info_file_brings_the_captions_beside_it()
    {
        Folder.Write("in/A short.en.vtt", "WEBVTT", "", "00:01.000 --> 00:02.000", "hello");
        Folder.Write("in/A short.de.srt", "1", "00:00:01,000 --> 00:00:02,000", "hallo");
        Folder.Write("in/A short.mp4", [0, 0, 0, 24]);
        var info = Folder.Write("in/A short.info.json", Short);

        var video = Assert.Single(Videos(ReadPath(Folder.PathTo("in"))));

        Assert.Equal(video, Assert.Single(Videos(ReadPath(info))));
        Assert.Equal(["de", "en"], video.Text.Captions.Select(track => track.Language));
        Assert.Equal(["Older", "Newer"], video.Text.Comments.Select(comment => comment.Text));
        Assert.Equal(
            new VideoFacts
            {
                ChannelId = ChannelId.Parse(Given.Channel),
                PublishedAt = Times.Parse("2024-02-01"),
                DurationSeconds = 30,
                CategoryId = 26,
                AgeRestricted = true,
                IsShort = true,
            },
            video.Facts
        );
        Assert.Equal((Times.Parse("2024-02-13"), new Chapter(0, "Start")), (video.Provenance.ObservedAt, video.Chapters![0]));
        Assert.Equal(video.Id, Assert.Single(Videos(ReadPath(Folder.PathTo("in/A short.en.vtt")))).Id);
    }

    [Theory]
    [InlineData("https://www.youtube.com/playlist?list=PL1", null)]
    [InlineData("https://www.youtube.com/@someone/videos", Given.Channel)]
    public void Only_a_channel_s_own_list_lends_its_entries_a_channel(string url, string? channel)
    {
        var videos = Videos(
            Read(
                $$"""
                {"id": "x", "_type": "playlist", "webpage_url": "{{url}}", "channel_id": "{{Given.Channel}}", "entries": [
                  {"_type": "url", "id": "aaaaaaaaaaa", "title": "One"}, null, {"_type": "url", "id": "bbbbbbbbbbb", "title": "[Private video]"}]}
                """
            )
        );

        Assert.Equal((channel, true), (videos[0].Facts.ChannelId?.Value, videos[1].Removed!.Value));
    }

    [Fact]
    public void A_saved_watch_page_gives_its_player_response()
    {
        var video = Assert.Single(Videos(Read(Page)));

        Assert.Equal(
            ("Braces };</b>", 61, true, Times.Parse("2024-02-01T12:00Z")),
            (video.Text.Title, video.Facts.DurationSeconds!.Value, video.Facts.AgeRestricted!.Value, video.Facts.PublishedAt!.Value)
        );
        Assert.False(video.Facts.RegionRestriction!.Permits(Region.Parse("DE")));
        Assert.Contains("neither captions nor a watch page", Cause(Read("<html>Before you continue</html>")));
    }

    [Theory]
    [InlineData(Short)]
    [InlineData(Page)]
    [InlineData(
        """{"items": [{"kind": "youtube#searchResult", "id": {"videoId": "aaaaaaaaaaa"}, "snippet": {"title": "It&#39;s"}}, {"snippet": {"topLevelComment": {"snippet": {"textDisplay": "x"}}}}]}"""
    )]
    public void No_damage_crashes_the_reader(string text) => Fuzz(Encoding.UTF8.GetBytes(text), 1000);

    [Fact]
    public void Every_real_info_file_is_read_or_declined_for_its_true_reason()
    {
        var records = ReadPath(Checkout.RealData("ytdlp"));
        var videos = records.OfType<VideoRecord>().ToLookup(record => record.Video.Id.Value, record => record.Video);
        var wheelie = videos["bwRHIkYqYJo"].MaxBy(video => video.Provenance.ObservedAt)!;

        Assert.Equal(
            ["id: '60fpshdr' is not a video id", "id: 'hdr' is not a video id", "the record is from 'twitch:clips', not from YouTube"],
            records.OfType<Rejection>().Select(rejection => rejection.Cause.Split(" (")[0])
        );
        Assert.Equal(
            (582, 17, 7, 3, new Engagement(9973, 333, null, 44)),
            (
                wheelie.Facts.DurationSeconds!.Value,
                wheelie.Facts.CategoryId!.Value,
                wheelie.Chapters!.Count,
                wheelie.Text.Captions.Count,
                wheelie.Counts
            )
        );
        Assert.Equal("UCWpsozCMdAnfI16rZHQ9XDg", $"{videos["6iRV8liah8A"].First().Facts.ChannelId}");
        Assert.Equal("UCfQgsKhHjSyRLOp9mnffqVg", $"{videos["57xw33VP67c"].Single().Facts.ChannelId}");
        Assert.Equal(4, records.OfType<ChannelRecord>().Count());
    }

    [Fact]
    public void Every_recorded_reply_is_read_or_declined_for_its_true_reason()
    {
        var records = ReadPath(Checkout.RealData("api"));
        var videos = records.OfType<VideoRecord>().ToLookup(record => record.Video.Id.Value, record => record.Video);

        Assert.Equal(
            [("comments", 2), ("discovery", 1), ("errors", 11)],
            records
                .OfType<Rejection>()
                .CountBy(rejection => Path.GetFileName(Path.GetDirectoryName(rejection.File))!)
                .Select(each => (each.Key, each.Value))
        );
        Assert.Equal(100, videos["MsplPPW7tFo"].Single().Text.Comments.Count);
        Assert.Equal((null, null), (videos["CvTApw9X8aA"].Single().Facts.ChannelId, videos["CvTApw9X8aA"].Single().Facts.PublishedAt));
        Assert.Equal("UCEq_Dr1GHvnNPQNfgOzhZ8Q", $"{videos["yHur4PvvVog"].Single().Facts.ChannelId}");
        Assert.DoesNotContain(videos.SelectMany(same => same), video => Regex.IsMatch(video.Text.Title ?? "", "&(amp|quot|#39);"));
        Assert.Contains(records, record => record is ChannelRecord { Channel: { Title: "Google", Facts.Subscribers: 10_700_000 } });
    }
}
