using BrandSafe.Analysis.Models;
using BrandSafe.Analysis.Rules;
using BrandSafe.Analysis.Text;
using BrandSafe.Domain.Text;
using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Analysis.Risks;

/// <summary>
/// Follows a score back to the text. The trees say how much each of their inputs added; each input then shares its credit among the
/// words or rule matches that made it.
/// </summary>
internal static class EvidenceFinder
{
    public const int MostPerCategory = 4;

    private const float LeastShareOfStrongest = 0.2f;

    public static List<Evidence> Explain(Reading reading, RiskCategory category, RiskLevel level, float[] credits, Adjustments adjustments)
    {
        var output = Outputs.AtLeast(category, level);
        var document = reading.Clues.Document;
        var hits = reading.Clues.Rules.Hits.FindAll(hit => hit.Rule.Category == category);
        var ruleCredit = Sum(credits, RiskInputs.Rules, 4) + credits[RiskInputs.RulesInTitle];
        List<Evidence> found =
        [
            .. hits.SelectMany(hit => Cite(document, hit, ruleCredit * hit.Score / hits.Sum(each => each.Score)).Take(1)),
            .. Words("ngrams", reading.NGrams, output, Sum(credits, RiskInputs.NGrams, 3) + credits[RiskInputs.NGramsNotSafe]),
            .. Words("encoder", reading.Encoder, output, Sum(credits, RiskInputs.Encoder, 3) + credits[RiskInputs.EncoderNotSafe]),
            .. Words("toxicity", reading.Toxicity, 0, credits[RiskInputs.Toxicity]),
            Signal("channel_prior", credits[RiskInputs.ChannelPrior] + credits[RiskInputs.ChannelPriorAny]),
            Signal("youtube_category", reading.Clues.YouTubeCategory is null ? 0 : Sum(credits, RiskInputs.FirstYouTubeCategory, 5)),
            Signal("engagement", credits[RiskInputs.Likes] + credits[RiskInputs.Comments]),
            Signal("toxic_comments", adjustments.FromComments((Question)level, category)),
        ];

        var ranked = Merge(found.Where(evidence => evidence.Weight > 0)).OrderByDescending(evidence => evidence.Weight).ToList();
        var kept = ranked.Where(evidence => evidence.Weight >= ranked[0].Weight * LeastShareOfStrongest).Take(MostPerCategory).ToList();
        if (adjustments.AgeRestricted)
        {
            kept.Insert(0, Signal("age_restricted", Adjustments.AgeRestriction));
        }

        return kept.Count > 0 ? kept : [Signal("base_rate", 0)];

        Evidence Signal(string name, float credit) => new(category, EvidenceSource.Signal, name, Round(credit));

        IEnumerable<Evidence> Words(string model, Prediction? prediction, int column, float credit) =>
            prediction is null || credit <= 0
                ? []
                : Strongest(document, prediction, column)
                    .Select(span =>
                        document.Locate(
                            new Evidence(category, EvidenceSource.Model, model, Round(credit * span.Share)),
                            span.First,
                            span.Count
                        )
                    );
    }

    public static IEnumerable<Evidence> Cite(Document document, RuleHit hit, float weight) =>
        hit.Places.Select(place =>
            document.Locate(new Evidence(hit.Rule.Category, EvidenceSource.Rule, hit.Rule.Id, Round(weight)), place.First, place.Count)
        );

    // The words that raised an output most. Neighbours that both did are one span.
    private static IEnumerable<(int First, int Count, float Share)> Strongest(Document document, Prediction prediction, int output)
    {
        var words = document.Words;
        var added = new float[words.Length];
        foreach (var (feature, amount) in prediction.Contributions(output))
        {
            for (var i = 0; i < feature.Count && feature.First >= 0; i++)
            {
                added[feature.First + i] += amount / feature.Count;
            }
        }

        var (total, least) = (added.Sum(amount => Math.Max(0, amount)), added.DefaultIfEmpty().Max() * LeastShareOfStrongest);
        var spans = new List<(int First, int Count, float Share)>();
        for (var i = 0; i < words.Length && total > 0; i++)
        {
            if (added[i] < least)
            {
                continue;
            }

            if (
                spans is [.., var last]
                && last.First + last.Count == i
                && last.Count < 4
                && ReferenceEquals(words[i].Passage, words[i - 1].Passage)
            )
            {
                spans[^1] = (last.First, last.Count + 1, last.Share + (added[i] / total));
            }
            else
            {
                spans.Add((i, 1, added[i] / total));
            }
        }

        // Attention spreads credit to words such as "from the", which would tell a reader nothing.
        return spans
            .Where(span => !words.Skip(span.First).Take(span.Count).All(word => StopWords.Contains(word.Text)))
            .OrderByDescending(span => span.Share)
            .Take(MostPerCategory);
    }

    // Where several sources point at the same words, one entry carries their sum, under the rule if there is one.
    private static List<Evidence> Merge(IEnumerable<Evidence> all)
    {
        var merged = new List<Evidence>();
        foreach (var next in all)
        {
            var same = merged.FindIndex(held =>
                held.Field is not null
                && (held.Field, held.Index) == (next.Field, next.Index)
                && held.Start < next.End
                && next.Start < held.End
            );
            if (same < 0)
            {
                merged.Add(next);
            }
            else
            {
                merged[same] = merged[same] with
                {
                    Weight = Round(merged[same].Weight + next.Weight),
                    Start = Math.Min(merged[same].Start!.Value, next.Start!.Value),
                    End = Math.Max(merged[same].End!.Value, next.End!.Value),
                };
            }
        }

        return merged;
    }

    private static float Sum(float[] credits, int first, int count) => credits[first..(first + count)].Sum();

    private static double Round(double weight) => Math.Round(weight, 2);
}
