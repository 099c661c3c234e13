using System.Net.Sockets;
using System.Text;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Grains.Crawling;
using BrandSafe.Grains.Storage;
using Npgsql;

namespace BrandSafe.Tests.Gateway;

public sealed class PreBidTests(TestNode node) : IClassFixture<TestNode>
{
    [Fact]
    public async Task An_unseen_video_is_judged_from_its_snippet_and_without_one_is_no_bid()
    {
        var server = await node.AsAsync("ad_server");
        await node.ImportAsync(Given.Video(1, Given.FloorTitle));
        var snippets = new[] { (1, "Feeding the swans"), (2, "Feeding the swans on the river"), (3, Given.FloorTitle) }.Select(each => new
        {
            video_id = Given.Id(each.Item1).Value,
            title = each.Item2,
        });

        var results = (
            await server.OkAsync(
                "POST /v1/classify",
                new { video_ids = new[] { "test0000001", "test0000002", "test0000003", "test0000004", "oops" }, snippets }
            )
        )["results"];

        Assert.Equal(["false", "true", "false", "false", "false"], results.Column("bid"));
        Assert.Equal(["unsafe", "safe", "unsafe", "unrated", "unrated"], results.Column("verdict"));
        Assert.Equal(["false", "true", "true", "false", "false"], results.Column("from_snippet"));
        Assert.Contains(RiskCategory.Drugs.IabId(), results![0]!["iab_categories"]!.AsArray().Select(JsonNodes.Text));
        Assert.Superset(new HashSet<string> { "test0000002", "test0000004" }, (await node.Get<WantedVideos>().ListAsync(100)).ToHashSet());
        Assert.Equal(404, (await node.As(TestNode.Key).SendAsync("GET /v1/videos/test0000002")).Status);
    }

    [Fact]
    public async Task An_answer_follows_a_video_that_arrives_and_then_changes()
    {
        var server = await node.AsAsync("ad_server");
        var bids = new List<string> { (await server.BidAsync("test0000011"))["verdict"].Text() };
        foreach (var (hour, title) in new[] { "Feeding the swans on the river", Given.FloorTitle }.Index())
        {
            await node.ImportAsync(Given.Video(11, title, Given.SeenAt(hour)));
            bids.Add((await server.BidAsync("test0000011"))["verdict"].Text());
        }

        Assert.Equal(["unrated", "safe", "unsafe"], bids);
    }

    [Fact]
    public async Task A_harmless_snippet_does_not_outweigh_a_blocked_or_unreadable_channel()
    {
        await node.ImportAsync(Given.Video(1, Given.FloorTitle));
        var snippets = new[] { Given.Channel, "@someone", Given.ChannelNumber(9).Value }
            .Select(
                (channel_id, i) =>
                    new
                    {
                        video_id = Given.Id(21 + i).Value,
                        title = "Feeding the swans on the river",
                        channel_id,
                        category_id = "15",
                    }
            )
            .ToList();

        var results = (
            await node.As(TestNode.Key).OkAsync("POST /v1/classify", new { video_ids = snippets.Select(each => each.video_id), snippets })
        )["results"];

        Assert.Equal(["false", "false", "true"], results.Column("bid"));
        Assert.Contains("floor_video", results![0]!["reasons"].Column("code"));
    }

    [Fact]
    public async Task More_than_a_thousand_ids_are_refused() =>
        Assert.Equal(
            400,
            (await node.As(TestNode.Key).SendAsync("POST /v1/classify", new { video_ids = Enumerable.Repeat("test0000001", 1001) })).Status
        );

    [Fact]
    public async Task A_stale_table_gives_503_in_rest_and_graphql_until_it_has_caught_up()
    {
        await using var own = new TestNode { PreBidStaleness = TimeSpan.FromSeconds(1) };
        await own.StartAsync();
        await own.ImportAsync(Given.Video(1, "Feeding the swans on the river"));
        var (admin, request) = (own.As(TestNode.Key), new { video_ids = new[] { "test0000001" } });

        await using (var connection = await own.Get<NpgsqlDataSource>().OpenConnectionAsync())
        await using (var transaction = await connection.BeginTransactionAsync())
        {
            await transaction.ExecuteAsync("lock table brandsafe.mt_events");
            await Eventually.TrueAsync(async () => (await admin.SendAsync("POST /v1/classify", request)).Status != 200, "pre-bid refuses");
            Reply[] replies =
            [
                await admin.SendAsync("POST /v1/classify", request),
                await admin.GraphQLAsync("""{ preBid(videoIds: ["test0000001"]) { bid } }"""),
            ];

            Assert.All(replies, reply => Assert.Equal((503, TimeSpan.FromSeconds(1)), (reply.Status, reply.RetryAfter)));
        }

        await Eventually.TrueAsync(
            async () => (await admin.SendAsync("POST /v1/classify", request)).Status == 200,
            "pre-bid answers again"
        );
    }

    [Fact]
    public async Task A_full_queue_sheds_load_and_recovers()
    {
        var server = await node.AsAsync("ad_server");
        var request = new { video_ids = Enumerable.Repeat("test0000001", 1000) };

        // Requests whose bodies never come hold their places.
        var stalled = Enumerable
            .Range(0, Environment.ProcessorCount * 24)
            .Select(_ => new TcpClient(server.Address.Host, server.Address.Port))
            .ToList();
        var head = $"POST /v1/classify HTTP/1.1\r\nHost: node\r\nAuthorization: Bearer {server.Secret}\r\nContent-Length: 20000\r\n\r\n";
        stalled.ForEach(client => client.GetStream().Write(Encoding.ASCII.GetBytes(head)));
        await Eventually.TrueAsync(() => stalled.Count(client => client.Available > 0) >= stalled.Count / 2, "half are refused");
        var refused = await server.SendAsync("POST /v1/classify", request);
        stalled.ForEach(client => client.Dispose());

        Assert.Equal((503, TimeSpan.FromSeconds(1)), (refused.Status, refused.RetryAfter));
        await Eventually.TrueAsync(
            async () => (await server.SendAsync("POST /v1/classify", request)).Status == 200,
            "pre-bid answers again"
        );
    }
}
