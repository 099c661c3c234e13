using System.Numerics.Tensors;
using BrandSafe.Analysis.Text;
using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Analysis.Deep;

/// <summary>Unit vectors of meaning, from MiniLM as published.</summary>
internal sealed class Embedder : IDisposable
{
    private const int LongestInput = 128;

    /// <summary>Keeps room for the start of the captions.</summary>
    private const int LongestDescription = 72;

    /// <summary>Tags stand in for a description that is missing or short.</summary>
    private const int TagsUpTo = 64;

    private readonly MiniLm model = new([]);

    public float[] Embed(Document document)
    {
        var hasCaptions = document.Passages.Any(passage => passage.Place.Field == TextField.Captions);
        var states = model.Run(
            MiniLm.Split(
                document,
                passage => !passage.Boilerplate && passage.Place.Field != TextField.ChannelTitle,
                (field, used) =>
                    field switch
                    {
                        TextField.Description when hasCaptions => Math.Min(LongestInput - used, LongestDescription),
                        TextField.Tags => TagsUpTo - used,
                        _ => LongestInput - used,
                    }
            )
        );
        var sum = new float[MiniLm.Width];
        for (var start = 0; start < states.Length; start += MiniLm.Width)
        {
            TensorPrimitives.Add(sum, states.AsSpan(start, MiniLm.Width), sum);
        }

        TensorPrimitives.Divide(sum, TensorPrimitives.Norm(sum), sum);
        return sum;
    }

    public void Dispose() => model.Dispose();
}
