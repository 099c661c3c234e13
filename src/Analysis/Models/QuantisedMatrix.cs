using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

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

    public void Prefetch(int row)
    {
        Cache.Prefetch(ref scales[row]);
        Cache.Prefetch(ref cells[row * columns]);
        Cache.Prefetch(ref cells[((row + 1) * columns) - 1]);
    }

    /// <summary>Adds a multiple of a row to <paramref name="sums"/>.</summary>
    public void AddRow(int row, float times, Span<float> sums)
    {
        var source = cells.AsSpan(row * columns, columns);
        var factor = times * scales[row];
        var i = 0;
        for (; i + Vector256<float>.Count <= columns; i += Vector256<float>.Count)
        {
            var eight = Vector128.WidenLower(
                Vector128.CreateScalar(MemoryMarshal.Read<long>(MemoryMarshal.AsBytes(source[i..]))).AsSByte()
            );
            var values = Vector256.ConvertToSingle(Vector256.WidenLower(eight.ToVector256Unsafe()));
            (Vector256.Create<float>(sums[i..]) + (values * factor)).CopyTo(sums[i..]);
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
}
