using System.Buffers.Binary;

namespace BrandSafe.Cassandra.Protocol;

internal enum Opcode : byte
{
    Error = 0x00,
    Startup = 0x01,
    Ready = 0x02,
    Authenticate = 0x03,
    Query = 0x07,
    Result = 0x08,
    Prepare = 0x09,
    Execute = 0x0A,
    AuthResponse = 0x0F,
    AuthSuccess = 0x10,
}

/// <summary>One message of the CQL binary protocol, version 4: a header of nine bytes, and a body.</summary>
internal sealed record Frame(Opcode Opcode, ReadOnlyMemory<byte> Body, byte Flags = 0)
{
    public const int HeaderSize = 9;

    private const byte RequestVersion = 0x04,
        ResponseVersion = 0x84;
    private const int LargestBody = 256 << 20;

    public static async Task<(short Stream, Frame Frame)> ReadAsync(Stream input, CancellationToken cancel)
    {
        var header = new byte[HeaderSize];
        await input.ReadExactlyAsync(header, cancel);
        var length = BinaryPrimitives.ReadInt32BigEndian(header.AsSpan(5));
        var body =
            header[0] == ResponseVersion && length is >= 0 and <= LargestBody
                ? new byte[length]
                : throw new IOException("the server does not speak version 4 of the CQL protocol");
        await input.ReadExactlyAsync(body, cancel);
        return (BinaryPrimitives.ReadInt16BigEndian(header.AsSpan(2)), new Frame((Opcode)header[4], body, header[1]));
    }

    public void WriteTo(Stream output, short stream)
    {
        Span<byte> header = [RequestVersion, Flags, 0, 0, (byte)Opcode, 0, 0, 0, 0];
        BinaryPrimitives.WriteInt16BigEndian(header[2..], stream);
        BinaryPrimitives.WriteInt32BigEndian(header[5..], Body.Length);
        output.Write(header);
        output.Write(Body.Span);
    }
}
