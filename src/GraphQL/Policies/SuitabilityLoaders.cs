using BrandSafe.Domain.Access;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Videos;
using BrandSafe.Projections.Policies;

namespace BrandSafe.GraphQL.Policies;

internal readonly record struct Question<TId>(Caller Caller, string? PolicyId, Region? Region, TId Id);

/// <summary>Makes one query for each policy and region that a request asks about.</summary>
internal abstract class SuitabilityLoader<TId, TDecision>(IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<Question<TId>, TDecision>(scheduler, options)
    where TId : struct
{
    protected abstract Task<Dictionary<TId, TDecision>> DecideAsync(Question<TId> asked, List<TId> ids, CancellationToken cancel);

    protected override async Task<IReadOnlyDictionary<Question<TId>, TDecision>> LoadBatchAsync(
        IReadOnlyList<Question<TId>> keys,
        CancellationToken cancellationToken
    )
    {
        var answers = new Dictionary<Question<TId>, TDecision>();
        foreach (var same in keys.GroupBy(key => key with { Id = default }, key => key.Id))
        {
            foreach (var (id, decision) in await DecideAsync(same.Key, [.. same], cancellationToken))
            {
                answers[same.Key with { Id = id }] = decision;
            }
        }

        return answers;
    }
}

internal sealed class VideoSuitabilityLoader(PolicyQueries policies, IBatchScheduler scheduler, DataLoaderOptions options)
    : SuitabilityLoader<VideoId, Decision>(scheduler, options)
{
    protected override Task<Dictionary<VideoId, Decision>> DecideAsync(
        Question<VideoId> asked,
        List<VideoId> ids,
        CancellationToken cancel
    ) => policies.DecideAsync(asked.Caller, asked.PolicyId, asked.Region, ids, cancel);
}

internal sealed class ChannelSuitabilityLoader(PolicyQueries policies, IBatchScheduler scheduler, DataLoaderOptions options)
    : SuitabilityLoader<ChannelId, ChannelDecision>(scheduler, options)
{
    protected override Task<Dictionary<ChannelId, ChannelDecision>> DecideAsync(
        Question<ChannelId> asked,
        List<ChannelId> ids,
        CancellationToken cancel
    ) => policies.DecideAsync(asked.Caller, asked.PolicyId, asked.Region, ids, cancel);
}
