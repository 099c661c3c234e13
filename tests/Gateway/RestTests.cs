using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace BrandSafe.Tests.Gateway;

[Collection(nameof(SampleNode))]
public sealed class RestTests(SampleNode node)
{
    [Theory]
    [InlineData("GET", "/v1/videos/fiction0001")]
    [InlineData("GET", "/v1/status")]
    [InlineData("POST", "/v1/search")]
    [InlineData("POST", "/v1/lists/inclusion")]
    [InlineData("POST", "/graphql")]
    [InlineData("GET", "/graphql/schema.graphql")]
    [InlineData("GET", "/health/live/../../v1/status")]
    public async Task Nothing_is_answered_without_the_right_key(string method, string path)
    {
        using var stranger = new HttpClient { BaseAddress = node.Http.BaseAddress };
        foreach (var header in new[] { null, "Bearer wrong", "Bearer ", TestNode.Key, $"Bearer {TestNode.Key}x" })
        {
            using var request = new HttpRequestMessage(new HttpMethod(method), path);
            request.Headers.TryAddWithoutValidation("Authorization", header);

            await AssertProblemAsync(await stranger.SendAsync(request), HttpStatusCode.Unauthorized, "key");
        }
    }

    [Fact]
    public async Task A_wrong_choice_is_answered_with_the_right_ones() =>
        Assert.Contains(
            "relevance, views, date",
            (await node.As(TestNode.Key).SendAsync("POST /v1/search", new { query = "cat", sort = "best" })).Body["detail"].Text()
        );

    [Fact]
    public async Task A_search_for_a_video_s_url_finds_that_video() =>
        Assert.Equal(
            ["fiction0110"],
            (await node.PostAsync("/v1/search", """{"query": "https://youtu.be/fiction0110"}"""))["results"].Column("video_id")
        );

    [Fact]
    public async Task GraphQL_takes_a_date_alone_as_rest_does() =>
        Assert.Equal(
            0,
            (await node.GraphQLAsync("""{ verdictHistory(videoId: "fiction0110", asOf: "2020-01-01") { totalCount } }"""))[
                "verdictHistory"
            ]!
                ["totalCount"]
                .Number()
        );

    [Fact]
    public async Task Health_checks_need_no_key()
    {
        using var stranger = new HttpClient { BaseAddress = node.Http.BaseAddress };

        Assert.Equal(
            ("live\n", "ready\n"),
            (await stranger.GetStringAsync("/health/live"), await stranger.GetStringAsync("/health/ready"))
        );
    }

    [Fact]
    public async Task The_routes_for_commands_do_not_exist_on_the_network() =>
        await AssertProblemAsync(await node.SendAsync("/node/rebuild", "{}"), HttpStatusCode.NotFound, "no such route");

