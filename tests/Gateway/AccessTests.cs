using BrandSafe.GraphQL.Rest;

namespace BrandSafe.Tests.Gateway;

public sealed class AccessTests(SampleNode node) : IClassFixture<SampleNode>
{
    private const string Readers = "admin sales auditor reviewer",
        Writers = "admin sales",
        Auditors = "admin auditor reviewer",
        Reviewers = "admin reviewer",
        Admin = "admin";

    private static readonly string[] Roles = ["admin", "sales", "auditor", "reviewer", "ad_server"];

    private static readonly (string Route, string Roles)[] RestTable =
    [
        ("POST /v1/classify", "admin sales ad_server"),
        ("GET /v1/videos/{id}", Readers),
        ("GET /v1/videos/{id}/safety", Readers),
        ("GET /v1/videos/{id}/history", Readers),
        ("POST /v1/search", Readers),
        ("GET /v1/completions", Readers),
        ("POST /v1/placements", Readers),
        ("POST /v1/lists/inclusion", Writers),
        ("POST /v1/lists/exclusion", Writers),
        ("GET /v1/lists", Readers),
        ("GET /v1/lists/{id}", Readers),
        ("GET /v1/lists/{id}/export", Readers),
        ("GET /v1/lists/{id}/changes", Readers),
        ("DELETE /v1/lists/{id}", Writers),
        ("GET /v1/policies", Readers),
        ("GET /v1/policies/{id}", Readers),
        ("PUT /v1/policies/{id}", Writers),
        ("POST /v1/policy-dry-runs", Readers),
        ("POST /v1/exports", Readers),
        ("POST /v1/trending", Readers),
        ("GET /v1/works", Readers),
        ("PUT /v1/works/{id}", Admin),
        ("DELETE /v1/works/{id}", Admin),
        ("PUT /v1/videos/{id}/media", Admin),
        ("GET /v1/crawls", Readers),
        ("POST /v1/crawls", Admin),
        ("POST /v1/crawl-dry-runs", Admin),
        ("DELETE /v1/followed-channels/{id}", Admin),
        ("GET /v1/videos/{id}/timeline", Readers),
        ("GET /v1/channels/{id}/timeline", Readers),
        ("GET /v1/videos/{id}/changes", Readers),
        ("GET /v1/videos/{id}/decision", Readers),
        ("GET /v1/videos/{id}/replay", Readers),
        ("GET /v1/checkpoint", Readers),
        ("POST /v1/bundles", Readers),
        ("GET /v1/rollout", Readers),
        ("POST /v1/verifications", Auditors),
        ("PUT /v1/videos/{id}/override", Reviewers),
        ("DELETE /v1/videos/{id}/override", Reviewers),
        ("GET /v1/reviews", Reviewers),
        ("GET /v1/labels", Reviewers),
        ("POST /v1/erasures", Admin),
        ("POST /v1/classifiers", Admin),
        ("GET /v1/classifiers/{id}/flips", Admin),
        ("PUT /v1/rollout", Admin),
        ("GET /v1/status", Readers),
        ("GET /v1/keys", Admin),
        ("POST /v1/keys", Admin),
        ("DELETE /v1/keys/{id}", Admin),
    ];

