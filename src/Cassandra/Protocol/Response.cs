using System.Buffers.Binary;
using System.Text;

namespace BrandSafe.Cassandra.Protocol;

/// <summary>Reads a response's body. One that ends too soon is the server's fault.</summary>
internal sealed class Response
{
    private const int RowsKind = 2,
        PreparedKind = 4;
    private const int GlobalTable = 0x01,
        HasMorePages = 0x02,
        NoMetadata = 0x04;
    private const byte Traced = 0x02,
        HasPayload = 0x04,
        HasWarnings = 0x08;

    private ReadOnlyMemory<byte> rest;

    /// <exception cref="CassandraException">The frame is an error.</exception>
    public Response(Frame frame)
    {
        (Opcode, rest) = (frame.Opcode, frame.Body);
        Take((frame.Flags & Traced) == 0 ? 0 : 16);
        Repeat((frame.Flags & HasWarnings) == 0 ? 0 : Short(), () => Text());
        Repeat((frame.Flags & HasPayload) == 0 ? 0 : Short(), () => _ = (Text(), Bytes()));
        if (Opcode == Opcode.Error)
        {
            throw new CassandraException(Int(), Text());
        }
    }

    public Opcode Opcode { get; }

    public byte[] PreparedId() => Opcode == Opcode.Result && Int() == PreparedKind ? Take(Short()).ToArray() : throw Malformed();

    /// <summary>No rows for a statement that returns none.</summary>
    public (List<Row> Rows, byte[]? PagingState) Page()
    {
        if ((Opcode == Opcode.Result ? Int() : throw Malformed()) != RowsKind)
        {
            return ([], null);
        }

        var (flags, columns) = (Int(), Int());
        var state = (flags & HasMorePages) == 0 ? null : Bytes();
        if ((flags & NoMetadata) == 0)
        {
            Repeat((flags & GlobalTable) == 0 ? 0 : 2, () => Text());
            Repeat(columns, () =>
            {
                Repeat((flags & GlobalTable) == 0 ? 3 : 1, () => Text());

                // Collections and custom types have more to their name, and we select none.
                _ = Short() is > 0 and < 0x20 ? 0 : throw Malformed();
            });
        }

        // Every cell takes four bytes at least, which bounds what a wrong count can allocate.
        var count = Int();
        return count >= 0 && columns > 0 && (long)count * columns * 4 <= rest.Length
            ? ([.. Enumerable.Range(0, count).Select(_ => new Row([.. Enumerable.Range(0, columns).Select(_ => Bytes())]))], state)
            : throw Malformed();
    }

    private static CassandraException Malformed() => new(null, "the server's answer is not what the protocol says");

    private static void Repeat(int times, Action read)
    {
        for (var i = 0; i < times; i++)
        {
            read();
        }
    }

    private ReadOnlySpan<byte> Take(int size)
    {
        var taken = size <= rest.Length ? rest.Span[..size] : throw Malformed();
        rest = rest[size..];
        return taken;
    }

    private int Short() => BinaryPrimitives.ReadUInt16BigEndian(Take(2));

    private int Int() => BinaryPrimitives.ReadInt32BigEndian(Take(4));

    private string Text() => Encoding.UTF8.GetString(Take(Short()));

    private byte[]? Bytes() => Int() is >= 0 and var size ? Take(size).ToArray() : null;
}
