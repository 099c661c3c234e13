using System.Buffers.Binary;
using System.Text;

namespace BrandSafe.Cassandra;

/// <param name="Values">For the ? marks: text, bytes, a long or null.</param>
public sealed record Statement(string Cql, params object?[] Values)
{
    /// <summary>Of two writes to one cell, that with the higher stands, whichever arrives first.</summary>
    public long? Timestamp { get; init; }
}

/// <summary>The cells of one row, in the order in which they were selected.</summary>
public sealed class Row(byte[]?[] cells)
{
    public byte[]? Blob(int column) => cells[column];

    public string? Text(int column) => cells[column] is { } bytes ? Encoding.UTF8.GetString(bytes) : null;

    public long? Bigint(int column) => cells[column] is { } bytes ? BinaryPrimitives.ReadInt64BigEndian(bytes) : null;
}
