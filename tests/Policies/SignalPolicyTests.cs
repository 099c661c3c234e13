using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Storage;
using BrandSafe.Ingest;
using BrandSafe.Projections.Pipeline;
using Npgsql;

namespace BrandSafe.Tests.Policies;

public sealed class SignalPolicyTests : IAsyncLifetime
{
    private readonly TestNode node = new();

    private Client Admin => node.As(TestNode.Key);

    public async ValueTask InitializeAsync()
    {
        await node.StartAsync();
        await node.ImportAsync(
            Video(1, viewsInADay: 2400) with
            {
                Trend = new(Given.SeenAt(0), Region.Parse("DE"), 1),
            },
            Video(2, viewsInADay: 2401),
            Video(3, viewsInADay: 0),
            Video(4, viewsInADay: null)
        );
        await LocateAsync(1, "DE");
        await LocateAsync(2, "NO");
    }

    public ValueTask DisposeAsync() => node.DisposeAsync();

    [Fact]
    public async Task What_a_rule_asks_for_must_be_known_and_what_it_keeps_out_must_be_known_to_be_so()
    {
        (string Rule, string Allowed)[] cases =
        [
            ("min_views_per_hour: 100", "12"),
            ("min_views_per_hour: 100.01", "2"),
            ("min_views_per_hour: 0", "1234"),
            ("max_views_per_hour: 100", "134"),
            ("max_views_per_hour: 0", "34"),
            ("popular_in: [de, BR]", "1"),
            ("popular_in: [BR]", ""),
            ("channel_countries: [NO, fr]", "2"),
            ("channel_countries: [FR]", ""),
            ("blocked_channel_countries: [de]", "234"),
            ("{channel_countries: [FR], popular_in: [FR], min_views_per_hour: 1e6, allow_list: {videos: [test0000004]}}", "4"),
        ];

        foreach (var (rule, allowed) in cases)
        {
            await Admin.OkAsync("PUT /v1/policies/p", rule);

            Assert.Equal((rule, allowed, allowed), (rule, await BidsAsync(), await FoundAsync()));
        }
    }

    [Fact]
    public async Task A_query_s_bound_on_velocity_is_as_exact_as_a_policy_s()
    {
        await Admin.OkAsync("PUT /v1/policies/p", "live: allow");
        string[] bounds = [">100", ">99.5", "<=0.1k", "<100.04", "<100", "100.01..100.5"];

        var found = await Task.WhenAll(bounds.Select(bound => FoundAsync($"velocity:{bound}")));

        Assert.Equal(["2", "12", "13", "13", "3", "2"], found);
    }

    [Fact]
    public async Task A_channel_that_moves_takes_its_videos_out_of_bids_searches_and_lists_but_not_out_of_the_past()
    {
        await Admin.OkAsync("PUT /v1/policies/p", "blocked_channel_countries: [DE]");
        var list = await Admin.OkAsync("POST /v1/lists/inclusion", new { query = "bread", policy_id = "p" });
        var before = $"{DateTime.UtcNow:O}";

        await LocateAsync(1, "FR", hour: 1);
        await LocateAsync(3, "DE", hour: 1);

        Assert.Equal(("124", "124"), (await BidsAsync(), await FoundAsync()));
        Assert.Equal("124", LastDigits((await Admin.OkAsync($"GET /v1/lists/{list["list_id"]}"))["items"].Column("video_id")));
        Assert.Equal(["the channel's country is DE"], await PastReasonsAsync(1, before));
        Assert.Empty(await PastReasonsAsync(3, before));
        Assert.Empty(await PastReasonsAsync(1, $"{DateTime.UtcNow:O}"));

        // A new process has to read the countries back.
        await node.StopAsync();
        await node.StartAsync();
        Assert.Equal(("124", "124"), (await BidsAsync(), await FoundAsync()));
    }

    [Fact]
    public async Task A_channel_that_moves_leaves_lists_that_nobody_reads()
    {
        await Admin.OkAsync("PUT /v1/policies/p", "blocked_channel_countries: [DE]");
        await Admin.OkAsync("POST /v1/lists/inclusion", new { query = "bread", policy_id = "p" });
        await Admin.OkAsync("POST /v1/lists/inclusion", new { query = "bread", policy_id = "p", of = "channels" });

        await LocateAsync(3, "DE", hour: 1);

        await Eventually.TrueAsync(
            async () => (await Admin.OkAsync("GET /v1/lists"))["lists"].Column("size") is ["2", "2"],
            "both lists have lost it"
        );
    }

    [Fact]
    public async Task A_channel_whose_history_cannot_be_read_could_be_of_any_country()
    {
        await Admin.OkAsync("PUT /v1/policies/p", "blocked_channel_countries: [FR]");
        await node.Get<NpgsqlDataSource>()
            .ExecuteAsync("update brandsafe.mt_events set type = 'unheard_of' where stream_id = $1", $"channel/{Given.ChannelNumber(1)}");

        await node.Get<Rebuilder>().RebuildAsync(null, default);
        var rebuilt = await BidsAsync();
        await node.StopAsync();
        await node.StartAsync();

        Assert.Equal(("234", "234", "234"), (rebuilt, await BidsAsync(), await FoundAsync()));
        Assert.Contains("country is in doubt", Assert.Single(await PastReasonsAsync(1, $"{DateTime.UtcNow:O}")));
        await Admin.OkAsync("PUT /v1/policies/p", "live: block");
        Assert.Equal(("1234", "1234"), (await BidsAsync(), await FoundAsync()));
        Assert.Empty(await PastReasonsAsync(1, $"{DateTime.UtcNow:O}"));
    }

