using BrandSafe.Analysis.Topics;
using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Analysis.Risks;

/// <summary>The order of outputs, the same in the n-gram model and the encoder.</summary>
internal static class Outputs
{
    /// <summary>Floor has too few examples for an output of its own in each category.</summary>
    public const int LevelsPerCategory = 3;

    public const int NotSafe = Garm.CategoryCount * LevelsPerCategory;
    public const int FirstTopic = NotSafe + 1;

    public static int Count { get; } = FirstTopic + TopicCodes.All.Count;

    /// <summary>"This category is at this level or above."</summary>
    public static int AtLeast(RiskCategory category, RiskLevel level) =>
        ((int)category * LevelsPerCategory) + Math.Min((int)level, LevelsPerCategory) - 1;
}
