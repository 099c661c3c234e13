using System.IO.Compression;
using System.Text;

namespace BrandSafe.Ingest.Files;

/// <summary>A file or standard input, read as UTF-8 whatever its compression and Unicode encoding.</summary>
internal sealed class InputFile : IDisposable
{
    public const string StandardInput = "-";

    private readonly PeekStream raw;

    private InputFile(Stream stream, DateTimeOffset writtenAt)
    {
        raw = new PeekStream(stream);
        WrittenAt = writtenAt;
        var bytes = raw.Peek(2) is [0x1F, 0x8B] ? new PeekStream(new GZipStream(raw, CompressionMode.Decompress)) : raw;
        Text = new PeekStream(Decode(bytes));
    }

    public PeekStream Text { get; }

    /// <summary>Never in the future.</summary>
    public DateTimeOffset WrittenAt { get; }

    /// <summary>Counts bytes as they are on disk, for progress.</summary>
    public long BytesRead => raw.BytesRead;

    public static InputFile Open(string path, DateTimeOffset now)
    {
        if (path == StandardInput)
        {
            return new InputFile(Console.OpenStandardInput(), now);
        }

        var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 1 << 16);
        try
        {
            var written = stream.CanSeek ? new DateTimeOffset(File.GetLastWriteTimeUtc(stream.SafeFileHandle)) : now;
            return new InputFile(stream, written < now ? written : now);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    public void Dispose() => Text.Dispose();

    private static Stream Decode(PeekStream bytes)
    {
        (Encoding? Encoding, int MarkLength) found = bytes.Peek(4) switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (null, 3),
            [0xFF, 0xFE, 0, 0] => (Encoding.UTF32, 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            [not 0, 0, not 0, 0] => (Encoding.Unicode, 0),
            [0, not 0, 0, not 0] => (Encoding.BigEndianUnicode, 0),
            _ => (null, 0),
        };
        bytes.ReadExactly(new byte[found.MarkLength]);
        return found.Encoding is null ? bytes : Encoding.CreateTranscodingStream(bytes, found.Encoding, Encoding.UTF8);
    }
}
