using BrandSafe.Analysis.Rules;
using BrandSafe.Analysis.Topics;
using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Analysis.Risks;

/// <summary>
/// The trees' inputs for one category of one document. They are relative to that category ("its own rule score"), so that one set of
/// trees serves all twelve and thin categories learn from the rich ones. NaN is unknown.
/// </summary>
internal static class RiskInputs
{
    // Three of each, for low, medium and high; rules have floor too.
    public const int NGrams = 0,
        Encoder = 3,
        Rules = 6;
    public const int NGramsNotSafe = 10,
        EncoderNotSafe = 11,
        RulesInTitle = 12,
        Toxicity = 13,
        ChannelPrior = 14,
        ChannelPriorAny = 15;

    /// <summary>
    /// Inputs before this one can only raise a score, which keeps the evidence honest and an operator's new rule from backfiring.
    /// </summary>
    public const int FirstUnconstrained = 16;

    public const int OtherCategories = 16,
        OtherRules = 17,
        ExcusedRules = 18,
        Length = 19,
        ChannelSize = 20,
        Likes = 21,
        Comments = 22;
    public const int FirstContext = 23,
        FirstTopic = 33,
        FirstYouTubeCategory = 37,
        FirstCategory = 42;
    public const int Count = FirstCategory + Garm.CategoryCount;

    private static readonly int[] Topics =
    [
        .. new[] { "gaming", "entertainment", "politics", "sports" }.Select(code => TopicCodes.Index[code]),
    ];

    // Film, music, gaming, news and education.
    private static readonly int[] YouTubeCategories = [1, 10, 20, 25, 27];

    /// <summary>A row for each category.</summary>
    public static float[][] Of(Reading reading, Circumstances circumstances)
    {
        var shared = Shared(reading, circumstances);
        var logits = reading.NGrams.Logits;
        var rows = new float[Garm.CategoryCount][];
        foreach (var category in Garm.Categories)
        {
            var row = rows[(int)category] = [.. shared];
            row[FirstCategory + (int)category] = 1;
            row[ChannelPrior] = (float)(circumstances.Channel?.MeanScores[(int)category] ?? double.NaN);
            row[OtherCategories] = float.MinValue;
            for (var other = RiskCategory.Adult; other <= RiskCategory.Misinfo; other++)
            {
                row[OtherCategories] =
                    other == category
                        ? row[OtherCategories]
                        : Math.Max(row[OtherCategories], logits[Outputs.AtLeast(other, RiskLevel.Medium)]);
            }

            for (var level = 0; level < Outputs.LevelsPerCategory; level++)
            {
                var output = Outputs.AtLeast(category, RiskLevel.Low + level);
                (row[NGrams + level], row[Encoder + level]) = (logits[output], reading.Encoder?.Logits[output] ?? float.NaN);
            }
        }

        AddRules(reading.Clues, rows);
        return rows;
    }

    private static float[] Shared(Reading reading, Circumstances circumstances)
    {
        var row = new float[Count];
        var (counts, channel) = (circumstances.Counts, circumstances.Channel);
        row[NGramsNotSafe] = reading.NGrams.Logits[Outputs.NotSafe];
        row[EncoderNotSafe] = reading.Encoder?.Logits[Outputs.NotSafe] ?? float.NaN;
        row[Toxicity] = reading.Toxicity.Logits[0];
        row[Length] = reading.Clues.Document.Words.Sum(word => word.Passage.Weight);
        row[ChannelPriorAny] = (float)(channel?.MeanScores.Sum() ?? double.NaN);
        row[ChannelSize] = channel?.Videos ?? float.NaN;
        row[Likes] = PerView(counts.Likes);
        row[Comments] = PerView(counts.Comments);
        reading.Clues.Rules.Contexts.CopyTo(row.AsSpan(FirstContext, RuleSet.ContextNames.Count));
        for (var i = 0; i < Topics.Length; i++)
        {
            row[FirstTopic + i] = reading.NGrams.Logits[Outputs.FirstTopic + Topics[i]];
        }

        for (var i = 0; i < YouTubeCategories.Length; i++)
        {
            row[FirstYouTubeCategory + i] = reading.Clues.YouTubeCategory == YouTubeCategories[i] ? 1 : 0;
        }

        return row;

        float PerView(long? count) => count is not null && counts.Views >= 100 ? (float)count.Value / counts.Views.Value : float.NaN;
    }

    private static void AddRules(Clues clues, float[][] rows)
    {
        foreach (var (rule, score, places) in clues.Rules.Hits)
        {
            var own = rows[(int)rule.Category];
            own[RulesInTitle] += clues.Document.Words[places[0].First].Passage.Place.Field == TextField.Title ? score : 0;
            for (var level = RiskLevel.Low; level <= rule.Level; level++)
            {
                own[Rules + (int)level - 1] += score;
            }

            foreach (var row in rows)
            {
                row[OtherRules] += row != own && rule.Level >= RiskLevel.Medium ? score : 0;
            }
        }

        clues.Rules.Excused.ForEach(rule => rows[(int)rule.Category][ExcusedRules] += rule.Weight);
    }
}
