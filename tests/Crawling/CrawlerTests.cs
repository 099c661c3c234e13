using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using BrandSafe.Domain.Access;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Lists;
using BrandSafe.Domain.Observations;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Crawling;
using BrandSafe.Grains.Storage;
using BrandSafe.Ingest;
using BrandSafe.Projections.Channels;
using BrandSafe.Projections.Lists;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.PreBid;
using BrandSafe.Projections.Upkeep;
using Microsoft.AspNetCore.Http;
using Npgsql;

namespace BrandSafe.Tests.Crawling;

public sealed class CrawlerTests
{
    [Fact]
    public async Task A_followed_channel_is_walked_once_and_then_only_to_its_first_known_upload()
    {
        await using var crawl = await new Crawl(await FakeYouTube.StartAsync(0, 120)).StartAsync();
        var channel = Given.ChannelNumber(1);

        var first = await crawl.RunAsync("https://www.youtube.com/@Channel1/videos", Given.ChannelNumber(0).Url);
        await crawl.Get<CrawlQueue>().AddAsync([CrawlTask.Uploads(channel)]);
        var unchanged = await crawl.RunAsync();
        crawl.Api.Uploads[1] = [1121, 1120, .. crawl.Api.Uploads[1].Skip(1)];
        await crawl.RunAsync(Given.Id(1121).Value);
        await crawl.Get<CrawlQueue>().AddAsync([CrawlTask.Uploads(channel)]);
        var later = await crawl.RunAsync();

        Assert.Equal(
            [("channels", 2), ("playlistItems", 4), ("videos", 3)],
            first.CountBy(call => call.Path).Select(each => (each.Key, each.Value))
        );
        Assert.Equal([304], unchanged.Select(call => call.Status));
        Assert.Equal(
            ("playlistItems videos", "test0001121,test0001120"),
            (string.Join(' ', later.Select(call => call.Path)), later[1].Query["id"])
        );
        var (status, view) = (
            await crawl.Get<CrawlDesk>().StatusAsync(),
            (await crawl.Get<ChannelQueries>().ChannelsAsync([channel], default))[channel]
        );
        Assert.Equal((122, 2, crawl.Api.UnitsServed), (await crawl.CountAsync(), status.FollowedChannels, status.Quota[0].Spent));
        Assert.Equal(("@channel1", "GB", true), (view.Handle, view.Country, view.Followed));
        Assert.Empty(status.Problems);
    }

    [Fact]
    public async Task A_channel_s_reminder_queues_its_next_walk_also_across_a_restart()
    {
        await using var crawl = new Crawl(await FakeYouTube.StartAsync(3));
        var options = new YouTubeOptions
        {
            BaseUrl = crawl.Api.Url,
            Keys = ["key-one"],
            ShortestWait = TimeSpan.FromMilliseconds(100),
        };
        await crawl.StartAsync(options);
        await crawl.RunAsync(Given.ChannelNumber(0).Value);

        await Eventually.TrueAsync(async () => (await crawl.Get<CrawlQueue>().WaitingAsync()).Count > 0, "the reminder has fired");
        await crawl.Get<CrawlQueue>().CancelAsync([Given.ChannelNumber(0).Value]);
        crawl.Api.Uploads[0].Insert(0, 3);
        await crawl.StartAsync();
        await crawl.Get<RecrawlPlanner>().PlanAsync(default);
        await crawl.RunAsync();

        Assert.Equal(4, await crawl.CountAsync());
        Assert.Equal(0, (await crawl.Get<CrawlDesk>().UnfollowAsync(Caller.Admin, Given.ChannelNumber(0))).FollowedChannels);
    }

