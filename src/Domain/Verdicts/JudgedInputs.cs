using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Domain.Verdicts;

/// <summary>The facts, other than text, that the classifier reads.</summary>
public sealed record VideoSignals(
    int? CategoryId = null,
    string? DefaultLanguage = null,
    string? AudioLanguage = null,
    bool AgeRestricted = false
)
{
    public static VideoSignals Of(VideoFacts facts) =>
        new(facts.CategoryId, facts.DefaultLanguage, facts.AudioLanguage, facts.AgeRestricted == true);
}

/// <summary>What a verdict was made from. When any of it changes, the video is judged again.</summary>
public sealed record JudgedInputs(TextHashes Text, VideoSignals Signals);

/// <summary>How the channel's other videos were judged.</summary>
/// <param name="MeanScores">For each category, in order.</param>
public sealed record ChannelPrior(int Videos, ValueList<double> MeanScores);

/// <summary>
/// Inputs that drift all the time. A verdict records them so that it can be made again, but their change alone calls for no new one.
/// </summary>
public sealed record Circumstances(Engagement Counts, ChannelPrior? Channel = null)
{
    public static Circumstances Unknown { get; } = new(Engagement.Unknown);

    public ValueList<RetainedRisk>? Retained { get; init; }

    /// <summary>Adds the retained risks to what the classifier found.</summary>
    public Assessment Complete(Assessment judged) => Retained?.Aggregate(judged, (sum, risk) => risk.ApplyTo(sum)) ?? judged;
}

/// <summary>How thoroughly a video was judged.</summary>
public enum Tier
{
    /// <summary>Rules and n-gram models, at import.</summary>
    Fast,

    /// <summary>The fast tier, a transformer and the channel's record, in the background.</summary>
    Deep,
}
