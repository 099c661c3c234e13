using BrandSafe.Domain.Access;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Videos;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Search.Queries;
using BrandSafe.Search.Results;

namespace BrandSafe.Projections.Policies;

/// <summary>A video that a draft would treat differently.</summary>
/// <param name="VideoId">YouTube's id.</param>
/// <param name="Title">The title, as plain text.</param>
/// <param name="ViewCount">Views, if known.</param>
/// <param name="Reasons">Why the one of the two policies that blocks it does so.</param>
public sealed record ReachExample(string VideoId, string? Title, long? ViewCount, IReadOnlyList<Reason> Reasons);

/// <summary>Some videos, and their audience.</summary>
/// <param name="Videos">How many.</param>
/// <param name="Views">The sum of their known views.</param>
/// <param name="Examples">The five most viewed.</param>
public sealed record Reach(long Videos, long Views, IReadOnlyList<ReachExample> Examples);

/// <summary>The safe videos that one blocked term, and nothing else in the draft, keeps out.</summary>
/// <param name="Term">The word, phrase or entity.</param>
/// <param name="Cost">What removing it would bring back.</param>
public sealed record TermCost(string Term, Reach Cost);

/// <summary>What a draft would change.</summary>
/// <param name="Against">The id of the policy that it is compared with.</param>
/// <param name="Allowed">All that the draft allows.</param>
/// <param name="Gained">What only the draft allows.</param>
/// <param name="Lost">What only the other allows.</param>
/// <param name="CostliestTerms">The ten blocked terms that cost the most safe views.</param>
public sealed record DryRun(string Against, Reach Allowed, Reach Gained, Reach Lost, IReadOnlyList<TermCost> CostliestTerms);

/// <summary>Asks what a policy makes of videos and channels.</summary>
public sealed class PolicyQueries(Projector projector, PolicyBook book)
{
    private const int Examples = 5,
        Terms = 10;

    /// <summary>An unknown video is missing from the answer.</summary>
    public async Task<Dictionary<VideoId, Decision>> DecideAsync(
        Caller caller,
        string? policyId,
        Region? region,
        IEnumerable<VideoId> ids,
        CancellationToken cancel
    )
    {
        using var loan = await projector.BorrowAsync(cancel);
        var policy = await projector.ApplyAsync(loan.Generation, book.Resolve(caller, policyId), cancel);
        return (await loan.Generation.Models.StandingAsync(ids, cancel)).ToDictionary(
            pair => pair.Key,
            pair => policy.Decide(pair.Value, region)
        );
    }

    /// <summary>A channel of which nothing is known is missing from the answer.</summary>
    public async Task<Dictionary<ChannelId, ChannelDecision>> DecideAsync(
        Caller caller,
        string? policyId,
        Region? region,
        IReadOnlyList<ChannelId> ids,
        CancellationToken cancel
    )
    {
        using var loan = await projector.BorrowAsync(cancel);
        var policy = await projector.ApplyAsync(loan.Generation, book.Resolve(caller, policyId), cancel);
        var videos = await loan.Generation.Models.ChannelVideosAsync(ids, cancel);
        return ids.Distinct()
            .Select(id => (id, Decision: policy.Decide(id, videos[id], region is { } place ? [place] : null)))
            .Where(each => each.Decision is not null)
            .ToDictionary(each => each.id, each => each.Decision!);
    }

    public async Task<DryRun> DryRunAsync(Caller caller, PolicyRules rules, string? against, Region? region, CancellationToken cancel)
    {
        using var loan = await projector.BorrowAsync(cancel);
        var live = loan.Generation;
        var current = await projector.ApplyAsync(live, book.Resolve(caller, against), cancel);
        var draft = new AppliedPolicy(new Policy(caller.Advertiser, "draft", 0, rules), live, Task.CompletedTask);
        await draft.Ready.WaitAsync(cancel);
        var all = new SearchQuery(null, SearchQuery.NoLimit)
        {
            Sort = SortOrder.Views,
            Filters = new SearchFilters { Region = region is { } place ? [place] : null },
            Deadline = TimeSpan.FromSeconds(20),
        };

        var costs = Find(all with { Text = "verdict:safe", Policy = draft.FilterWithoutTerms(), AlsoBlockedBy = draft.Filter })
            .Where(hit => draft.Mentions.In(hit.Id).Count == 1)
            .GroupBy(hit => draft.Mentions.In(hit.Id)[0].Text)
            .OrderByDescending(same => same.Sum(hit => hit.SortValue))
            .Take(Terms);
        return new DryRun(
            current.Policy.Id,
            await ReachAsync(Find(all with { Policy = draft.Filter }), draft),
            await ReachAsync(Find(all with { Policy = draft.Filter, AlsoBlockedBy = current.Filter }), current),
            await ReachAsync(Find(all with { Policy = current.Filter, AlsoBlockedBy = draft.Filter }), draft),
            await Task.WhenAll(costs.Select(async same => new TermCost(same.Key, await ReachAsync([.. same], draft))))
        );

        IReadOnlyList<Hit> Find(SearchQuery query) => live.Index.Search(query).Whole().Page;

        async Task<Reach> ReachAsync(IReadOnlyList<Hit> hits, AppliedPolicy blocker)
        {
            var ids = hits.Take(Examples).Select(hit => hit.Id).ToList();
            var (videos, facts) = (await live.Models.VideosAsync(ids, cancel), await live.Models.StandingAsync(ids, cancel));
            return new Reach(
                hits.Count,
                (long)hits.Sum(hit => hit.SortValue),
                [
                    .. ids.Where(id => videos.ContainsKey(id) && facts.ContainsKey(id))
                        .Select(id => new ReachExample(
                            id.Value,
                            videos[id].Title,
                            videos[id].ViewCount,
                            blocker.Decide(facts[id], region).Reasons
                        )),
                ]
            );
        }
    }
}
