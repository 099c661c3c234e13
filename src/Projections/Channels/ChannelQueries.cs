using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Projections.Pipeline;

namespace BrandSafe.Projections.Channels;

/// <summary>A channel as last observed.</summary>
/// <param name="ChannelId">YouTube's id.</param>
/// <param name="Url">The channel's page.</param>
/// <param name="Title">Its name, as plain text.</param>
public sealed record ChannelView(string ChannelId, string Url, string? Title)
{
    /// <summary>What it says of itself, as plain text.</summary>
    public string? Description { get; init; }

    /// <summary>Its @handle, in lower case.</summary>
    public string? Handle { get; init; }

    /// <summary>The ISO 3166 code of the country that it gives.</summary>
    public string? Country { get; init; }

    /// <summary>When it was created.</summary>
    public DateTimeOffset? PublishedAt { get; init; }

    /// <summary>Subscribers, unless they are hidden.</summary>
    public long? SubscriberCount { get; init; }

    /// <summary>Its public videos by YouTube's count, known here or not.</summary>
    public long? VideoCount { get; init; }

    /// <summary>Whether its uploads are crawled on a schedule.</summary>
    public bool Followed { get; init; }

    /// <summary>When its uploads were last walked.</summary>
    public DateTimeOffset? CrawledAt { get; init; }

    internal static ChannelView Of(ChannelId id, ChannelState channel, ContentSet content) =>
        new(id.Value, id.Url, content.ReadText(channel.Facts.TitleHash))
        {
            Description = content.ReadText(channel.Facts.DescriptionHash),
            Handle = content.ReadText(channel.Facts.HandleHash),
            Country = channel.Facts.Country?.Value,
            PublishedAt = channel.Facts.PublishedAt,
            SubscriberCount = channel.Facts.Subscribers,
            VideoCount = channel.Facts.Videos,
            Followed = channel.Following is not null,
            CrawledAt = channel.CrawledAt,
        };
}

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

    /// <summary>A handle that no known channel has is missing from the answer.</summary>
    public async Task<Dictionary<Handle, ChannelId>> ResolveAsync(IReadOnlyList<Handle> handles, CancellationToken cancel)
    {
        using var loan = await projector.BorrowAsync(cancel);
        var owners = await loan.Generation.Models.HandlesAsync(handles.Select(handle => handle.Hash()), cancel);
        var channels = await loan.Generation.Models.ChannelsAsync(owners.Values, cancel);
        return handles
            .Distinct()
            .Where(handle => owners.TryGetValue(handle.Hash(), out var id) && channels.GetValueOrDefault(id)?.Handle == handle.Value)
            .ToDictionary(handle => handle, handle => owners[handle.Hash()]);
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
