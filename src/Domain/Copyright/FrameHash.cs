namespace BrandSafe.Domain.Copyright;

/// <summary>A perceptual hash: which of a frame's 64 coarsest cosine patterns are stronger than their median.</summary>
public static class FrameHash
{
    public const int Side = 32;
    private const int Patterns = 8;

    /// <summary>In grey levels. Below this, the bits would be noise.</summary>
    private const double LeastContrast = 3;

    // From the first harmonic, since mean brightness says nothing of what is shown.
    private static readonly double[][] Cosines =
    [
        .. Enumerable
            .Range(1, Patterns)
            .Select(wave => Enumerable.Range(0, Side).Select(x => Math.Cos(Math.PI * wave * (x + 0.5) / Side)).ToArray()),
    ];

    /// <param name="grey">32 rows of 32 pixels.</param>
    /// <returns>0 for a blank frame.</returns>
    public static ulong Of(ReadOnlySpan<byte> grey)
    {
        var (rows, strengths) = (new double[Side * Patterns], new double[Patterns * Patterns]);
        for (var i = 0; i < Side * Side * Patterns; i++)
        {
            rows[i / Side] += grey[(i / (Side * Patterns) * Side) + (i % Side)] * Cosines[i / Side % Patterns][i % Side];
        }
        for (var i = 0; i < Side * Patterns * Patterns; i++)
        {
            var (pattern, y) = Math.DivRem(i, Side);
            strengths[pattern] += rows[(y * Patterns) + (pattern % Patterns)] * Cosines[pattern / Patterns][y];
        }
        var contrast = Math.Sqrt(strengths.Sum(strength => strength * strength)) * 2 / (Side * Side);
        var median = strengths.Order().ElementAt(strengths.Length / 2);
        return contrast < LeastContrast ? 0 : strengths.Aggregate(0UL, (bits, strength) => (bits << 1) | (strength >= median ? 1UL : 0));
    }
}
