using BrandSafe.Analysis.Models;
using BrandSafe.Analysis.Risks;

namespace BrandSafe.Analysis.Topics;

/// <summary>The probability of each of <see cref="TopicCodes.All"/>.</summary>
internal static class TopicModel
{
    private const float EmbeddingScale = 1.2f;

    /// <summary>The encoder is the weaker judge of topics, and surer of itself.</summary>
    private const float EncoderSay = 0.25f;

    public static List<Feature> Features(Clues clues, float[] embedding) =>
        [
            .. clues.Features,
            .. embedding.Select(
                (value, i) => new Feature(FeatureHash.Mix(uint.MaxValue, (uint)i), value * EmbeddingScale, FeatureGroup.Facts, 0, -1)
            ),
        ];

    public static float[] Fast(Reading reading) => Normalised(reading.NGrams.Logits[Outputs.FirstTopic..].Select(Odds.Probability));

    public static float[] Deep(LinearModel model, Reading reading, float[] embedding)
    {
        var encoder = reading.Encoder!.Logits[Outputs.FirstTopic..];
        var most = encoder.Max();
        return Normalised(
            model
                .Predict(Features(reading.Clues, embedding))
                .Logits.Zip(encoder, (own, other) => Odds.Probability(own) * MathF.Exp((other - most) * EncoderSay))
        );
    }

    private static float[] Normalised(IEnumerable<float> values)
    {
        float[] all = [.. values];
        var sum = all.Sum();
        return Array.ConvertAll(all, value => value / sum);
    }
}
