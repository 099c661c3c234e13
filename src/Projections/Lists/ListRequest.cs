using BrandSafe.Domain.Lists;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Projections.Lists;

public sealed record ListRequest
{
    public string? Campaign { get; init; }

    public string? PolicyId { get; init; }

    public ListUnit? Of { get; init; }

    public string? Query { get; init; }

    public IReadOnlyList<string>? ContextualSegments { get; init; }

    public IReadOnlyList<VideoId>? SeedVideoIds { get; init; }

    public SearchFilters? Filters { get; init; }

    public int? Limit { get; init; }
}

/// <summary>A video or a channel on a list, as it stands now.</summary>
/// <param name="VideoId">Null on a list of channels.</param>
/// <param name="ChannelId">The channel, or the video's.</param>
/// <param name="Url">Its page, as ad platforms take it.</param>
/// <param name="Title">The video's title, as plain text.</param>
/// <param name="ChannelTitle">The channel's name.</param>
/// <param name="ViewCount">The video's views, or the sum over the channel's known videos.</param>
/// <param name="Verdict">The video's verdict.</param>
/// <param name="Reasons">Why the policy blocks it; empty if it does not.</param>
/// <param name="Catalogue">On a list of channels, how the channel's videos fare.</param>
public sealed record ListItem(
    string? VideoId,
    string? ChannelId,
    string Url,
    string? Title,
    string? ChannelTitle,
    long? ViewCount,
    Verdict? Verdict,
    IReadOnlyList<Reason> Reasons,
    ChannelDecision? Catalogue
);

/// <summary>One version of an inclusion or exclusion list.</summary>
public sealed record ListView
{
    /// <summary>The same request always names the same list.</summary>
    public required string ListId { get; init; }

    /// <summary>From 1; it rises when the items or the policy change.</summary>
    public required int Version { get; init; }

    /// <summary>When this version was recorded.</summary>
    public required DateTimeOffset GeneratedAt { get; init; }

    /// <summary>Its owner.</summary>
    public required string Advertiser { get; init; }

    /// <summary>Inclusion or exclusion.</summary>
    public required ListKind Kind { get; init; }

    /// <summary>Videos or channels.</summary>
    public required ListUnit Of { get; init; }

    /// <summary>The caller's name for it.</summary>
    public string? Campaign { get; init; }

    /// <summary>The query that it is drawn from.</summary>
    public string? Query { get; init; }

    /// <summary>The policy applied.</summary>
    public required string PolicyId { get; init; }

    /// <summary>The version of that policy.</summary>
    public required int PolicyVersion { get; init; }

    /// <summary>True once it has stopped refreshing.</summary>
    public required bool Archived { get; init; }

    /// <summary>How many items it has.</summary>
    public required int Size { get; init; }

    /// <summary>How many qualified; more than its size if the limit cut it short. Null for an earlier version.</summary>
    public long? TotalMatched { get; init; }

    /// <summary>Its items.</summary>
    public IReadOnlyList<ListItem>? Items { get; init; }

    /// <summary>The ids of its items: the most relevant first in the latest version, and otherwise in the order of the ids.</summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public IReadOnlyList<string> Ids
    {
        get => field ??= [.. Members.Order(StringComparer.Ordinal)];
        init;
    }

    private IEnumerable<string> Members { get; init; } = [];

    internal ListDefinition? Definition { get; init; }

    internal static ListView From(ListId id, ListState state)
    {
        var definition = state.Latest!.Definition;
        return new()
        {
            ListId = id.Value,
            Version = state.Latest.Version,
            GeneratedAt = state.GeneratedAt,
            Advertiser = definition.Advertiser,
            Kind = definition.Kind,
            Of = definition.Unit,
            Campaign = definition.Campaign,
            Query = definition.Query,
            PolicyId = definition.PolicyId,
            PolicyVersion = state.Latest.PolicyVersion,
            Archived = state.Archived,
            Size = state.Members.Count,
            Members = state.Members,
            Definition = definition,
        };
    }
}

/// <summary>A video or channel that came or went.</summary>
/// <param name="Id">Its id.</param>
/// <param name="Reason">Why, as recorded at the time.</param>
public sealed record ItemChange(string Id, string Reason);

/// <summary>What changed between two versions of a list.</summary>
/// <param name="ListId">The list.</param>
/// <param name="From">The earlier version; 0 is the empty list.</param>
/// <param name="To">The later version.</param>
/// <param name="Added">Only in the later.</param>
/// <param name="Removed">Only in the earlier.</param>
public sealed record ListDiff(string ListId, int From, int To, IReadOnlyList<ItemChange> Added, IReadOnlyList<ItemChange> Removed);
