using System.Diagnostics;
using System.IO.Compression;
using System.Text.Json.Nodes;

namespace BrandSafe.Bench.PreBid;

/// <summary>The method is described in docs/benchmarks.md.</summary>
internal sealed class PreBidBenchmark(Corpus corpus, Server server, string scratch)
{
    private const int Rounds = 4,
        WarmUps = 2,
        Connections = 32,
        ImportedMeanwhile = 20_000,
        LongLists = 10;

    /// <param name="data">A data folder that already holds the corpus. Null imports it into a temporary one.</param>
    public static void Run(Corpus corpus, string checkout, string? data)
    {
        var scratch = Directory.CreateTempSubdirectory("brandsafe-bench-").FullName;
        try
        {
            using var server = new Server(checkout, data ?? Path.Combine(scratch, "data"));
            server.Run(data is null ? ["import", .. corpus.Files] : ["status"]);
            server.Serve();
            new PreBidBenchmark(corpus, server, scratch).Measure();
        }
        finally
        {
            Directory.Delete(scratch, recursive: true);
        }
    }

    private static IEnumerable<JsonNode> Resources(string path)
    {
        using var reader = new StreamReader(new GZipStream(File.OpenRead(path), CompressionMode.Decompress));
        while (reader.ReadLine() is { } line)
        {
            yield return JsonNode.Parse(line)!;
        }
    }

    private void Measure()
    {
        var ids = corpus.Files.SelectMany(Resources).Select(video => $"{video["id"]}").ToArray();
        new Random(1).Shuffle(ids);
        var videos = server.Call("v1/status")["videos"];
        var key = $"{server.Call("v1/keys", new { role = "ad_server" })["secret"]}";
        var hashes = server.Call("graphql", new { query = "{ persistedOperations { name hash } }" })["data"]!["persistedOperations"]!
            .AsArray()
            .ToDictionary(each => $"{each!["name"]}", each => $"{each!["hash"]}");
        var singles = ids.Take(20_000).Select(id => new[] { id }).ToList();
        var thousands = ids.Chunk(1000)
            .Select(video_ids => new
            {
                video_ids,
                policy_id = "strict",
                region = "DE",
            })
            .ToList();
        (string Path, List<object> Bodies)[] small =
        [
            ("health/live", []),
            ("v1/classify", [.. singles.Select(video_ids => new { video_ids })]),
            ("graphql", [new { id = hashes["Ping"] }]),
            ("graphql", [.. singles.Select(videoIds => new { id = hashes["PreBid"], variables = new { videoIds } })]),
            ("graphql", [.. singles.Select(videoIds => new { id = hashes["PreBidDetails"], variables = new { videoIds } })]),
        ];

        // wrk sees only the status, and GraphQL can fail with 200; these calls throw instead.
        small.Skip(1).ToList().ForEach(each => server.Call(each.Path, each.Bodies[0]));
        server.Wrk(key, "v1/classify", thousands, connections: 2, seconds: 5);

        // They take turns, so that a change in the machine's speed falls on all. The first rounds let the JIT finish.
        var rounds = Enumerable
            .Range(0, WarmUps + Rounds)
            .Select(_ => Array.ConvertAll(small, each => server.Wrk(key, each.Path, each.Bodies, Connections, seconds: 3)))
            .ToList();
        var rates = small.Select((_, i) => Math.Round(rounds.Skip(WarmUps).Average(round => round[i].AnsweredPerSecond))).ToList();
        var capacity = Environment.ProcessorCount * 12;
        Report.Finish(
            new
            {
                Videos = videos,
                Ratio = Math.Round(rates[1] / rates[0], 3),
                PersistedRatio = Math.Round(rates[3] / rates[2], 3),
                PerSecond = new
                {
                    Health = rates[0],
                    Rest = rates[1],
                    Ping = rates[2],
                    Persisted = rates[3],
                    PersistedDetails = rates[4],
                },
                ThousandIds = Thousands(connections: 1),
                AtCapacity = Thousands(capacity),
                AtTwiceCapacity = Thousands(capacity * 2),
                Afterwards = Thousands(connections: 1),
                Lists = Lists(),
                DuringImport = DuringImport(() => Thousands(connections: 1, seconds: 15)),
            }
        );

        Load Thousands(int connections, int seconds = 5) => server.Wrk(key, "v1/classify", thousands, connections, seconds);
    }

    private object Lists()
    {
        var clock = Stopwatch.StartNew();
        var list = server.Call("v1/lists/inclusion", new { limit = 65_000, campaign = $"{Guid.NewGuid()}" });
        var made = clock.Elapsed.TotalSeconds;

        var others = Enumerable
            .Range(1, LongLists - 1)
            .Select(_ => $"{server.Call("v1/lists/inclusion", new { limit = 65_000, campaign = $"{Guid.NewGuid()}" })["list_id"]}");
        List<string> all = [$"{list["list_id"]}", .. others];
        var id = $"{list["items"]![64_000]!["video_id"]}";
        var path = Path.Combine(scratch, "unsafe.json");
        File.WriteAllText(
            path,
            $$$"""{"kind": "youtube#video", "id": "{{{id}}}", "snippet": {"title": "Buy cocaine online, discreet shipping"}}"""
        );
        clock.Restart();
        server.Run("import", path);

        // The overview does not itself bring a list up to date.
        while (server.Call("v1/lists")["lists"]!.AsArray().Any(each => all.Contains($"{each!["list_id"]}") && (int)each["version"]! == 1))
        {
            Thread.Sleep(clock.Elapsed.TotalMinutes < 1 ? 20 : throw new TimeoutException("The list was not refreshed."));
        }

        var refreshed = clock.Elapsed.TotalSeconds;
        all.ForEach(each => server.Run("list", "archive", each));
        return new
        {
            Size = list["items"]!.AsArray().Count,
            MadeSeconds = Math.Round(made, 2),
            RefreshedSeconds = Math.Round(refreshed, 2),
        };
    }

    private Load DuringImport(Func<Load> measure)
    {
        var (path, first) = (Path.Combine(scratch, "derived.jsonl"), (long)server.Call("v1/status")["videos"]!);
        File.WriteAllLines(
            path,
            corpus
                .Files.SelectMany(Resources)
                .Take(ImportedMeanwhile)
                .Select(
                    (video, i) =>
                    {
                        video["id"] = $"new{first + i:00000000}";
                        return video.ToJsonString();
                    }
                )
        );
        using var import = server.Start("import", path);
        Thread.Sleep(TimeSpan.FromSeconds(2));
        var load = measure();
        var overlapped = !import.HasExited;
        import.WaitForExit();
        return overlapped ? load : throw new InvalidOperationException("The import ended before the measurement did.");
    }
}
