namespace BrandSafe.Analysis.Models;

/// <summary>Several logistic regressions over the same features. Being linear, it can say exactly what each word added.</summary>
internal sealed class LinearModel(Vocabulary vocabulary, QuantisedMatrix weights, float[] bias)
{
    public static LinearModel Read(BinaryReader reader) =>
        new(Vocabulary.Read(reader), QuantisedMatrix.Read(reader), reader.ReadArray<float>());

    public void Write(BinaryWriter writer)
    {
        vocabulary.Write(writer);
        weights.Write(writer);
        writer.WriteArray(bias);
    }

    public Prediction Predict(List<Feature> features)
    {
        var inputs = vocabulary.Encode(features);
        float[] logits = [.. bias];
        inputs.ForEach(input => weights.Prefetch(input.Row));
        foreach (var input in inputs)
        {
            weights.AddRow(input.Row, input.Value, logits);
        }

        return new Prediction(logits, output =>
            inputs.Select(input => (features[input.Feature], input.Value * weights[input.Row, output]))
        );
    }
}

/// <param name="Contributions">For an output, what each feature added to its logit.</param>
internal sealed record Prediction(float[] Logits, Func<int, IEnumerable<(Feature Feature, float Added)>> Contributions);

internal static class Odds
{
    public static float Probability(float logit) => 1 / (1 + MathF.Exp(-logit));

    public static float Logit(float probability) => MathF.Log(probability / (1 - probability));
}
