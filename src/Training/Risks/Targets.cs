using BrandSafe.Analysis.Evaluation;
using BrandSafe.Analysis.Risks;
using BrandSafe.Analysis.Topics;
using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Training.Risks;

internal static class Targets
{
    /// <summary>In the order of <see cref="Outputs"/>; NaN for the topics of a video that has none.</summary>
    public static float[] Of(Labels labels)
    {
        var targets = new float[Outputs.Count];
        foreach (var category in labels.Risks.AtLeast(RiskLevel.Low))
        {
            for (var level = RiskLevel.Low; level <= labels.Risks[category].Level; level++)
            {
                targets[Outputs.AtLeast(category, level)] = 1;
            }
        }

        targets[Outputs.NotSafe] = labels.NotSafe ? 1 : 0;
        foreach (var (index, code) in TopicCodes.All.Index())
        {
            targets[Outputs.FirstTopic + index] =
                labels.Topic is null ? float.NaN
                : labels.Topic == code ? 1
                : 0;
        }

        return targets;
    }
}
