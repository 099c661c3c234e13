namespace BrandSafe.Search.Ranking;

/// <param name="B">How strongly a long field is discounted, from 0 to 1.</param>
/// <param name="AverageLength">In words. Fixed, so that a score does not depend on when its video was indexed.</param>
internal sealed record FieldWeight(double Weight, double B, double AverageLength)
{
    public double PerOccurrence(int length) => Weight / (1 - B + (B * length / AverageLength));
}

/// <summary>The part of the ranking formula that is known at index time. native/search/safety_weight.h holds the rest.</summary>
internal static class Bm25F
{
    public const double K1 = 1.5;

    // Ten bits of impact over four of safety fill a two-byte varint.
    private const int ImpactMax = 1023;
    private const int SafetyBits = 4;
    private const int SafetyMax = (1 << SafetyBits) - 1;

    public static FieldWeight Title { get; } = new(3, 0, 10);

    public static FieldWeight Description { get; } = new(1, 0.75, 100);

    public static FieldWeight Captions { get; } = new(1.5, 0.5, 1500);

    public static FieldWeight Tags { get; } = new(2, 0.5, 35);

    /// <summary>A posting's wdf, from the word's weighted frequency over all fields.</summary>
    public static int Pack(double frequency, double safety) =>
        (Math.Max(1, (int)Math.Round(frequency / (K1 + frequency) * ImpactMax)) << SafetyBits) | (int)Math.Round(safety * SafetyMax);
}
