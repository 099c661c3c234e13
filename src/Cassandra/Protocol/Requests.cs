using System.Buffers;
using System.Buffers.Binary;
using System.Text;

namespace BrandSafe.Cassandra.Protocol;

/// <summary>Writes requests, in the notation of the protocol's specification.</summary>
internal static class Requests
{
    private const byte HasValues = 0x01,
        SkipMetadata = 0x02,
        HasPageSize = 0x04,
        HasPagingState = 0x08,
        HasTimestamp = 0x20;

    public static Frame Startup() => Make(Opcode.Startup, body => body.Short(1).ShortBytes("CQL_VERSION"u8).ShortBytes("3.0.0"u8));

    /// <summary>SASL's PLAIN mechanism.</summary>
    public static Frame Credentials(string username, string password) =>
        Make(Opcode.AuthResponse, body => body.Bytes(Encoding.UTF8.GetBytes($"\0{username}\0{password}")));

    public static Frame Prepare(string cql) => Make(Opcode.Prepare, body => body.Bytes(Encoding.UTF8.GetBytes(cql)));

    public static Frame Query(string cql, Consistency consistency) =>
        Make(Opcode.Query, body => body.Bytes(Encoding.UTF8.GetBytes(cql)).Short((int)consistency).Write([SkipMetadata]));

    public static Frame Execute(byte[] id, Statement statement, Consistency consistency, int pageSize, byte[]? pagingState) =>
        Make(Opcode.Execute, body =>
        {
            var flags =
                HasValues
                | SkipMetadata
                | HasPageSize
                | (pagingState is null ? 0 : HasPagingState)
                | (statement.Timestamp is null ? 0 : HasTimestamp);
            body.ShortBytes(id).Short((int)consistency).Write([(byte)flags]);
            statement.Values.Aggregate(body.Short(statement.Values.Length), (same, value) => same.Bytes(Encode(value))).Int(pageSize);
            _ = pagingState is null ? body : body.Bytes(pagingState);
            body.Write(statement.Timestamp is { } timestamp ? Encode(timestamp) : []);
        });

    private static byte[]? Encode(object? value) =>
        value switch
        {
            null => null,
            byte[] blob => blob,
            string text => Encoding.UTF8.GetBytes(text),
            long number => BitConverter.GetBytes(BitConverter.IsLittleEndian ? BinaryPrimitives.ReverseEndianness(number) : number),
            _ => throw new ArgumentException($"A {value.GetType().Name} is not text, a blob or a bigint.", nameof(value)),
        };

    private static Frame Make(Opcode opcode, Action<ArrayBufferWriter<byte>> write)
    {
        var body = new ArrayBufferWriter<byte>();
        write(body);
        return new Frame(opcode, body.WrittenMemory);
    }

    private static ArrayBufferWriter<byte> Short(this ArrayBufferWriter<byte> body, int value)
    {
        BinaryPrimitives.WriteUInt16BigEndian(body.GetSpan(2), checked((ushort)value));
        body.Advance(2);
        return body;
    }

    private static ArrayBufferWriter<byte> Int(this ArrayBufferWriter<byte> body, int value)
    {
        BinaryPrimitives.WriteInt32BigEndian(body.GetSpan(4), value);
        body.Advance(4);
        return body;
    }

    private static ArrayBufferWriter<byte> Bytes(this ArrayBufferWriter<byte> body, byte[]? value)
    {
        body.Int(value?.Length ?? -1).Write(value);
        return body;
    }

    private static ArrayBufferWriter<byte> ShortBytes(this ArrayBufferWriter<byte> body, ReadOnlySpan<byte> value)
    {
        body.Short(value.Length).Write(value);
        return body;
    }
}
