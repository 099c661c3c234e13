using System.Globalization;
using BrandSafe.Domain;
using BrandSafe.Ingest.Files;
using CsvHelper;
using CsvHelper.Configuration;

namespace BrandSafe.Ingest.Tables;

/// <summary>CSV and TSV.</summary>
internal static class DelimitedRows
{
    private const int LongestRow = 4 << 20;

    /// <summary>The one that makes the most of a header; null if none finds any.</summary>
    public static char? SeparatorOf(string start) =>
        ",\t;|"
            .Select(mark =>
                (
                    Mark: (char?)mark,
                    Known: Rows(new StringReader(start), mark).Take(TableFile.HeaderWithin * 2).Max(row => Columns.Of(row.Cells)?.Count)
                )
            )
            .Where(each => each.Known is not null)
            .DefaultIfEmpty()
            .MaxBy(each => each.Known)
            .Mark;

    public static IEnumerable<FileRecord> Read(PeekStream bytes, Origin origin)
    {
        var (encoding, guessed) = TextDecoding.Of(bytes, origin);
        var separator = SeparatorOf(encoding.GetString(bytes.Peek(1 << 16))) ?? throw new InvalidInputException(TableFile.NoHeader);
        var records = TableFile.Read(Rows(new StreamReader(bytes, encoding, detectEncodingFromByteOrderMarks: false), separator), origin);
        return guessed is null ? records : records.Prepend(guessed);
    }

    /// <summary>Each row of a CSV text, as it is written.</summary>
    public static IEnumerable<string> RawRecords(string text)
    {
        using var parser = Parser(new StringReader(text), ',');
        while (parser.Read())
        {
            yield return parser.RawRecord;
        }
    }

    private static CsvParser Parser(TextReader text, char separator) =>
        new(
            text,
            new CsvConfiguration(CultureInfo.InvariantCulture)
            {
                Delimiter = $"{separator}",
                BadDataFound = null,
                TrimOptions = TrimOptions.Trim,
                IgnoreBlankLines = false,
            }
        );

    private static IEnumerable<Row> Rows(TextReader text, char separator)
    {
        var bounded = new BoundedReader(text);
        using var parser = Parser(bounded, separator);
        var (line, widest) = (1L, 0);
        for (; parser.Read(); line = parser.RawRow + 1)
        {
            var (raw, cells) = (parser.RawRecord, parser.Record!);
            var ended = raw.EndsWith('\n') || raw.EndsWith('\r');
            bounded.StartRow(parser.RawRow + 1);
            widest = Math.Max(widest, cells.Length);
            yield return new Row(
                line,
                cells,
                raw.Contains(TextDecoding.Undecodable) ? TextDecoding.Advice
                    : raw.AsSpan().Count('"') % 2 == 1
                    && (parser.RawRow > line || raw.Contains($"{separator}\"", StringComparison.Ordinal) && !ended)
                        ? "a quote is never closed"
                    : !ended && cells.Length < widest ? "the last row is cut short"
                    : null
            );
        }
    }

    /// <summary>The parser would hold a row of any length, and a quote that is never closed makes the whole file one row.</summary>
    private sealed class BoundedReader(TextReader inner) : TextReader
    {
        private long inRow,
            line = 1;

        public void StartRow(long at) => (inRow, line) = (0, at);

        public override int Read(char[] buffer, int index, int count)
        {
            var read = inner.Read(buffer, index, Math.Min(count, 1 << 16));
            return (inRow += read) <= LongestRow
                ? read
                : throw new InvalidInputException(
                    $"the row at line {line} is longer than {LongestRow >> 20} MB, so it and the rest were not read; is a quote never "
                        + "closed?"
                );
        }
    }
}
