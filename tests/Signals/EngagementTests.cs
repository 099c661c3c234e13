using System.Globalization;
using System.IO.Compression;
using System.Text.Json.Nodes;
using BrandSafe.Analysis.Evaluation;
using BrandSafe.Analysis.Risks;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Signals;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Storage;
using BrandSafe.Ingest.Files;
using BrandSafe.Projections.Deepening;
using BrandSafe.Projections.Upkeep;
using DuckDB.NET.Data;
using Npgsql;

namespace BrandSafe.Tests.Signals;

public sealed class EngagementTests
{
    [Theory]
    [InlineData("0:100 24:340", 10.0, 24)]
    [InlineData("0:0 30:300 37:1000 48:1140", 37.5, 24)]
    [InlineData("0:100 12:0 18:- 24:340 30:-", 10.0, 24)]
    [InlineData("0:900 24:500", 0.0, 24)]
    [InlineData("0:100 5:200", 20.0, 5)]
    [InlineData("0:0 1000:9000 1010:9100", 10.0, 10)]
    [InlineData("0:100 1000:9000", null, null)]
    [InlineData("0:100", null, null)]
    [InlineData("0:- 24:-", null, null)]
    public void A_days_velocity_is_right_for_irregular_falling_and_hidden_counts(string samples, double? viewsPerHour, int? hours) =>
        Assert.Equal(
            viewsPerHour is { } rate ? new Velocity(rate, hours!.Value) : null,
            new Momentum(Series(samples, Given.Noon), null).Over(Momentum.Day)
        );

    [Theory]
    [InlineData("0:0 168:168000 192:240000", -9000, true)]
    [InlineData("0:0 168:168000 192:239000", -9000, false)]
    [InlineData("0:0 168:10 192:20000", -9000, false)]
    [InlineData("0:5000000 24:6000000", -9000, false)]
    [InlineData("0:50000", -10, true)]
    public void A_surge_is_a_fast_day_after_a_slower_week(string samples, int publishedHour, bool surging) =>
        Assert.Equal(surging, new Momentum(Series(samples, Given.Noon), Given.Noon.AddHours(publishedHour)).IsSurging());

    [Theory]
    [InlineData(Momentum.Day)]
    [InlineData(Momentum.Week)]
    [InlineData(Momentum.Month)]
    public void Velocities_of_the_real_series_equal_those_worked_out_in_SQL(int span)
    {
        var path = Checkout.RealData("corpus/engagement.csv.gz");
        using var duck = new DuckDBConnection("DataSource=:memory:");
        duck.Open();
        using var select = new DuckDBCommand(
            $"""
            with samples as (select video_id, epoch(observed_at) / 3600 as t, max(views)::double as v from read_csv('{path}')
                where views is not null group by all),
            lines as (select *, lead(t) over w as t2, lead(v) over w as v2, max(t) over (partition by video_id) - {span} as cut
                from samples window w as (partition by video_id order by t)),
            parts as (select *, t2 - greatest(t, cut) as hours from lines where t2 > cut and (t >= cut or t2 - t <= 3 * {span}))
            select video_id, greatest(0, sum((v2 - v) * hours / (t2 - t))) / sum(hours) from parts group by all having sum(hours) >= 1
            """,
            duck
        );
        using var rows = select.ExecuteReader();
        var expected = rows.Cast<System.Data.IDataRecord>().ToDictionary(row => row.GetString(0), row => row.GetDouble(1));

        var ours = new FileReader([path], TimeProvider.System)
            .Read()
            .OfType<VideoRecord>()
            .GroupBy(
                record => record.Video.Id.Value,
                record => new EngagementSample(record.Video.Provenance.ObservedAt, record.Video.Counts)
            )
            .Select(series => (series.Key, Velocity: new Momentum(series, null).Over(span)))
            .Where(each => each.Velocity is not null)
            .ToList();

        TestContext.Current.TestOutputHelper!.WriteLine($"{ours.Count} videos compared over {span} hours");
        Assert.InRange(expected.Count, 1000, int.MaxValue);
        Assert.Equal(expected.Count, ours.Count);
        Assert.All(ours, each => Assert.Equal(expected[each.Key], each.Velocity!.ViewsPerHour, 0.002));
    }

    [Fact]
    public void Comment_spam_is_found_better_than_by_calling_everything_spam()
    {
        using var lines = new StreamReader(
            new GZipStream(File.OpenRead(Checkout.RealData("safety/comments-youtube-spam.jsonl.gz")), CompressionMode.Decompress)
        );
        var rows = lines
            .ReadToEnd()
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => JsonNode.Parse(line)!)
            .Select(row => (Truth: row["labels"]!["CLASS"].Number() == 1, Found: CommentSpam.IsSpam(row["text"].Text())))
            .ToList();

