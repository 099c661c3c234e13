using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;
using BrandSafe.Cli.Hosting;
using BrandSafe.Grains.Storage;
using Npgsql;

namespace BrandSafe.Tests.Scale;

/// <summary>`scripts/test cluster` runs these at full length.</summary>
public sealed class ClusterTests(ITestOutputHelper output)
{
    private static readonly DateTime Seen = DateTime.UtcNow.Date;
    private static readonly string[] Words = ["bread", "cakes", "garden", "guitar", "hiking", "pasta", "chess"];

    [Fact]
    public async Task Three_nodes_import_from_Kafka_lose_one_and_end_as_a_single_node_would()
    {
        await using var cluster = new LocalCluster();
        var count = Checkout.FullLength ? 6000 : 600;
        LocalCluster.Member[] nodes = [await cluster.StartAsync("a"), await cluster.StartAsync("b"), await cluster.StartAsync("c")];
        var (sent, wrongBids) = (0, new ConcurrentBag<string>());
        using var done = new CancellationTokenSource();
        try
        {
            await Eventually.TrueAsync(
                async () => (await StatusAsync(nodes[1]))?["nodes"]!.AsArray().Sum(node => node!["shards"]!.AsArray().Count) == 8,
                "each shard has two copies"
            );
            var asking = Task.Run(async () =>
            {
                for (var turn = 0; !done.IsCancellationRequested; await Task.Delay(50))
                {
                    await ServesAsync(nodes[1 + (turn++ % 2)]);
                }
            });
            await SendAsync(count / 2);
            await Eventually.TrueAsync(
                async () => (await StatusAsync(nodes[1]))?["searchable_videos"].Number() > count / 10,
                "the import is under way"
            );

            // The first to start leads, so it has the most to hand over.
            var sending = SendAsync(count / 4);
            nodes[0].Process.Kill();
            var clock = Stopwatch.StartNew();
            await sending;
            await Eventually.TrueAsync(
                async () => await ServesAsync(nodes[1]) && await ServesAsync(nodes[2]),
                "search and pre-bid are back"
            );
            var reads = clock.Elapsed;
            await SendAsync(28);
            await SearchableAsync(nodes[2], sent);
            output.WriteLine(
                $"after the kill, reads were back in {reads.TotalSeconds:F1} s, and all that was sent was searchable in "
                    + $"{clock.Elapsed.TotalSeconds:F1} s"
            );
            Assert.InRange(clock.Elapsed.TotalSeconds, 0, Checkout.FullLength ? 30 : 90);

            // Its replacement has an empty folder.
            var replacement = await cluster.StartAsync("a");
            await SendAsync(count - sent);
            await Task.WhenAll(new[] { replacement, nodes[1], nodes[2] }.Select(node => SearchableAsync(node, count)));
            await Eventually.TrueAsync(
                async () => (await StatusAsync(replacement))!["nodes"]![0]!["shards"]!.AsArray().Count > 0,
                "the replacement holds shards"
            );
            await done.CancelAsync();
            await asking;

            await using var single = new TestNode();
            await single.StartAsync();
            await single.ImportAsync(nodes[1].Product.Files.Write("all.jsonl", [.. Enumerable.Range(0, count).Select(Reply)]));
            Assert.Empty(wrongBids);
            await using var database = NpgsqlDataSource.Create(nodes[1].Product.Settings["BRANDSAFE_DATABASE"]!);
            const string VideoEvents = "select count(*) from brandsafe.mt_events where stream_id like 'video/%'";
            Assert.Equal(
                await single.Get<NpgsqlDataSource>().ScalarAsync<long>(VideoEvents),
                await database.ScalarAsync<long>(VideoEvents)
            );
            Assert.Equal(
                0,
                await database.ScalarAsync<long>("select count(*) - count(distinct (stream_id, type, data)) from brandsafe.mt_events")
            );
            Assert.True((await replacement.Api.OkAsync("POST /v1/verifications", "{}"))["intact"]!.GetValue<bool>());
            foreach (var node in new[] { replacement, nodes[1], nodes[2] })
            {
                Assert.Equal(
                    await Answers.OfAsync(single.As(TestNode.Key), "guitar pasta cocaine"),
                    await Answers.OfAsync(node.Api, "guitar pasta cocaine")
                );
            }
            await Eventually.TrueAsync(
                () => cluster.Kafka.Read("verdicts").Select(each => JsonNode.Parse(each.Value)!["id"].Text()).Distinct().Count() == count,
                "every verdict is out"
            );
        }
        finally
        {
            await done.CancelAsync();
            output.WriteLine(string.Join('\n', cluster.Log));
        }

        Task SendAsync(int more) =>
            Task.WhenAll(
                Enumerable
                    .Range((sent += more) - more, more)
                    .Select(number => cluster.Kafka.SendAsync(Given.ChannelNumber(number % 28).Value, Reply(number)))
            );

        async Task<bool> ServesAsync(LocalCluster.Member node)
        {
            var (found, bids) = (
                await node.Api.SendAsync("POST /v1/search", new { query = "baking cocaine", limit = 20 }),
                await node.Api.SendAsync(
                    "POST /v1/classify",
                    new { video_ids = Enumerable.Range(0, 60).Select(i => Given.Id(i * count / 60).Value) }
                )
            );
            var allowed = (found.Body["results"]?.AsArray() ?? []).Concat(
                (bids.Body["results"]?.AsArray() ?? []).Where(each => each!["bid"]!.GetValue<bool>())
            );
            allowed
                .Select(each => each!["video_id"].Text())
                .Where(id => IsUnsafe(int.Parse(id[4..], CultureInfo.InvariantCulture)))
                .ToList()
                .ForEach(wrongBids.Add);
            return (found.Status, bids.Status) == (200, 200);
        }
    }

