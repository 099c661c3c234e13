using BrandSafe.Domain.Access;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.GraphQL.Policies;
using BrandSafe.GraphQL.Schema;
using BrandSafe.Projections.Channels;
using BrandSafe.Projections.Videos;
using HotChocolate.Types.Pagination;

namespace BrandSafe.GraphQL.Channels;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class ChannelRoots
{
    /// <summary>A channel; null if it is not known.</summary>
    /// <param name="id">Its id, or its <c>/channel/</c> URL.</param>
    public Task<ChannelView?> GetChannelAsync(string id, ChannelLoader channels, CancellationToken cancel) =>
        channels.LoadAsync(ChannelId.Parse(id), cancel);
}

[ExtendObjectType<ChannelView>]
internal sealed class ChannelFields
{
    /// <summary>How many of its known videos have each verdict.</summary>
    public async Task<VerdictCounts> GetVerdictsAsync([Parent] ChannelView channel, CatalogueLoader catalogues, CancellationToken cancel) =>
        (await catalogues.LoadRequiredAsync(ChannelId.Parse(channel.ChannelId), cancel)).Verdicts;

    /// <summary>How its known videos fare under a policy; null if it has none.</summary>
    /// <param name="policyId">The default is <c>standard</c>.</param>
    /// <param name="region">An ISO 3166 code, to apply its overrides and restrictions.</param>
    public Task<ChannelDecision?> GetSuitabilityAsync(
        [Parent] ChannelView channel,
        string? policyId,
        string? region,
        [GlobalState] Caller caller,
        ChannelSuitabilityLoader decisions,
        CancellationToken cancel
    ) =>
        decisions.LoadAsync(
            new Question<ChannelId>(caller, policyId, Region.ParseOptional(region), ChannelId.Parse(channel.ChannelId)),
            cancel
        );

    /// <summary>Its known videos, newest first.</summary>
    [UsePaging(ConnectionName = "Video")]
    public async Task<Connection<VideoView>> GetVideosAsync(
        [Parent] ChannelView channel,
        int? first,
        string? after,
        CatalogueLoader catalogues,
        VideoLoader videos,
        CancellationToken cancel
    )
    {
        var ids = (await catalogues.LoadRequiredAsync(ChannelId.Parse(channel.ChannelId), cancel)).Videos;
        var page = Cursors.PageOf(ids, first, after);
        var found = await videos.LoadRequiredAsync(page.Edges.Select(edge => edge.Node).ToList(), cancel);
        return new Connection<VideoView>(
            [.. found.Zip(page.Edges, (video, edge) => new Edge<VideoView>(video, edge.Cursor))],
            page.Info,
            ids.Count
        );
    }
}
