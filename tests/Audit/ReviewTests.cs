using BrandSafe.Cli.Hosting;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Grains.Videos;
using BrandSafe.Ingest.Files;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.Videos;
using Microsoft.Extensions.DependencyInjection;

namespace BrandSafe.Tests.Audit;

public sealed class ReviewTests
{
    private const string Rule = "rules: [{id: drugs.local, level: high, any: [glimmerdust], decisive: true}]";

    [Fact]
    public async Task An_override_applies_everywhere_outlives_a_rollout_and_returns_when_the_text_changes()
    {
        await using var node = new TestNode();
        await node.StartAsync();
        var (reviewer, admin) = (await node.AsAsync("reviewer"), node.As(TestNode.Key));
        await node.ImportAsync(
            Given.Video(1, $"Zither {Given.FloorTitle}"),
            Given.Video(2, "Glimmerdust in my garden this spring"),
            Given.Video(3, "Painting a fence")
        );

        var ruled = await reviewer.OkAsync("PUT /v1/videos/test0000001/override", new { safe = true, reason = "A parody" });
        Assert.Equal(("safe", "unsafe"), (ruled["verdict"].Text(), ruled["override"]!["classifier_verdict"].Text()));
        Assert.StartsWith(ruled["override"]!["by"].Text(), reviewer.Secret);
        Assert.Equal(["test0000001"], (await admin.OkAsync("POST /v1/search", new { query = "zither" }))["results"].Column("video_id"));

        var old = (await admin.OkAsync("GET /v1/rollout"))["classifier_version"].Text();
        var version = (
            await admin.GraphQLAsync(
                "mutation($text: String) { stageClassifier(files: [{path: \"rules/mine.yaml\", text: $text}]) }",
                new { text = Rule }
            )
        )
            .Ok()["stageClassifier"]
            .Text();
        var shadow = await admin.OkAsync($"GET /v1/classifiers/{version}/flips");
        Assert.Equal(
            ("test0000002", "unsafe", 3),
            (shadow["flips"].Column("video_id").Single(), shadow["flips"]![0]!["to"].Text(), shadow["judged"].Number())
        );
        Assert.True((await admin.BidAsync("test0000002"))["bid"]!.GetValue<bool>());

        await admin.OkAsync("PUT /v1/rollout", new { classifier_version = version });
        await node.StopAsync();
        await node.StartAsync();
        (reviewer, admin) = (node.As(reviewer.Secret), node.As(TestNode.Key));
        await Eventually.TrueAsync(
            async () => (await admin.OkAsync("GET /v1/rollout"))["remaining"].Number() == 0,
            "the rollout has resumed and ended"
        );
        Assert.Equal(
            ("safe", "unsafe"),
            ((await admin.BidAsync("test0000001"))["verdict"].Text(), (await admin.BidAsync("test0000002"))["verdict"].Text())
        );
        var replayed = (await admin.OkAsync("GET /v1/videos/test0000002/replay"))["verdicts"];
        Assert.Equal(
            [$"{old} confirmed", $"{version} confirmed"],
            replayed!.AsArray().Select(each => $"{each!["classifier_version"]} {each["outcome"]}")
        );
        Assert.DoesNotContain("changed", (await reviewer.OkAsync("GET /v1/reviews"))["items"].Column("cause"));

        await node.ImportAsync(Given.Video(1, "Free robux generator no human verification", Given.SeenAt(1)));
        var waiting = (await reviewer.OkAsync("GET /v1/reviews"))["items"]![0]!;
        Assert.Equal(
            ("changed", "test0000001", "unsafe"),
            (waiting["cause"].Text(), waiting["video"]!["video_id"].Text(), (await admin.BidAsync("test0000001"))["verdict"].Text())
        );

        using var files = new TempFolder();
        var labels = files.Write("labels.jsonl", (await reviewer.GraphQLAsync("{ labels }")).Ok()["labels"].Text());
        Assert.False(Assert.Single(BrandSafe.Analysis.Evaluation.Labels.Read(labels)).Labels.NotSafe);
        Assert.StartsWith(
            "Zither",
            Assert.IsType<VideoRecord>(Assert.Single(new FileReader([labels], TimeProvider.System).Read())).Video.Text.Title
        );
    }

    [Fact]
    public async Task An_override_ends_at_its_expiry_even_while_no_node_runs()
    {
        await using var node = new TestNode();
        await node.StartAsync();
        await node.ImportAsync(Given.Video(1, Given.FloorTitle));
        var expiry = DateTimeOffset.UtcNow.AddSeconds(1);
        await node.Get<IGrainFactory>()
            .GetGrain<IVideoGrain>("test0000001")
            .OverrideAsync(new(Safe: true, [], "For now", "admin", expiry, expiry.AddHours(-1)));
        await node.Get<Projector>().SyncAsync(default);
        await node.StopAsync();
        await Eventually.TrueAsync(() => DateTimeOffset.UtcNow > expiry, "the override has expired");

        await using (var command = await Node.TryStartAsync(node.Folder, server: null, new(), default))
        {
            Assert.Equal(
                Verdict.Unsafe,
                (await command!.Services.GetRequiredService<VideoQueries>().VideoAsync(Given.Id(1), default))!.Safety!.Verdict
            );
        }

        await node.StartAsync();
        Assert.Equal(["unsafe", "safe", "unsafe"], (await node.GetAsync("/v1/videos/test0000001/history"))["verdicts"].Column("verdict"));
        Assert.False(
            (await node.GetAsync($"/v1/videos/test0000001/decision?as_of={expiry.UtcDateTime.AddMilliseconds(1):O}"))[
                "allowed"
            ]!.GetValue<bool>()
        );
        Assert.Equal(
            400,
            (await node.As(TestNode.Key).SendAsync("PUT /v1/videos/test0000001/override", new { safe = true, reason = " " })).Status
        );
    }
}
