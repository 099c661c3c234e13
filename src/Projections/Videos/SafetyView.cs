using BrandSafe.Domain.Copyright;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Projections.Videos;

/// <summary>A verdict on a video, with its evidence. It is BrandSafe's judgement, not YouTube's.</summary>
public record SafetyView
{
    /// <summary>The video judged.</summary>
    public required string VideoId { get; init; }

    /// <summary>The summary of the twelve levels.</summary>
    public required Verdict Verdict { get; init; }

    /// <summary>False when there was no text, or its language is not supported: there may be risks beyond those found.</summary>
    public required bool Rated { get; init; }

    /// <summary>1 is safe, 0 unsafe.</summary>
    public required double SafetyScore { get; init; }

    /// <summary>The score and level of each of the twelve categories.</summary>
    public required RiskProfile Risks { get; init; }

    /// <summary>The categories at medium or above.</summary>
    public IReadOnlyList<RiskCategory> PolicyFlags => [.. Risks.AtLeast(RiskLevel.Medium)];

    /// <summary>The IAB Content Taxonomy 3.1 ids of its segments, and of the categories at low or above.</summary>
    public IReadOnlyList<string> IabCategories =>
        [.. Segments.Select(segment => segment.IabId).Concat(Risks.AtLeast(RiskLevel.Low).Select(Garm.IabId).OfType<string>()).Distinct()];

    /// <summary>Whether it matches a registered work. Null is not checked, which is not the same as clear.</summary>
    public bool? CopyrightFlag { get; init; }

    /// <summary>The ISO 639 code of its main language, or <c>und</c>.</summary>
    public required string Language { get; init; }

    /// <summary>Its one best tier-1 topic, such as <c>gaming</c>.</summary>
    public string? Topic { get; init; }

    /// <summary>The segments that it is in, best first.</summary>
    public required IReadOnlyList<SegmentScore> Segments { get; init; }

    /// <summary>What drove each level above none.</summary>
    public required IReadOnlyList<EvidenceView> Evidence { get; init; }

    /// <summary>How thoroughly it was judged.</summary>
    public required Tier Tier { get; init; }

    /// <summary>When the verdict was recorded.</summary>
    public required DateTimeOffset ComputedAt { get; init; }

    /// <summary>Names the classifier's code, rules and models.</summary>
    public required string ClassifierVersion { get; init; }

    /// <summary>Where YouTube lets it play; null if unknown.</summary>
    public RegionRestriction? RegionRestriction { get; init; }

    /// <summary>The reviewer's ruling that is applied to the levels above; null if they are the classifier's own.</summary>
    public OverrideView? Override { get; init; }

    /// <param name="text">Of its verdict's inputs.</param>
    internal static SafetyView Of(VideoId id, VideoState video, VideoText text)
    {
        var assessment = video.Assessment;
        return new()
        {
            VideoId = id.Value,
            Verdict = assessment.Verdict,
            Rated = assessment.Rated,
            SafetyScore = assessment.SafetyScore,
            Risks = assessment.Risks,
            CopyrightFlag = video.Copyright is null ? null : video.CopyrightStatus == CopyrightStatus.Match,
            Language = assessment.Language,
            Topic = assessment.Topic,
            Segments = assessment.Segments,
            Evidence = ValueList.Create([.. EvidenceView.Of(assessment, text)]),
            Tier = video.Tier,
            ComputedAt = video.VerdictRecordedAt,
            ClassifierVersion = video.Verdict!.ClassifierVersion,
            RegionRestriction = video.Facts.RegionRestriction,
            Override = video.Override is { Ruling: var ruling } held
                ? new OverrideView(
                    ruling.Reason,
                    ruling.By,
                    held.RecordedAt,
                    ruling.ExpiresAt,
                    held.OutdatedAt,
                    video.Verdict.Assessment.Verdict
                )
                : null,
        };
    }
}

/// <summary>A reviewer's ruling on a video.</summary>
/// <param name="Reason">Why they made it.</param>
/// <param name="By">The id of the key that they used.</param>
/// <param name="RecordedAt">When.</param>
/// <param name="ExpiresAt">When it ends by itself, if it does.</param>
/// <param name="OutdatedAt">When the video's text changed, which puts it in the review queue.</param>
/// <param name="ClassifierVerdict">What the classifier says by itself.</param>
public sealed record OverrideView(
    string Reason,
    string By,
    DateTimeOffset RecordedAt,
    DateTimeOffset? ExpiresAt,
    DateTimeOffset? OutdatedAt,
    Verdict ClassifierVerdict
);
