using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;
using BrandSafe.Analysis;
using BrandSafe.Bench.PreBid;
using BrandSafe.Bench.Searching;
using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Bench.Importing;

/// <summary>The real command, from file to judged, durable and searchable, beside bare Xapian indexing the same videos.</summary>
internal static class ImportBenchmark
{
    /// <param name="keep">A new folder in which to leave the data.</param>
    public static void Run(Corpus corpus, string checkout, int times, string? keep)
    {
        var folder = Directory.CreateTempSubdirectory("brandsafe-bench-").FullName;
        var data = keep ?? Path.Combine(folder, "data");
        try
        {
            var (videos, peer, alone) = Peers(corpus, checkout, folder);
            string[] files = [.. corpus.Files, .. Enumerable.Range(1, times - 1).Select(copy => corpus.WriteDerived(copy, folder))];
            using var server = new Server(checkout, data);
            server.Run("status");

            Console.Error.WriteLine("importing");
            var clock = Stopwatch.StartNew();
            using var import = server.Start(["import", .. files]);
            var usage = Usage.Watch(import, Path.Combine(data, "postgres"));
            var (seconds, count) = (clock.Elapsed.TotalSeconds, (long)videos * times);
            if (JsonNode.Parse(import.StandardOutput.ReadToEnd())!["imported"]!.GetValue<long>() != count)
            {
                throw new InvalidOperationException("Not every video was imported.");
            }

            var shares = alone.ToDictionary(stage => stage.Key, stage => stage.Value * times);
            (shares["postgresql"], shares["the_rest"]) = (usage.DatabaseSeconds, usage.OwnSeconds - shares.Values.Sum());
            Report.Finish(
                new
                {
                    Videos = count,
                    Seconds = Math.Round(seconds, 1),
                    VideosPerSecond = Math.Round(count / seconds),
                    XapianVideosPerSecond = peer,
                    CpuMsPerVideo = Math.Round(1000 * shares.Values.Sum() / count, 2),
                    CpuShares = shares.ToDictionary(stage => stage.Key, stage => Math.Round(stage.Value / shares.Values.Sum(), 2)),
                    usage.PeakMegabytes,
                    usage.DatabasePeakMegabytes,
                    BytesPerVideo = new
                    {
                        Shards = Size("shards"),
                        Tables = Size("postgres/base"),
                        WriteAheadLog = Size("postgres/pg_wal"),
                    },
                    SecondsToReady = SecondsToReady(server),
                    Goal = 0.3,
                    Ratio = Math.Round(count / seconds / peer, 2),
                }
            );

            long Size(string part) =>
                new DirectoryInfo(Path.Combine(data, part)).EnumerateFiles("*", SearchOption.AllDirectories).Sum(file => file.Length)
                / count;
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    // The stages that can run alone do so on one thread, the dearer two on every fifth video.
    private static (int Videos, double PeerRate, Dictionary<string, double> Seconds) Peers(Corpus corpus, string checkout, string folder)
    {
        const int Every = 5;
        var (seconds, clock) = (new Dictionary<string, double>(), Stopwatch.StartNew());
        var videos = corpus.Videos();
        seconds["read"] = clock.Elapsed.TotalSeconds;

        using var classifier = Classifier.Load();
        clock.Restart();
        var judged = videos
            .Where((_, i) => i % Every == 0)
            .Select(video => (video, Judgement: classifier.Judge(video.Text, VideoSignals.Of(video.Facts), new(video.Counts))))
            .ToList();
        seconds["judge"] = clock.Elapsed.TotalSeconds * Every;
        seconds["index"] =
            Every
            * SearchBenchmark.SecondsToIndex(
                Path.Combine(folder, "shards"),
                judged.Select((each, i) => SearchBenchmark.Document(each.video, each.Judgement, i))
            );

        Console.Error.WriteLine("indexing with bare Xapian");
        var table = Path.Combine(folder, "videos.tsv");
        File.WriteAllLines(
            table,
            videos.Select(video =>
                string.Join(
                    '\t',
                    new[] { video.Id.Value, video.Text.Title, video.Text.Description, string.Join(", ", video.Text.Tags ?? []) }.Select(
                        cell => cell?.ReplaceLineEndings(" ").Replace('\t', ' ')
                    )
                )
            )
        );
        using var xapian = Process.Start(
            new ProcessStartInfo(Path.Combine(checkout, "artifacts/bench/bare_xapian"), [table, Path.Combine(folder, "xapian")])
            {
                RedirectStandardOutput = true,
            }
        )!;
        return (videos.Count, Math.Round(double.Parse(xapian.StandardOutput.ReadToEnd(), CultureInfo.InvariantCulture)), seconds);
    }

    private static double SecondsToReady(Server server)
    {
        var clock = Stopwatch.StartNew();
        server.Serve();
        server.Call("/v1/search", new { query = "road trip" });
        return Math.Round(clock.Elapsed.TotalSeconds, 1);
    }
}
