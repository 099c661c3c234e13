using System.Diagnostics;
using System.Text.Json.Nodes;

namespace BrandSafe.Tests.Gateway;

[Collection(nameof(SampleNode))]
public sealed class GraphQLTests(SampleNode node)
{
    [Fact]
    public async Task The_schema_is_as_committed() =>
        Checkout.AssertSnapshot("docs/schema.graphql", await node.Http.GetStringAsync("/graphql/schema.graphql"));

    [Fact]
    public async Task Every_type_field_argument_and_value_has_a_description()
    {
        var schema = await node.GraphQLAsync(
            """
            { __schema { types { name description fields { name description args { name description } } inputFields { name description }
              enumValues { name description } } } }
            """
        );

        Assert.Empty(
            schema["__schema"]!["types"]!
                .AsArray()
                .Where(type => !type!["name"].Text().StartsWith("__", StringComparison.Ordinal))
                .SelectMany(type => Undescribed(type!, ""))
        );

        static IEnumerable<string> Undescribed(JsonNode member, string parent) =>
            [
                .. string.IsNullOrWhiteSpace((string?)member["description"]) ? new[] { $"{parent}{member["name"]}" } : [],
                .. member
                    .AsObject()
                    .Select(each => each.Value)
                    .OfType<JsonArray>()
                    .SelectMany(list => list)
                    .SelectMany(child => Undescribed(child!, $"{member["name"]}.")),
            ];
    }

    [Fact]
    public async Task Paging_through_a_search_gives_what_rest_gives_at_once()
    {
        var whole = await node.PostAsync("/v1/search", """{"query": "the", "limit": 1000}""");
        var (paged, after) = (new List<string>(), "null");

        for (var more = true; more;)
        {
            var page = (
                await node.GraphQLAsync(
                    $$"""
                    { search(query: "the", first: 17, after: {{after}}) { totalCount shardStats { shardsQueried }
                      edges { cursor } nodes { videoId } pageInfo { hasNextPage endCursor } } }
                    """
                )
            )["search"]!;
            paged.AddRange(page["nodes"].Column("videoId"));
            (more, after) = ((bool)page["pageInfo"]!["hasNextPage"]!, page["pageInfo"]!["endCursor"]!.ToJsonString());
            Assert.Equal(whole["total_matched"].Number(), page["totalCount"].Number());
        }

        Assert.True(paged.Count > 34);
        Assert.Equal(whole["results"].Column("video_id"), paged);
    }

    [Fact]
    public async Task A_page_of_a_hundred_with_nested_fields_takes_a_few_queries_and_not_hundreds()
    {
        var (trace, queries) = (ActivityTraceId.CreateRandom(), 0);
        using var listener = new ActivityListener
        {
            ShouldListenTo = source => source.Name is "Npgsql" or "Microsoft.AspNetCore",
            Sample = (ref _) => ActivitySamplingResult.AllData,
            ActivityStopped = activity =>
                Interlocked.Add(ref queries, activity.Source.Name == "Npgsql" && activity.TraceId == trace ? 1 : 0),
        };
        ActivitySource.AddActivityListener(listener);
        using var request = new Activity("test").SetParentId(trace, ActivitySpanId.CreateRandom()).Start();

        var found = await node.GraphQLAsync(
            """
            { inclusionList(input: {}, first: 100) { nodes { video { title safety { verdict
              risks { category score level } evidence { text } }
              channel { title verdicts { safe } } engagement { nodes { viewCount } } features { language } } } } }
            """
        );

        Assert.Equal(100, found["inclusionList"]!["nodes"]!.AsArray().Count);
        Assert.InRange(queries, 1, 40);
    }

    [Fact]
    public async Task A_search_gives_its_details_when_they_are_selected()
    {
        var found = await node.GraphQLAsync(
            """
            { search(query: "eletric road trip", clusterCount: 2, ranking: {scheme: BM25F_SAFETY, popularityBoost: 1},
              collapseByChannel: true) {
                totalCount totalIsExact didYouMean facets { verdicts { count } } clusters { label videoIds }
                nodes { videoId channelId snippets { text highlights { start end } } }
                  edges { node { score explanation { relevance safetyPrior boost } } } }
              completions(query: "road tri") }
            """
        );

        var search = found["search"]!;
        Assert.Equal(("electric road trip", "road trip"), (search["didYouMean"].Text(), found["completions"]![0].Text()));
        Assert.Equal(search["totalCount"].Number(), search["facets"]!["verdicts"]!.AsArray().Sum(facet => facet!["count"].Number()));
        Assert.Equal(
            search["nodes"].Column("videoId").Order(),
            search["clusters"]!.AsArray().SelectMany(each => each!["videoIds"]!.AsArray()).Select(id => id.Text()).Order()
        );
        Assert.Distinct(search["nodes"].Column("channelId"));
        Assert.NotEmpty(search["nodes"]![0]!["snippets"]![0]!["highlights"]!.AsArray());
        var first = search["edges"]![0]!["node"]!;
        Assert.Equal(
            (double)first["score"]!,
            first["explanation"]!.AsObject().Aggregate(1.0, (product, part) => product * (double)part.Value!),
            precision: 4
        );
    }

