using BrandSafe.Domain.Events;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Domain.Reviews;

/// <summary>A reviewer's levels take the place of the classifier's.</summary>
/// <param name="Levels">Every category that is above none.</param>
/// <param name="By">The id of the key used.</param>
public sealed record VerdictOverridden(ValueList<CategoryLimit> Levels, string Reason, string By, DateTimeOffset? ExpiresAt) : IEvent;

/// <param name="By">The id of the key used; null when the override expired.</param>
public sealed record OverrideLifted(string? By) : IEvent;

/// <summary>An override that is in force.</summary>
/// <param name="Reviewed">The classifier's verdict when it was made.</param>
/// <param name="OutdatedAt">When text that the reviewer has not seen was first judged.</param>
public sealed record Override(
    VerdictOverridden Ruling,
    DateTimeOffset RecordedAt,
    VerdictIssued Reviewed,
    DateTimeOffset? OutdatedAt = null
)
{
    public RiskLevel LevelOf(RiskCategory category) =>
        Ruling.Levels.FirstOrDefault(each => each.Category == category)?.Level ?? RiskLevel.None;

    /// <summary>Comments come and go all the time, and erased text is not new text; so neither calls for another review.</summary>
    internal Override After(VerdictIssued verdict, DateTimeOffset recordedAt) =>
        OutdatedAt is null && (verdict.Inputs.Text with { Comments = [] }).All().Except(Reviewed.Inputs.Text.All()).Any()
            ? this with
            {
                OutdatedAt = recordedAt,
            }
            : this;

    /// <summary>The reviewer cannot vouch for text that came later, so whatever the classifier finds worse in that stands.</summary>
    internal Assessment ApplyTo(Assessment judged)
    {
        var risks = new RiskProfile(category =>
        {
            var (risk, ruled) = (judged.Risks[category], LevelOf(category));
            var worse = OutdatedAt is not null && risk.Level > ruled && risk.Level > Reviewed.Assessment.Risks[category].Level;
            return worse || risk.Level == ruled ? risk : new Risk(ruled >= RiskLevel.Medium ? 1 : 0, ruled);
        });
        var changed = Garm.Categories.Where(category => risks[category] != judged.Risks[category]).ToList();
        return judged with
        {
            Rated = judged.Rated || OutdatedAt is null,
            Risks = risks,
            SafetyScore = risks.Highest switch
            {
                >= RiskLevel.High => 0,
                RiskLevel.Medium => 0.5,
                _ => 1,
            },
            Evidence =
            [
                .. judged.Evidence.Where(each => !changed.Contains(each.Category)),
                .. changed
                    .Where(category => risks[category].Level > RiskLevel.None)
                    .Select(category => new Evidence(category, EvidenceSource.Signal, "override", 0)),
            ],
        };
    }
}
