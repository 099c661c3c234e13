using System.Numerics.Tensors;
using BrandSafe.Analysis.Models;
using BrandSafe.Analysis.Tagging;

namespace BrandSafe.Training.Tagging;

/// <summary>The averaged perceptron. It learns from its own earlier tags, as it will have to when tagging.</summary>
internal static class PerceptronLearner
{
    private const int Epochs = 7;

    /// <summary>Rows whose weights stay below this hardly vote, and are most of the rows.</summary>
    private const float LeastWeight = 0.97f;

    /// <param name="missMargin">How far tag 0 must lose to a true tag; above 0 it favours recall, where tag 0 means "nothing".</param>
    public static SequenceTagger Fit(List<(TaggerSentence Sentence, int[] Tags)> examples, int tagCount, float missMargin)
    {
        // For each feature: its weights, then the sum of each change times the step at which it was made.
        var rows = new Dictionary<uint, float[]>();
        var (keys, scores) = (new uint[TaggerSentence.FeatureCount], new float[tagCount]);
        var (order, random, step) = (examples.ToArray(), new Random(Workshop.Seed), 0f);
        for (var epoch = 0; epoch < Epochs; epoch++)
        {
            random.Shuffle(order);
            foreach (var (sentence, truth) in order)
            {
                var guesses = new int[truth.Length];
                step++;
                for (var i = 0; i < truth.Length; i++)
                {
                    sentence.Features(i, guesses, keys);
                    Array.Clear(scores);
                    foreach (var key in keys.Where(rows.ContainsKey))
                    {
                        TensorPrimitives.Add(scores, rows[key].AsSpan(0, tagCount), scores);
                    }

                    guesses[i] = TensorPrimitives.IndexOfMax(scores);
                    scores[0] += truth[i] == 0 ? 0 : missMargin;
                    if (TensorPrimitives.IndexOfMax(scores) is var rival && rival != truth[i])
                    {
                        Update(truth[i], 1);
                        Update(rival, -1);
                    }
                }
            }
        }

        var averaged = rows.OrderBy(pair => pair.Key)
            .Select(pair =>
                (pair.Key, Weights: pair.Value[..tagCount].Select((weight, tag) => weight - (pair.Value[tagCount + tag] / step)).ToArray())
            )
            .Where(row => row.Weights.Max(Math.Abs) >= LeastWeight)
            .ToList();
        return new SequenceTagger(
            new Vocabulary([.. averaged.Select(row => row.Key)], []),
            QuantisedMatrix.Of([.. averaged.SelectMany(row => row.Weights)], tagCount)
        );

        void Update(int tag, int change)
        {
            foreach (var key in keys)
            {
                var row = rows.TryGetValue(key, out var known) ? known : rows[key] = new float[tagCount * 2];
                row[tag] += change;
                row[tagCount + tag] += change * step;
            }
        }
    }
}
