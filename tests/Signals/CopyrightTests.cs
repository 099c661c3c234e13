using BrandSafe.Domain;
using BrandSafe.Domain.Access;
using BrandSafe.Domain.Copyright;
using BrandSafe.Domain.Values;
using BrandSafe.Grains.Copyright;
using BrandSafe.Grains.Storage;
using BrandSafe.GraphQL.Rest;
using BrandSafe.Projections.Copyright;
using Npgsql;

namespace BrandSafe.Tests.Signals;

/// <summary>`scripts/test copyright` runs these at full length.</summary>
public sealed class CopyrightTests(ITestOutputHelper output) : IAsyncLifetime
{
    private const int WorkSeconds = 60,
        ClipSeconds = 15;
    private readonly TempFolder files = new();
    private readonly TestNode node = new();

    private Client Admin => node.As(TestNode.Key);

    public ValueTask InitializeAsync() => node.InitializeAsync();

    public async ValueTask DisposeAsync()
    {
        await node.DisposeAsync();
        files.Dispose();
    }

    [Fact]
    public async Task Altered_clips_are_found_at_their_place_and_unrelated_ones_are_not()
    {
        var (works, clips, strangers) = Checkout.FullLength ? (20, 100, 200) : (2, 4, 6);
        var (random, found) = (new Random(9), new List<Track>());
        foreach (var seed in Enumerable.Range(0, works))
        {
            await node.Get<CopyrightService>()
                .RegisterAsync(Caller.Admin, $"work-{seed}", null, null, await ReadAsync(await MakeAsync(seed, WorkSeconds)), default);
        }

        foreach (var seed in Enumerable.Range(0, clips).Select(number => number % works))
        {
            var start = random.NextDouble() * (WorkSeconds - ClipSeconds);
            var matches = await node.Get<CopyrightMatcher>()
                .MatchesAsync(await ReadAsync(await AlterAsync($"{seed}.mkv", start, random)), default);
            Assert.All(matches, match => Assert.Equal($"work-{seed}", match.WorkId));
            found.AddRange(
                matches
                    .Where(match => Math.Abs(match.WorkStartSeconds - match.VideoStartSeconds - start) < 1 && match.Seconds > 10)
                    .Select(match => match.Track)
            );
        }
        foreach (var number in Enumerable.Range(0, strangers))
        {
            var source = number % 20 > 1 ? await MakeAsync(1000 + number, ClipSeconds) : await BlankAsync(hum: number % 20 == 1);
            Assert.Empty(
                await node.Get<CopyrightMatcher>()
                    .MatchesAsync(await ReadAsync(number == 0 ? source : await AlterAsync(source, 0, random)), default)
            );
        }

        var byTrack = found.CountBy(track => track).Select(each => $"{each.Value} by {each.Key.Code()}");
        output.WriteLine($"of {clips} clips, {string.Join(" and ", byTrack)}; none of {strangers} unrelated");
        Assert.All(Enum.GetValues<Track>(), track => Assert.InRange(found.Count(each => each == track), clips * 0.95, clips));
    }

    [Fact]
    public async Task A_work_flags_media_that_came_before_it_everywhere_until_it_is_withdrawn()
    {
        await node.ImportAsync(Given.Video(1, "Baking bread"), Given.Video(2, "Baking cakes"), Given.Video(3, "Baking buns"));
        var (work, other) = (await MakeAsync(1, 30), await MakeAsync(2, ClipSeconds));
        await Admin.OkAsync("PUT /v1/videos/test0000001/media", Bytes(await AlterAsync(work, 10, new Random(1))));
        await Admin.OkAsync("PUT /v1/videos/test0000002/media", Bytes(other));
        await Admin.OkAsync("PUT /v1/policies/licensed", "copyright_matches: allow");
        Assert.Equal(["false", "false", null], await FlagsAsync());

        var registered = await Admin.OkAsync("PUT /v1/works/song?title=A%20song", Bytes(work));
        var events = (await node.GetAsync("/v1/status"))["events"].Number();
        await Admin.OkAsync("PUT /v1/works/song?title=A%20song", Bytes(work));

        Assert.Equal((1, events), (registered["matched_videos"].Number(), (await node.GetAsync("/v1/status"))["events"].Number()));
        Assert.Equal(["true", "false", null], await FlagsAsync());
        Assert.Equal(["copyright"], (await Admin.BidAsync("test0000001", "relaxed"))["reasons"].Column("code"));
        Assert.True((await Admin.BidAsync("test0000001", "licensed"))["bid"]!.GetValue<bool>());
        Assert.Equal(["test0000002", "test0000003"], await SearchAsync("baking", "standard"));
        Assert.Equal(
            [
                ["test0000001"],
                ["test0000002"],
                ["test0000003"],
            ],
            await Task.WhenAll("match no_match not_checked".Split(' ').Select(status => SearchAsync($"copyright:{status}", "none")))
        );
        var check = (
            await node.GraphQLAsync(
                """{ video(id: "test0000001") { copyright { status matches { track workStartSeconds videoStartSeconds } } } }"""
            )
        )["video"]!["copyright"]!;
        Assert.Equal(["AUDIO", "PICTURE"], check["matches"].Column("track"));
        Assert.All(check["matches"]!.AsArray(), match =>
            Assert.Equal(10, match!["workStartSeconds"]!.GetValue<double>() - match["videoStartSeconds"]!.GetValue<double>(), 0.6)
        );

        // The index is lost, as in a restore, and the text is erased; neither loses a fingerprint.
        await node.Get<NpgsqlDataSource>().ExecuteAsync("truncate brandsafe.recordings, brandsafe.fingerprint_keys");
        await Admin.OkAsync("POST /v1/erasures", new { video_ids = new[] { "test0000002" } });
        await Admin.OkAsync("PUT /v1/works/other", Bytes(other));
        Assert.Equal(["true", "true", null], await FlagsAsync());
        await Admin.OkAsync("DELETE /v1/works/song");

        Assert.Equal(["false", "true", null], await FlagsAsync());
        Assert.Equal(["other"], (await node.GetAsync("/v1/works"))["works"].Column("id"));
        Assert.Equal(404, (await Admin.SendAsync("PUT /v1/videos/test0000009/media", Bytes(other))).Status);
        Assert.Equal(400, (await Admin.SendAsync("PUT /v1/works/blank", Bytes(await BlankAsync(hum: false)))).Status);
        Assert.True((await node.PostAsync("/v1/verifications", "{}"))["intact"]!.GetValue<bool>());

        byte[] Bytes(string name) => File.ReadAllBytes(files.PathTo(name));

        Task<string?[]> FlagsAsync() =>
            Task.WhenAll(
                Enumerable
                    .Range(1, 3)
                    .Select(async number =>
                        (await node.GetAsync($"/v1/videos/{Given.Id(number)}/safety"))["copyright_flag"]?.ToJsonString()
                    )
            );

        async Task<List<string>> SearchAsync(string query, string policy_id) =>
            [.. (await Admin.OkAsync("POST /v1/search", new { query, policy_id }))["results"].Column("video_id").Order()];
    }

