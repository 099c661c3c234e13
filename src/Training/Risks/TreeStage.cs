using BrandSafe.Analysis.Evaluation;
using BrandSafe.Analysis.Models;
using BrandSafe.Analysis.Risks;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Training.Learners;

namespace BrandSafe.Training.Risks;

internal sealed record TreeCase(Example Example, Reading Reading, Circumstances Circumstances);

/// <summary>Fits one tier's trees and chooses its thresholds.</summary>
internal static class TreeStage
{
    // Inside the product's goals of 90% and 7%, to leave room for sampling error.
    private const double LeastUnsafeCaught = 0.93,
        MostSafeBlocked = 0.058;

    /// <summary>Floor blocks under every policy and is learned mostly from invented cases, so it needs more than even odds.</summary>
    private const float FloorThreshold = 0.7f;

    /// <summary>Letting an unsafe video through costs more than letting a risky one through.</summary>
    private const float UnsafeWeight = 4;

    /// <param name="name">Null for trees that are only a step towards others, and need no thresholds.</param>
    public static RiskTrees Fit(string? name, List<TreeCase> cases, RiskTrees? below)
    {
        var learner = below is null
            ? new TreeLearner(rounds: 110, leaves: 12, RiskInputs.FirstUnconstrained)
            : new TreeLearner(rounds: 50, leaves: 5, RiskInputs.FirstUnconstrained);
        var rows = cases.ConvertAll(each => RiskInputs.Of(each.Reading, each.Circumstances));
        var asked = Enum.GetValues<Question>().Select(question => Examples(question, cases, rows, below)).ToList();
        var trees = asked.AsParallel().AsOrdered().Select(examples => learner.Fit([.. examples.Select(each => each.Row)])).ToArray();
        var thresholds = new float[trees.Length];
        if (name is not null)
        {
            thresholds[(int)Question.NotSafe] = NotSafeThreshold(name, asked[(int)Question.NotSafe], learner);
            thresholds[(int)Question.Floor] = FloorThreshold;
            for (var question = Question.Low; question <= Question.High; question++)
            {
                var scored = asked[(int)question]
                    .Where(each => !each.Case.Example.Invented)
                    .Select(each => (each.Row.Truth, Chance: Chance(trees[(int)question], each.Row)))
                    .ToList();
                thresholds[(int)question] = Candidates().MaxBy(threshold => SmoothedF1(scored, threshold));
            }

            Console.WriteLine($"   {name} thresholds (not safe, low, medium, high, floor): {string.Join(", ", thresholds)}");
        }

        return new RiskTrees(trees, thresholds, below);
    }

    private static List<(TreeCase Case, TreeExample Row)> Examples(
        Question question,
        List<TreeCase> cases,
        List<float[][]> rows,
        RiskTrees? below
    )
    {
        return
        [
            .. cases
                .Zip(rows)
                .SelectMany(pair =>
                    question == Question.NotSafe
                        ? [Row(pair.First, pair.Second[RiskScorer.LeadingRow(pair.Second)], pair.First.Example.Labels.NotSafe)]
                        : Garm
                            .Categories.Where(category => !RiskScorer.IsPlainlyAbsent(pair.Second[(int)category]))
                            .Select(category =>
                                Row(
                                    pair.First,
                                    pair.Second[(int)category],
                                    pair.First.Example.Labels.Risks[category].Level >= (RiskLevel)question
                                )
                            )
                ),
        ];

        (TreeCase, TreeExample) Row(TreeCase each, float[] row, bool truth) =>
            (each, new TreeExample(row, truth, RiskTrees.Start(below, question, row), Weight(each.Example, question)));
    }

    private static float Weight(Example example, Question question) =>
        example.Labels.Sample == "contrast"
            ? 0.3f
            : RiskStage.Weight(example)
                * (question == Question.NotSafe && example.Labels.Risks.Highest >= RiskLevel.High ? UnsafeWeight : 1);

    // Cross-validated, with decisive rules applied, and without the channel's prior: the hardest case that a user meets.
    private static float NotSafeThreshold(string name, List<(TreeCase Case, TreeExample Row)> examples, TreeLearner learner)
    {
        const int Parts = 4;
        var scored = Enumerable
            .Range(0, Parts)
            .AsParallel()
            .AsOrdered()
            .SelectMany(part =>
            {
                var split = examples.ToLookup(each =>
                    ChannelSplit.Fold(each.Case.Example.Video, Example.Folds * Parts) / Example.Folds == part
                );
                var trees = learner.Fit([.. split[false].Select(each => each.Row)]);
                return split[true]
                    .Where(each => !each.Case.Example.Invented)
                    .Select(each => (each.Case.Example, Chance: Alone(each.Case, each.Row, trees)));
            })
            .ToList();

        var typical = scored.Where(each => each.Example.Typical).Select(each => (Truth: each.Example.Labels.NotSafe, each.Chance)).ToList();
        var chosen = Candidates()
            .MaxBy(threshold =>
                SmoothedF1(typical, threshold)
                - (2 * Math.Max(0, LeastUnsafeCaught - Caught(threshold)))
                - (5 * Math.Max(0, Blocked(threshold) - MostSafeBlocked))
            );
        var auc = Metrics.Auc(typical.Select(each => (each.Truth, (double)each.Chance)));
        Console.WriteLine($"   {name} trees, cross-validated on {typical.Count} videos: AUC {auc}");
        foreach (var threshold in new[] { 0.2f, 0.3f, 0.4f, chosen }.Distinct().Order())
        {
            Console.WriteLine(
                $"     at {threshold:F2}: F1 {F1(typical, threshold):F3}, unsafe caught {Caught(threshold):F3}, "
                    + $"random safe blocked {Blocked(threshold):F3}"
            );
        }

        return chosen;

        double Caught(float threshold) =>
            Metrics.Share(scored.Where(each => each.Example.Labels.Risks.Highest >= RiskLevel.High), each => each.Chance >= threshold) ?? 1;

        double Blocked(float threshold) =>
            Metrics.Share(scored.Where(each => each.Example.Labels is { Sample: "random" or "mined-random", NotSafe: false }), each =>
                each.Chance >= threshold
            ) ?? 0;
    }

    private static float Alone(TreeCase each, TreeExample example, TreeEnsemble trees)
    {
        float[] row = [.. example.Row];
        row[RiskInputs.ChannelPrior] = row[RiskInputs.ChannelPriorAny] = row[RiskInputs.ChannelSize] = float.NaN;
        var chance = Chance(trees, example with { Row = row });
        return each.Reading.Clues.Rules.Hits.Exists(hit => hit.Rule is { Decisive: true, Level: >= RiskLevel.Medium })
            ? Math.Max(chance, 0.9f)
            : chance;
    }

    private static float Chance(TreeEnsemble trees, TreeExample example) => Odds.Probability(example.Start + trees.Predict(example.Row));

    private static IEnumerable<float> Candidates() => Enumerable.Range(10, 21).Select(step => step / 50f);

    // The mean over neighbouring thresholds, so that a lucky step in a small sample does not win.
    private static double SmoothedF1(List<(bool Truth, float Chance)> scored, float threshold) =>
        Enumerable.Range(-2, 5).Average(step => F1(scored, threshold + (step * 0.04f)));

    private static double F1(List<(bool Truth, float Chance)> scored, float threshold) =>
        Confusion.Of(scored.Select(each => (each.Truth, each.Chance >= threshold))).F1 ?? 0;
}
