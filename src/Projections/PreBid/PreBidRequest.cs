using System.Text.Json.Serialization;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Projections.PreBid;

/// <summary>What an ad server knows of a video. It is used only if the video is not stored, and is never stored itself.</summary>
public sealed record VideoSnippet
{
    /// <summary>One of the request's ids.</summary>
    public required string VideoId { get; init; }

    /// <summary>The title.</summary>
    public string? Title { get; init; }

    /// <summary>The description.</summary>
    public string? Description { get; init; }

    /// <summary>The tags.</summary>
    public IReadOnlyList<string>? Tags { get; init; }

    /// <summary>The channel, whose other videos then count.</summary>
    public string? ChannelId { get; init; }

    /// <summary>The channel's name.</summary>
    public string? ChannelTitle { get; init; }

    /// <summary>YouTube's category.</summary>
    [JsonNumberHandling(JsonNumberHandling.AllowReadingFromString)]
    public int? CategoryId { get; init; }

    /// <summary>The language of its sound.</summary>
    public string? AudioLanguage { get; init; }
}

public sealed record PreBidRequest
{
    public IReadOnlyList<string?>? VideoIds { get; init; }

    public string? PolicyId { get; init; }

    public string? Region { get; init; }

    public IReadOnlyList<VideoSnippet?>? Snippets { get; init; }
}

/// <summary>Whether to bid on one video.</summary>
/// <param name="VideoId">As it was sent.</param>
/// <param name="Bid">False on any doubt.</param>
/// <param name="Verdict">Unrated for a video that is not known and came without a snippet.</param>
/// <param name="Reasons">Why not to bid; empty for a bid.</param>
/// <param name="IabCategories">The IAB Content Taxonomy 3.1 ids (OpenRTB cattax 9) of its categories at low or above.</param>
/// <param name="FromSnippet">True when it was judged from the snippet sent.</param>
public sealed record BidDecision(
    string VideoId,
    bool Bid,
    Verdict Verdict,
    IReadOnlyList<Reason> Reasons,
    IReadOnlyList<string> IabCategories,
    bool FromSnippet
);

/// <param name="Results">In the order of the request.</param>
public sealed record PreBidResponse(IReadOnlyList<BidDecision> Results, string PolicyId, int PolicyVersion);
