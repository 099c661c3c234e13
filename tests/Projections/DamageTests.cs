using BrandSafe.Grains.Storage;
using BrandSafe.Projections.Pipeline;
using Npgsql;

namespace BrandSafe.Tests.Projections;

public sealed class DamageTests
{
    [Fact]
    public async Task A_poison_event_is_set_aside_and_its_video_is_no_bid_until_it_is_mended()
    {
        await using var node = new TestNode();
        await node.StartAsync();
        var admin = node.As(TestNode.Key);
        await admin.OkAsync("PUT /v1/policies/p", "allow_list: {videos: [test0000001]}");
        await node.ImportAsync(Given.Video(1, "Feeding the swans"), Given.Video(2, "Feeding the ducks"));
        await RetypeAsync("from_the_future");
        await node.StopAsync();
        await node.StartAsync();
        admin = node.As(TestNode.Key);

        var result = await node.ImportAsync(Given.Video(1, "Feeding the swans again", Given.SeenAt(1)), Given.Video(3, "Painting a fence"));
        await node.Get<Rebuilder>().RebuildAsync(null, default);

        Assert.Equal((1, 1), (result.Imported, result.Refused.Count));
        Assert.Contains(
            "Event 2 of video/test0000001 (from_the_future) cannot be read",
            Assert.Single((await node.GetAsync("/v1/status"))["set_aside"].Column("cause"))
        );
        Assert.Equal(["damaged"], (await admin.BidAsync("test0000001", "p"))["reasons"].Column("code"));
        Assert.Equal(["test0000002"], (await admin.OkAsync("POST /v1/search", new { query = "feeding" }))["results"].Column("video_id"));

        await RetypeAsync("verdict_issued");
        await node.Get<Rebuilder>().RebuildAsync(null, default);
        Assert.Empty((await node.GetAsync("/v1/status"))["set_aside"].Column("cause"));
        Assert.True((await admin.BidAsync("test0000001"))["bid"]!.GetValue<bool>());

        Task RetypeAsync(string type) =>
            node.Get<NpgsqlDataSource>()
                .ExecuteAsync("update brandsafe.mt_events set type = $1 where stream_id = 'video/test0000001' and version = 2", type);
    }

    [Fact]
    public async Task A_policy_whose_latest_version_cannot_be_read_is_withdrawn_rather_than_left_laxer()
    {
        await using var node = new TestNode();
        await node.StartAsync();
        await node.As(TestNode.Key).OkAsync("PUT /v1/policies/p", "live: allow");
        await node.As(TestNode.Key).OkAsync("PUT /v1/policies/p", "live: block");
        await node.Get<NpgsqlDataSource>()
            .ExecuteAsync("""update brandsafe.mt_events set data = '{"rules": 5}' where stream_id = 'policy/default/p' and version = 2""");
        await node.StopAsync();
        await node.StartAsync();

        Assert.Equal(
            400,
            (
                await node.As(TestNode.Key).SendAsync("POST /v1/classify", new { video_ids = new[] { "test0000001" }, policy_id = "p" })
            ).Status
        );
        Assert.Equal(["policy/default/p"], (await node.GetAsync("/v1/status"))["set_aside"].Column("stream"));
    }

    [Fact]
    public async Task A_shard_that_is_deleted_under_a_running_node_is_noticed_and_rebuilt()
    {
        await using var node = new SampleNode();
        await node.InitializeAsync();
        var shard = Path.Combine(Directory.GetDirectories(node.Folder.Shards).Single(), "0");

        Directory.Move(shard, node.Folder.Root + "/elsewhere");

        await Eventually.TrueAsync(
            async () => Directory.Exists(shard) && (await node.GetAsync("/v1/status"))["searchable_videos"].Number() == 200,
            "the shard is whole again"
        );
    }
}
