using System.Collections.Concurrent;
using BrandSafe.Domain.Policies;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Search.Indexing;
using BrandSafe.Search.Queries;

namespace BrandSafe.Projections.Policies;

/// <summary>The policies in use on one generation. The least lately used are dropped, and made again when they are next needed.</summary>
internal sealed class AppliedPolicies
{
    public const int Most = 256;

    private readonly ConcurrentDictionary<Policy, AppliedPolicy> applied = new();

    /// <summary>True once any has.</summary>
    public bool AnyLooksUp { get; private set; }

    public ChannelCountries Countries { get; private set; } = new();

    /// <summary>Null also for one whose scan failed, so that it is tried again.</summary>
    public AppliedPolicy? Find(Policy policy)
    {
        var found = applied.GetValueOrDefault(policy);
        found?.LastUsed = Environment.TickCount64;
        return found?.Ready.IsFaulted == false ? found : null;
    }

    /// <summary>For a policy that looks things up, the generation must be committed, and hold still until this returns.</summary>
    public AppliedPolicy Add(Policy policy, Generation live, Task shardsCaughtUp)
    {
        var superseded = applied.Keys.Where(old =>
            (old.Advertiser, old.Id) == (policy.Advertiser, policy.Id) && old.Version < policy.Version
        );
        var unused = applied.Values.OrderByDescending(each => each.LastUsed).Skip(Most).Select(each => each.Policy);
        foreach (var old in superseded.Concat(unused))
        {
            applied.TryRemove(old, out _);
        }

        AnyLooksUp |= policy.LooksUp;
        return applied[policy] = new AppliedPolicy(policy, live, shardsCaughtUp);
    }

    public void Update(IReadOnlyList<SearchDocument> videos)
    {
        var watching = applied.Values.Where(policy => policy.Matcher.Terms.Count > 0).ToList();
        foreach (var video in watching.Count == 0 ? [] : videos)
        {
            var text = new MatchableText(video.Text, video.Entities, video.Assessment.Language);
            watching.ForEach(policy => policy.Mentions.Update(video, text));
        }
    }

    public void Clear()
    {
        Countries = new();
        applied.Clear();
    }
}
