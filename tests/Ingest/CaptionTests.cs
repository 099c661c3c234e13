using System.Text;
using BrandSafe.Domain.Videos;
using BrandSafe.Ingest.Files;

namespace BrandSafe.Tests.Ingest;

public sealed class CaptionTests : Reading
{
    private static readonly ImportOptions ForOne = new() { Video = Given.Id(1) };

    public static TheoryData<string> Formats =>
        [
            "WEBVTT\n\nNOTE made up\n\nfirst\n00:01.500 --> 00:03.000 align:start\n<v Ann>It's <i>salt</i>\n&amp; pepper\n\nNOTE a note\n"
                + "\nsecond\n01:00:00.000 --> 01:00:02.000\n2024\n",
            "1\r\n00:00:01,500 --> 00:00:03,000\r\n{\\an8}It's salt\r\n& pepper\r\n\r\n2\r\n01:00:00,000 --> 01:00:02,000\r\n2024\r\n",
            "1\n00:00:01,500 --> 00:00:03,000\n\nIt's salt & pepper\n\n2\n01:00:00,000 --> 01:00:02,000\n\n2024",
            "0:00:01.500,0:00:03.000\nIt's salt\u00a0\n& pepper\n\n1:00:00.000,1:00:02.000\n2024\n",
            """{"wireMagic": "pb3", "events": [{"tStartMs": 0, "id": 1}, {"tStartMs": 1500, "dDurationMs": 1500, "segs": [{"utf8": "It's salt"}, {"utf8": " & pepper"}]}, {"tStartMs": 3600000, "dDurationMs": 2000, "segs": [{"utf8": "2024"}]}]}""",
            """<?xml version="1.0"?><transcript><text start="1.5" dur="1.5">It&amp;#39;s salt &amp;amp; pepper</text><text start="3600" dur="2">2024</text></transcript>""",
            """<timedtext format="3"><body><p t="1500" d="1500"><s>It&#39;s</s><s t="9"> salt</s> <s>&amp; pepper</s></p><p t="3600000" d="2000">2024</p></body></timedtext>""",
            """<tt xmlns="http://www.w3.org/ns/ttml" xmlns:p="urn:p" p:tickRate="10"><body><div><p begin="00:00:01.500" end="30t">It's <span>salt</span><br/>&amp; pepper</p></div><div begin="1h"><p begin="0s" dur="2000ms">2024</p></div></body></tt>""",
            """[{"text": "It's salt\n& pepper", "start": 1.5, "duration": 1.5}, {"text": "2024", "start": 3600, "duration": 2}]""",
            """[{"text": "It&#39;s salt & pepper", "duration": 1500, "offset": 1500}, {"text": "2024", "duration": 2000, "offset": 3600000}]""",
            """{"text": "All of it", "segments": [{"id": 0, "start": 1.5, "end": 3, "text": " It's salt & pepper"}, {"id": 1, "start": 3600, "end": 3602, "text": " 2024"}]}""",
        ];

    [Theory]
    [MemberData(nameof(Formats))]
    public void Every_format_gives_the_same_cues_in_any_unicode_encoding_and_survives_damage(string text)
    {
        foreach (var encoding in new[] { Encoding.UTF8, Encoding.Unicode })
        {
            Assert.Equal(
                [new(1500, 3000, "It's salt & pepper"), new(3_600_000, 3_602_000, "2024")],
                Track(Read([.. encoding.GetPreamble(), .. encoding.GetBytes(text)], options: ForOne)).Cues
            );
        }

        Fuzz(Encoding.UTF8.GetBytes(text));
    }

