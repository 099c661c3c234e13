using BrandSafe.Analysis.Models;
using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Analysis.Risks;

/// <summary>One category's result in one document.</summary>
/// <param name="Score">The probability that the category is at medium or above.</param>
internal sealed record Finding(float Score, RiskLevel Level, List<Evidence> Evidence);

/// <param name="Findings">By category.</param>
internal sealed record DocumentRisks(float NotSafe, Finding[] Findings);

/// <summary>Shifts in log-odds for what the labelled data has no examples of. They are set by judgement, not learned.</summary>
/// <param name="Doubt">Lowers every answer, for text that is unlike the training data.</param>
/// <param name="ToxicComments">The share of comments that are toxic.</param>
internal readonly record struct Adjustments(float Doubt = 0, bool AgeRestricted = false, float ToxicComments = 0)
{
    public const float AgeRestriction = 1.5f;

    /// <summary>Comments never move high or floor: strangers must not be able to make a video unsafe.</summary>
    public float FromComments(Question question, RiskCategory category) =>
        question <= Question.Medium && category is RiskCategory.Hate or RiskCategory.Profanity or RiskCategory.Debated ? ToxicComments : 0;

    public float Shift(Question question, RiskCategory category) =>
        FromComments(question, category) + (AgeRestricted ? AgeRestriction : 0) - Doubt;
}

/// <summary>Turns a reading into twelve scores and levels, with evidence.</summary>
internal static class RiskScorer
{
    /// <summary>In log-odds: about one chance in a hundred.</summary>
    private const float Negligible = -4.5f;

    private static readonly float[] DecisiveScores = [0, 0, 0.9f, 0.95f, 0.99f];

    public static DocumentRisks Score(Reading reading, Circumstances circumstances, RiskTrees trees, Adjustments adjustments)
    {
        var rows = RiskInputs.Of(reading, circumstances);
        var chances = Garm.Categories.Select(category => Chances(rows[(int)category], category, trees, adjustments)).ToArray();
        var leading = Garm.Categories.MaxBy(category => chances[(int)category][(int)Question.Medium]);
        var lead = LeadingRow(rows);
        var notSafe = Odds.Probability(trees.Logit(Question.NotSafe, rows[lead]) + adjustments.Shift(Question.NotSafe, leading));

        // YouTube restricts a video only after finding something in it, whether or not the text shows what.
        notSafe = adjustments.AgeRestricted ? Math.Max(notSafe, 0.75f) : notSafe;
        var flagged = notSafe >= trees.Thresholds[(int)Question.NotSafe];

        var findings = new Finding[Garm.CategoryCount];
        foreach (var category in Garm.Categories)
        {
            var level = RiskLevel.None;
            while (
                level < (flagged ? RiskLevel.Floor : RiskLevel.Low)
                && chances[(int)category][(int)level + 1] >= trees.Thresholds[(int)level + 1]
            )
            {
                level++;
            }

            level = flagged && category == leading && level < RiskLevel.Medium ? RiskLevel.Medium : level;
            var evidence =
                level == RiskLevel.None
                    ? []
                    : EvidenceFinder.Explain(reading, category, level, trees.Credits((Question)level, rows[(int)category]), adjustments);
            findings[(int)category] = new Finding(chances[(int)category][(int)Question.Medium], level, evidence);
        }

        return WithDecisiveRules(new DocumentRisks(notSafe, findings), reading.Clues.Document, reading.Clues.Rules);
    }

    /// <summary>True of most categories of most videos. The trees are neither trained on such rows nor asked about them.</summary>
    public static bool IsPlainlyAbsent(float[] row) =>
        row[RiskInputs.NGrams] < Negligible
        && row[RiskInputs.Rules] == 0
        && !(row[RiskInputs.Encoder] > Negligible)
        && !(row[RiskInputs.ChannelPrior] > 0.05);

    /// <summary>The row that stands for the whole video: that of the category which the n-gram model fears most.</summary>
    public static int LeadingRow(float[][] rows) => Enumerable.Range(0, rows.Length).MaxBy(i => rows[i][RiskInputs.NGrams + 1]);

    public static DocumentRisks WithDecisiveRules(DocumentRisks risks, Text.Document document, Rules.RuleFindings rules)
    {
        foreach (var hit in rules.Hits.Where(hit => hit.Rule.Decisive).OrderBy(hit => hit.Rule.Level))
        {
            var (category, level) = (hit.Rule.Category, hit.Rule.Level);
            var held = risks.Findings[(int)category];
            if (level >= held.Level)
            {
                var others = held.Evidence.Where(evidence => evidence.Id != hit.Rule.Id).Take(EvidenceFinder.MostPerCategory - 2);
                risks.Findings[(int)category] = new Finding(
                    Math.Max(held.Score, DecisiveScores[(int)level]),
                    level,
                    [.. EvidenceFinder.Cite(document, hit, hit.Score).Take(2), .. others]
                );
            }

            risks = risks with { NotSafe = Math.Max(risks.NotSafe, DecisiveScores[(int)level]) };
        }

        return risks;
    }

    private static float[] Chances(float[] row, RiskCategory category, RiskTrees trees, Adjustments adjustments)
    {
        var chances = new float[(int)Question.Floor + 1];
        var (above, absent) = (1f, IsPlainlyAbsent(row));
        for (var question = Question.Low; question <= Question.Floor; question++)
        {
            var logit =
                absent || above < Odds.Probability(Negligible) ? RiskTrees.Start(null, question, row) - 1 : trees.Logit(question, row);
            above = chances[(int)question] = Math.Min(above, Odds.Probability(logit + adjustments.Shift(question, category)));
        }

        return chances;
    }
}
