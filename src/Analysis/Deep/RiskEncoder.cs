using System.Numerics.Tensors;
using BrandSafe.Analysis.Models;
using BrandSafe.Analysis.Risks;
using BrandSafe.Analysis.Text;
using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Analysis.Deep;

/// <summary>The weights that fine-tuning changed, by their names in MiniLM's graph, and a linear head with a row for each output.</summary>
internal sealed record EncoderWeights(List<(string Name, long[] Shape, float[] Values)> Layers, float[] Head, float[] Bias)
{
    public static EncoderWeights Read(BinaryReader reader) =>
        new(
            [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => ReadLayer(reader))],
            reader.ReadArray<float>(),
            reader.ReadArray<float>()
        );

    public void Write(BinaryWriter writer)
    {
        writer.Write(Layers.Count);
        foreach (var (name, shape, values) in Layers)
        {
            writer.Write(name);
            writer.WriteArray(shape);

            // Short blocks, because a few large weights would otherwise cost the rest their precision; vectors stay exact.
            QuantisedMatrix.Of(values, shape.Length == 1 ? 1 : 64).Write(writer);
        }

        writer.WriteArray(Head);
        writer.WriteArray(Bias);
    }

    private static (string, long[], float[]) ReadLayer(BinaryReader reader) =>
        (reader.ReadString(), reader.ReadArray<long>(), QuantisedMatrix.Read(reader).ToArray());
}

/// <summary>
/// MiniLM, fine-tuned to the risks and topics. Its head is linear in the mean of the pieces, so each piece has an exact share.
/// </summary>
internal sealed class RiskEncoder(EncoderWeights weights) : IDisposable
{
    private const int LongestInput = 88;

    private readonly MiniLm model = new(weights.Layers);

    public static Pieces Split(Document document) =>
        MiniLm.Split(
            document,
            passage => passage.Weight > 0.5,
            (field, used) =>
                field switch
                {
                    TextField.Title => 32,
                    TextField.ChannelTitle => 8,
                    TextField.Description => Math.Max(24, 64 - used),
                    TextField.Tags => Math.Min(32, LongestInput - used),
                    _ => LongestInput - used,
                }
        );

    public Prediction Predict(Document document)
    {
        var pieces = Split(document);
        var states = model.Run(pieces);
        var count = pieces.Ids.Count;
        var mean = new float[MiniLm.Width];
        for (var piece = 0; piece < count; piece++)
        {
            TensorPrimitives.MultiplyAdd(states.AsSpan(piece * MiniLm.Width, MiniLm.Width), 1f / count, mean, mean);
        }

        return new Prediction([.. Enumerable.Range(0, Outputs.Count).Select(output => weights.Bias[output] + Head(output, mean))], Shares);

        // Attention spreads a word's meaning over all pieces, so what marks the word out is how far it stands above the mean.
        IEnumerable<(Feature, float)> Shares(int output) =>
            Enumerable
                .Range(0, count)
                .Select(piece =>
                    (
                        new Feature(0, 1, FeatureGroup.Words, 1, pieces.Words[piece]),
                        (Head(output, states.AsSpan(piece * MiniLm.Width, MiniLm.Width)) - Head(output, mean)) / count
                    )
                );
    }

    public void Dispose() => model.Dispose();

    private float Head(int output, ReadOnlySpan<float> state) =>
        TensorPrimitives.Dot(weights.Head.AsSpan(output * MiniLm.Width, MiniLm.Width), state);
}