    [Fact]
    public async Task More_like_this_finds_the_same_subject_without_the_video_itself()
    {
        var found = await node.GraphQLAsync(
            """{ search(likeVideoIds: ["fiction0001"], first: 3) { nodes { videoId contextualScores { name } } } }"""
        );

        Assert.DoesNotContain("fiction0001", found["search"]!["nodes"].Column("videoId"));
        Assert.All(found["search"]!["nodes"]!.AsArray(), result =>
            Assert.Contains(result!["contextualScores"].Column("name"), name => name is "automotive" or "travel")
        );
    }

    [Fact]
    public async Task A_verdict_comes_with_its_evidence_and_its_history()
    {
        var found = await node.GraphQLAsync(
            """
            { safety(videoId: "https://youtu.be/fiction0150") { verdict evidence { category field timeSeconds text } }
              verdictHistory(videoId: "fiction0150") { nodes { verdict recordedAt hash previousHash } }
              before: verdictHistory(videoId: "fiction0150", asOf: "2020-01-01T00:00:00Z") { totalCount }
              unknown: safety(videoId: "aaaaaaaaaaa") { verdict } }
            """
        );

        var evidence = found["safety"]!["evidence"]!.AsArray().First(each => each!["category"].Text() == "PROFANITY")!;
        Assert.Equal("CAPTIONS", evidence["field"].Text());
        Assert.InRange((double)evidence["timeSeconds"]!, 41 * 60, 42 * 60);
        Assert.Equal([found["safety"]!["verdict"].Text()], found["verdictHistory"]!["nodes"].Column("verdict"));
        Assert.Equal((0, null), (found["before"]!["totalCount"].Number(), found["unknown"]));
    }

    [Fact]
    public async Task Features_point_back_into_the_original_text()
    {
        var video = (
            await node.GraphQLAsync(
                """
                { video(id: "fiction0001") { title features { language tokens { text field start end partOfSpeech } } } }
                """
            )
        )["video"]!;

        var words = video["features"]!["tokens"]!.AsArray().Where(token => token!["field"].Text() == "TITLE").ToList();
        Assert.Equal("en", video["features"]!["language"].Text());
        Assert.Contains(words, word => word!["partOfSpeech"].Text() is "NOUN" or "PROPN");
        Assert.All(words, word =>
            Assert.Equal(
                BrandSafe.Domain.Text.Folding.FoldWord(video["title"].Text().AsSpan()[(int)word!["start"]!..(int)word["end"]!]),
                word["text"].Text()
            )
        );
    }

    [Fact]
    public async Task A_generated_list_is_the_one_that_rest_names()
    {
        var rest = await node.PostAsync("/v1/lists/exclusion", """{"query": "free download", "policy_id": "strict"}""");

        var list = (
            await node.GraphQLAsync(
                """
                mutation { generateList(kind: EXCLUSION, input: {query: "free download", policyId: "strict"}) {
                  listId version export(format: URLS) { content } items { nodes { reasons { code } } } } }
                """
            )
        )["generateList"]!;

        Assert.Equal((rest["list_id"].Text(), 1), (list["listId"].Text(), list["version"].Number()));
        Assert.Equal(rest["items"].Column("url"), list["export"]![0]!["content"].Text().TrimEnd().Split('\n'));
        Assert.NotEmpty(list["items"]!["nodes"]![0]!["reasons"]!.AsArray());
    }

    [Theory]
    [InlineData("""{ video(id: "nope") { title } }""", "is not a video id")]
    [InlineData("""{ search(query: "a", policyId: "lax") { totalCount } }""", "no policy 'lax'")]
    [InlineData("""{ search(query: "a", after: "junk") { totalCount } }""", "is not a cursor")]
    public async Task A_mistake_is_a_typed_error_without_a_stack_trace(string query, string cause)
    {
        var error = Assert.Single((await node.TryGraphQLAsync(query))["errors"]!.AsArray())!;

        Assert.Contains(cause, error["message"].Text());
        Assert.Equal("""{"code":"INVALID_INPUT"}""", error["extensions"]!.ToJsonString());
    }

    [Fact]
    public async Task Pages_of_pages_are_refused() => Assert.Contains("cost", (
                await node.TryGraphQLAsync(
                    """
                    { search(query: "a", first: 1000) { nodes { video { channel { videos(first: 1000) { nodes {
                      channel { videos(first: 1000) { totalCount } } } } } } } } }
                    """
                )
            )["errors"]![0]!["message"].Text());
}
