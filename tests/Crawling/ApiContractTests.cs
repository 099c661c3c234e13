using System.Text.Json;
using System.Text.Json.Nodes;
using BrandSafe.Domain;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Crawling;
using BrandSafe.Grains.Storage;
using BrandSafe.Ingest.Crawling;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.Videos;
using Microsoft.AspNetCore.Http;
using Npgsql;

namespace BrandSafe.Tests.Crawling;

public sealed class ApiContractTests
{
    [Theory]
    [InlineData("2026-07-01T06:59:59Z", "2026-07-01T07:00:00Z")]
    [InlineData("2026-12-01T08:00:00Z", "2026-12-02T08:00:00Z")]
    [InlineData("2026-03-08T09:00:00Z", "2026-03-09T07:00:00Z")]
    public void Quota_is_renewed_at_midnight_in_california(string now, string reset) =>
        Assert.Equal(Times.Parse(reset), QuotaRules.ResetAfter(Times.Parse(now)));

    [Fact]
    public void Costs_and_buckets_are_settings()
    {
        var rules = QuotaRules.Parse("units=50000, search.list=100@units");

        Assert.Equal(
            (50_000, new Price(100, "units"), new Price(200, "units")),
            (rules.Limits["units"], rules.PriceOf("search.list"), rules.PriceOf("captions.download"))
        );
        Assert.Contains("'unit=5'", Assert.Throws<InvalidInputException>(() => QuotaRules.Parse("unit=5")).Message);
    }

    [Fact]
    public void The_fake_takes_only_what_the_discovery_document_allows()
    {
        var document = JsonNode.Parse(File.ReadAllText(Checkout.RealData("api/discovery/youtube.v3.json")))!;
        Assert.Equal(YouTubeOptions.DefaultUrl.AbsoluteUri, document["rootUrl"].Text());
        foreach (var rules in ApiRules.All)
        {
            var method = document["resources"]![rules.Path.Split('/')[0]]!["methods"]![rules.Path.Contains('/') ? "download" : "list"]!;
            var known = method["parameters"]!.AsObject();
            Assert.Equal($"youtube/v3/{rules.Path}", method["path"].Text());
            Assert.Empty(rules.Parameters.Split(' ').Except(known.Select(each => each.Key)));
            Assert.Empty(
                known
                    .Where(each => each.Value!["required"] is not null && each.Value["location"].Text() == "query")
                    .Select(each => each.Key)
                    .Except(rules.Parameters.Split(' '))
            );
            Assert.Equal($"{rules.MostResults}", known["maxResults"]?["maximum"].Text() ?? "0");
            Assert.All(rules.Parameters.Split(' ').Where(ApiRules.Choices.ContainsKey), name =>
                Assert.Empty(ApiRules.Choices[name].Except(known[name]!["enum"]!.AsArray().Select(JsonNodes.Text)))
            );
            var resource =
                rules.Parts == ""
                    ? null
                    : document["schemas"]![
                        document["schemas"]![method["response"]!["$ref"].Text()]!["properties"]!["items"]!["items"]!["$ref"].Text()
                    ];
            Assert.All(rules.Parts.Split(' ', StringSplitOptions.RemoveEmptyEntries), part =>
                Assert.NotNull(resource!["properties"]![part])
            );
        }
    }

    [Theory]
    [InlineData("authError", "ChangeToken")]
    [InlineData("commentsDisabled", "GiveUp")]
    [InlineData("keyInvalid-badRequest-with-details", "ChangeKey")]
    [InlineData("keyInvalid-badRequest", "ChangeKey")]
    [InlineData("keyInvalid-legacy", "ChangeKey")]
    [InlineData("missingRequiredParameter", "GiveUp")]
    [InlineData("permission", "GiveUp")]
    [InlineData("playlistNotFound", "GiveUp")]
    [InlineData("quotaExceeded", "AwaitReset")]
    [InlineData("sslRequired", "ChangeKey")]
    [InlineData("subscriptionForbidden", "GiveUp")]
    public void Each_recorded_error_has_its_remedy(string name, string remedy)
    {
        var body = File.ReadAllBytes(Checkout.RealData($"api/errors/{name}.json"));

        Assert.Equal(remedy, $"{ApiException.Of((int)JsonNode.Parse(body)!["error"]!["code"].Number(), body, "secret").Remedy}");
    }

