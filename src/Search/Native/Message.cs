using System.Buffers;
using System.Buffers.Binary;
using System.Text;

namespace BrandSafe.Search.Native;

/// <summary>Writes the encoding of native/search/message.h.</summary>
internal sealed class MessageWriter
{
    private readonly ArrayBufferWriter<byte> buffer = new();

    public ReadOnlySpan<byte> Bytes => buffer.WrittenSpan;

    public MessageWriter Number(long value)
    {
        var span = buffer.GetSpan(10);
        var size = 0;
        var rest = (ulong)value;
        for (; rest >= 0x80; rest >>= 7)
        {
            span[size++] = (byte)(rest | 0x80);
        }

        span[size] = (byte)rest;
        buffer.Advance(size + 1);
        return this;
    }

    public MessageWriter Real(double value)
    {
        BinaryPrimitives.WriteDoubleLittleEndian(buffer.GetSpan(sizeof(double)), value);
        buffer.Advance(sizeof(double));
        return this;
    }

    /// <summary>Another message, as one text.</summary>
    public MessageWriter Nested(MessageWriter inner)
    {
        Number(inner.Bytes.Length).buffer.Write(inner.Bytes);
        return this;
    }

    public MessageWriter Raw(ReadOnlySpan<byte> bytes)
    {
        buffer.Write(bytes);
        return this;
    }

    public MessageWriter Optional(int? number) => number is null ? Number(0) : Number(1).Number(number.Value);

    public MessageWriter Optional<T>(T? value, Action<T> write)
        where T : class
    {
        Number(value is null ? 0 : 1);
        if (value is not null)
        {
            write(value);
        }

        return this;
    }

    public MessageWriter Text(string value)
    {
        var size = Encoding.UTF8.GetByteCount(value);
        Number(size);
        buffer.Advance(Encoding.UTF8.GetBytes(value, buffer.GetSpan(size)));
        return this;
    }
}

/// <summary>Reads the encoding of native/search/message.h.</summary>
internal ref struct MessageReader(ReadOnlySpan<byte> bytes)
{
    private ReadOnlySpan<byte> rest = bytes;

    public readonly bool AtEnd => rest.IsEmpty;

    public long Number()
    {
        long value = 0;
        for (var shift = 0; ; shift += 7)
        {
            var next = Take(1)[0];
            value |= (long)(next & 0x7F) << shift;
            if (next < 0x80)
            {
                return value;
            }
        }
    }

    public double Real() => BinaryPrimitives.ReadDoubleLittleEndian(Take(sizeof(double)));

    public string Text() => Encoding.UTF8.GetString(Take((int)Number()));

    private ReadOnlySpan<byte> Take(int size)
    {
        var taken = rest[..size];
        rest = rest[size..];
        return taken;
    }
}
