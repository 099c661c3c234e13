using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Projections.Pipeline;

namespace BrandSafe.Projections.Videos;

/// <summary>Looks videos up by id. An unknown id is missing from the answer.</summary>
public sealed class VideoQueries(Projector projector)
{
    /// <summary>With its safety.</summary>
    public async Task<VideoView?> VideoAsync(VideoId id, CancellationToken cancel) =>
        (await VideosAsync([id], cancel)).TryGetValue(id, out var video)
            ? video with
            {
                Safety = (await SafetyAsync([id], cancel)).GetValueOrDefault(id),
            }
            : null;

    /// <summary>Without their safety.</summary>
    public async Task<Dictionary<VideoId, VideoView>> VideosAsync(IEnumerable<VideoId> ids, CancellationToken cancel)
    {
        using var loan = await projector.BorrowAsync(cancel);
        return await loan.Generation.Models.VideosAsync(ids, cancel);
    }

    public async Task<Dictionary<VideoId, SafetyView>> SafetyAsync(IEnumerable<VideoId> ids, CancellationToken cancel)
    {
        using var loan = await projector.BorrowAsync(cancel);
        return await loan.Generation.Models.SafetyAsync(ids, cancel);
    }

    public async Task<Dictionary<VideoId, FeaturesView>> FeaturesAsync(IReadOnlyList<VideoId> ids, CancellationToken cancel)
    {
        using var loan = await projector.BorrowAsync(cancel);
        var features = await loan.Generation.Models.FeaturesAsync(ids, cancel);
        var videos = await loan.Generation.Models.VideosAsync(ids, cancel);
        return features.ToDictionary(pair => pair.Key, pair => FeaturesView.Of(pair.Value, videos[pair.Key]));
    }

    /// <summary>Newest first.</summary>
    public async Task<ILookup<VideoId, EngagementPoint>> EngagementAsync(IEnumerable<VideoId> ids, CancellationToken cancel)
    {
        using var loan = await projector.BorrowAsync(cancel);
        return await loan.Generation.Models.EngagementAsync(ids, cancel);
    }

    public async Task<Dictionary<VideoId, ValueList<CaptionTrack>>> CaptionsAsync(IEnumerable<VideoId> ids, CancellationToken cancel)
    {
        using var loan = await projector.BorrowAsync(cancel);
        return await loan.Generation.Models.CaptionsAsync(ids, cancel);
    }
}