    [Theory]
    [InlineData("day", "AwaitReset")]
    [InlineData("minute", "Retry")]
    public void A_rate_limit_for_the_day_is_a_spent_quota(string span, string remedy)
    {
        var error = new
        {
            message = $"Quota exceeded for limit 'Search Queries per {span}'",
            errors = new[] { new { reason = "rateLimitExceeded" } },
        };

        Assert.Equal(remedy, $"{ApiException.Of(429, JsonSerializer.SerializeToUtf8Bytes(new { error }), "secret").Remedy}");
    }

    [Fact]
    public async Task The_crawler_makes_sense_of_every_recorded_reply()
    {
        var folders = new Dictionary<string, CrawlTask>
        {
            ["videos"] = new(CrawlKind.Chart, "US", CrawlPriority.Requested, new() { Region = Region.Parse("US") }),
            ["channels"] = new(CrawlKind.Handle, "@someone", CrawlPriority.Requested, new()),
            ["playlistItems"] = new(CrawlKind.Playlist, "PLfiction0000001", CrawlPriority.Requested, new()),
            ["search"] = new(CrawlKind.Search, "surf", CrawlPriority.Requested, new() { Query = "surf" }),
            ["commentThreads"] = new(CrawlKind.Comments, "test0000001", CrawlPriority.Requested, new()),
            ["videoCategories"] = new(
                CrawlKind.Categories,
                "US music",
                CrawlPriority.Requested,
                new() { Category = "music", Region = Region.Parse("US") }
            ),
            ["captions"] = new(CrawlKind.Captions, "test0000001", CrawlPriority.Requested, new()),
        };
        var root = Checkout.RealData("api");
        await using var crawl = new Crawl(await FakeYouTube.StartAsync());
        var oauth = crawl.Files.Write(
            "oauth.json",
            $$"""{"client_id": "i", "client_secret": "s", "refresh_token": "r", "token_uri": "{{crawl.Api.Url}}token"}"""
        );
        await crawl.StartAsync(
            new YouTubeOptions
            {
                BaseUrl = crawl.Api.Url,
                Keys = ["key-one"],
                RequestsPerSecond = 1000,
                OAuthFile = oauth,
            }
        );
        var (queue, queued) = (crawl.Get<CrawlQueue>(), new Dictionary<CrawlKind, long>());

        foreach (
            var (task, file) in folders.SelectMany(each =>
                Directory.GetFiles(Path.Combine(root, each.Key)).Select(file => (each.Value, file))
            )
        )
        {
            crawl.Api.Intercept = http =>
                http.Response.WriteAsync(http.Request.Path == "/token" ? """{"access_token": "t"}""" : File.ReadAllText(file))
                    .ContinueWith(_ => true);
            await queue.AddAsync([task]);
            Assert.True(await crawl.Get<Crawler>().StepAsync(default, default));

            Assert.All(await queue.ProblemsAsync(1), problem => Assert.Equal("there is no such channel", problem.Cause));
            (await queue.WaitingAsync())
                .FindAll(work => work.Kind != task.Kind)
                .ForEach(work => queued[work.Kind] = queued.GetValueOrDefault(work.Kind) + work.Count);
            await crawl.Get<NpgsqlDataSource>().ExecuteAsync("delete from brandsafe.crawl_tasks");
        }

        await crawl.Get<Projector>().SyncAsync(default);
        Assert.Equal((2, 2), (queued[CrawlKind.Chart], queued[CrawlKind.CaptionTrack]));
        Assert.InRange(queued[CrawlKind.Video], 92, 92 + 75);
        Assert.Equal(
            "Cherry Bloom - King Of The Knife",
            (await crawl.Get<VideoQueries>().VideoAsync(VideoId.Parse("mZqGqE0D0n4"), default))!.Title
        );
    }
}
