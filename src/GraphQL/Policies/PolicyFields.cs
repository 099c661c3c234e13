using BrandSafe.Domain.Policies;
using BrandSafe.Grains.Policies;
using BrandSafe.Projections.Policies;

namespace BrandSafe.GraphQL.Policies;

[ExtendObjectType<PolicyView>]
internal sealed class PolicyFields
{
    /// <summary>What <c>yaml</c> says, in the shape that <c>savePolicy</c> takes.</summary>
    public PolicyRulesInput GetRules([Parent] PolicyView policy)
    {
        var rules = PolicyYaml.Parse(policy.Yaml, policy.PolicyId);
        return new()
        {
            Levels = [.. Limits(rules.Levels, null), .. rules.Regions.SelectMany(each => Limits(each.Levels, each.Region.Value))],
            BlockedWords = [.. rules.BlockedTerms.Where(term => !term.Entity).Select(term => term.Text)],
            BlockedEntities = [.. rules.BlockedTerms.Where(term => term.Entity).Select(term => term.Text)],
            AllowList = Ids(rules.AllowList),
            BlockList = Ids(rules.BlockList),
            Languages = rules.Languages,
            AllowMadeForKids = rules.AllowMadeForKids,
            AllowLive = rules.AllowLive,
            AllowAgeRestricted = rules.AllowAgeRestricted,
            AllowUnrated = rules.AllowUnrated,
            AllowCopyrightMatches = rules.AllowCopyrightMatches,
            MaxToxicCommentPercent = rules.Reception.MaxToxicCommentPercent,
            MaxSpamCommentPercent = rules.Reception.MaxSpamCommentPercent,
            MinLikePercent = rules.Reception.MinLikePercent,
            MinViewsPerHour = rules.Velocity.MinViewsPerHour,
            MaxViewsPerHour = rules.Velocity.MaxViewsPerHour,
            PopularIn = [.. rules.PopularIn.Select(region => region.Value)],
            ChannelCountries = [.. rules.ChannelCountries.Select(region => region.Value)],
            BlockedChannelCountries = [.. rules.BlockedChannelCountries.Select(region => region.Value)],
        };
    }

    private static PlacementsInput Ids(Placements list) =>
        new() { Videos = [.. list.Videos.Select(id => id.Value)], Channels = [.. list.Channels.Select(id => id.Value)] };

    private static IEnumerable<LevelLimitInput> Limits(LevelLimits limits, string? region) =>
        [
            .. limits.Default is { } level
                ? new[]
                {
                    new LevelLimitInput { Level = level, Region = region },
                }
                : [],
            .. limits.Categories.Select(each => new LevelLimitInput
            {
                Level = each.Level,
                Category = each.Category,
                Region = region,
            }),
        ];
}
