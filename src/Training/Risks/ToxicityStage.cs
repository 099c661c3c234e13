using BrandSafe.Analysis.Models;
using BrandSafe.Analysis.Packs;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Training.Learners;

namespace BrandSafe.Training.Risks;

/// <summary>Trains the toxicity probe.</summary>
internal static class ToxicityStage
{
    public static void Run(Workshop workshop)
    {
        var examples = new List<LinearExample>();
        foreach (var (name, harmful) in SafetySets.Trainable)
        {
            // Small sets count for more, or the tweets would make toxicity mean swearing alone. "Not sexist" is often still rude.
            var rows = SafetySets.Read(workshop, name, harmful).FindAll(row => !row.Test);
            var weight = Math.Clamp(6000f / rows.Count, 0.4f, 4);
            examples.AddRange(
                rows.Select(row => Example(row.Text, row.Harmful, name == "text-edos" && !row.Harmful ? weight / 4 : weight))
            );
        }

        // Civil text about grim subjects, and about identity groups, so that the subject alone is not taken for toxicity.
        var crisis = SafetySets.Rows(workshop, "text-crisislex-t26").Where((_, i) => i % 8 == 0);
        examples.AddRange(crisis.Select(row => Example(row.GetProperty("text").GetString()!, false, 0.5f)));
        examples.AddRange(
            workshop
                .Examples.Where(each => each.Invented && each.Labels.Risks.Highest <= RiskLevel.Low)
                .Select(each => Example($"{each.Video.Text.Title} {each.Video.Text.Description}", false, 1))
        );
        workshop.Save(
            PackFiles.Toxicity,
            new LinearLearner(c: 3, fewestDocuments: 3) { Emphasis = 0 }
                .Fit(examples)
                .Write
        );

        LinearExample Example(string text, bool toxic, float weight) =>
            new(NGrams.Of(workshop.Lexicon.Documents.Single(new(TextField.Comments), text)), [toxic ? 1 : 0], weight);
    }
}
