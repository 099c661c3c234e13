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

    private readonly MiniLm model = new([]);

    public float[] Embed(Document document)
    {
        var hasCaptions = document.Passages.Any(passage => passage.Place.Field == TextField.Captions);
        var states = model.Run(MiniLm.Split(
            document,
            passage => !passage.Boilerplate && passage.Place.Field is TextField.Title or TextField.Description or TextField.Captions,
            (field, used) => Math.Min(LongestInput - used, field == TextField.Description && hasCaptions ? LongestDescription : LongestInput)));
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