    [Fact]
    public async Task A_video_that_vanishes_leaves_search_and_lists_until_it_is_seen_again()
    {
        await using var crawl = await new Crawl(await FakeYouTube.StartAsync(2)).StartAsync();
        await crawl.RunAsync("test0000000", "test0000001");
        var list = await crawl.Get<ListService>().GenerateAsync(Caller.Admin, ListKind.Inclusion, new() { Query = "tomatoes" }, default);

        crawl.Api.Uploads[0].Remove(1);
        await crawl.RunAsync("test0000000", "test0000001", "test0000777");
        var refreshed = await crawl.Get<ListService>().FindAsync(Caller.Admin, ListId.Parse(list.ListId), null, default);
        var bid = await crawl
            .Get<PreBidService>()
            .DecideAsync(Caller.Admin, new() { VideoIds = ["test0000001"], PolicyId = "relaxed" }, default);
        Assert.Equal((2, 1, 1), (list.Size, refreshed.Size, await crawl.CountAsync()));
        Assert.Equal("removed", Assert.Single(bid.Results[0].Reasons).Code);
        Assert.Null(await crawl.VideoAsync(777));

        crawl.Api.Uploads[0].Add(1);
        await crawl.RunAsync("test0000001");
        Assert.Equal((2, null), (await crawl.CountAsync(), (await crawl.VideoAsync(1))!.RemovedAt));
    }

    [Fact]
    public async Task Search_charts_playlists_comments_and_captions_are_fetched_for_what_the_dry_run_said()
    {
        await using var crawl = new Crawl(await FakeYouTube.StartAsync(70, 10));
        var tokens = new Queue<string>(["stale", "fresh"]);
        crawl.Api.Intercept = async http =>
        {
            var isToken = http.Request.Path == "/token" && (await http.Request.ReadFormAsync())["refresh_token"] == "r";
            await (isToken ? http.Response.WriteAsJsonAsync(new { access_token = tokens.Dequeue() }) : Task.CompletedTask);
            return isToken;
        };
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
        var search = new CrawlRequest
        {
            Query = "a&b",
            Region = "de",
            PublishedAfter = Given.Noon,
            Limit = 60,
        };

        var (cost, searched) = (await crawl.Get<CrawlDesk>().EstimateAsync(search), await crawl.RunAsync(search));
        var chart = await crawl.RunAsync(
            new CrawlRequest
            {
                Trending = true,
                Region = "GB",
                Category = "music",
            }
        );
        await crawl.RunAsync(
            new CrawlRequest
            {
                Targets = ["https://youtube.com/playlist?list=PLfiction0000001"],
                Limit = 2,
                Comments = true,
            }
        );
        await crawl.RunAsync(new CrawlRequest { Targets = ["test0001000"], Captions = true });

        Assert.Equal(
            (2, 2, "search videos search videos"),
            (cost.SearchCalls, cost.Units, string.Join(' ', searched.Select(call => call.Path)))
        );
        Assert.Equal(
            ("a&b", "DE", "2026-03-03T12:00:00Z"),
            (searched[0].Query["q"], searched[0].Query["regionCode"], searched[0].Query["publishedAfter"])
        );
        Assert.Equal(
            ("videoCategories videos videos", "10"),
            (string.Join(' ', chart.Select(call => call.Path)), chart[1].Query["videoCategoryId"])
        );
        Assert.Equal("GB", $"{(await EventsAsync(69)).OfType<VideoTrended>().Single().Region}");
        Assert.Single((await EventsAsync(1008)).OfType<CommentsSampled>());
        Assert.Equal(["en"], (await crawl.VideoAsync(1000))!.CaptionLanguages);
        Assert.Empty((await crawl.Get<CrawlDesk>().StatusAsync()).Problems);
        Assert.DoesNotContain(crawl.Api.Calls, call => call.Status == 400);

        // One refused download is enough to know that the channel is someone else's.
        var downloads = 0;
        crawl.Api.Intercept = async http =>
            http.Request.Path.Value!.Contains("captions/") && ++downloads > 0 && await FakeYouTube.FailAsync(http, 403, "forbidden");
        var refused = await crawl.RunAsync(new CrawlRequest { Targets = ["test0001001", "test0001002", "test0001003"], Captions = true });
        Assert.Equal((1, 1), (refused.Count(call => call.Path == "captions"), downloads));

        async Task<IEnumerable<IEvent>> EventsAsync(int video) =>
            (await crawl.Get<EventLog>().ReadStreamAsync(StreamKey.Of(Given.Id(video)))).Select(each => each.Data);
    }