    private static readonly (string Kind, string Field, string Roles)[] GraphQLTable =
    [
        ("query", "ping", Readers),
        ("query", """video(id: "x") { __typename }""", Readers),
        ("query", """safety(videoId: "x") { __typename }""", Readers),
        ("query", """channel(id: "x") { __typename }""", Readers),
        ("query", "search { __typename }", Readers),
        ("query", """completions(query: "x")""", Readers),
        ("query", "segments { __typename }", Readers),
        ("query", """verdictHistory(videoId: "x") { __typename }""", Readers),
        ("query", "status { __typename }", Readers),
        ("query", "auditPlacements { __typename }", Readers),
        ("query", "policies { __typename }", Readers),
        ("query", """policy(id: "x") { __typename }""", Readers),
        ("query", """policyVersions(id: "x") { __typename }""", Readers),
        ("query", "dryRunPolicy { __typename }", Readers),
        ("query", "inclusionList(input: {}) { __typename }", Readers),
        ("query", "exclusionList(input: {}) { __typename }", Readers),
        ("query", "lists { __typename }", Readers),
        ("query", """list(id: "x") { __typename }""", Readers),
        ("query", """compareList(id: "x") { __typename }""", Readers),
        ("query", "preBid(videoIds: []) { __typename }", Writers),
        ("query", "keys { __typename }", Admin),
        ("query", "persistedOperations { __typename }", Admin),
        ("query", "crawlStatus { __typename }", Readers),
        ("query", "dryRunCrawl(input: {}) { __typename }", Admin),
        ("mutation", "crawl(input: {}) { __typename }", Admin),
        ("mutation", """unfollowChannel(channelId: "x") { __typename }""", Admin),
        ("query", """videoTimeline(videoId: "x") { __typename }""", Readers),
        ("query", """channelTimeline(channelId: "x") { __typename }""", Readers),
        ("query", """compareVideo(videoId: "x", from: "2026-01-01") { __typename }""", Readers),
        ("query", """decision(videoId: "x") { __typename }""", Readers),
        ("query", """replayVideo(videoId: "x") { __typename }""", Readers),
        ("query", """verifyVideo(videoId: "x") { __typename }""", Readers),
        ("query", """checkpoint { __typename }""", Readers),
        ("query", """bundle(input: {})""", Readers),
        ("query", """rollout { __typename }""", Readers),
        ("query", """verifyLog { __typename }""", Auditors),
        ("query", """reviewQueue { __typename }""", Reviewers),
        ("query", """labels""", Reviewers),
        ("query", """dryRunClassifier(version: "x", limit: 0) { __typename }""", Admin),
        ("mutation", """overrideVerdict(videoId: "x", input: {reason: "x"}) { __typename }""", Reviewers),
        ("mutation", """liftOverride(videoId: "x") { __typename }""", Reviewers),
        ("mutation", """stageClassifier(files: [{path: "x"}])""", Admin),
        ("mutation", """rollOutClassifier(version: "x") { __typename }""", Admin),
        ("mutation", """erase(input: {}) { __typename }""", Admin),
        ("query", "wantedVideoIds", Admin),
        ("query", "trending { __typename }", Readers),
        ("query", "viewer { __typename }", Readers),
        ("query", "regions", Readers),
        ("query", "works { __typename }", Readers),
        ("mutation", """registerWork(id: "x", base64: "?") { __typename }""", Admin),
        ("mutation", """withdrawWork(id: "x") { __typename }""", Admin),
        ("mutation", """checkCopyright(videoId: "x", base64: "?") { __typename }""", Admin),
        ("mutation", """savePolicy(id: "x") { __typename }""", Writers),
        ("mutation", "generateList(kind: INCLUSION, input: {}, limit: 0) { __typename }", Writers),
        ("mutation", """archiveList(id: "x") { __typename }""", Writers),
        ("mutation", "createKey(role: AUDITOR) { __typename }", Admin),
        ("mutation", """revokeKey(id: "x") { __typename }""", Admin),
        ("mutation", """registerOperation(document: "x") { __typename }""", Admin),
        ("mutation", "rebuild(shards: 0) { __typename }", Admin),
        ("subscription", """listChanged(id: "x") { __typename }""", Readers),
    ];

    [Fact]
    public async Task Every_role_meets_every_rest_route_as_the_table_says()
    {
        var clients = await ClientsAsync();

        Assert.Equal(Routes.All.Select(route => $"{route.Method} {route.Path}").Order(), RestTable.Select(row => row.Route).Order());
        foreach (var (route, roles) in RestTable)
        {
            var statuses = await Task.WhenAll(
                clients.Append(node.As(null)).Select(async client => (await client.SendAsync(route.Replace("{id}", "x"))).Status)
            );

            Assert.Equal((route, roles, 401), (route, string.Join(' ', Roles.Where((_, i) => statuses[i] != 403)), statuses[^1]));
            Assert.All(statuses, status => Assert.InRange(status, 200, 404));
        }
    }

    [Fact]
    public async Task Every_role_meets_every_graphql_field_as_the_table_says()
    {
        var clients = await ClientsAsync();
        var schema = (
            await node.GraphQLAsync(
                "{ __schema { queryType { fields { name } } mutationType { fields { name } } subscriptionType { fields { name } } } }"
            )
        )["__schema"]!;

        Assert.Equal(
            schema.AsObject().SelectMany(root => root.Value!["fields"].Column("name")).Order(),
            GraphQLTable.Select(row => row.Field.Split('(', ' ')[0]).Order()
        );
        foreach (var (kind, field, roles) in GraphQLTable)
        {
            var codes = await Task.WhenAll(clients.Select(async client => (await client.GraphQLAsync($"{kind} {{ {field} }}")).ErrorCode));

            Assert.All(codes[..^1], code => Assert.Contains(code, new[] { null, "INVALID_INPUT", "NOT_FOUND", "FORBIDDEN" }));
            Assert.Equal((field, roles), (field, string.Join(' ', Roles[..^1].Where((_, i) => codes[i] != "FORBIDDEN"))));
            Assert.Equal("PERSISTED_OPERATIONS_ONLY", codes[^1]);
        }
    }

