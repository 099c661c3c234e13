using System.Collections.Concurrent;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Search.Indexing;

namespace BrandSafe.Search.Queries;

/// <summary>A policy as the shards apply it. It mirrors <see cref="Suitability.Decide"/>; a property test holds the two together.</summary>
/// <param name="mentioning">The videos that have one of its blocked terms, by when they were created.</param>
/// <param name="ofAllowedCountries">The channels of the only countries that it allows, if it names any.</param>
/// <param name="ofBlockedCountries">The channels of the countries that it blocks, and those that might be.</param>
public sealed class PolicyFilter(
    Policy policy,
    IReadOnlyCollection<long> mentioning,
    IReadOnlyList<ChannelId> ofAllowedCountries,
    IReadOnlyList<ChannelId> ofBlockedCountries
)
{
    private readonly ConcurrentDictionary<string, Condition> blockedIn = new();

    internal static Condition Restricted(Region region) =>
        Condition.Or([
            Condition.Tag(Tags.BlockedIn(region)),
            Condition.And([Condition.Tag(Tags.HasAllowedRegions), Condition.Tag(Tags.AllowedIn(region)).Not()]),
        ]);

    /// <summary>The videos that it blocks in a region. A long block list is costly to encode, so that is done once.</summary>
    internal Condition Blocked(Region? region) => blockedIn.GetOrAdd(region?.Value ?? "", _ =>
        {
            var (rules, limits) = (policy.Rules, policy.LimitsIn(region));
            var taste = Condition.Or([
                .. Garm.Categories.Select(category => Condition.Tag(Tags.Risk(category, limits[category] + 1))),
                .. Having(Suitability.Refused(rules, allowListed: false)),
                rules.Languages.Count == 0
                    ? Condition.Nothing
                    : Condition.Or(rules.Languages.Select(code => Condition.Tag(Tags.Language(code)))).Not(),
                Condition.Among(Column.Created, mentioning),
                !rules.AllowAgeRestricted && region is { } here ? Condition.Tag(Tags.AdultsOnlyIn(here)) : Condition.Nothing,
                .. Signals(rules).OfType<Condition>(),
            ]);
            return Condition
                .Or([
                    Condition.And([taste, On(rules.AllowList).Not()]),
                    .. Garm.Categories.Select(category => Condition.Tag(Tags.Risk(category, RiskLevel.Floor))),
                    .. Having(Suitability.Refused(rules, allowListed: true)),
                    On(rules.BlockList),
                    region is { } place ? Restricted(place) : Condition.Nothing,
                ])
                .Kept();
        });

    private static IEnumerable<Condition> Having(Traits traits) => Tags.Of(traits).Select(Condition.Tag);

    private static Condition On(Placements list) => Condition.Or([Condition.OfVideos(list.Videos), Condition.OfChannels(list.Channels)]);

    private Condition?[] Signals(PolicyRules rules) =>
        [
            rules.Reception.MaxToxicCommentPercent is { } toxic ? Condition.Range(Column.ToxicComments, toxic + 1, null) : null,
            rules.Reception.MaxSpamCommentPercent is { } spam ? Condition.Range(Column.SpamComments, spam + 1, null) : null,
            rules.Reception.MinLikePercent is { } likes ? Condition.Range(Column.Likes, null, likes - 1) : null,
            rules.Velocity.MinViewsPerHour is > 0 and var least ? Condition.Range(Column.Velocity, least, null).Not() : null,
            rules.Velocity.MaxViewsPerHour is { } most ? Condition.Range(Column.Velocity, double.BitIncrement(most), null) : null,
            rules.PopularIn.Count > 0 ? Condition.Or(rules.PopularIn.Select(Tags.PopularIn).Select(Condition.Tag)).Not() : null,
            rules.ChannelCountries.Count > 0 ? Condition.OfChannels(ofAllowedCountries).Not() : null,
            rules.BlockedChannelCountries.Count > 0 ? Condition.OfChannels(ofBlockedCountries) : null,
        ];
}