    [Fact]
    public async Task A_channel_keeps_to_one_key_and_falls_over_from_a_bad_or_spent_one()
    {
        await using var crawl = new Crawl(await FakeYouTube.StartAsync([.. Enumerable.Repeat(60, 8)]));
        await crawl.StartAsync(crawl.Api.Options("bad-key", "key-one", "key-two"));
        string[] channels = [.. crawl.Api.Uploads.Keys.Select(number => Given.ChannelNumber(number).Value)];

        var walks = (await crawl.RunAsync(channels)).FindAll(call => call is { Path: "playlistItems", Status: 200 });
        crawl.Api.DailyUnits = 0;
        var refused = await crawl.RunAsync(channels);
        var status = await crawl.Get<CrawlDesk>().StatusAsync();

        Assert.All(walks.GroupBy(call => call.Query["playlistId"]), same => Assert.Single(same.DistinctBy(call => call.Key)));
        Assert.Equal(
            (2, 1, 480),
            (walks.DistinctBy(call => call.Key).Count(), crawl.Api.Calls.Count(call => call.Key == "bad-key"), await crawl.CountAsync())
        );
        Assert.Equal([403, 403], refused.Select(call => call.Status));
        Assert.Equal(8, Assert.Single(status.Waiting).Count);
        Assert.DoesNotContain("-key", JsonSerializer.Serialize(status));
    }

    [Fact]
    public async Task Passing_faults_are_retried_and_no_strange_answer_removes_a_video()
    {
        await using var crawl = await new Crawl(await FakeYouTube.StartAsync(1)).StartAsync();
        var faults = new Queue<(int Status, string Reason)>([(503, "backendError"), (403, "rateLimitExceeded")]);
        crawl.Api.Intercept = async http =>
            faults.TryDequeue(out var fault) && await FakeYouTube.FailAsync(http, fault.Status, fault.Reason);
        await crawl.RunAsync("test0000000");
        Assert.Equal((1, 3), (await crawl.CountAsync(), (await crawl.Get<QuotaLedger>().TodayAsync())[0].Spent));

        foreach (var body in new[] { "{}", "<html>Sign in to this network</html>" })
        {
            crawl.Api.Intercept = http => http.Response.WriteAsync(body).ContinueWith(_ => true);
            await Eventually.TrueAsync(
                async () => await crawl.RunAsync("test0000000") is [] && (await crawl.Get<CrawlQueue>().ProblemsAsync(1)).Count > 0,
                "the call has failed"
            );
        }

        Assert.Null((await crawl.VideoAsync(0))!.RemovedAt);
        crawl.Api.Intercept = http =>
        {
            http.Response.Headers.RetryAfter = "3600";
            return FakeYouTube.FailAsync(http, 429, "rateLimitExceeded");
        };
        await Eventually.TrueAsync(
            async () =>
                await crawl.RunAsync("test0000000") is []
                && (await crawl.Get<CrawlQueue>().ProblemsAsync(1)) is [{ Cause: ['4', '2', '9', ..] }],
            "it is told to wait"
        );
        Assert.True(
            await crawl
                .Get<NpgsqlDataSource>()
                .ScalarAsync<bool>("select due_at > now() + interval '59 minutes' from brandsafe.crawl_tasks")
        );
    }

