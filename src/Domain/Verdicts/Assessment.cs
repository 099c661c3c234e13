using BrandSafe.Domain.Signals;
using BrandSafe.Domain.Values;

namespace BrandSafe.Domain.Verdicts;

/// <summary>How well a video fits a contextual segment.</summary>
/// <param name="Name">The dotted name, such as <c>automotive.electric_vehicles</c>.</param>
/// <param name="IabId">The id in IAB Content Taxonomy 3.1.</param>
/// <param name="Score">From 0 to 1.</param>
public sealed record SegmentScore(string Name, string IabId, double Score);

/// <summary>What the classifier made of a video.</summary>
/// <param name="Rated">False when there was no text or its language is not supported: there may be risks beyond those found.</param>
/// <param name="SafetyScore">1 is safe, 0 unsafe.</param>
public sealed record Assessment(
    string Language,
    bool Rated,
    double SafetyScore,
    RiskProfile Risks,
    string? Topic,
    ValueList<SegmentScore> Segments,
    ValueList<Evidence> Evidence
)
{
    /// <summary>Null where it had no comments to judge.</summary>
    public CommentCounts? Comments { get; init; }

    public Verdict Verdict => VerdictOf(Risks.Highest, Rated);

    /// <summary>True when no policy, list or segment filter could tell the two apart.</summary>
    public bool AgreesWith(Assessment other) =>
        (Language, Rated, Topic) == (other.Language, other.Rated, other.Topic)
        && Garm.Categories.All(category => Risks[category].Level == other.Risks[category].Level)
        && Segments.Select(segment => segment.Name).ToHashSet().SetEquals(other.Segments.Select(segment => segment.Name));

    public static Verdict VerdictOf(RiskLevel highest, bool rated) =>
        highest switch
        {
            >= RiskLevel.High => Verdict.Unsafe,
            RiskLevel.Medium => Verdict.Risky,
            _ => rated ? Verdict.Safe : Verdict.Unrated,
        };
}
