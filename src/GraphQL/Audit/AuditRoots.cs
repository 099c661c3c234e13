using System.Text.Json;
using BrandSafe.Domain.Access;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Proof;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Proof;
using BrandSafe.GraphQL.Schema;
using BrandSafe.Projections.History;
using HotChocolate.Types.Pagination;

namespace BrandSafe.GraphQL.Audit;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class AuditRoots
{
    /// <summary>All that has been recorded of a video, oldest first; null if it is not known.</summary>
    /// <param name="videoId">Its id, or any usual URL of it.</param>
    /// <param name="asOf">Only what was recorded by then.</param>
    [UsePaging(ConnectionName = "Timeline")]
    public async Task<Connection<TimelineEntry>?> GetVideoTimelineAsync(
        string videoId,
        DateTimeOffset? asOf,
        int? first,
        string? after,
        [Service] Timelines timelines,
        CancellationToken cancel
    ) =>
        await timelines.OfVideoAsync(VideoId.Parse(videoId), asOf, cancel) is { } found
            ? Cursors.PageOf(found.Entries, first, after)
            : null;

    /// <summary>A channel's events and the verdicts on its 500 newest videos, oldest first; null if it is not known.</summary>
    /// <param name="channelId">Its id, or its <c>/channel/</c> URL.</param>
    /// <param name="asOf">Only what was recorded by then.</param>
    [UsePaging(ConnectionName = "Timeline")]
    public async Task<Connection<TimelineEntry>?> GetChannelTimelineAsync(
        string channelId,
        DateTimeOffset? asOf,
        int? first,
        string? after,
        [Service] Timelines timelines,
        CancellationToken cancel
    ) =>
        await timelines.OfChannelAsync(ChannelId.Parse(channelId), asOf, cancel) is { } found
            ? Cursors.PageOf(found.Entries, first, after)
            : null;

    /// <summary>What differs in a video and its verdict between two moments; null if it is not known.</summary>
    /// <param name="videoId">Its id, or any usual URL of it.</param>
    /// <param name="from">Such as a verdict's <c>recordedAt</c>.</param>
    /// <param name="to">The default is now.</param>
    public async Task<IReadOnlyList<FieldChange>?> CompareVideoAsync(
        string videoId,
        DateTimeOffset from,
        DateTimeOffset? to,
        [Service] Timelines timelines,
        CancellationToken cancel
    ) => (await timelines.CompareAsync(VideoId.Parse(videoId), from, to, cancel))?.Changes;

    /// <summary>The decision on a video at a moment, under the policy's version then; null if the video has never been known.</summary>
    /// <param name="videoId">Its id, or any usual URL of it.</param>
    /// <param name="asOf">The default is now.</param>
    /// <param name="policyId">The default is <c>standard</c>.</param>
    /// <param name="region">An ISO 3166 code, to apply its overrides and restrictions.</param>
    public Task<PastDecision?> GetDecisionAsync(
        string videoId,
        DateTimeOffset? asOf,
        string? policyId,
        string? region,
        [GlobalState] Caller caller,
        [Service] PastDecisions past,
        CancellationToken cancel
    ) => past.DecideAsync(caller, VideoId.Parse(videoId), policyId, Region.ParseOptional(region), asOf, cancel);

    /// <summary>Judges the stored inputs of a video's verdicts again; null if it is not known.</summary>
    /// <param name="videoId">Its id, or any usual URL of it.</param>
    /// <param name="asOf">Only the verdict that was in force then.</param>
    public async Task<IReadOnlyList<ReplayedVerdict>?> ReplayVideoAsync(
        string videoId,
        DateTimeOffset? asOf,
        [Service] Replayer replayer,
        CancellationToken cancel
    ) => (await replayer.ReplayAsync(VideoId.Parse(videoId), asOf, cancel))?.Verdicts;

    /// <summary>Checks one video's chain and text, and that its events are in the signed log.</summary>
    /// <param name="videoId">Its id, or any usual URL of it.</param>
    public Task<Verification> VerifyVideoAsync(
        string videoId,
        [GlobalState] Caller caller,
        [Service] Proofs proofs,
        CancellationToken cancel
    ) => proofs.VerifyAsync(caller, VideoId.Parse(videoId), cancel);

    /// <summary>Checks the whole log. For one that takes longer than a request may, use REST or the command line.</summary>
    /// <param name="checkpoints">Checkpoints that you have kept.</param>
    public Task<Verification> VerifyLogAsync(
        IReadOnlyList<Checkpoint>? checkpoints,
        [GlobalState] Caller caller,
        [Service] Proofs proofs,
        CancellationToken cancel
    ) => proofs.VerifyAsync(caller, checkpoints, cancel);

    /// <summary>A checkpoint over all that has been recorded, to keep.</summary>
    public Task<Checkpoint> GetCheckpointAsync([Service] Notary notary) => notary.SealAsync();

    /// <summary>The text of a JSON file that <c>brandsafe audit verify</c> checks without the database.</summary>
    /// <param name="input">What to put in it.</param>
    public async Task<string> GetBundleAsync(
        BundleRequest input,
        [GlobalState] Caller caller,
        [Service] Proofs proofs,
        CancellationToken cancel
    ) => JsonSerializer.Serialize(await proofs.BundleAsync(caller, input, cancel), Json.Wire);
}
