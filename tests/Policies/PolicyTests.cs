namespace BrandSafe.Tests.Policies;

public sealed class PolicyTests(TestNode node) : IClassFixture<TestNode>
{
    [Fact]
    public async Task A_policy_is_versioned_and_applies_at_once()
    {
        var sales = await node.AsAsync("sales", "versions");
        await node.ImportAsync(Given.Video(1, "Repotting my orchids at home"));

        var first = await sales.OkAsync("PUT /v1/policies/brand", "levels: {default: low}");
        var before = await sales.BidAsync("test0000001", "brand");
        var same = (await sales.GraphQLAsync("""mutation { savePolicy(id: "brand", rules: {levels: [{level: LOW}]}) { version } }""")).Ok();
        var second = await sales.OkAsync("PUT /v1/policies/brand", "blocked_words: [Orchid]");
        var after = await sales.BidAsync("test0000001", "brand");

        Assert.Equal((1, 1, 2), (first["version"].Number(), same["savePolicy"]!["version"].Number(), second["version"].Number()));
        Assert.Empty(before["reasons"].Column("message"));
        Assert.Equal(["the video mentions 'Orchid'"], after["reasons"].Column("message"));
        Assert.Equal(first["yaml"].Text(), (await sales.OkAsync("GET /v1/policies/brand?version=1"))["yaml"].Text());
        Assert.Equal(400, (await sales.SendAsync("PUT /v1/policies/strict", "live: block")).Status);
    }

    [Fact]
    public async Task A_dry_run_counts_the_reach_lost_and_names_the_costliest_word()
    {
        var sales = await node.AsAsync("sales", "drafts");
        await node.ImportAsync(
            Viewed(11, "Baking a lemon tart", 700),
            Viewed(12, "Lemon trees in pots", 200),
            Viewed(13, "How to ripen a mango", 5000),
            Viewed(14, "Mango and lemon smoothie", 30)
        );
        await sales.OkAsync("PUT /v1/policies/now", "block_list: {videos: [test0000015]}");
        await node.ImportAsync(Viewed(15, "Knitting a scarf for winter", 8));

        var run = await sales.OkAsync("POST /v1/policy-dry-runs?against=now", "blocked_words: [lemon, mango, quince]");

        Assert.Equal((4, 5930), (run["lost"]!["videos"].Number(), run["lost"]!["views"].Number()));
        Assert.Equal(["test0000015"], run["gained"]!["examples"].Column("video_id"));
        Assert.Equal(
            [("mango", 5000L), ("lemon", 900L)],
            run["costliest_terms"]!.AsArray().Select(term => (term!["term"].Text(), term["cost"]!["views"].Number()))
        );

        static BrandSafe.Domain.Videos.VideoObservation Viewed(int number, string title, long views) =>
            Given.Video(number, title) with
            {
                Counts = new(views, null, null, null),
            };
    }

    [Theory]
    [InlineData(31, "anime", "Ten animes for the weekend", "Animal tracks in the snow")]
    [InlineData(32, "challenger", "Two challengers in the ring", "The cinnamon challenge")]
    [InlineData(33, "shooting", "A history of shootings", "Behind the photo shoot")]
    [InlineData(34, "rob", "They robbed the kitchen of cake", "A robin in the garden")]
    [InlineData(35, "lotteries", "My first lottery ticket", "A lot of tickets")]
    [InlineData(36, "battery fire", "Why batteries fired up engineers", "Fire up the battery")]
    public async Task A_blocked_word_covers_its_inflections_and_not_its_relatives(int number, string term, string blocked, string spared)
    {
        var sales = await node.AsAsync("sales", $"words{number}");
        await sales.OkAsync("PUT /v1/policies/early", $"blocked_words: [{term}]");
        await sales.OkAsync("PUT /v1/policies/late", $"blocked_words: [{term}]");
        await sales.BidAsync("test0000001", "early");

        await node.ImportAsync(Given.Video(number * 10, blocked), Given.Video((number * 10) + 1, spared));

        foreach (var policy in new[] { "early", "late" })
        {
            Assert.Contains("blocked_word", (await sales.BidAsync(Given.Id(number * 10).Value, policy))["reasons"].Column("code"));
            Assert.DoesNotContain(
                "blocked_word",
                (await sales.BidAsync(Given.Id((number * 10) + 1).Value, policy))["reasons"].Column("code")
            );
        }
    }

    [Fact]
    public async Task An_allow_list_lifts_taste_but_never_floor()
    {
        var sales = await node.AsAsync("sales", "lenient");
        await node.ImportAsync(Given.Video(21, "Feeding the swans"), Given.Video(22, Given.FloorTitle));
        await sales.OkAsync("PUT /v1/policies/p", $"blocked_words: [swans]\nallow_list: {{channels: [{Given.Channel}]}}");

        Assert.Empty((await sales.BidAsync("test0000021", "p"))["reasons"].Column("code"));
        Assert.Contains("is floor", (await sales.BidAsync("test0000022", "p"))["reasons"]!.ToJsonString());
    }
}
