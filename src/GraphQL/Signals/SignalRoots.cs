using BrandSafe.Domain.Access;
using BrandSafe.Domain.Copyright;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Copyright;
using BrandSafe.GraphQL.Schema;
using BrandSafe.Projections.Copyright;
using BrandSafe.Projections.Searching;

namespace BrandSafe.GraphQL.Signals;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class SignalRoots
{
    /// <summary>The videos that a policy allows and that are gaining views fastest.</summary>
    /// <param name="contextualSegments">Dotted names; a video must be in one of them.</param>
    /// <param name="region">An ISO 3166 code. A video must be suitable there, and not known to be popular only elsewhere.</param>
    /// <param name="policyId">The default is <c>standard</c>; <c>none</c> is no filter.</param>
    /// <param name="measuredAfter">The default is two days before the newest count of any video.</param>
    /// <param name="limit">The default is 20.</param>
    public Task<Trending> GetTrendingAsync(
        IReadOnlyList<string>? contextualSegments,
        string? region,
        string? policyId,
        DateTimeOffset? measuredAfter,
        int? limit,
        [GlobalState] Caller caller,
        [Service] TrendingQuery trending,
        CancellationToken cancel
    ) =>
        trending.GetAsync(
            caller,
            new()
            {
                ContextualSegments = contextualSegments,
                Region = Region.ParseOptional(region),
                PolicyId = policyId,
                MeasuredAfter = measuredAfter,
                Limit = limit,
            },
            cancel
        );

    /// <summary>The registered reference works.</summary>
    public async Task<IReadOnlyList<Work>> GetWorksAsync([Service] CopyrightService copyright, CancellationToken cancel) =>
        (await copyright.WorksAsync(cancel)).Works;
}

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class CopyrightMutations
{
    /// <summary>Registers or replaces a reference work, and flags the videos whose stored fingerprints match it.</summary>
    /// <param name="id">A name for it: letters, digits, - and _.</param>
    /// <param name="base64">The media file. It is not kept.</param>
    /// <param name="title">Its title.</param>
    /// <param name="owner">The rights holder.</param>
    public async Task<Work> RegisterWorkAsync(
        string id,
        string base64,
        string? title,
        string? owner,
        [GlobalState] Caller caller,
        [Service] CopyrightService copyright,
        CancellationToken cancel
    ) =>
        await copyright.RegisterAsync(
            caller,
            id,
            title,
            owner,
            await MediaReader.Default.ReadAsync(Upload.Bytes(null, base64, "media"), cancel),
            cancel
        );

    /// <summary>Withdraws a work, and its matches with it.</summary>
    /// <param name="id">The name that it was registered under.</param>
    public Task<Work> WithdrawWorkAsync(
        string id,
        [GlobalState] Caller caller,
        [Service] CopyrightService copyright,
        CancellationToken cancel
    ) => copyright.WithdrawAsync(caller, id, cancel);

    /// <summary>Checks a video's media against the registered works, now and as more are registered.</summary>
    /// <param name="videoId">Its id, or any usual URL of it.</param>
    /// <param name="base64">The whole of its media, replacing any given before. Only its fingerprint is kept.</param>
    public async Task<CopyrightCheck> CheckCopyrightAsync(
        string videoId,
        string base64,
        [GlobalState] Caller caller,
        [Service] CopyrightService copyright,
        CancellationToken cancel
    ) =>
        await copyright.CheckAsync(
            caller,
            VideoId.Parse(videoId),
            await MediaReader.Default.ReadAsync(Upload.Bytes(null, base64, "media"), cancel),
            cancel
        );
}