    [Theory]
    [InlineData("channel_countries: [DE]", 1)]
    [InlineData("blocked_channel_countries: [DE]", 3)]
    public async Task A_word_costs_only_the_videos_that_the_countries_allow(string rule, int videos)
    {
        var run = await Admin.GraphQLAsync(
            "query($yaml: String) { dryRunPolicy(yaml: $yaml) { costliestTerms { cost { videos } } } }",
            new { yaml = $"blocked_words: [bread]\n{rule}" }
        );

        Assert.Equal(videos, run.Ok()["dryRunPolicy"]!["costliestTerms"]![0]!["cost"]!["videos"].Number());
    }

    [Fact]
    public async Task A_blocked_country_blocks_a_channel_that_has_no_known_videos_and_a_snippet_from_it()
    {
        await LocateAsync(9, "DE");
        await Admin.OkAsync("PUT /v1/policies/p", "blocked_channel_countries: [DE]");
        var snippet = new { video_id = Given.Id(9).Value, title = "Baking bread at home", channel_id = Given.ChannelNumber(9).Value };

        var bid = await Admin.OkAsync(
            "POST /v1/classify",
            new { video_ids = new[] { snippet.video_id }, snippets = new[] { snippet }, policy_id = "p" }
        );
        var channels = new[] { 1, 2, 8, 9 }.Select(Given.ChannelNumber);
        var audit = await Admin.OkAsync("POST /v1/placements?policy_id=p", string.Join('\n', channels));

        Assert.Equal(["channel_country"], bid["results"]![0]!["reasons"].Column("code"));
        Assert.Equal(["block", "allow", "unknown", "block"], audit["placements"].Column("decision"));
    }

    [Fact]
    public async Task An_audit_finds_a_limit_that_was_broken_only_in_the_middle_of_its_period()
    {
        await Admin.OkAsync("PUT /v1/policies/p", "{max_views_per_hour: 1000, min_like_percent: 50, blocked_channel_countries: [FR]}");
        await CountAsync(hour: 24, new(Views: 240_000, Likes: 1, Dislikes: 9));
        await CountAsync(hour: 48, new(Views: 240_001, Likes: 90, Dislikes: 10));
        await LocateAsync(3, "FR", hour: 1);
        await LocateAsync(3, "BE", hour: 2);

        // The report's day must hold all of this, whatever the time of the test.
        await node.Get<NpgsqlDataSource>()
            .ExecuteAsync(
                """
                update brandsafe.mt_events
                set timestamp = '2026-03-10 01:00Z'::timestamptz + (timestamp - (select min(timestamp) from brandsafe.mt_events))
                """
            );
        await node.StopAsync();
        await node.StartAsync();
        var audit = await Admin.OkAsync(
            "POST /v1/placements?policy_id=p",
            "Day,Placement url\n2026-03-10,youtube.com/video/test0000003\n2026-03-12,youtube.com/video/test0000003"
        );

        Assert.Equal(["block", "allow"], audit["placements"].Column("decision"));
        Assert.Equal(["channel_country", "disliked", "velocity"], audit["placements"]![0]!["reasons"].Column("code").Order());

        Task CountAsync(int hour, Engagement counts) =>
            node.ImportAsync(new VideoObservation(Given.Id(3), Given.SeenAt(hour)) { Counts = counts });
    }

    private static VideoObservation Video(int number, long? viewsInADay) =>
        Given.Video(number, "Baking bread at home") with
        {
            Facts = new() { ChannelId = Given.ChannelNumber(number), AudioLanguage = "en" },
            Series = viewsInADay is null ? [] : [new(Given.Noon.AddDays(-1), new(0)), new(Given.Noon, new(viewsInADay))],
        };

    private static string LastDigits(IEnumerable<string> ids) => string.Concat(ids.Select(id => id[^1]).Order());

    private async Task LocateAsync(int channel, string country, int hour = 0)
    {
        var seen = new ChannelObservation(Given.ChannelNumber(channel), Given.SeenAt(hour), null)
        {
            Facts = new() { Country = Region.Parse(country) },
        };
        await node.Get<Intake>().RecordAsync(new Observations([], [seen]));
        await node.Get<Projector>().SyncAsync(default);
    }

    private async Task<string> BidsAsync()
    {
        var ids = Enumerable.Range(1, 4).Select(number => Given.Id(number).Value);
        var results = (await Admin.OkAsync("POST /v1/classify", new { video_ids = ids, policy_id = "p" }))["results"]!.AsArray();
        return LastDigits(results.Where(each => each!["bid"]!.GetValue<bool>()).Select(each => each!["video_id"].Text()));
    }

    private async Task<string> FoundAsync(string query = "bread")
    {
        var found = await Admin.OkAsync("POST /v1/search", new { query, policy_id = "p" });

        // The total is the shards' own; results are checked again against the read model.
        Assert.Equal(found["total_matched"].Number(), found["results"]!.AsArray().Count);
        return LastDigits(found["results"].Column("video_id"));
    }

    private async Task<List<string>> PastReasonsAsync(int video, string time) =>
        (await Admin.OkAsync($"GET /v1/videos/{Given.Id(video)}/decision?policy_id=p&as_of={time}"))["reasons"].Column("message");
}