    [Fact]
    public async Task Ffmpeg_reads_only_the_given_file_whole_and_in_time()
    {
        var whole = File.ReadAllBytes(files.PathTo(await MakeAsync(1, ClipSeconds)));
        files.Write("list.mp4", "ffconcat version 1.0", "file 1.mkv");
        files.Write("list.m3u8", "#EXTM3U", "#EXT-X-TARGETDURATION:15", "#EXTINF:15,", "1.mkv", "#EXT-X-ENDLIST");
        files.Write("half.mkv", whole[..(whole.Length / 2)]);
        files.Write("-i concat:%d.mkv", whole);

        foreach (
            var (name, cause) in new[]
            {
                ("list.mp4", "not a media file"),
                ("list.m3u8", "not a media file"),
                ("half.mkv", "cut short"),
                ("none.mkv", "no such file"),
            }
        )
        {
            Assert.Contains(cause, (await Assert.ThrowsAsync<InvalidInputException>(() => ReadAsync(name))).Message);
        }
        Assert.Equal(ClipSeconds, (await ReadAsync("-i concat:%d.mkv")).Seconds(), 0.5);
        Assert.Equal(ClipSeconds, (await ReadAsync("music.wav")).Seconds(), 0.5);
        Assert.Contains("did not finish", await FailureAsync(new(TimeSpan.Zero)));
        Assert.Contains("apt-get install ffmpeg", await FailureAsync(new(TimeSpan.FromMinutes(1), "no-such-program")));

        async Task<string> FailureAsync(MediaReader reader) =>
            (await Assert.ThrowsAsync<UnavailableException>(() => reader.ReadAsync(whole, default))).Message;
    }

    private Task<Fingerprint> ReadAsync(string name) => MediaReader.Default.ReadAsync(files.PathTo(name), name, default);

    private async Task<string> MakeAsync(int seed, int seconds)
    {
        SyntheticMedia.WriteMusic(files.PathTo("music.wav"), [seed], seconds);
        SyntheticMedia.WritePictures(files.PathTo("pictures.y4m"), [seed], seconds);
        await SyntheticMedia.FfmpegAsync(
            files.Root,
            $"-i pictures.y4m -i music.wav -pix_fmt yuv420p -c:v libx264 -preset ultrafast -crf 18 -c:a flac {seed}.mkv"
        );
        return $"{seed}.mkv";
    }

    private async Task<string> BlankAsync(bool hum)
    {
        await SyntheticMedia.FfmpegAsync(
            files.Root,
            $"-f lavfi -i color={(hum ? "gray" : "black")}:s=128x72 -f lavfi -i {(hum ? "sine=100" : "anullsrc")} -t {ClipSeconds} -c:a "
                + "flac blank.mkv"
        );
        return "blank.mkv";
    }

    // Another size, frame rate, codec, sample rate and volume, with noise in both picture and sound.
    private async Task<string> AlterAsync(string source, double start, Random random)
    {
        var (size, volume, seed) = (random.GetItems(["96:54", "192:108", "160:120"], 1)[0], 0.4 + random.NextDouble(), random.Next(9999));
        await SyntheticMedia.FfmpegAsync(
            files.Root,
            $"-ss {(int)(start * 1000)}ms -i {source} -f lavfi -i anoisesrc=a=0.015:r=22050:s={seed} -t {ClipSeconds} -filter_complex "
                + $"[0:v]fps=15,scale={size},noise=alls=8:allf=t;[0:a]aresample=22050,volume={(int)(volume * 100)}/100[a];[a][1:a]amix=normalize=0 "
                + "-c:v libx264 -preset ultrafast -crf 30 -c:a aac -b:a 48k clip.mp4"
        );
        return "clip.mp4";
    }
}
