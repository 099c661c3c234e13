using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using BrandSafe.Analysis.Models;

namespace BrandSafe.Training.Learners;

/// <param name="Targets">From 0 to 1 for each output; NaN where unknown.</param>
internal sealed record LinearExample(List<Feature> Features, float[] Targets, float Weight = 1);

/// <summary>
/// L2-regularised logistic regression by dual coordinate ascent. It needs no learning rate, and fits all outputs in one pass over the
/// data, where ML.NET's learners would take a pass for each of 69.
/// </summary>
/// <param name="c">The inverse of the regularisation strength.</param>
/// <param name="fewestDocuments">Rarer features are left out.</param>
internal sealed class LinearLearner(float c, int fewestDocuments)
{
    private const int Epochs = 8;

    /// <summary>When set, features that lean to one answer of this output count for more (as in NB-SVM).</summary>
    public int? Emphasis { get; init; }

    public LinearModel Fit(IReadOnlyList<LinearExample> examples)
    {
        var vocabulary = BuildVocabulary(examples);
        var inputs = examples.AsParallel().AsOrdered().Select(example => Merged(vocabulary.Encode(example.Features))).ToArray();
        var outputs = examples[0].Targets.Length;
        var (weights, bias) = (new float[vocabulary.Count * outputs], new float[outputs]);
        var duals = new float[examples.Count * outputs];
        var (logits, steps) = (new float[outputs], new float[outputs]);
        var order = Enumerable.Range(0, examples.Count).ToArray();
        var random = new Random(Workshop.Seed);
        for (var epoch = 0; epoch < Epochs; epoch++)
        {
            random.Shuffle(order);
            foreach (var i in order)
            {
                bias.CopyTo(logits, 0);
                var squaredLength = 1f;
                foreach (var (row, value, _) in inputs[i])
                {
                    TensorPrimitives.MultiplyAdd(weights.AsSpan(row * outputs, outputs), value, logits, logits);
                    squaredLength += value * value;
                }

                var cost = c * examples[i].Weight;
                for (var k = 0; k < outputs; k++)
                {
                    var change = DualStep(logits[k], examples[i].Targets[k], duals[(i * outputs) + k], cost * squaredLength);
                    duals[(i * outputs) + k] += change;
                    bias[k] += steps[k] = change * cost;
                }

                foreach (var (row, value, _) in inputs[i])
                {
                    var target = weights.AsSpan(row * outputs, outputs);
                    TensorPrimitives.MultiplyAdd(steps, value, target, target);
                }
            }
        }

        return new LinearModel(vocabulary, QuantisedMatrix.Of(weights, outputs), bias);
    }

    // Solves z = logit + q * (target - sigmoid(z) - dual) by bisection; the new dual is target - sigmoid(z).
    private static float DualStep(float logit, float target, float dual, float q)
    {
        if (float.IsNaN(target))
        {
            return 0;
        }

        var other = logit + (q * (target - Odds.Probability(logit) - dual));
        var (low, high) = (Math.Min(logit, other), Math.Max(logit, other));
        for (var i = 0; i < 24 && high - low > 0.004; i++)
        {
            var middle = (low + high) / 2;
            (low, high) = middle > logit + (q * (target - Odds.Probability(middle) - dual)) ? (low, middle) : (middle, high);
        }

        return (((low + high) / 2) - logit) / q;
    }

    private static Input[] Merged(List<Input> inputs)
    {
        inputs.Sort((a, b) => a.Row - b.Row);
        var merged = new List<Input>(inputs.Count);
        foreach (var input in inputs)
        {
            if (merged is [.., var last] && last.Row == input.Row)
            {
                merged[^1] = last with { Value = last.Value + input.Value };
            }
            else
            {
                merged.Add(input);
            }
        }

        return [.. merged];
    }

    private Vocabulary BuildVocabulary(IReadOnlyList<LinearExample> examples)
    {
        var seen = new Dictionary<uint, (int Documents, float Yes, int Last, FeatureGroup Group)>();
        for (var i = 0; i < examples.Count; i++)
        {
            foreach (var feature in examples[i].Features)
            {
                ref var count = ref CollectionsMarshal.GetValueRefOrAddDefault(seen, feature.Key, out var known);
                if (!known || count.Last != i)
                {
                    count = (count.Documents + 1, count.Yes + examples[i].Targets[Emphasis ?? 0], i, feature.Group);
                }
            }
        }

        // Letter runs are many and alike, so they must be commoner to earn a row.
        var kept = seen.Where(pair => pair.Value.Documents >= fewestDocuments * (pair.Value.Group == FeatureGroup.Letters ? 2 : 1))
            .OrderByDescending(pair => pair.Value.Documents)
            .ThenBy(pair => pair.Key)
            .ToList();
        var baseRate = examples.Average(example => example.Targets[Emphasis ?? 0]);
        return new Vocabulary(
            [.. kept.Select(pair => pair.Key)],
            [.. kept.Select(pair => Importance(pair.Value.Documents, pair.Value.Yes, pair.Value.Group))]
        );

        float Importance(int documents, float yes, FeatureGroup group)
        {
            const float Smoothing = 12;
            var rarity = MathF.Log((1f + examples.Count) / (1 + documents)) + 1;
            var lean = Emphasis is null
                ? 0
                : Math.Abs(Odds.Logit((yes + (Smoothing * baseRate)) / (documents + Smoothing)) - Odds.Logit(baseRate));
            return group == FeatureGroup.Facts ? 1 : rarity * (1 + (lean / 2));
        }
    }
}
