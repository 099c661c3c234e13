using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Domain.Policies;

/// <summary>All that a policy may ask about a video.</summary>
public sealed record PolicyFacts(RiskProfile Risks, bool Rated, RegionRestriction? Restriction);

/// <summary>Why a video is blocked.</summary>
/// <param name="Code">Stable, for programs: <c>risk_level</c>, <c>unrated</c> or <c>region_restricted</c>.</param>
/// <param name="Message">For people.</param>
/// <param name="Category">The category at fault, for <c>risk_level</c>.</param>
public sealed record Reason(string Code, string Message, RiskCategory? Category = null);

/// <summary>Whether an advertisement may run on a video.</summary>
/// <param name="Reasons">Every reason to block; empty when allowed.</param>
public sealed record Decision(IReadOnlyList<Reason> Reasons)
{
    /// <summary>True when there is no reason to block.</summary>
    public bool Allowed => Reasons.Count == 0;
}

/// <summary>The one place that applies a policy. Search, lists and audit must all agree with it.</summary>
public static class Suitability
{
    public static Decision Decide(PolicyFacts video, Policy policy, Region? region)
    {
        var limit = policy.Limit();
        var reasons = video
            .Risks.AtLeast(limit + 1)
            .Select(category => new Reason(
                "risk_level",
                $"{category.Code()} is {video.Risks[category].Level.Code()}; the policy allows up to {limit.Code()}",
                category
            ))
            .ToList();

        // Also when a risk was found: a "risky" video in an unsupported language may hold worse that we cannot read.
        if (!video.Rated && !policy.AllowUnrated)
        {
            reasons.Add(new Reason("unrated", "the video has no text in a supported language, and the policy allows rated videos only"));
        }

        if (region is { } place && video.Restriction?.Permits(place) == false)
        {
            reasons.Add(new Reason("region_restricted", $"YouTube does not play the video in {place}"));
        }

        return new Decision(reasons);
    }
}
