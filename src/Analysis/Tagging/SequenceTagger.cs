using System.Numerics.Tensors;
using BrandSafe.Analysis.Models;

namespace BrandSafe.Analysis.Tagging;

/// <summary>An averaged perceptron that tags tokens from left to right.</summary>
internal sealed class SequenceTagger(Vocabulary vocabulary, QuantisedMatrix weights)
{
    public static SequenceTagger Read(BinaryReader reader) => new(Vocabulary.Read(reader), QuantisedMatrix.Read(reader));

    public void Write(BinaryWriter writer)
    {
        vocabulary.Write(writer);
        weights.Write(writer);
    }

    public int[] Tag(TaggerSentence sentence)
    {
        var tags = new int[sentence.Length];
        Span<uint> keys = stackalloc uint[TaggerSentence.FeatureCount];
        Span<int> rows = stackalloc int[TaggerSentence.FeatureCount];
        Span<float> scores = stackalloc float[weights.Columns];
        for (var i = 0; i < tags.Length; i++)
        {
            scores.Clear();
            sentence.Features(i, tags, keys);
            foreach (var key in keys)
            {
                vocabulary.Prefetch(key);
            }

            var known = 0;
            foreach (var key in keys)
            {
                if (vocabulary.RowOf(key) is >= 0 and var row)
                {
                    weights.Prefetch(rows[known++] = row);
                }
            }

            foreach (var row in rows[..known])
            {
                weights.AddRow(row, 1, scores);
            }

            tags[i] = TensorPrimitives.IndexOfMax(scores);
        }

        return tags;
    }
}