    [Fact]
    public void Rolling_lines_count_once_and_a_line_that_is_really_said_twice_counts_twice()
    {
        string[] screens = [" \nno", "no\n ", "no\nno", "no\n ", "no\nand th", "no\nand <c>then</c> more", "and then more\n "];
        var rolling = string.Concat(screens.Select((screen, i) => $"00:0{i}.000 --> 00:0{i + 1}.000\n{screen}\n\n"));
        var song = string.Concat(Enumerable.Range(0, 4).Select(i => $"00:0{i}.000 --> 00:0{i + 1}.000\nla la\n\n"));

        Assert.Equal(["no", "no", "and then more"], Track(Read(rolling, options: ForOne)).Cues.Select(cue => cue.Text));
        Assert.Equal(4, Track(Read(song, options: ForOne)).Cues.Count);
    }

    [Theory]
    [InlineData("A talk [test0000007].pt-BR.vtt", "test0000007 pt-BR False")]
    [InlineData("Zx-9_aB3kQw.en-orig.srt", "Zx-9_aB3kQw en True")]
    [InlineData("A talk-Zx-9_aB3kQw.srv1.xml", "Zx-9_aB3kQw und False")]
    [InlineData("test0000002.de.vtt", "test0000002 de False")]
    [InlineData("transcripts.en.vtt", null)]
    [InlineData("Interview04.en.vtt", null)]
    public void The_name_gives_the_video_unless_it_could_be_a_word(string name, string? expected)
    {
        var record = Assert.Single(Read("00:01.000 --> 00:02.000\nhello", name, new() { IsKnown = id => id == Given.Id(2) }));

        Assert.Equal(
            expected,
            record is VideoRecord { Video: { Text.Captions: [var track] } video } ? $"{video.Id} {track.Language} {track.Automatic}" : null
        );
        Assert.True(expected is not null || Cause([record]).Contains("--video", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("1\n00:00:01,000 --> 00:00:02,000\none\n\n2\n00:00:0x,000 --> 00:00:04,000\ntwo", "line 6")]
    [InlineData("""<!DOCTYPE t [<!ENTITY a "aaaa">]><transcript><text start="1">&a;</text></transcript>""", "DOCTYPE")]
    [InlineData("""<transcript><text start="1">cut""", "not valid XML")]
    [InlineData("WEBVTT\n", "no words")]
    public void Broken_captions_are_declined_with_the_cause(string text, string cause) =>
        Assert.Contains(cause, Cause(Read(text, options: ForOne)));

    [Fact]
    public void Every_real_file_is_read_and_formats_of_one_video_agree()
    {
        var tracks = Directory
            .GetFiles(Checkout.RealData("captions"))
            .Where(file => !file.EndsWith(".md", StringComparison.Ordinal))
            .ToDictionary(file => Path.GetFileName(file), file => Track(ReadPath(file, ForOne)));

        Assert.Equal(29, tracks.Count);
        Assert.All(tracks.Values, track => Assert.DoesNotMatch(@"-->|</?c>|&#|&amp;|&quot;|\n", Words(track)));
        Assert.Equal(Words(tracks["manual.en.srt"]), Words(tracks["manual.en.srv3.xml"]));
        Assert.StartsWith(Words(tracks["auto-1.en.srt"]), Words(tracks["auto-1.en.srv3.xml"]).Replace(" [Music]", ""));
        Assert.StartsWith(
            "Hello. Hello everyone. Oh my god, it's been forever. I'm so happy",
            Words(tracks["auto-rolling-VMfR5nr8gic.en.vtt"])
        );
        Assert.StartsWith(
            "And there will be no roll call at this time. Or we can do a roll call. Okay, Mr. Clerk",
            Words(tracks["rolling-council-no-header.en.vtt"])
        );
        Assert.Equal(("es-419", 68), (tracks["manual-politics.es-419.vtt"].Language, tracks["manual-politics.es-419.vtt"].Cues.Count));

        static string Words(CaptionTrack track) => string.Join(' ', track.Cues.Select(cue => cue.Text));
    }

    private static CaptionTrack Track(List<FileRecord> records) => Assert.Single(Assert.Single(Videos(records)).Text.Captions);
}
