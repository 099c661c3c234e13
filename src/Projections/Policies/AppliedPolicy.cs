using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.ReadModels;
using BrandSafe.Search.Queries;

namespace BrandSafe.Projections.Policies;

/// <summary>
/// A policy, with the videos that mention its blocked terms and the channels' countries. Search, lists, pre-bid and audits all decide
/// through one of these, so they share one answer to "does it mention that?", and pre-bid needs no text in memory.
/// </summary>
internal sealed class AppliedPolicy
{
    private readonly ChannelCountries countries;
    private Tuple<long, PolicyFilter>? filter;

    public AppliedPolicy(Policy policy, Generation live, Task shardsCaughtUp)
    {
        (Policy, Mentions, countries) = (policy, new Mentions(new TermMatcher(policy.Rules.BlockedTerms)), live.Policies.Countries);
        Ready = LookUpAsync(live, shardsCaughtUp);
    }

    public Policy Policy { get; }

    public Mentions Mentions { get; }

    /// <summary>Nothing may be decided before this completes.</summary>
    public Task Ready { get; }

    public TermMatcher Matcher => Mentions.Matcher;

    public long LastUsed { get; set; } = Environment.TickCount64;

    public PolicyFilter Filter
    {
        get
        {
            var now = Mentions.Revision + countries.RevisionOf(Policy.NamedCountries);
            return (filter is { } held && held.Item1 == now ? held : filter = new(now, FilterWith(Mentions.Videos()))).Item2;
        }
    }

    public PolicyFilter FilterWithoutTerms() => FilterWith([]);

    public Decision Decide(in PolicyFacts video, Region? region) => Decide(video, Mentions.In(video.Id), region);

    /// <summary>For a video that is not stored, and whose text the caller has searched.</summary>
    public Decision Decide(in PolicyFacts video, IReadOnlyList<BlockedTerm> mentioned, Region? region) =>
        Suitability.Decide(video, mentioned, CountryOf(video.Channel), Policy, region);

    /// <summary>Every reason to block it in any of the regions.</summary>
    public IReadOnlyList<Reason> Reasons(PolicyFacts video, IReadOnlyList<Region>? regions) =>
        regions is null or [] ? Decide(video, null).Reasons : [.. regions.SelectMany(region => Decide(video, region).Reasons).Distinct()];

    /// <summary>Null for a channel with no known videos, unless the policy blocks it by its name or its known country.</summary>
    public ChannelDecision? Decide(ChannelId channel, IEnumerable<ChannelVideo> videos, IReadOnlyList<Region>? regions)
    {
        var own = Suitability.OfChannel(channel, CountryOf(channel), Policy);
        var catalogue = videos
            .Select(video => new CatalogueEntry(
                video.PublishedAt,
                video.Views,
                video.Facts.Levels.Highest() == RiskLevel.Floor,
                Reasons(video.Facts, regions)
            ))
            .ToList();
        return catalogue.Count > 0 ? ChannelSuitability.Decide(catalogue, own)
            : Policy.BlockLists(channel) || (own.Count > 0 && CountryOf(channel) is not null) ? new(0, 0, 0, EvidenceStrength.Thin, own)
            : null;
    }

    private PolicyFilter FilterWith(List<long> mentioning) =>
        new(
            Policy,
            mentioning,
            countries.In(Policy.Rules.ChannelCountries),
            countries.In(Policy.Rules.BlockedChannelCountries is [_, ..] blocked ? [.. blocked, Region.Unreadable] : [])
        );

    private Region? CountryOf(ChannelId? channel) => Policy.NamedCountries.Count == 0 ? null : countries.Of(channel);

    // It holds the generation itself, since whoever asked first may give up before it is done.
    private async Task LookUpAsync(Generation live, Task shardsCaughtUp)
    {
        live.CountReaders(1);
        try
        {
            if (Policy.NamedCountries.Count > 0)
            {
                await countries.LoadAsync(live.Models);
            }

            if (Policy.Rules.BlockedTerms.Count > 0)
            {
                await shardsCaughtUp;
                await Mentions.ScanAsync(live);
            }
        }
        finally
        {
            live.CountReaders(-1);
        }
    }
}
