using System.Text.Json.Nodes;
using BrandSafe.Domain.Videos;
using BrandSafe.Projections.Lists;

namespace BrandSafe.Tests.Lists;

public sealed class ListTests(TestNode node) : IClassFixture<TestNode>
{
    private static readonly string[] Germany = ["DE"];

    [Fact]
    public async Task A_video_that_turns_unsafe_leaves_the_list_and_only_its_owner_is_told()
    {
        var (acme, rival) = (await node.AsAsync("sales"), await node.AsAsync("sales", "rival"));
        await node.ImportAsync(Given.Video(1, "Zither lesson for beginners"), Given.Video(2, "Tuning a zither at home"));
        var id = (await acme.OkAsync("POST /v1/lists/inclusion", new { query = "zither" }))["list_id"].Text();
        var (told, rivalTold) = (await SubscribeAsync(acme), await SubscribeAsync(rival));

        await node.ImportAsync(Given.Video(2, $"Zither: {Given.FloorTitle}", Given.SeenAt(1)));
        var change = await told();
        var rivalsOwn = await rival.OkAsync("POST /v1/lists/exclusion", new { query = "zither" });

        Assert.Equal((id, 2), (change["listId"].Text(), change["to"].Number()));
        Assert.Equal(["test0000002"], change["removed"].Column("id"));
        Assert.Contains("is floor", change["removed"]![0]!["reason"].Text());
        Assert.Equal(rivalsOwn["list_id"].Text(), (await rivalTold())["listId"].Text());
        Assert.Equal(["test0000001"], (await acme.OkAsync($"GET /v1/lists/{id}"))["items"].Column("video_id"));
        Assert.Equal(2, (await acme.OkAsync($"GET /v1/lists/{id}?version=1"))["size"].Number());
    }

    [Fact]
    public async Task Any_two_versions_compare_with_reasons_and_an_archived_list_holds_still()
    {
        var sales = await node.AsAsync("sales", "compare");
        await node.ImportAsync(Given.Video(11, "Origami crane step by step"), Given.Video(12, "Origami frog that jumps"));
        await sales.OkAsync("PUT /v1/policies/p", "live: block");
        var list = $"/v1/lists/{(await sales.OkAsync("POST /v1/lists/inclusion", new { query = "origami", policy_id = "p" }))["list_id"]}";
        await sales.OkAsync("PUT /v1/policies/p", "blocked_words: [frog]");
        await sales.OkAsync($"GET {list}");
        await node.ImportAsync(Given.Video(13, "Origami boat for children"));
        await sales.OkAsync($"GET {list}");

        var diff = await sales.OkAsync($"GET {list}/changes?from=1&to=3");
        await sales.OkAsync($"DELETE {list}");
        await node.ImportAsync(Given.Video(14, "Origami flower in five minutes"));

        Assert.Equal(["test0000013"], diff["added"].Column("id"));
        Assert.Equal(["the video mentions 'frog' (policy version 2)"], diff["removed"].Column("reason"));
        Assert.Equal(["test0000011", "test0000013"], (await sales.OkAsync($"GET {list}"))["items"].Column("video_id"));
        Assert.Equal(
            ["test0000011", "test0000013"],
            (await sales.GraphQLAsync("{ lists { items { nodes { videoId } } } }")).Ok()["lists"]![0]!["items"]!["nodes"].Column("videoId")
        );
        Assert.Equal(404, (await sales.SendAsync($"GET {list}/changes?from=1&to=9")).Status);
    }

    [Fact]
    public async Task A_channel_is_judged_on_its_catalogue_weighted_to_recent_and_watched_videos()
    {
        var sales = await node.AsAsync("sales", "channels");
        await sales.OkAsync("PUT /v1/policies/p", "blocked_words: [rant]");
        await node.ImportAsync([.. Catalogue(1, rantDaysAgo: 2000, rantViews: 10), .. Catalogue(2, rantDaysAgo: 0, rantViews: 5_000_000)]);

        var included = (
            await sales.OkAsync(
                "POST /v1/lists/inclusion",
                new
                {
                    query = "pottery",
                    policy_id = "p",
                    of = "channels",
                }
            )
        )["items"];
        var excluded = (
            await sales.OkAsync(
                "POST /v1/lists/exclusion",
                new
                {
                    query = "pottery",
                    policy_id = "p",
                    of = "channels",
                }
            )
        )["items"];

        Assert.Equal([Given.ChannelNumber(1).Value], included.Column("channel_id"));
        Assert.Equal([Given.ChannelNumber(2).Value], excluded.Column("channel_id"));
        Assert.Equal((5, "some"), (included![0]!["catalogue"]!["videos"].Number(), included[0]!["catalogue"]!["evidence"].Text()));

        static IEnumerable<VideoObservation> Catalogue(int channel, int rantDaysAgo, long rantViews) =>
            Enumerable
                .Range(0, 5)
                .Select(i =>
                    Given.Video((channel * 100) + i, i == 0 ? "A rant about glazes" : "Pottery class for beginners") with
                    {
                        Facts = new()
                        {
                            ChannelId = Given.ChannelNumber(channel),
                            AudioLanguage = "en",
                            PublishedAt = Given.Noon.AddDays(i == 0 ? -rantDaysAgo : -i),
                        },
                        Counts = new(i == 0 ? rantViews : 1000, null, null, null),
                    }
                );
    }

