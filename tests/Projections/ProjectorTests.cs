using System.Net;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Storage;
using BrandSafe.Ingest;
using BrandSafe.Projections.Deepening;
using BrandSafe.Projections.Pipeline;
using Npgsql;

namespace BrandSafe.Tests.Projections;

public sealed class ProjectorTests(SampleNode node) : IClassFixture<SampleNode>
{
    private static readonly string[] Queries = ["electric vehicle road trip", "how to", "free download", "video"];

    [Fact]
    public async Task After_a_rebuild_the_same_queries_give_the_same_answers_with_any_number_of_shards()
    {
        await node.ImportAsync(Given.Video(1, "A road trip"));
        await node.ImportAsync(Given.Video(1, "An electric road trip", Given.SeenAt(1)) with { Counts = new Engagement(Views: 5) });
        var before = await AnswersAsync();

        foreach (var shards in new[] { 1, 7 })
        {
            var rebuild = node.Get<Rebuilder>().RebuildAsync(shards, default);
            while (!rebuild.IsCompleted)
            {
                Assert.Equal(before, await AnswersAsync());
            }

            await rebuild;
            Assert.Equal(before, await AnswersAsync());
            Assert.Equal(shards, Directory.GetDirectories(Assert.Single(Directory.GetDirectories(node.Folder.Shards))).Length);
        }
    }

    [Theory]
    [InlineData("missing")]
    [InlineData("damaged")]
    public async Task A_shard_that_is_lost_is_built_again_at_the_next_start(string how)
    {
        var before = await AnswersAsync();
        await node.StopAsync();
        var shard = Path.Combine(Directory.GetDirectories(node.Folder.Shards).Single(), "0");
        if (how == "missing")
        {
            Directory.Delete(shard, recursive: true);
        }
        else
        {
            await File.WriteAllTextAsync(Path.Combine(shard, "iamglass"), "not a shard");
        }

        await node.StartAsync();

        Assert.Equal(before, await AnswersAsync());
    }

    [Fact]
    public async Task A_video_that_turns_unsafe_leaves_search_and_keeps_both_verdicts_in_its_history()
    {
        await node.ImportAsync(Given.Video(2, "Baking a zwieback loaf at home"));
        Assert.Equal(["test0000002"], await FoundAsync("zwieback"));

        await node.ImportAsync(Given.Video(2, "Zwieback free robux generator no human verification", Given.SeenAt(1)));

        Assert.Empty(await FoundAsync("zwieback"));
        var verdicts = (await node.GetAsync("/v1/videos/test0000002/history"))["verdicts"];
        Assert.Equal(["safe", "unsafe"], verdicts.Column("verdict"));
        var earlier = await node.GetAsync($"/v1/videos/test0000002/history?as_of={verdicts![0]!["recorded_at"]}");
        Assert.Equal(["safe"], earlier["verdicts"].Column("verdict"));
    }

    [Fact]
    public async Task A_video_whose_channel_changes_is_found_once_and_under_its_new_channel_only()
    {
        for (var move = 0; move < 6; move++)
        {
            await node.ImportAsync(
                Given.Video(3, "Baking pumpernickel bread", Given.SeenAt(move)) with
                {
                    Facts = new VideoFacts { ChannelId = Given.ChannelNumber(move) },
                }
            );
        }

        Assert.Equal(["test0000003"], await FoundAsync("pumpernickel"));
        var channels = await node.GraphQLAsync(
            $$"""
            { old: channel(id: "{{Given.ChannelNumber(0)}}") { videos { totalCount } }
              now: channel(id: "{{Given.ChannelNumber(5)}}") { videos { totalCount } } }
            """
        );
        Assert.Equal((0, 1), (channels["old"]!["videos"]!["totalCount"].Number(), channels["now"]!["videos"]!["totalCount"].Number()));
    }

    [Fact]
    public async Task While_projections_fail_nothing_is_answered_and_afterwards_nothing_is_missing()
    {
        var database = node.Get<NpgsqlDataSource>();
        var schema = await database.ScalarAsync<string>("select name from brandsafe.projections");
        await database.ExecuteAsync($"alter table {schema}.safety add constraint refuse check (false) not valid");

        await node.Get<Intake>().RecordAsync([Given.Video(4, "Baking a focaccia")]);
        await Eventually.TrueAsync(() => !node.Get<Projector>().IsReady, "the projector notices");
        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await node.Http.GetAsync("/v1/videos/fiction0001/safety")).StatusCode);
        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await node.Http.GetAsync("/health/ready")).StatusCode);
        Assert.Contains("refuse", (await node.GetAsync("/v1/status"))["projection_fault"].Text());

        await database.ExecuteAsync($"alter table {schema}.safety drop constraint refuse");
        await Eventually.TrueAsync(() => node.Get<Projector>().IsReady, "the projector recovers");
        await node.Get<Projector>().SyncAsync(default);
        Assert.Single(await FoundAsync("focaccia"), "test0000004");
    }

    [Fact]
    public async Task The_deep_tier_takes_the_fastest_growing_video_first_and_stores_its_embedding()
    {
        var viral = Given.Video(5, "Soldiers describe the war on the front line") with
        {
            Series = [new(Given.Noon.AddHours(-1), new Engagement(Views: 1))],
            Counts = new Engagement(Views: 900_000_000_000_000_000),
        };
        await node.ImportAsync(viral, viral with { Id = Given.Id(6), Series = [], Counts = new Engagement(Views: 1) });

        Assert.Equal(30, await node.Get<Deepener>().RunBatchAsync(30, default));

        var found = await node.GraphQLAsync(
            """
            { viral: video(id: "test0000005") { safety { tier } features { embedding } }
              quiet: video(id: "test0000006") { safety { tier } features { embedding } } }
            """
        );
        Assert.Equal(
            ("DEEP", 384),
            (found["viral"]!["safety"]!["tier"].Text(), found["viral"]!["features"]!["embedding"]!.AsArray().Count)
        );
        Assert.Equal(("FAST", null), (found["quiet"]!["safety"]!["tier"].Text(), found["quiet"]!["features"]!["embedding"]));
    }

    private async Task<List<string>> FoundAsync(string query) =>
        (await node.PostAsync("/v1/search", $$"""{"query": "{{query}}"}"""))["results"].Column("video_id");

    private async Task<List<string>> AnswersAsync()
    {
        var answers = new List<string>();
        foreach (var query in Queries)
        {
            var found = await node.PostAsync("/v1/search", $$"""{"query": "{{query}}", "limit": 100}""");
            answers.Add($"{found["total_matched"]} {found["results"]}");
        }

        answers.Add(
            $"{await node.GraphQLAsync("""
            { video(id: "fiction0150") { title safety { computedAt evidence { text } } engagement { nodes { viewCount } }
              features { tokens { text } }
              channel { title videos { nodes { videoId } } } } }
            """)}"
        );
        return answers;
    }
}
