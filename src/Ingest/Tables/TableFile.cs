using System.Text;
using System.Text.Json;
using BrandSafe.Domain;
using BrandSafe.Domain.Videos;
using BrandSafe.Ingest.Files;
using BrandSafe.Ingest.JsonFiles;

namespace BrandSafe.Ingest.Tables;

/// <param name="Fault">What is wrong with how the row is written, if anything.</param>
internal sealed record Row(long Line, string[] Cells, string? Fault = null);

/// <summary>Reads a table of videos, or of their counts over time, whatever file it came in.</summary>
internal static class TableFile
{
    public const int HeaderWithin = 30;

    public const string NoHeader =
        "not a format that can be imported; a table needs a header with the video's id or URL (such as video_id) and another known column";

    private const int SampleRows = 5000,
        SampleCharacters = 16 << 20;

    public static IEnumerable<FileRecord> Read(IEnumerable<Row> table, Origin origin)
    {
        using var rows = table.Where(row => Array.Exists(row.Cells, cell => cell.Trim().Length > 0)).GetEnumerator();
        Columns? columns = null;
        for (var tried = 0; columns is null && tried < HeaderWithin && rows.MoveNext(); tried++)
        {
            columns = Columns.Of(rows.Current.Cells);
        }

        if (columns is null || columns.Doubled() is not null)
        {
            yield return new Rejection(
                origin.Name,
                null,
                columns is null ? NoHeader : $"two columns are called {InvalidInputException.Quote(columns.Doubled()!)}"
            );
            yield break;
        }

        var (sample, size) = (new List<Row>(), 0L);
        while (sample.Count < SampleRows && size < SampleCharacters && rows.MoveNext())
        {
            sample.Add(rows.Current);
            size += rows.Current.Cells.Sum(cell => (long)cell.Length);
        }

        var reader = new RowReader(columns, [.. sample.Select(row => row.Cells).Where(cells => !columns.IsHeader(cells))], origin);
        foreach (
            var record in sample
                .Concat(Rest())
                .Where(row => !columns.IsHeader(row.Cells) && !IsTotal(row))
                .Select(ReadRow)
                .Prepend(reader.Notice)
        )
        {
            if (record is not null)
            {
                yield return record;
            }
        }

        IEnumerable<Row> Rest()
        {
            while (rows.MoveNext())
            {
                yield return rows.Current;
            }
        }

        bool IsTotal(Row row) =>
            row.Cells[0].Trim().TrimEnd(':').ToLowerInvariant() is "total" or "totals" or "grand total"
            && VideoId.TryParse(columns.Cell(row.Cells, Column.VideoId)) is null;

        FileRecord? ReadRow(Row row)
        {
            try
            {
                var fault = row.Fault
                    ?? (
                        row.Cells.Skip(columns.Header.Length).Any(cell => cell.Trim().Length > 0)
                            ? "the row has more cells than the header; is a comma outside quotes?"
                            : null
                    );
                return fault is null ? new VideoRecord(reader.Read(row.Cells)) : throw new InvalidInputException(fault);
            }
            catch (InvalidInputException error)
            {
                return new Rejection(origin.Name, row.Line, error.Message)
                {
                    Kept = new KeptRecord(Csv(columns.Header), Encoding.UTF8.GetBytes(Csv(row.Cells))),
                };
            }
        }
    }

    /// <summary>A JSON object whose keys are a table's columns.</summary>
    public static IEnumerable<FileRecord> ReadFlat(JsonValue record, Origin origin)
    {
        var members = record
            .Members()
            .Where(member => member.Value.Exists && member.Value.Element.ValueKind != JsonValueKind.Object)
            .ToList();
        var columns = Columns.Of([.. members.Select(member => member.Name)])
            ?? throw record.Wrong("has a video's id, but nothing else that is known");
        string[] row =
        [
            .. members.Select(member =>
                member.Value.Element.ValueKind == JsonValueKind.String ? member.Value.RequiredText() : member.Value.Element.GetRawText()
            ),
        ];
        return [new VideoRecord(new RowReader(columns, [row], origin).Read(row))];
    }

    private static string Csv(string[] cells) => string.Join(',', cells.Select(cell => $"\"{cell.Replace("\"", "\"\"")}\"")) + "\n";
}
