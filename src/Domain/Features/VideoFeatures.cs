using System.Runtime.InteropServices;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Domain.Features;

/// <summary>What a name stands for.</summary>
public enum EntityType
{
    /// <summary>A person, real or fictional.</summary>
    Person,

    /// <summary>A company, team, band or other body.</summary>
    Organization,

    /// <summary>A place.</summary>
    Location,
}

/// <summary>A name found in a video's text, at its first mention.</summary>
/// <param name="Text">The name as written.</param>
/// <param name="Type">What it stands for.</param>
/// <param name="Field">Where it was found.</param>
/// <param name="Index">Which caption cue; 0 in other fields.</param>
/// <param name="Start">Where it starts, in UTF-16 code units of the original text.</param>
/// <param name="End">Where it ends, exclusive.</param>
public sealed record NamedEntity(string Text, EntityType Type, TextField Field, int Index, int Start, int End);

/// <summary>What the classifier read out of a video's text. It quotes that text, so it is erased with it.</summary>
/// <param name="Tokens">Packed by <see cref="TokenPack"/>.</param>
/// <param name="CommentToxicity">One value for each comment judged.</param>
/// <param name="Embedding">Half-precision numbers; null until the deep tier has run.</param>
public sealed record VideoFeatures(
    string Language,
    double LanguageConfidence,
    double Toxicity,
    byte[] Tokens,
    ValueList<NamedEntity> Entities,
    ValueList<double> CommentToxicity,
    byte[]? Embedding = null
)
{
    public static byte[] PackEmbedding(float[] vector) => MemoryMarshal.AsBytes(Array.ConvertAll(vector, x => (Half)x).AsSpan()).ToArray();

    public float[]? EmbeddingVector() =>
        Embedding is null ? null : Array.ConvertAll(MemoryMarshal.Cast<byte, Half>(Embedding).ToArray(), x => (float)x);
}
