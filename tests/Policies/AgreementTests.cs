using System.Text.Json.Nodes;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Videos;
using CsCheck;

namespace BrandSafe.Tests.Policies;

public sealed class AgreementTests
{
    [Theory]
    [InlineData(100_000)]
    [InlineData(50)]
    public async Task Search_lists_pre_bid_and_audits_agree_for_any_policy_and_region(int tableSize)
    {
        await using var node = new TestNode { PreBidCapacity = tableSize };
        await node.StartAsync();
        var sales = await node.AsAsync("sales");
        var cases = new List<(string Yaml, string? Region)>();
        Gen.Select(RandomPolicies.Yaml, RandomPolicies.Regions.Null(0.3)).ForAll(24, each => cases.Add(each));

        // Half are in use before the videos arrive, so blocked words are found both as videos come in and in the shards.
        foreach (var (number, (yaml, _)) in cases.Index())
        {
            await sales.OkAsync($"PUT /v1/policies/p{number}", yaml);
            await sales.BidAsync("fiction0001", number % 2 == 0 ? $"p{number}" : null);
        }

        await node.ImportAsync(Checkout.Sample);
        await node.ImportAsync([.. RandomPolicies.Signals()]);
        await node.ImportAsync(
            Given.Video(1, "A quiet garden") with
            {
                Facts = new VideoFacts { RegionRestriction = new(null, [Region.Parse("DE")]) },
            },
            Given.Video(3, "Feeding the swans") with
            {
                Facts = new VideoFacts { Ratings = ["fsk18", "bbfc18", "mpaaX", "djctq18"] },
                Counts = new(Likes: 2, Dislikes: 1),
                Text = new()
                {
                    Title = "Feeding the swans in the park",
                    Comments =
                    [
                        new("a", null, "Lovely", null),
                        new("b", null, "You stupid fucking idiot", null),
                        new("c", null, "Subscribe to my channel", null),
                    ],
                },
            },
            Given.Video(2, "Painting a fence") with
            {
                Facts = new VideoFacts { Live = LiveStatus.Live, MadeForKids = true },
            }
        );
        var all = await SearchAsync("none", null);
        var (reasons, allowingSome) = (new HashSet<string>(), 0);
        foreach (var (number, (_, region)) in cases.Index())
        {
            var (policy_id, filters) = ($"p{number}", new { region = region is null ? null : new[] { region } });
            var bids = (
                await sales.OkAsync(
                    "POST /v1/classify",
                    new
                    {
                        video_ids = all,
                        policy_id,
                        region,
                    }
                )
            )["results"]!.AsArray();
            var allowed = bids.Where(bid => bid!["bid"]!.GetValue<bool>()).Select(bid => bid!["video_id"].Text()).ToList();
            var included = await sales.OkAsync("POST /v1/lists/inclusion", new { policy_id, filters });
            var excluded = await sales.OkAsync("POST /v1/lists/exclusion", new { policy_id, filters });
            var audit = $"POST /v1/placements?policy_id={policy_id}&region={region}";

            Assert.Equal(allowed, await SearchAsync(policy_id, region));
            Assert.Equal(allowed, Ids(included["items"]));
            Assert.Equal(all.Except(allowed), Ids(excluded["items"]));
            Assert.Equal((allowed.Count, all.Count - allowed.Count), (included["size"].Number(), excluded["size"].Number()));
            Assert.Equal(allowed, await AllowedByAsync(audit));
            Assert.Equal(allowed, await AllowedByAsync($"{audit}&as_of={DateTime.UtcNow:O}"));
            allowingSome += allowed.Count > 40 ? 1 : 0;
            reasons.UnionWith(bids.SelectMany(bid => bid!["reasons"].Column("code")));
        }

        // Agreeing that all is blocked, but for an allow list, would prove little.
        Assert.InRange(allowingSome, cases.Count / 4, cases.Count);
        Assert.Superset(
            new HashSet<string>
            {
                "risk_level",
                "blocked_word",
                "blocked_video",
                "blocked_channel",
                "language",
                "unrated",
                "live",
                "made_for_kids",
                "region_restricted",
                "regional_rating",
                "toxic_comments",
                "spam_comments",
                "disliked",
                "velocity",
                "popularity",
                "channel_country",
            },
            reasons
        );

        static List<string> Ids(JsonNode? items) => [.. items.Column("video_id").Order(StringComparer.Ordinal)];

        async Task<IEnumerable<string>> AllowedByAsync(string audit) =>
            (await sales.OkAsync(audit, string.Join('\n', all)))["placements"]!
                .AsArray()
                .Where(each => each!["decision"].Text() == "allow")
                .Select(each => each!["video_id"].Text());

        async Task<List<string>> SearchAsync(string policy_id, string? region)
        {
            var filters = new { region = region is null ? null : new[] { region } };
            var found = await sales.OkAsync(
                "POST /v1/search",
                new
                {
                    query = "verdict:safe OR NOT verdict:safe",
                    policy_id,
                    filters,
                    limit = 1000,
                }
            );

            // The total is the shards' own; results are checked again against the read model.
            Assert.Equal(found["total_matched"].Number(), found["results"]!.AsArray().Count);
            return Ids(found["results"]);
        }
    }
}
