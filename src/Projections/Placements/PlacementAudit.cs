using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Projections.Placements;

/// <summary>What a policy makes of a placement.</summary>
public enum PlacementDecision
{
    /// <summary>Suitable.</summary>
    Allow,

    /// <summary>Unsuitable.</summary>
    Block,

    /// <summary>On YouTube, but not known here yet. This is not the same as suitable.</summary>
    Unknown,

    /// <summary>A site or an app, which is not judged.</summary>
    NotYoutube,

    /// <summary>A broken link, or an id that a spreadsheet has mangled.</summary>
    Invalid,
}

/// <summary>One placement, with all its rows of one decision added up.</summary>
/// <param name="Placement">As the file names it.</param>
/// <param name="Line">Where it first appears.</param>
/// <param name="VideoId">For a video.</param>
/// <param name="ChannelId">For a channel.</param>
/// <param name="Decision">What the policy made of it on its dates, or else makes of it now.</param>
/// <param name="Reasons">Why it is not allowed.</param>
/// <param name="Impressions">Null if the file has none.</param>
/// <param name="Cost">Null if the file has none.</param>
public sealed record AuditedPlacement(
    string Placement,
    int Line,
    string? VideoId,
    string? ChannelId,
    PlacementDecision Decision,
    IReadOnlyList<Reason> Reasons,
    long? Impressions,
    decimal? Cost
)
{
    /// <summary>The video's title or the channel's name as it is now, if known, as plain text.</summary>
    public string? Title { get; init; }

    /// <summary>The start of the first day that these rows cover; null if the report has no dates.</summary>
    public DateTimeOffset? From { get; init; }

    /// <summary>The end of the last.</summary>
    public DateTimeOffset? To { get; init; }

    /// <summary>True when the placement or the policy was not known on those days, so that the decision is today's.</summary>
    public bool InHindsight { get; init; }
}

/// <summary>Some of a report's placements. A share is of the whole file, from 0 to 1; null where the file has no such column.</summary>
/// <param name="Placements">How many.</param>
/// <param name="Impressions">Their impressions.</param>
/// <param name="Cost">Their cost.</param>
/// <param name="ImpressionShare">Their share of the impressions.</param>
/// <param name="CostShare">Their share of the cost.</param>
public sealed record Spend(int Placements, long? Impressions, decimal? Cost, double? ImpressionShare, double? CostShare);

/// <summary>The unsuitable placements that one category is a reason for.</summary>
/// <param name="Category">The category.</param>
/// <param name="Spend">A placement can count under several.</param>
public sealed record CategorySpend(RiskCategory Category, Spend Spend);

/// <summary>A report's totals.</summary>
/// <param name="PolicyId">The policy applied.</param>
/// <param name="Currency">If the file names one.</param>
/// <param name="Total">All placements.</param>
/// <param name="Suitable">Those allowed.</param>
/// <param name="Unsuitable">Those blocked.</param>
/// <param name="Unknown">YouTube placements that are not known here yet.</param>
/// <param name="NotYoutube">Sites and apps.</param>
/// <param name="Invalid">Those that could not be read.</param>
/// <param name="ByCategory">The unsuitable ones by category.</param>
/// <param name="InHindsight">Those that have dates, but could only be judged as of today.</param>
public sealed record PlacementSummary(
    string PolicyId,
    string? Currency,
    Spend Total,
    Spend Suitable,
    Spend Unsuitable,
    Spend Unknown,
    Spend NotYoutube,
    Spend Invalid,
    IReadOnlyList<CategorySpend> ByCategory,
    Spend InHindsight
);

/// <summary>A placement report, judged.</summary>
/// <param name="Placements">In the file's order.</param>
/// <param name="Summary">The totals.</param>
/// <param name="Exclusions">The URLs of the blocked placements, costliest first, ready to paste into an exclusion list.</param>
public sealed record PlacementAudit(IReadOnlyList<AuditedPlacement> Placements, PlacementSummary Summary, IReadOnlyList<string> Exclusions);
