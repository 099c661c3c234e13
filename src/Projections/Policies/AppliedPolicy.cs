using System.Collections.Concurrent;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Projections.ReadModels;
using BrandSafe.Search;
using BrandSafe.Search.Indexing;
using BrandSafe.Search.Queries;

namespace BrandSafe.Projections.Policies;

/// <summary>
/// A policy, with the videos that mention its blocked terms. Search, lists, pre-bid and audits all decide through one of these, so
/// they share one answer to "does it mention that?", and pre-bid needs no text in memory.
/// </summary>
internal sealed class AppliedPolicy
{
    private readonly ConcurrentDictionary<VideoId, (long Created, List<BlockedTerm> Terms)> mentions = new();
    private long revision;
    private Tuple<long, PolicyFilter>? filter;

    /// <param name="index">Must be committed, and not be written until this has been registered for <see cref="Update"/>.</param>
    public AppliedPolicy(Policy policy, SearchIndex index)
    {
        (Policy, Matcher) = (policy, new TermMatcher(policy.Rules.BlockedTerms));
        foreach (var (term, hits) in index.Mentions(Matcher))
        {
            foreach (var hit in hits)
            {
                mentions.GetOrAdd(hit.Id, _ => (hit.Created, [])).Terms.Add(term);
            }
        }
    }

    public Policy Policy { get; }

    public TermMatcher Matcher { get; }

    public long LastUsed { get; set; }

    public PolicyFilter Filter
    {
        get
        {
            var now = Volatile.Read(ref revision);
            return (
                filter is { } held && held.Item1 == now
                    ? held
                    : filter = new(now, new PolicyFilter(Policy, [.. mentions.Values.Select(each => each.Created)]))
            ).Item2;
        }
    }

    public IReadOnlyList<BlockedTerm> TermsIn(VideoId video) =>
        Matcher.Terms.Count > 0 && mentions.TryGetValue(video, out var found) ? found.Terms : [];

    public Decision Decide(in PolicyFacts video, Region? region) => Suitability.Decide(video, TermsIn(video.Id), Policy, region);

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

    public void Update(SearchDocument video, MatchableText text)
    {
        var terms = Matcher.Find(text);
        if (terms.Count > 0 ? Put() : mentions.TryRemove(video.Id, out _))
        {
            Interlocked.Increment(ref revision);
        }

        bool Put()
        {
            var isNew = !mentions.ContainsKey(video.Id);
            mentions[video.Id] = (video.CreatedAt, terms);
            return isNew;
        }
    }
}

/// <summary>The policies in use on one generation. The least lately used are dropped, and made again when they are next needed.</summary>
internal sealed class AppliedPolicies
{
    private const int Most = 256;

    private readonly ConcurrentDictionary<Policy, AppliedPolicy> applied = new();

    public AppliedPolicy? Find(Policy policy)
    {
        var found = applied.GetValueOrDefault(policy);
        found?.LastUsed = Environment.TickCount64;
        return found;
    }

    public AppliedPolicy Add(AppliedPolicy policy)
    {
        policy.LastUsed = Environment.TickCount64;
        var superseded = applied.Keys.Where(old =>
            (old.Advertiser, old.Id) == (policy.Policy.Advertiser, policy.Policy.Id) && old.Version < policy.Policy.Version
        );
        foreach (
            var old in superseded.Concat(applied.Values.OrderByDescending(each => each.LastUsed).Skip(Most).Select(each => each.Policy))
        )
        {
            applied.TryRemove(old, out _);
        }

        return applied.GetOrAdd(policy.Policy, policy);
    }

    public void Update(IReadOnlyList<SearchDocument> videos)
    {
        var watching = applied.Values.Where(policy => policy.Matcher.Terms.Count > 0).ToList();
        foreach (var video in watching.Count == 0 ? [] : videos)
        {
            var text = new MatchableText(video.Text, video.Entities, video.Assessment.Language);
            watching.ForEach(policy => policy.Update(video, text));
        }
    }

    public void Clear() => applied.Clear();
}