    [Fact]
    public async Task An_ad_server_runs_shipped_and_registered_operations_by_hash_within_its_role()
    {
        var server = await node.AsAsync("ad_server");
        var shipped = (await node.GraphQLAsync("{ persistedOperations { name hash } }"))["persistedOperations"]!
            .AsArray()
            .ToDictionary(each => $"{each!["name"]}", each => each!["hash"].Text());

        var bid = await server.SendAsync(
            "POST /graphql",
            new { id = shipped["PreBid"], variables = new { videoIds = new[] { "fiction0001" } } }
        );

        var mistyped = await server.SendAsync(
            "POST /graphql",
            new { id = shipped["PreBid"], variables = new { videoIds = new[] { "fiction0001" }, policy_id = "strict" } }
        );

        Assert.Equal((400, "INVALID_INPUT"), (mistyped.Status, mistyped.ErrorCode));
        Assert.Equal(["fiction0001"], bid.Ok()["preBid"].Column("videoId"));
        Assert.Null((await RunAsync(await RegisterAsync("""{ safety(videoId: "fiction0001") { verdict } }"""))).ErrorCode);
        Assert.Equal("FORBIDDEN", (await RunAsync(await RegisterAsync("{ keys { keyId } }"))).ErrorCode);
        Assert.Equal(
            "INVALID_INPUT",
            (await node.TryGraphQLAsync("""mutation { registerOperation(document: "{ nope }") { hash } }"""))["errors"]![0]!["extensions"]!
                ["code"]
                .Text()
        );
        Checkout.AssertSnapshot(
            "tests/Gateway/shipped-operations.txt",
            string.Concat(shipped.Where(pair => pair.Key != "").Select(pair => $"{pair.Key} {pair.Value}\n"))
        );

        async Task<string> RegisterAsync(string document) =>
            (
                await node.As(TestNode.Key)
                    .GraphQLAsync("mutation($document: String!) { registerOperation(document: $document) { hash } }", new { document })
            ).Ok()["registerOperation"]!
                ["hash"]
                .Text();

        Task<Reply> RunAsync(string id) => server.SendAsync("POST /graphql", new { id });
    }

    [Fact]
    public async Task A_document_sent_with_an_id_cannot_take_the_place_of_a_persisted_one()
    {
        var (sales, server) = (await node.AsAsync("sales"), await node.AsAsync("ad_server"));
        const string Document = "{ genuine: ping }",
            Impostor = "{ impostor: ping }";
        var id = (await node.GraphQLAsync($$"""mutation { registerOperation(document: "{{Document}}") { hash } }"""))["registerOperation"]!
            ["hash"]
            .Text();

        await sales.SendAsync("POST /graphql", new { id, query = Impostor });
        await sales.SendAsync("POST /graphql", new { id = "made-up", query = Impostor });
        await sales.GraphQLAsync(Document);

        Assert.Equal("""{"genuine":true}""", (await server.OkAsync("POST /graphql", new { id })).ToJsonString());
        Assert.NotNull((await server.SendAsync("POST /graphql", new { id = "made-up" })).ErrorCode);
        Assert.DoesNotContain("impostor", (await server.SendAsync("POST /graphql", new { id, query = Impostor })).Body.ToJsonString());
    }

