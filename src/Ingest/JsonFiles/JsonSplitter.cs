using System.Buffers;
using BrandSafe.Ingest.Files;

namespace BrandSafe.Ingest.JsonFiles;

/// <param name="Bytes">Valid until the next record is read. Empty when <paramref name="TooLarge"/>.</param>
internal readonly record struct RawRecord(long Line, ReadOnlyMemory<byte> Bytes, bool TooLarge);

/// <summary>
/// Cuts a file into records without parsing them, so that a broken one costs only itself. A record is a line of JSON Lines;
/// otherwise a top-level value, or an element of a top-level array.
/// </summary>
internal sealed class JsonSplitter(PeekStream text)
{
    public const int LargestRecord = 64 << 20;

    private const int SniffLength = 1 << 16;

    private readonly ArrayBufferWriter<byte> record = new();
    private long line = 1;
    private long recordLine = 1;
    private bool tooLarge;

    private static ReadOnlySpan<byte> Blank => " \t\r\n"u8;

    public IEnumerable<RawRecord> Split() => IsJsonLines() ? SplitLines() : SplitValues();

    private List<byte[]> FirstLines()
    {
        var start = text.Peek(SniffLength);
        var lines = new List<byte[]>();
        foreach (var range in start.SplitAny("\r\n"u8))
        {
            if (lines.Count < 5 && start[range].Trim(Blank) is { Length: > 0 } trimmed)
            {
                lines.Add(trimmed.ToArray());
            }
        }

        return lines;
    }

    // A document's first line opens it, and its later lines go on with a quoted key or close it.
    private bool IsJsonLines() =>
        FirstLines() switch
        {
            [[(byte)'[', ..], ..] => false,
            [[(byte)'{', .., (byte)'['], ..] => false,
            [[(byte)'{', ..] first, [(byte)'"' or (byte)'}', ..], ..] => first[^1] == '}',
            [[(byte)'{', ..]] => false,
            _ => true,
        };

    private IEnumerable<RawRecord> SplitLines()
    {
        var buffer = new byte[SniffLength];
        var afterReturn = false;
        for (int read; (read = text.Read(buffer)) > 0;)
        {
            var rest = buffer.AsMemory(0, read);
            for (int end; (end = rest.Span.IndexOfAny((byte)'\n', (byte)'\r')) >= 0; rest = rest[(end + 1)..])
            {
                Keep(rest.Span[..end]);
                var secondHalfOfCrLf = afterReturn && rest.Span[end] == '\n' && record.WrittenCount == 0;
                afterReturn = rest.Span[end] == '\r';
                if (Take() is { } whole)
                {
                    yield return whole;
                }

                recordLine += secondHalfOfCrLf ? 0 : 1;
            }

            Keep(rest.Span);
        }

        if (Take() is { } last)
        {
            yield return last;
        }
    }

    private IEnumerable<RawRecord> SplitValues()
    {
        var buffer = new byte[SniffLength];
        var (depth, inString, escaped, inArray, started) = (0, false, false, false, false);
        for (int read; (read = text.Read(buffer)) > 0;)
        {
            var from = 0;
            for (var i = 0; i < read; i++)
            {
                var next = (char)buffer[i];
                line += next == '\n' ? 1 : 0;
                if (!started)
                {
                    if (next is ' ' or '\t' or '\r' or '\n' or ',' || (next == '[' && !inArray) || (next == ']' && inArray))
                    {
                        inArray = next == '[' || (inArray && next != ']');
                        continue;
                    }

                    (started, from, recordLine) = (true, i, line);
                }

                // A string cannot span lines, so a missing quote spoils one line and not the rest of the file.
                (inString, escaped) = (next != '\n' && inString != (next == '"' && !escaped), inString && next == '\\' && !escaped);
                var closes = !inString && next is '}' or ']';
                depth +=
                    !inString && next is '{' or '[' ? 1
                    : closes ? -1
                    : 0;
                if (depth <= 0 && !inString && (closes || next is ',' or '\n'))
                {
                    Keep(buffer.AsSpan(from, i - from + (depth == 0 && closes ? 1 : 0)));
                    (started, inArray, depth) = (false, inArray && depth == 0, 0);
                    if (Take() is { } whole)
                    {
                        yield return whole;
                    }
                }
            }

            Keep(started ? buffer.AsSpan(from, read - from) : []);
        }

        if (Take() is { } last)
        {
            yield return last;
        }
        else if (inArray)
        {
            // The array was never closed: say so, for records may be missing.
            yield return new RawRecord(line, "["u8.ToArray(), TooLarge: false);
        }
    }

    private void Keep(ReadOnlySpan<byte> bytes)
    {
        tooLarge |= record.WrittenCount + bytes.Length > LargestRecord;
        record.Write(tooLarge ? [] : bytes);
    }

    private RawRecord? Take()
    {
        // Files joined with cat carry a byte-order mark at the start of each part.
        var bytes = record.WrittenSpan.StartsWith("\uFEFF"u8) ? record.WrittenMemory[3..] : record.WrittenMemory;
        RawRecord? taken =
            tooLarge ? new(recordLine, default, true)
            : bytes.Span.ContainsAnyExcept(Blank) ? new(recordLine, bytes, false)
            : null;
        record.ResetWrittenCount();
        tooLarge = false;
        return taken;
    }
}
