using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Segments;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.Status;

namespace BrandSafe.GraphQL.Schema;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class SystemRoots
{
    /// <summary>What the system holds, and how far its projections have come.</summary>
    public Task<StatusView> GetStatusAsync([Service] StatusQuery status, CancellationToken cancel) => status.GetAsync(cancel);

    /// <summary>The ISO 3166 codes that name a region.</summary>
    public IReadOnlyList<string> GetRegions() => [.. Region.AllCodes];

    /// <summary>The subjects that a campaign can target.</summary>
    public IReadOnlyList<Segment> GetSegments([Service] SegmentCatalog segments) => segments.All;
}

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class SystemMutations
{
    /// <summary>Builds the shards and read models again from the log, beside the live ones. It goes on if the request times out.</summary>
    /// <param name="shards">A new number of shards.</param>
    public async Task<StatusView> RebuildAsync(
        int? shards,
        [Service] Rebuilder rebuilder,
        [Service] StatusQuery status,
        [Service] Microsoft.Extensions.Hosting.IHostApplicationLifetime node
    )
    {
        await rebuilder.RebuildAsync(shards, node.ApplicationStopping);
        return await status.GetAsync(node.ApplicationStopping);
    }
}
