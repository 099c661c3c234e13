using System.Numerics;
using System.Runtime.InteropServices;

namespace BrandSafe.Analysis.Models;

/// <summary>Each group is scaled to unit length by itself, so that the many letter n-grams do not drown the few words.</summary>
internal enum FeatureGroup : byte
{
    Words,
    Letters,

    /// <summary>Not scaled: rule hits, segments and YouTube's category.</summary>
    Facts,
}

/// <summary>One input of a linear model, and the words that it came from.</summary>
/// <param name="First">The index of its first word in the document; negative if it has none.</param>
internal readonly record struct Feature(uint Key, float Value, FeatureGroup Group, byte Count, int First);

/// <summary>A feature that a model knows, with its final value.</summary>
/// <param name="Feature">Its index in the list of features that it came from.</param>
internal readonly record struct Input(int Row, float Value, int Feature);

/// <summary>Maps features to a model's rows, weighted by how telling each is.</summary>
internal sealed class Vocabulary
{
    private readonly uint[] keys;
    private readonly float[] importance;
    private readonly (uint Key, int RowPlusOne)[] table;

    public Vocabulary(uint[] keys, float[] importance)
    {
        (this.keys, this.importance) = (keys, importance);
        table = new (uint, int)[BitOperations.RoundUpToPowerOf2((uint)(keys.Length * 2) + 1)];
        for (var row = 0; row < keys.Length; row++)
        {
            table[Slot(keys[row])] = (keys[row], row + 1);
        }
    }

    public int Count => keys.Length;

    public static Vocabulary Read(BinaryReader reader) => new(reader.ReadArray<uint>(), reader.ReadArray<float>());

    public void Write(BinaryWriter writer)
    {
        writer.WriteArray(keys);
        writer.WriteArray(importance);
    }

    /// <summary>Negative for an unknown key.</summary>
    public int RowOf(uint key) => table[Slot(key)].RowPlusOne - 1;

    public void Prefetch(uint key) => Cache.Prefetch(ref table[key & (table.Length - 1)]);

    public List<Input> Encode(List<Feature> features)
    {
        var inputs = new List<Input>(features.Count);
        var all = CollectionsMarshal.AsSpan(features);
        foreach (ref var feature in all)
        {
            Prefetch(feature.Key);
        }

        for (var i = 0; i < all.Length; i++)
        {
            if (RowOf(all[i].Key) is >= 0 and var row)
            {
                Cache.Prefetch(ref importance[row]);
                inputs.Add(new Input(row, all[i].Value, i));
            }
        }

        Span<float> lengths = [0, 0, 0];
        foreach (ref var input in CollectionsMarshal.AsSpan(inputs))
        {
            input = input with { Value = input.Value * importance[input.Row] };
            lengths[(int)all[input.Feature].Group] += input.Value * input.Value;
        }

        ReadOnlySpan<float> scales = [1 / MathF.Sqrt(lengths[0]), 1 / MathF.Sqrt(lengths[1]), 1];
        foreach (ref var input in CollectionsMarshal.AsSpan(inputs))
        {
            input = input with { Value = input.Value * scales[(int)all[input.Feature].Group] };
        }

        return inputs;
    }

    private int Slot(uint key)
    {
        var slot = (int)(key & (table.Length - 1));
        while (table[slot].RowPlusOne != 0 && table[slot].Key != key)
        {
            slot = (slot + 1) & (table.Length - 1);
        }

        return slot;
    }
}
