using System.Numerics;
using System.Numerics.Tensors;

namespace BrandSafe.Analysis.Models;

/// <summary>Weights at one byte each, with a scale for each row: a quarter of the size, and of the cache misses.</summary>
internal sealed class QuantisedMatrix(int columns, sbyte[] cells, float[] scales)
{
    public int Columns => columns;

    public int Rows => scales.Length;

    public float this[int row, int column] => cells[(row * columns) + column] * scales[row];

    public static QuantisedMatrix Of(ReadOnlySpan<float> weights, int columns)
    {
        var (cells, scales) = (new sbyte[weights.Length], new float[weights.Length / columns]);
        for (var row = 0; row < scales.Length; row++)
        {
            scales[row] = Math.Abs(TensorPrimitives.MaxMagnitude(weights.Slice(row * columns, columns))) / sbyte.MaxValue;
            for (var i = row * columns; scales[row] > 0 && i < (row + 1) * columns; i++)
            {
                cells[i] = (sbyte)Math.Round(weights[i] / scales[row]);
            }
        }

        return new QuantisedMatrix(columns, cells, scales);
    }

    public static QuantisedMatrix Read(BinaryReader reader) =>
        new(reader.ReadInt32(), reader.ReadArray<sbyte>(), reader.ReadArray<float>());

    public void Write(BinaryWriter writer)
    {
        writer.Write(columns);
        writer.WriteArray(cells);
        writer.WriteArray(scales);
    }

    /// <summary>Adds a multiple of a row to <paramref name="sums"/>.</summary>
    public void AddRow(int row, float times, Span<float> sums)
    {
        var source = cells.AsSpan(row * columns, columns);
        var factor = times * scales[row];
        var (i, width) = (0, Vector<float>.Count);
        for (; i + Vector<sbyte>.Count <= columns; i += Vector<sbyte>.Count)
        {
            Vector.Widen(new Vector<sbyte>(source[i..]), out var low, out var high);
            Vector.Widen(low, out var first, out var second);
            Vector.Widen(high, out var third, out var fourth);
            Accumulate(sums[i..], first, factor);
            Accumulate(sums[(i + width)..], second, factor);
            Accumulate(sums[(i + (2 * width))..], third, factor);
            Accumulate(sums[(i + (3 * width))..], fourth, factor);
        }

        for (; i < columns; i++)
        {
            sums[i] += source[i] * factor;
        }
    }

    public float[] ToArray()
    {
        var weights = new float[cells.Length];
        for (var row = 0; row < Rows; row++)
        {
            AddRow(row, 1, weights.AsSpan(row * columns, columns));
        }

        return weights;
    }

    private static void Accumulate(Span<float> sums, Vector<int> values, float factor) =>
        (new Vector<float>(sums) + (Vector.ConvertToSingle(values) * factor)).CopyTo(sums);
}
