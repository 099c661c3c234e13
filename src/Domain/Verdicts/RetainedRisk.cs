using BrandSafe.Domain.Content;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Domain.Verdicts;

/// <summary>A risk that was found in text which has since been erased. The video has not become safer, so it still counts.</summary>
public sealed record RetainedRisk(RiskCategory Category, double Score, RiskLevel Level, TextField Field)
{
    /// <summary>What a verdict on these inputs takes over from the one before. It lasts until that field has text again.</summary>
    internal static ValueList<RetainedRisk>? Of(VerdictIssued? last, TextHashes now, Holdings holdings)
    {
        if (last is null || !holdings.AnyErased)
        {
            return null;
        }

        var (risks, then) = (last.Assessment.Risks, last.Inputs.Text);
        var lost = last
            .Assessment.Evidence.Where(each => each.Field is { } field and not TextField.Comments && then.Of(field).Any(holdings.IsErased))
            .Select(each => new RetainedRisk(each.Category, risks[each.Category].Score, risks[each.Category].Level, each.Field!.Value));
        var earlier = last.Circumstances.Retained?.Where(each => !now.Of(each.Field).Except(then.Of(each.Field)).Any()) ?? [];
        return earlier.Concat(lost).Distinct().ToList() is [_, ..] all ? [.. all] : null;
    }

    internal Assessment ApplyTo(Assessment judged) =>
        judged.Risks[Category].Level >= Level
            ? judged
            : judged with
            {
                Risks = new RiskProfile(category => category == Category ? new Risk(Score, Level) : judged.Risks[category]),
                SafetyScore = Math.Min(judged.SafetyScore, Math.Round(1 - Score, 3)),
                Evidence = [.. judged.Evidence, new Evidence(Category, EvidenceSource.Signal, "erased_text", 0)],
            };
}
