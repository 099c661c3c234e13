namespace BrandSafe.Analysis.Models;

/// <summary>FNV-1a. Model files are keyed by it, so it can never change; string.GetHashCode differs in every process.</summary>
internal static class FeatureHash
{
    private const uint Offset = 2166136261,
        Prime = 16777619;

    public static uint Of(ReadOnlySpan<char> text)
    {
        var hash = Offset;
        foreach (var character in text)
        {
            hash = Add(hash, character);
        }

        return hash;
    }

    public static uint Add(uint hash, char character) => (hash ^ character) * Prime;

    /// <summary>Order matters. The last steps spread all bits into the low ones, which pick the table slot.</summary>
    public static uint Mix(uint first, uint second)
    {
        var hash = (first * 0x9E3779B1) ^ second;
        hash = (hash ^ (hash >> 16)) * 0x85EBCA6B;
        hash = (hash ^ (hash >> 13)) * 0xC2B2AE35;
        return hash ^ (hash >> 16);
    }
}
