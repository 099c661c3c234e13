using BrandSafe.Domain.Videos;
using BrandSafe.GraphQL.Schema;
using BrandSafe.Projections.History;
using BrandSafe.Projections.Videos;
using HotChocolate.Types.Pagination;

namespace BrandSafe.GraphQL.Videos;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class VideoRoots
{
    /// <summary>A video; null if it is not known.</summary>
    /// <param name="id">Its id, or any usual URL of it.</param>
    public Task<VideoView?> GetVideoAsync(string id, VideoLoader videos, CancellationToken cancel) =>
        videos.LoadAsync(VideoId.Parse(id), cancel);

    /// <summary>The verdict in force on a video; null if it is not known, which must never be taken for safe.</summary>
    /// <param name="videoId">Its id, or any usual URL of it.</param>
    public Task<SafetyView?> GetSafetyAsync(string videoId, SafetyLoader safety, CancellationToken cancel) =>
        safety.LoadAsync(VideoId.Parse(videoId), cancel);

    /// <summary>A video's verdicts from the log, oldest first; null if it is not known.</summary>
    /// <param name="videoId">Its id, or any usual URL of it.</param>
    /// <param name="asOf">Only those recorded by then; the last is the one that was in force.</param>
    [UsePaging]
    public async Task<Connection<VerdictRecord>?> GetVerdictHistoryAsync(
        string videoId,
        DateTimeOffset? asOf,
        int? first,
        string? after,
        [Service] HistoryQueries history,
        CancellationToken cancel
    ) =>
        await history.VerdictsAsync(VideoId.Parse(videoId), asOf, cancel) is { } found
            ? Cursors.PageOf(found.Verdicts, first, after)
            : null;
}