    [Fact]
    public async Task A_video_comes_with_its_safety_and_can_be_named_by_its_url()
    {
        var video = await node.GetAsync($"/v1/videos/{Uri.EscapeDataString("https://youtu.be/fiction0150")}");

        Assert.Superset(
            new HashSet<string>
            {
                "video_id",
                "channel_id",
                "title",
                "description",
                "tags",
                "published_at",
                "duration_seconds",
                "view_count",
                "safety",
            },
            Keys(video)
        );
        Assert.Superset(
            new HashSet<string>
            {
                "verdict",
                "safety_score",
                "risks",
                "policy_flags",
                "iab_categories",
                "copyright_flag",
                "computed_at",
                "classifier_version",
            },
            Keys(video["safety"])
        );
        Assert.Equal(
            "adult arms crime death piracy hate profanity drugs spam terrorism debated misinfo".Split(' ').ToHashSet(),
            Keys(video["safety"]!["risks"])
        );
        Assert.Contains("j9PaO9", video["safety"]!["iab_categories"]!.AsArray().Select(id => id.Text()));
        Assert.True(JsonNode.DeepEquals(video["safety"], await node.GetAsync("/v1/videos/fiction0150/safety")));
    }

    [Fact]
    public async Task A_search_ranks_the_best_match_first_and_reports_its_shards()
    {
        var found = await node.PostAsync("/v1/search", """{"query": "electric vehicles road trips", "limit": 3}""");

        Assert.Contains("fiction0001", found["results"].Column("video_id"));
        Assert.Superset(
            new HashSet<string>
            {
                "video_id",
                "channel_id",
                "title",
                "score",
                "safety_verdict",
                "safety_policy_flags",
                "contextual_scores",
            },
            Keys(found["results"]![0])
        );
        Assert.True(found["total_matched"].Number() > 3);
        Assert.InRange(found["shard_stats"]!["shards_with_hits"].Number(), 1, found["shard_stats"]!["shards_queried"].Number());
    }

    [Fact]
    public async Task A_segment_narrows_a_search()
    {
        var found = await node.PostAsync("/v1/search", """{"query": "", "contextual_segments": ["automotive.electric_vehicles"]}""");

        Assert.Contains("fiction0001", found["results"].Column("video_id"));
        Assert.All(found["results"]!.AsArray(), result =>
            Assert.InRange((double)result!["contextual_scores"]!["automotive.electric_vehicles"]!, 0.5, 1)
        );
    }

    [Theory]
    [InlineData("strict")]
    [InlineData("standard")]
    [InlineData("relaxed")]
    public async Task The_two_lists_split_all_videos_as_the_policy_decides(string policy)
    {
        var request = $$$"""{"policy_id": "{{{policy}}}", "filters": {"region": ["de"]}}""";
        var included = (await node.PostAsync("/v1/lists/inclusion", request))["items"].Column("video_id");
        var excluded = (await node.PostAsync("/v1/lists/exclusion", request))["items"].Column("video_id");

        var decisions = await node.GraphQLAsync(
            $"{{ {string.Concat(included.Concat(excluded).Select(id =>
            $"{id}: video(id: \"{id}\") {{ suitability(policyId: \"{policy}\", region: \"DE\") {{ allowed }} }} "))} }}"
        );

        Assert.Equal(200, decisions.AsObject().Count);
        Assert.Equal(included, decisions.AsObject().Where(each => (bool)each.Value!["suitability"]!["allowed"]!).Select(each => each.Key));
        Assert.NotEmpty(excluded);
    }

    [Fact]
    public async Task Asking_for_a_list_again_gives_the_same_version()
    {
        const string Request = """{"campaign": "Spring", "query": "cooking"}""";

        var (first, second) = (await node.PostAsync("/v1/lists/inclusion", Request), await node.PostAsync("/v1/lists/inclusion", Request));

        Assert.Equal((first["list_id"].Text(), 1), (second["list_id"].Text(), second["version"].Number()));
        Assert.NotEqual(first["list_id"].Text(), (await node.PostAsync("/v1/lists/exclusion", Request))["list_id"].Text());
    }

    [Theory]
    [InlineData("{}", "query is missing")]
    [InlineData("[]", "must be a JSON object")]
    [InlineData("""{"query": """, "not valid JSON")]
    [InlineData("""{"query": 5}""", "'query' has the wrong type")]
    [InlineData("""{"query": "a", "policy": "strict"}""", "no field 'policy'")]
    [InlineData("""{"query": "a", "policy_id": "lax"}""", "no policy 'lax'")]
    [InlineData("""{"query": "a", "limit": 0}""", "from 1 to 1000")]
    [InlineData("""{"query": "a", "ranking": {"safety_lambda": 2}}""", "from 0 to 1")]
    [InlineData("""{"query": "a", "filters": {"region": ["UK"]}}""", "'UK' is not a region")]
    [InlineData("""{"query": "a", "filters": {"published_after": "yesterday"}}""", "'yesterday' is not a time")]
    [InlineData("""{"query": "a", "contextual_segments": ["electric_vehicles"]}""", "Did you mean automotive.electric_vehicles?")]
    public async Task A_bad_search_is_a_problem_that_names_the_cause(string body, string cause) =>
        await AssertProblemAsync(await node.SendAsync("/v1/search", body), HttpStatusCode.BadRequest, cause);

    [Fact]
    public async Task An_unknown_video_is_not_found() =>
        await AssertProblemAsync(await node.Http.GetAsync("/v1/videos/aaaaaaaaaaa/safety"), HttpStatusCode.NotFound, "aaaaaaaaaaa");

    private static HashSet<string> Keys(JsonNode? value) => [.. value!.AsObject().Select(member => member.Key)];

    private static async Task AssertProblemAsync(HttpResponseMessage response, HttpStatusCode status, string cause)
    {
        Assert.Equal((status, "application/problem+json"), (response.StatusCode, response.Content.Headers.ContentType?.MediaType));
        Assert.Contains(cause, (await response.Content.ReadFromJsonAsync<JsonNode>())!["detail"].Text());
    }
}
