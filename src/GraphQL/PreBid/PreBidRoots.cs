using BrandSafe.Domain.Access;
using BrandSafe.Projections.PreBid;

namespace BrandSafe.GraphQL.PreBid;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class PreBidRoots
{
    /// <summary>Always true: for checking a key, and for measuring what a request costs by itself.</summary>
    public bool GetPing() => true;

    /// <summary>Whether to bid on each video, in the order asked. Any error means no bid.</summary>
    /// <param name="videoIds">Up to 1,000.</param>
    /// <param name="policyId">The default is <c>standard</c>.</param>
    /// <param name="region">The viewer's, as an ISO 3166 code.</param>
    /// <param name="snippets">For videos that may not be known here.</param>
    [UseRequestScope]
    public async ValueTask<IReadOnlyList<BidDecision>> GetPreBidAsync(
        IReadOnlyList<string> videoIds,
        string? policyId,
        string? region,
        IReadOnlyList<VideoSnippet>? snippets,
        [GlobalState] Caller caller,
        [Service] PreBidService service,
        CancellationToken cancel
    ) =>
        (
            await service.DecideAsync(
                caller,
                new PreBidRequest
                {
                    VideoIds = videoIds,
                    PolicyId = policyId,
                    Region = region,
                    Snippets = snippets,
                },
                cancel
            )
        ).Results;

    /// <summary>The operations that can be run by their hash.</summary>
    public IReadOnlyList<PersistedOperation> GetPersistedOperations([Service] PersistedOperations operations) => operations.All();
}

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class PreBidMutations
{
    /// <summary>Lets an operation be run by its hash, also by ad servers. Their role still applies.</summary>
    /// <param name="document">Its text.</param>
    public Task<PersistedOperation> RegisterOperationAsync(
        string document,
        [GlobalState] Caller caller,
        [Service] PersistedOperations operations
    ) => operations.RegisterAsync(caller, document);
}