    [Fact]
    public async Task With_a_node_for_each_role_every_gateway_agrees_at_once()
    {
        await using var cluster = new LocalCluster();
        var (ingest, one, other) = (
            await cluster.StartAsync("ingest", "ingest"),
            await cluster.StartAsync("one", "index,gateway"),
            await cluster.StartAsync("other", "gateway")
        );
        try
        {
            await ingest.Product.JsonAsync("import", ingest.Product.Files.Write("some.jsonl", [.. Enumerable.Range(0, 40).Select(Reply)]));
            await SearchableAsync(other, 40);
            var (before, key) = (
                await Answers.OfAsync(one.Api, "guitar pasta"),
                await one.Api.OkAsync("POST /v1/keys", new { role = "sales", advertiser = "acme" })
            );
            var planner = other.Api with { Secret = key["secret"].Text() };
            Assert.Equal(before, await Answers.OfAsync(other.Api, "guitar pasta"));

            await planner.OkAsync("PUT /v1/policies/picky", "blocked_words: [cakes]");
            Assert.False((await one.Api.BidAsync("test0000001", "acme/picky"))["bid"]!.GetValue<bool>());
            Assert.True((await one.Api.BidAsync("test0000002", "acme/picky"))["bid"]!.GetValue<bool>());

            await ingest.Product.RunAsync(
                "import",
                ingest.Product.Files.Write("bad.jsonl", Given.Resource("test0000999", "Quixotrybe", views: -1))
            );
            var kept = new DataFolder(ingest.Product.Data).Rejected;
            Assert.NotEmpty(Directory.GetFiles(kept, "*.jsonl", SearchOption.AllDirectories));
            await other.Api.OkAsync("POST /v1/erasures", """{"video_ids": ["test0000999"]}""");
            Assert.All(Directory.GetFiles(kept, "*", SearchOption.AllDirectories), file =>
                Assert.DoesNotContain("Quixotrybe", File.ReadAllText(file))
            );

            await one.Api.OkAsync($"DELETE /v1/keys/{key["key_id"]}");
            Assert.Equal(401, (await planner.SendAsync("GET /v1/status")).Status);

            Assert.Equal(3, (await one.Product.JsonAsync("rebuild", "--shards", "3"))["shards"].Number());
            await Eventually.TrueAsync(async () => (await StatusAsync(other))?["shards"].Number() == 3, "the other gateway has switched");
            Assert.Equal(before, await Answers.OfAsync(other.Api, "guitar pasta"));
        }
        finally
        {
            output.WriteLine(string.Join('\n', cluster.Log));
        }
    }

    private static bool IsUnsafe(int number) => number % 20 == 0;

    private static string Reply(int number) =>
        Given
            .Resource(
                Given.Id(number).Value,
                IsUnsafe(number) ? Given.FloorTitle : $"Baking and {Words[number % 7]} for beginners, with {Words[number % 5]}",
                views: number + 1
            )
            .Replace(Given.Channel, Given.ChannelNumber(number % 28).Value)
            .Insert(1, $"\"observedAt\": \"{Seen:O}\",");

    private static async Task<JsonNode?> StatusAsync(LocalCluster.Member node) =>
        await node.Api.SendAsync("GET /v1/status") is { Status: 200 } reply ? reply.Body : null;

    private static Task SearchableAsync(LocalCluster.Member node, int count) =>
        Eventually.TrueAsync(
            async () =>
            {
                var found = await node.Api.SendAsync("POST /v1/search", """{"query": "baking cocaine", "policy_id": "none", "limit": 1}""");
                return found.Body["total_matched"]?.Number() == count && (await StatusAsync(node))?["projection_lag"].Number() == 0;
            },
            $"{count} videos are searchable"
        );
}
