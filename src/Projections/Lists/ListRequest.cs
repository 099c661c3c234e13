using BrandSafe.Domain.Lists;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Projections.Lists;

public sealed record ListRequest
{
    public string? Campaign { get; init; }

    public string? PolicyId { get; init; }

    public string? Query { get; init; }

    public IReadOnlyList<string>? ContextualSegments { get; init; }

    public SearchFilters? Filters { get; init; }

    public int? Limit { get; init; }
}

/// <summary>A video on a list.</summary>
/// <param name="VideoId">YouTube's id.</param>
/// <param name="Url">The watch page, as ad platforms take it.</param>
/// <param name="ChannelId">The uploading channel's id.</param>
/// <param name="Title">The title, as plain text.</param>
/// <param name="ChannelTitle">The channel's name.</param>
/// <param name="ViewCount">Views, if known.</param>
/// <param name="Verdict">The verdict in force.</param>
/// <param name="SafetyScore">1 is safe, 0 unsafe.</param>
/// <param name="Reasons">Why the policy blocks it; empty on an inclusion list.</param>
public sealed record ListItem(
    string VideoId,
    string Url,
    string? ChannelId,
    string? Title,
    string? ChannelTitle,
    long? ViewCount,
    Verdict Verdict,
    double SafetyScore,
    IReadOnlyList<Reason> Reasons
);

/// <summary>One recorded version of an inclusion or exclusion list.</summary>
/// <param name="ListId">The same request always names the same list.</param>
/// <param name="Version">From 1; it rises when the set of videos changes.</param>
/// <param name="Kind">Inclusion or exclusion.</param>
/// <param name="Campaign">The caller's name for it.</param>
/// <param name="PolicyId">The policy applied.</param>
/// <param name="TotalMatched">How many videos qualified. If more than there are items, the limit cut the list short.</param>
/// <param name="Items">The most relevant first.</param>
public sealed record ListView(
    string ListId,
    int Version,
    ListKind Kind,
    string? Campaign,
    string PolicyId,
    long TotalMatched,
    IReadOnlyList<ListItem> Items
);
