using BrandSafe.Grains.Storage;
using BrandSafe.Grains.Videos;
using Npgsql;

namespace BrandSafe.Tests.Audit;

public sealed class ReplayTests(TestNode node) : IClassFixture<TestNode>
{
    private static string Now => $"{DateTime.UtcNow:O}";

    [Fact]
    public async Task Any_moment_has_its_verdict_policy_version_list_and_placement_decisions()
    {
        var (sales, auditor, before) = (await node.AsAsync("sales"), await node.AsAsync("auditor"), Now);
        await sales.OkAsync("PUT /v1/policies/p", "live: block");
        await node.ImportAsync(Given.Video(1, "Feeding the swans on the river"));
        var list = $"/v1/lists/{(await sales.OkAsync("POST /v1/lists/inclusion", new { query = "swans", policy_id = "p" }))["list_id"]}";
        var allowed = Now;
        await sales.OkAsync("PUT /v1/policies/p", "blocked_words: [swan]");
        var wordBlocked = Now;
        await node.ImportAsync(Given.Video(1, Given.FloorTitle, Given.SeenAt(1)));
        await sales.OkAsync($"GET {list}");

        Assert.Equal(
            ["1 safe ", "2 safe blocked_word", "2 unsafe risk_level"],
            await Task.WhenAll(new[] { allowed, wordBlocked, Now }.Select(DecisionAsync))
        );
        Assert.Equal(404, (await auditor.SendAsync($"GET /v1/videos/test0000001/decision?policy_id=p&as_of={before}")).Status);
        Assert.Equal(
            ["unknown_video"],
            (await auditor.OkAsync($"GET /v1/videos/test0000001/decision?as_of={before}"))["reasons"].Column("code")
        );
        Assert.Equal(
            (1, 0),
            (
                (await auditor.OkAsync($"GET {list}?as_of={allowed}"))["size"].Number(),
                (await auditor.OkAsync($"GET {list}?as_of={Now}"))["size"].Number()
            )
        );
        Assert.Equal(
            ["allow", "allow"],
            (await auditor.OkAsync($"POST /v1/placements?policy_id=p&as_of={allowed}", $"test0000001\n{Given.Channel}"))["placements"]
                .Column("decision")
        );

        var changes = (await auditor.OkAsync($"GET /v1/videos/test0000001/changes?from={allowed}"))["changes"]!
            .AsArray()
            .Select(each => $"{each!["field"]}: {each["from"]} > {each["to"]}");
        Assert.Superset(
            new HashSet<string>
            {
                $"title: Feeding the swans on the river > {Given.FloorTitle}",
                "verdict: safe > unsafe",
                "risks.drugs:  > floor",
            },
            changes.ToHashSet()
        );
        Assert.Equal(
            ["video_observed", "verdict_issued", "video_observed", "verdict_issued"],
            (await auditor.OkAsync("GET /v1/videos/test0000001/timeline"))["entries"].Column("type")
        );
        Assert.Equal(
            2,
            (await auditor.OkAsync($"GET /v1/channels/{Given.Channel}/timeline"))["entries"]
                .Column("stream")
                .Count(stream => stream == "video/test0000001")
        );

        async Task<string> DecisionAsync(string time)
        {
            var found = await auditor.OkAsync($"GET /v1/videos/test0000001/decision?policy_id=p&as_of={time}");
            return $"{found["policy_version"]} {found["safety"]!["verdict"]} {found["reasons"].Column("code").FirstOrDefault()}";
        }
    }

    [Fact]
    public async Task A_report_s_rows_are_judged_as_of_their_own_days()
    {
        await node.ImportAsync(Given.Video(11, "Painting a fence") with { Facts = new() });
        await node.ImportAsync(Given.Video(11, Given.FloorTitle, Given.SeenAt(1)) with { Facts = new() });
        await node.Get<NpgsqlDataSource>()
            .ExecuteAsync(
                "update brandsafe.mt_events set timestamp = case when version <= 2 then '2026-03-01'::timestamptz else '2026-03-04 "
                    + "12:00Z' end where stream_id = 'video/test0000011'"
            );
        string[] days = ["2026-02-01", "2026-03-02", "2026-03-03", "2026-03-04"];

        var byDay = await node.As(TestNode.Key)
            .OkAsync(
                "POST /v1/placements",
                $"Day,Placement url,Impr.\n{string.Concat(days.Select(day => $"{day},youtube.com/video/test0000011,10\n"))}"
            );
        var byRange = await node.As(TestNode.Key)
            .OkAsync(
                "POST /v1/placements",
                "Report\n\"March 2, 2026 - March 3, 2026\"\nPlacement url,Impr.\nyoutube.com/video/test0000011,10"
            );

        Assert.Equal(
            ["block 10 true", "allow 20 false", "block 10 false"],
            byDay["placements"]!.AsArray().Select(each => $"{each!["decision"]} {each["impressions"]} {each["in_hindsight"]}")
        );
        Assert.Equal((1, "allow"), (byDay["exclusions"]!.AsArray().Count, byRange["placements"].Column("decision").Single()));
    }

    [Fact]
    public async Task Replay_confirms_a_verdict_or_says_why_it_cannot()
    {
        await node.ImportAsync([.. Enumerable.Range(21, 5).Select(number => Given.Video(number, Given.FloorTitle) with { Facts = new() })]);
        await node.Get<IGrainFactory>().GetGrain<IVideoGrain>("test0000021").DeepenAsync(null);
        await node.PostAsync("/v1/erasures", """{"video_ids": ["test0000022"]}""");
        await node.Get<NpgsqlDataSource>()
            .ExecuteAsync(
                """
                update brandsafe.mt_events set data = jsonb_set(data, '{classifier_version}', '"0.abc"')
                    where stream_id = 'video/test0000023' and version = 2;
                update brandsafe.mt_events set data = jsonb_set(data, '{assessment,safety_score}', '1')
                    where stream_id = 'video/test0000024' and version = 2;
                delete from brandsafe.content where owner = 'video/test0000025'
                """
            );

        var outcomes = await Task.WhenAll(
            Enumerable
                .Range(21, 5)
                .Select(async number =>
                    (await node.GetAsync($"/v1/videos/{Given.Id(number)}/replay"))["verdicts"].Column("outcome").Distinct().Single()
                )
        );

        Assert.Equal(["confirmed", "text_erased", "classifier_not_installed", "differs", "text_damaged"], outcomes);
    }
}
