using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.ReadModels;
using BrandSafe.Search.Queries;

namespace BrandSafe.Projections.Policies;

/// <summary>
/// A policy, with the videos that mention its blocked terms. Search, lists, pre-bid and audits all decide through one of these, so
/// they share one answer to "does it mention that?", and pre-bid needs no text in memory.
/// </summary>
internal sealed class AppliedPolicy
{
    private Tuple<long, PolicyFilter>? filter;

    public AppliedPolicy(Policy policy, Generation live, Task shardsCaughtUp)
    {
        (Policy, Mentions) = (policy, new Mentions(new TermMatcher(policy.Rules.BlockedTerms)));
        Ready = policy.Rules.BlockedTerms.Count == 0 ? Task.CompletedTask : ScanAsync(live, shardsCaughtUp);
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
            var now = Mentions.Revision;
            return (filter is { } held && held.Item1 == now ? held : filter = new(now, new PolicyFilter(Policy, Mentions.Videos()))).Item2;
        }
    }

    public Decision Decide(in PolicyFacts video, Region? region) => Suitability.Decide(video, Mentions.In(video.Id), Policy, region);

    /// <summary>Every reason to block it in any of the regions.</summary>
    public IReadOnlyList<Reason> Reasons(PolicyFacts video, IReadOnlyList<Region>? regions) =>
        regions is null or [] ? Decide(video, null).Reasons : [.. regions.SelectMany(region => Decide(video, region).Reasons).Distinct()];

    /// <summary>Null for a channel with no known videos, unless the policy blocks it by name.</summary>
    public ChannelDecision? Decide(ChannelId channel, IEnumerable<ChannelVideo> videos, IReadOnlyList<Region>? regions) =>
        videos
            .Select(video => new CatalogueEntry(
                video.PublishedAt,
                video.Views,
                video.Facts.Levels.Highest() == RiskLevel.Floor,
                Reasons(video.Facts, regions)
            ))
            .ToList()
            is [_, ..] catalogue
            ? ChannelSuitability.Decide(catalogue, Policy.BlockLists(channel))
        : Policy.BlockLists(channel) ? new ChannelDecision(0, 0, 0, EvidenceStrength.Thin, [Suitability.BlockedChannel])
        : null;

    // It holds the generation itself, since whoever asked first may give up before it is done.
    private async Task ScanAsync(Generation live, Task shardsCaughtUp)
    {
        live.CountReaders(1);
        try
        {
            await shardsCaughtUp;
            await Mentions.ScanAsync(live);
        }
        finally
        {
            live.CountReaders(-1);
        }
    }
}