    [Fact]
    public async Task One_advertiser_never_sees_anothers_policies_lists_or_decisions()
    {
        var (owner, other) = (await node.AsAsync("sales", "owner"), await node.AsAsync("sales", "other"));
        await owner.OkAsync("PUT /v1/policies/secret", "blocked_words: [hush]");
        var list = (await owner.OkAsync("POST /v1/lists/inclusion", new { campaign = "hush" }))["list_id"].Text();
        (string Route, object? Body)[] attempts =
        [
            ($"GET /v1/lists/{list}", null),
            ($"GET /v1/lists/{list}/export", null),
            ($"GET /v1/lists/{list}/changes", null),
            .. new[] { "secret", "owner/secret" }.SelectMany(policy_id =>
                new (string, object?)[]
                {
                    ($"GET /v1/policies/{Uri.EscapeDataString(policy_id)}", null),
                    ("POST /v1/search", new { query = "road", policy_id }),
                    ("POST /v1/classify", new { video_ids = new[] { "fiction0001" }, policy_id }),
                    ("POST /v1/lists/exclusion", new { policy_id }),
                    ($"POST /v1/placements?policy_id={policy_id}", "fiction0001"),
                    ($"POST /v1/policy-dry-runs?against={policy_id}", "live: block"),
                    (
                        "POST /graphql",
                        new { query = $$"""{ video(id: "fiction0001") { suitability(policyId: "{{policy_id}}") { allowed } } }""" }
                    ),
                    ("POST /graphql", new { query = $$"""{ policyVersions(id: "{{policy_id}}") { yaml } }""" }),
                }
            ),
            ("PUT /v1/policies/owner%2Fsecret", "live: block"),
            ($"DELETE /v1/lists/{list}", null),
        ];

        foreach (var (route, body) in attempts)
        {
            var refused = await other.SendAsync(route, body);

            Assert.True(refused.Status is 400 or 404 || refused.ErrorCode is "INVALID_INPUT" or "NOT_FOUND", route);
            await owner.OkAsync(route, body);
        }

        Assert.Empty((await other.OkAsync("GET /v1/lists"))["lists"]!.AsArray());
        Assert.Equal(["strict", "standard", "relaxed"], (await other.OkAsync("GET /v1/policies"))["policies"].Column("policy_id"));
        Assert.NotEqual(list, (await other.OkAsync("POST /v1/lists/inclusion", new { campaign = "hush" }))["list_id"].Text());
    }

    [Fact]
    public async Task Keys_policies_and_lists_outlive_a_restart_and_a_revoked_key_stops_at_once()
    {
        await using var own = new TestNode();
        await own.StartAsync();
        var (kept, revoked) = (await own.AsAsync("sales"), await own.AsAsync("sales"));
        await kept.OkAsync("PUT /v1/policies/p", "regions: {DE: {debated: low}}\nblocked_entities: [Acme]");
        await kept.OkAsync("POST /v1/lists/inclusion", new { policy_id = "p" });

        var revocation = await own.As(TestNode.Key).OkAsync($"DELETE /v1/keys/{revoked.Secret}");
        Assert.Equal(401, (await revoked.SendAsync("GET /v1/lists")).Status);
        await own.StopAsync();
        await own.StartAsync();

        Assert.Equal(401, (await own.As(revoked.Secret).SendAsync("GET /v1/lists")).Status);
        Assert.Equal(["p"], (await own.As(kept.Secret).OkAsync("GET /v1/lists"))["lists"].Column("policy_id"));
        var log = await own.Get<BrandSafe.Grains.Storage.EventLog>().ReadAfterAsync(0, 100);
        Assert.DoesNotContain(
            revoked.Secret!,
            $"{revocation} {await own.GetAsync("/v1/keys")} {string.Join(' ', log.Select(each => each.Data))}"
        );
    }

    [Fact]
    public async Task A_key_over_its_rate_is_refused_and_others_are_not()
    {
        await using var own = new TestNode { RequestsPerSecond = 1 };
        await own.StartAsync();
        var (greedy, modest) = (await own.AsAsync("sales"), await own.AsAsync("sales"));

        var replies = await Task.WhenAll(Enumerable.Range(0, 60).Select(_ => greedy.SendAsync("GET /v1/policies")));

        Assert.Contains((429, TimeSpan.FromSeconds(1)), replies.Select(reply => (reply.Status, reply.RetryAfter)));
        Assert.Equal(200, (await modest.SendAsync("GET /v1/policies")).Status);
    }

    [Theory]
    [InlineData("POST /v1/keys", """{"advertiser": "x"}""", "needs the field 'role'")]
    [InlineData("POST /v1/search", """{"query": "road", "filters": {"language": "en"}}""", "takes a list")]
    [InlineData("POST /v1/placements?policy=strict", "fiction0001", "no parameter 'policy'")]
    public async Task A_malformed_request_is_told_what_is_wrong(string route, string body, string cause) =>
        Assert.Contains(cause, (await node.As(TestNode.Key).SendAsync(route, body)).Body["detail"].Text());

    [Fact]
    public async Task The_openapi_document_is_the_committed_one() =>
        Checkout.AssertSnapshot("docs/openapi.json", await node.Http.GetStringAsync("/v1/openapi.json") + "\n");

    private Task<Client[]> ClientsAsync() => Task.WhenAll(Roles.Select(role => node.AsAsync(role)));
}
