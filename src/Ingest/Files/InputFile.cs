using System.IO.Compression;
using BrandSafe.Domain;

namespace BrandSafe.Ingest.Files;

/// <summary>A file or standard input, whatever its compression.</summary>
internal sealed class InputFile : IDisposable
{
    public const string StandardInput = "-";

    /// <summary>For formats that are read whole.</summary>
    public const int LargestWhole = 64 << 20;

    /// <summary>Real files shrink to a tenth or a thirtieth. Small ones may do as they like.</summary>
    public const int MostCompression = 200;

    private readonly PeekStream raw;

    private InputFile(Stream stream, DateTimeOffset writtenAt)
    {
        (raw, WrittenAt) = (new PeekStream(stream), writtenAt);
        Bytes = raw.Peek(2) is [0x1F, 0x8B] ? new PeekStream(new GZipStream(raw, CompressionMode.Decompress)) { Check = RefuseBomb } : raw;
    }

    public PeekStream Bytes { get; }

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

    public static byte[] ReadWhole(Stream stream)
    {
        using var all = new MemoryStream();
        var buffer = new byte[1 << 16];
        for (int read; (read = stream.Read(buffer)) > 0;)
        {
            all.Write(
                buffer,
                0,
                all.Length + read <= LargestWhole
                    ? read
                    : throw new InvalidInputException($"the file is larger than {LargestWhole >> 20} MB")
            );
        }

        return all.ToArray();
    }

    public static bool IsBomb(long packed, long unpacked) => unpacked > LargestWhole + (packed * MostCompression);

    /// <summary>For formats whose index is at their end. The copy deletes itself.</summary>
    public Stream Seekable()
    {
        var copy = new FileStream(
            Path.Combine(Path.GetTempPath(), Path.GetRandomFileName()),
            FileMode.CreateNew,
            FileAccess.ReadWrite,
            FileShare.Delete,
            1 << 16
        );
        File.Delete(copy.Name);
        try
        {
            Bytes.CopyTo(copy);
            copy.Position = 0;
            return copy;
        }
        catch
        {
            copy.Dispose();
            throw;
        }
    }

    public void Dispose() => Bytes.Dispose();

    private void RefuseBomb(long unpacked)
    {
        if (IsBomb(raw.BytesRead, unpacked))
        {
            throw new InvalidInputException($"it unpacks to more than {MostCompression} times its size; if that is right, unpack it first");
        }
    }
}