        TestContext.Current.TestOutputHelper!.WriteLine($"{rows.Count} comments: {Confusion.Of(rows)}");
        Assert.True(Confusion.Of(rows).F1 > Confusion.Of(rows.Select(row => (row.Truth, true))).F1);
    }

    [Fact]
    public async Task Signals_reach_fields_filters_the_chart_and_the_queues()
    {
        await using var node = new TestNode();
        await node.StartAsync();
        var (admin, start, de) = (node.As(TestNode.Key), DateTimeOffset.UtcNow.AddHours(-193), Region.Parse("de"));
        await node.ImportAsync(
            Video(1, "0:0 168:1000 192:49000") with
            {
                Trend = new(Given.SeenAt(0), de, 3),
            },
            Video(2, "0:0 168:70000000 192:72400000") with
            {
                Facts = new() { RegionRestriction = new(null, [de]) },
            },
            Video(3, "168:0 192:240") with
            {
                Facts = new()
                {
                    DurationSeconds = 120,
                    ChannelId = Given.ChannelNumber(3),
                    Ratings = ["fsk18", "bbfc15"],
                },
                Uploader = new(Given.ChannelNumber(3), Given.SeenAt(0), "Three") { Facts = new() { Country = de } },
                Counts = new(Likes: 30, Dislikes: 10, Comments: 9),
                Text = new()
                {
                    Title = "Baking bread",
                    Comments =
                    [
                        .. "Lovely|See 2:16|You stupid fucking idiot|Win at example.com"
                            .Split('|')
                            .Select(text => new Comment(text, null, text, null)),
                    ],
                },
            },
            Video(4, "168:0 192:480") with
            {
                Trend = new(Given.SeenAt(0), Region.Parse("BR"), 1),
            },
            Video(5, "0:0 24:99999999"),
            Video(6, "168:0 192:4800") with
            {
                Text = new() { Title = Given.FloorTitle },
            }
        );
        await admin.OkAsync("PUT /v1/policies/family", "age_restricted: block");

        var video = (
            await node.GraphQLAsync(
                """
                { video(id: "test0000003") {
                    signals { day { viewsPerHour } likeShare commentsPerMinute toxicCommentShare spamCommentShare }
                    de: suitability(policyId: "family", region: "de") { reasons { code } }
                    gb: suitability(policyId: "family", region: "GB") { allowed } } }
                """
            )
        )["video"]!;

        Assert.Equal(
            """{"day":{"viewsPerHour":10},"likeShare":0.75,"commentsPerMinute":4.5,"toxicCommentShare":0.25,"spamCommentShare":0.25}""",
            video["signals"]!.ToJsonString()
        );
        Assert.Equal(("regional_rating", "true"), (video["de"]!["reasons"].Column("code").Single(), $"{video["gb"]!["allowed"]}"));
        Assert.Equal(["DE"], (await node.GetAsync("/v1/videos/test0000001"))["regions"]!["trended_in"].Column("region"));
        Assert.Equal(
            ("2143", "13", "163"),
            (
                await ChartAsync("{}"),
                await ChartAsync("""{"region": "de"}"""),
                await ChartAsync("""{"region": "de", "policy_id": "none"}""")
            )
        );
        Assert.Equal("521", await SearchAsync("""{"min_views_per_hour": 2000}"""));
        Assert.Equal("143", await SearchAsync("""{"max_views_per_hour": 2000}"""));
        Assert.Equal("14", await SearchAsync("""{"popular_in": ["de", "br"]}"""));
        Assert.Equal(
            ("3", ""),
            (await SearchAsync("""{"channel_country": ["de"]}"""), await SearchAsync("""{"channel_country": ["fr"]}"""))
        );
        Assert.Equal(
            ("3", ""),
            (
                await SearchAsync("""{"max_toxic_comment_percent": 25, "min_like_percent": 75}"""),
                await SearchAsync("""{"max_spam_comment_percent": 24}""")
            )
        );
        Assert.Equal(400, (await admin.SendAsync("POST /v1/trending", """{"region": "uk"}""")).Status);

        // Video 2 is far more watched, but only video 1 is surging.
        await node.Get<Deepener>().RunBatchAsync(1, default);
        await node.Get<RecrawlPlanner>().PlanAsync(default);
        Assert.Equal("deep", (await node.GetAsync("/v1/videos/test0000001/safety"))["tier"].Text());
        Assert.Equal(
            "test0000001",
            await node.Get<NpgsqlDataSource>().ScalarAsync<string>("select target from brandsafe.crawl_tasks order by priority desc, place")
        );

        VideoObservation Video(int number, string samples) =>
            Given.Video(number, "Baking bread", Given.FileWrittenAt(0)) with
            {
                Series = [.. Series(samples, start)],
            };

        async Task<string> ChartAsync(string request) =>
            string.Concat((await node.PostAsync("/v1/trending", request))["videos"].Column("video_id").Select(id => id[^1]));

        async Task<string> SearchAsync(string filters) =>
            string.Concat(
                (await node.PostAsync("/v1/search", $$"""{"query": "bread", "sort": "velocity", "filters": {{filters}}}"""))["results"]
                    .Column("video_id")
                    .Select(id => id[^1])
            );
    }

    // "HOUR:VIEWS", with - for a hidden count.
    private static IEnumerable<EngagementSample> Series(string samples, DateTimeOffset start) =>
        samples
            .Split(' ')
            .Select(sample => sample.Split(':'))
            .Select(parts => new EngagementSample(
                start.AddHours(int.Parse(parts[0], CultureInfo.InvariantCulture)).ToMicroseconds(),
                new(long.TryParse(parts[1], out var views) ? views : null)
            ));
}
