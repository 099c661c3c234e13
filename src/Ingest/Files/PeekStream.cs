namespace BrandSafe.Ingest.Files;

/// <summary>Lets a reader look at the start of a stream that cannot seek.</summary>
internal sealed class PeekStream(Stream inner) : Stream
{
    private ReadOnlyMemory<byte> ahead;
    private Exception? fault;

    public long BytesRead { get; private set; }

    /// <summary>Is told how many bytes have been read, and may throw.</summary>
    public Action<long>? Check { get; init; }

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    /// <summary>The next bytes, or as many as can be read. Damage is reported when reading reaches it, not before.</summary>
    public ReadOnlySpan<byte> Peek(int count)
    {
        if (ahead.Length < count && fault is null)
        {
            var buffer = new byte[count];
            ahead.CopyTo(buffer);
            var filled = ahead.Length;
            try
            {
                for (int read; filled < count && (read = inner.Read(buffer.AsSpan(filled))) > 0;)
                {
                    filled += read;
                }
            }
            catch (InvalidDataException error)
            {
                fault = error;
            }

            ahead = buffer.AsMemory(0, filled);
        }

        return ahead.Span[..Math.Min(count, ahead.Length)];
    }

    public override int Read(Span<byte> buffer)
    {
        var read = Math.Min(buffer.Length, ahead.Length);
        ahead.Span[..read].CopyTo(buffer);
        ahead = ahead[read..];
        if (read == 0 && !buffer.IsEmpty)
        {
            read = fault is null ? inner.Read(buffer) : throw fault;
        }

        BytesRead += read;
        Check?.Invoke(BytesRead);
        return read;
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override void Flush()
    {
        // Nothing is written.
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        inner.Dispose();
        base.Dispose(disposing);
    }
}
