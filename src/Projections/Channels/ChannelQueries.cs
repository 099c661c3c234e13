using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Projections.Pipeline;

namespace BrandSafe.Projections.Channels;

/// <summary>A channel as last observed.</summary>
/// <param name="ChannelId">YouTube's id.</param>
/// <param name="Url">The channel's page.</param>
/// <param name="Title">Its name, as plain text.</param>
public sealed record ChannelView(string ChannelId, string Url, string? Title);

/// <summary>How many videos have each verdict.</summary>
/// <param name="Safe">Safe videos.</param>
/// <param name="Risky">Risky videos.</param>
/// <param name="Unsafe">Unsafe videos.</param>
/// <param name="Unrated">Unrated videos.</param>
public sealed record VerdictCounts(int Safe, int Risky, int Unsafe, int Unrated);

/// <param name="Videos">Newest first.</param>
public sealed record Catalogue(IReadOnlyList<VideoId> Videos, VerdictCounts Verdicts);

public sealed class ChannelQueries(Projector projector)
{
    /// <summary>An unknown id is missing from the answer.</summary>
    public async Task<Dictionary<ChannelId, ChannelView>> ChannelsAsync(IEnumerable<ChannelId> ids, CancellationToken cancel)
    {
        using var loan = await projector.BorrowAsync(cancel);
        return await loan.Generation.Models.ChannelsAsync(ids, cancel);
    }

    public async Task<Dictionary<ChannelId, Catalogue>> CataloguesAsync(IReadOnlyList<ChannelId> ids, CancellationToken cancel)
    {
        using var loan = await projector.BorrowAsync(cancel);
        var videos = await loan.Generation.Models.ChannelVideosAsync(ids, cancel);
        return ids.Distinct()
            .ToDictionary(
                id => id,
                id => new Catalogue(
                    [.. videos[id].OrderByDescending(video => video.PublishedAt).Select(video => video.Facts.Id)],
                    new VerdictCounts(
                        Count(id, Verdict.Safe),
                        Count(id, Verdict.Risky),
                        Count(id, Verdict.Unsafe),
                        Count(id, Verdict.Unrated)
                    )
                )
            );

        int Count(ChannelId id, Verdict verdict) => videos[id].Count(video => video.Facts.Verdict() == verdict);
    }
}
