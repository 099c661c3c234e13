using System.Diagnostics;
using BrandSafe.Cli.Hosting;
using BrandSafe.Domain.Copyright;
using BrandSafe.Domain.Events;
using BrandSafe.Grains.Copyright;
using BrandSafe.Tests.Signals;
using Microsoft.Extensions.DependencyInjection;

[assembly: System.Runtime.Versioning.SupportedOSPlatform("linux")]

namespace BrandSafe.Bench;

/// <summary>Looks the same clips up among 1,000 synthesised works and among 10,000, in two systems that take turns.</summary>
internal static class CopyrightBenchmark
{
    private const int Few = 1000,
        Many = 10_000,
        Seconds = 15,
        InAFile = 500,
        Clips = 200;

    public static async Task RunAsync()
    {
        var folder = Directory.CreateTempSubdirectory("brandsafe-bench-").FullName;
        try
        {
            await using Node small = await StartAsync("small"),
                large = await StartAsync("large");
            var clips = new List<Fingerprint>();
            foreach (var seeds in Enumerable.Range(0, Many).Chunk(InAFile))
            {
                Console.Error.WriteLine($"registering work {seeds[0]} and on");
                var works = await WorksAsync(folder, seeds);
                await Task.WhenAll(
                    RegisterAsync(large, seeds, works),
                    seeds[0] < Few ? RegisterAsync(small, seeds, works) : Task.CompletedTask
                );
                clips.AddRange(works.Take(Clips / 2 - clips.Count));
            }
            clips.AddRange(await WorksAsync(folder, [.. Enumerable.Range(Many, Clips / 2)]));

            var rounds = new List<(double Few, double Many)>();
            for (var round = 0; round < 6; round++)
            {
                rounds.Add((await MeanMsAsync(small, clips), await MeanMsAsync(large, clips)));
            }
            var (few, many) = (rounds.Skip(1).Average(each => each.Few), rounds.Skip(1).Average(each => each.Many));
            Report.Finish(
                new
                {
                    FewWorksMs = Math.Round(few, 2),
                    ManyWorksMs = Math.Round(many, 2),
                    Limit = 2,
                    Ratio = Math.Round(many / few, 2),
                }
            );
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }

        async Task<Node> StartAsync(string name) =>
            (await Node.TryStartAsync(new DataFolder(Path.Combine(folder, name)), null, new(), default))!;
    }

    // Many works go through ffmpeg in one file, since starting it costs more than a work does.
    private static async Task<List<Fingerprint>> WorksAsync(string folder, int[] seeds)
    {
        var (music, pictures) = (Path.Combine(folder, "music.wav"), Path.Combine(folder, "pictures.y4m"));
        Parallel.Invoke(
            () => SyntheticMedia.WriteMusic(music, seeds, Seconds),
            () => SyntheticMedia.WritePictures(pictures, seeds, Seconds, width: 64, height: 36, rate: 4)
        );
        var tracks = await Task.WhenAll(
            MediaReader.Default.ReadAsync(music, music, default),
            MediaReader.Default.ReadAsync(pictures, pictures, default)
        );
        return [.. seeds.Select((_, i) => new Fingerprint(Cut(tracks[0].Audio, Track.Audio, i), Cut(tracks[1].Picture, Track.Picture, i)))];

        static byte[] Cut(byte[] items, Track track, int number)
        {
            var rules = TrackRules.Of(track);
            return
            [
                .. items
                    .Skip((int)(number * Seconds / rules.Step) * rules.Bits / 8)
                    .Take((int)((Seconds - rules.Reach) / rules.Step) * rules.Bits / 8),
            ];
        }
    }

    private static async Task RegisterAsync(Node node, int[] seeds, List<Fingerprint> works)
    {
        var grains = node.Services.GetRequiredService<IGrainFactory>();
        await Task.WhenAll(
            seeds.Zip(works, (seed, work) =>
                grains.GetGrain<IRecordingGrain>(StreamKey.OfWork($"{seed}").Value).RegisterAsync(null, null, work, "bench")
            )
        );
        await node.Services.GetRequiredService<CopyrightMatcher>().SettleAsync(default);
    }

    // Half of the clips are works, and half are not.
    private static async Task<double> MeanMsAsync(Node node, List<Fingerprint> clips)
    {
        var (clock, wrong) = (Stopwatch.StartNew(), 0);
        foreach (var (number, clip) in clips.Index())
        {
            var found = (await node.Services.GetRequiredService<CopyrightMatcher>().MatchesAsync(clip, default))
                .Select(match => match.WorkId)
                .Distinct();
            wrong += found.SequenceEqual(number < Clips / 2 ? [$"{number}"] : []) ? 0 : 1;
        }
        Console.Error.WriteLine($"{wrong} of {clips.Count} answers were wrong");
        return clock.Elapsed.TotalMilliseconds / clips.Count;
    }
}