    [Fact]
    public async Task A_list_from_seeds_holds_them_and_their_like()
    {
        var sales = await node.AsAsync("sales", "seeds");
        await node.ImportAsync(
            Given.Video(21, "Sourdough starter feeding schedule"),
            Given.Video(22, "Reviving a sourdough starter"),
            Given.Video(23, "Changing bicycle brake pads")
        );

        var items = (await sales.OkAsync("POST /v1/lists/inclusion", new { seed_video_ids = new[] { "test0000021" } }))["items"];

        Assert.Equal(["test0000021", "test0000022"], items.Column("video_id").Order());
    }

    [Theory]
    [InlineData("videos", "video_id", "blocked_video")]
    [InlineData("channels", "channel_id", "blocked_channel")]
    public async Task An_exclusion_of_everything_starts_with_the_block_list_even_if_it_is_unknown(string of, string column, string code)
    {
        var (sales, policy_id) = (await node.AsAsync("sales", $"naming-{of}"), "p");
        await node.ImportAsync(Given.Video(71, "Knitting a scarf") with { Facts = new() { ChannelId = Given.ChannelNumber(71) } });
        await node.ImportAsync(Given.Video(73, Given.FloorTitle) with { Facts = new() { ChannelId = Given.ChannelNumber(73) } });
        var (known, unknown) = (Id(71), Id(72));
        await sales.OkAsync("PUT /v1/policies/p", $"block_list: {{{of}: [{unknown}, {known}]}}");

        var all = await ExcludeAsync(new { of, policy_id, filters = new { region = Germany } });

        var items = all["items"]!.AsArray();
        Assert.Equal([unknown, known], items.Column(column)[..2]);
        Assert.Contains(Id(73), items.Column(column));
        Assert.Equal([code], items[0]!["reasons"].Column("code"));
        Assert.Equal((items.Count, items.Count), (all["size"].Number(), all["total_matched"].Number()));
        Assert.Equal([unknown], (await ExcludeAsync(new { of, policy_id, limit = 1 }))["items"].Column(column));
        Assert.Equal([known], (await ExcludeAsync(new { of, policy_id, query = "knitting" }))["items"].Column(column));
        Assert.Empty((await ExcludeAsync(new { of, policy_id, filters = new { min_view_count = 1L << 40 } }))["items"]!.AsArray());

        await sales.OkAsync("PUT /v1/policies/p", $"block_list: {{{of}: [{known}]}}");
        Assert.DoesNotContain(unknown, (await sales.OkAsync($"GET /v1/lists/{all["list_id"]}"))["items"].Column(column));

        string Id(int number) => of == "videos" ? Given.Id(number).Value : Given.ChannelNumber(number).Value;

        Task<JsonNode> ExcludeAsync(object request) => sales.OkAsync("POST /v1/lists/exclusion", request);
    }

    // Returns a function that waits for the next change.
    private async Task<Func<Task<JsonNode>>> SubscribeAsync(Client client)
    {
        var request = new HttpRequestMessage(HttpMethod.Post, "/graphql")
        {
            Headers = { { "Accept", "text/event-stream" }, { "Authorization", $"Bearer {client.Secret}" } },
            Content = System.Net.Http.Json.JsonContent.Create(
                new { query = "subscription { listChanged { listId to removed { id reason } } }" }
            ),
        };
        var before = node.Get<ListFeed>().Subscribers;
        var response = node.Http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
        await Eventually.TrueAsync(() => node.Get<ListFeed>().Subscribers > before, "the subscription has started");
        return async () =>
        {
            using var stream = await response;
            var events = System.Net.ServerSentEvents.SseParser.Create(await stream.Content.ReadAsStreamAsync()).EnumerateAsync();
            return JsonNode.Parse((await events.FirstAsync().AsTask().WaitAsync(TimeSpan.FromMinutes(1))).Data)!["data"]!["listChanged"]!;
        };
    }
}