    [Fact]
    public async Task Recrawls_go_first_to_what_is_about_to_expire_and_then_to_what_is_in_demand()
    {
        await using var node = new TestNode();
        await node.StartAsync();
        var now = DateTimeOffset.UtcNow.ToMicroseconds();
        await node.Get<Intake>()
            .RecordAsync([
                Fetched(1, daysAgo: 16),
                Fetched(2, 25),
                Fetched(3, 2, "Zither lessons at home"),
                Fetched(4, 2),
                Fetched(5, 2),
                Fetched(6, 0),
                Fetched(7, 2) with
                {
                    Counts = new(1000),
                },
                Fetched(7, 1) with
                {
                    Counts = new(900_000),
                },
            ]);
        await node.Get<Projector>().SyncAsync(default);
        await node.Get<ListService>().GenerateAsync(Caller.Admin, ListKind.Inclusion, new() { Query = "zither" }, default);
        await node.Get<PreBidService>().DecideAsync(Caller.Admin, new() { VideoIds = ["test0000004", "test0000006"] }, default);

        await node.Get<RecrawlPlanner>().PlanAsync(default);
        await using var claim = await node.Get<CrawlQueue>().ClaimAsync(default, []);

        Assert.Equal(
            ["1 Routine", "2 Expiring", "3 InDemand", "4 InDemand", "7 InDemand"],
            claim!.Tasks.Select(task => $"{task.Target[^1]} {task.Priority}").Order()
        );
        Assert.Equal(claim.Tasks.OrderByDescending(task => task.Priority), claim.Tasks);

        VideoObservation Fetched(int number, int daysAgo, string title = "Feeding the swans") =>
            Given.Video(number, title, new(Source.Api, now.AddDays(-daysAgo), Dated: true));
    }

    [Fact]
    public async Task An_upload_notice_counts_only_when_it_is_signed()
    {
        await using var api = await FakeYouTube.StartAsync(1);
        var (secret, subscribed) = ("a-secret-of-some-length", new TaskCompletionSource<string>());
        api.Intercept = async http =>
            http.Request.Path == "/hub" && subscribed.TrySetResult($"{(await http.Request.ReadFormAsync())["hub.topic"]}");
        var hub = new WebSubOptions(new(api.Url, "hub"), new("https://brandsafe.example/websub")) { Secret = secret };
        await using var node = new TestNode
        {
            Options = new()
            {
                YouTube = new()
                {
                    BaseUrl = api.Url,
                    Keys = ["key-one"],
                    WebSub = hub,
                },
            },
        };
        await node.StartAsync();
        using var stranger = new HttpClient { BaseAddress = node.Http.BaseAddress };

        await node.GraphQLAsync($$"""mutation { crawl(input: {targets: ["{{Given.ChannelNumber(0)}}"]}) { configured } }""");
        var topic = Uri.EscapeDataString(await subscribed.Task.WaitAsync(TimeSpan.FromMinutes(1)));
        api.Uploads[0] = [2, 1, 0];

        Assert.Equal("<b>", await stranger.GetStringAsync($"/websub?hub.mode=subscribe&hub.topic={topic}&hub.challenge=<b>"));
        Assert.Equal(
            HttpStatusCode.NotFound,
            (await stranger.GetAsync($"/websub?hub.mode=unsubscribe&hub.topic={topic}&hub.challenge=x")).StatusCode
        );
        Assert.Equal(
            (HttpStatusCode.NoContent, HttpStatusCode.NoContent),
            (await NotifyAsync(1, "another secret"), await NotifyAsync(2, secret))
        );
        await Eventually.TrueAsync(
            async () => (await node.As(TestNode.Key).SendAsync("GET /v1/videos/test0000002")).Status == 200,
            "the upload is fetched"
        );
        Assert.Equal(404, (await node.As(TestNode.Key).SendAsync("GET /v1/videos/test0000001")).Status);

        async Task<HttpStatusCode> NotifyAsync(int video, string signedWith)
        {
            var feed = Encoding.UTF8.GetBytes($"<feed><entry><yt:videoId>{Given.Id(video)}</yt:videoId></entry></feed>");
            var signature = CryptographicOperations.HmacData(new("SHA1"), Encoding.UTF8.GetBytes(signedWith), feed);
            return (
                await stranger.PostAsync(
                    "/websub",
                    new ByteArrayContent(feed) { Headers = { { "X-Hub-Signature", $"sha1={Convert.ToHexString(signature)}" } } }
                )
            ).StatusCode;
        }
    }
}
