using System.Globalization;
using System.Text;
using BrandSafe.Domain;
using BrandSafe.Domain.Text;
using BrandSafe.Projections.History;
using CsvHelper;
using CsvHelper.Configuration;

namespace BrandSafe.Projections.Placements;

/// <param name="Names">The cells that may name the placement, likeliest first.</param>
internal sealed record PlacementRow(int Line, string[] Names, long? Impressions, decimal? Cost, string? Currency, Period? Period = null);

/// <summary>Reads a Google Ads placement report, or a list of URLs, as people save them.</summary>
internal static class PlacementFile
{
    private const int HeaderWithin = 20;

    // Headers without case, spaces or punctuation; likeliest first.
    private static readonly string[] NameColumns =
    [
        "placementurl",
        "placementurldetail",
        "placementdetailurl",
        "placementurlgroup",
        "placementgroupurl",
        "url",
        "videourl",
        "videoid",
        "channelurl",
        "channelid",
        "placement",
        "placementdetail",
        "placementgroup",
        "placements",
    ];

    private static readonly string[] ImpressionColumns = ["impr", "impressions", "impression"],
        CostColumns = ["cost", "spend", "mediacost", "amountspent", "kosten", "cout", "coste", "costo", "custo", "koszt"];

    public static List<PlacementRow> Read(byte[] bytes, DateTimeOffset now)
    {
        var text = Decode(bytes).ReplaceLineEndings("\n");
        var (rows, header) = "\t;,|"
            .Select(separator => Cells(text, separator))
            .Select(cells =>
                (
                    Rows: cells,
                    Header: cells.Take(HeaderWithin).ToList().FindIndex(row => row.Cells.Any(cell => NameColumns.Contains(Key(cell))))
                )
            )
            .Where(reading => reading.Header >= 0)
            .OrderByDescending(reading => reading.Rows[reading.Header].Cells.Length)
            .FirstOrDefault((Rows: [], Header: -1));
        return header < 0
            ? Bare(text)
            : Report(rows[header].Cells.Select(Key).ToList(), rows[..header].Select(row => row.Cells), rows[(header + 1)..], now);
    }

    private static string Key(string header) =>
        Folding.FoldWord(header.Split('(')[0] is "Cost " or "Spend " ? header.Split('(')[0] : header);

    private static string Decode(byte[] bytes)
    {
        if (bytes is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] or [0x1F, 0x8B, ..])
        {
            throw new InvalidInputException("This is a workbook or an archive. Download the report as .csv, .tsv or Excel .csv instead.");
        }

        var unmarked = bytes switch
        {
            [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,

            // Ids and numbers are ASCII in every code page, so only a placement's name can come out wrong.
            _ => System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1,
        };
        using var reader = new StreamReader(new MemoryStream(bytes), unmarked, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd();
    }

    private static List<(int Line, string[] Cells)> Cells(string text, char separator)
    {
        using var parser = new CsvParser(
            new StringReader(text),
            new CsvConfiguration(CultureInfo.InvariantCulture)
            {
                Delimiter = $"{separator}",
                BadDataFound = null,
                TrimOptions = TrimOptions.Trim,
            }
        );
        var rows = new List<(int, string[])>();
        while (parser.Read())
        {
            rows.Add((parser.RawRow, [.. parser.Record!.Select(cell => cell.Trim() is "--" ? "" : cell.Trim())]));
        }

        return rows;
    }

    // With no header, each line holds one placement or several, with commas, tabs or spaces between.
    private static List<PlacementRow> Bare(string text) =>
        [
            .. text.Split('\n')
                .SelectMany(
                    (line, index) =>
                    {
                        var parts = line.Split(
                            [',', ';', '\t', ' ', '"'],
                            StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
                        );
                        var links = Array.FindAll(parts, part =>
                            part.Contains("youtu", StringComparison.OrdinalIgnoreCase) && part.Contains('/')
                        );
                        string[] names =
                            links.Length > 0 ? links
                            : parts.All(part =>
                                Domain.Videos.VideoId.TryParse(part) is not null || Domain.Channels.ChannelId.TryParse(part) is not null
                            )
                                ? parts
                            : [line.Trim().Trim(',', ';', '"')];
                        return names.Select(name => new PlacementRow(index + 1, [name], null, null, null));
                    }
                ),
        ];

    private static List<PlacementRow> Report(
        List<string> header,
        IEnumerable<string[]> above,
        List<(int Line, string[] Cells)> all,
        DateTimeOffset now
    )
    {
        var names = NameColumns.Select(name => header.IndexOf(name)).Where(column => column >= 0).ToList();
        var (impressions, cost) = (header.FindIndex(ImpressionColumns.Contains), header.FindIndex(CostColumns.Contains));
        var currency = header.FindIndex(name => name is "currency" or "currencycode");
        var rows = all.FindAll(row =>
            row.Cells.Any(cell => cell.Length > 0) && !IsTotal(row.Cells) && !row.Cells.Select(Key).SequenceEqual(header)
        );
        if (rows.Find(row => row.Cells.Skip(header.Count).Any(cell => cell.Length > 0)) is { Line: > 0 } wide)
        {
            throw new InvalidInputException($"Line {wide.Line} has more cells than the header. Is a number's comma outside quotes?");
        }

        var money = new Amounts(rows.Select(row => Cell(row.Cells, cost)));
        var periodOf = ReportDates.Of(header, above, rows, now);
        return rows.ConvertAll(row => new PlacementRow(
            row.Line,
            [.. names.Select(column => Cell(row.Cells, column)).Where(name => name.Length > 0).DefaultIfEmpty("")],
            Amounts.Count(Cell(row.Cells, impressions), row.Line),
            money.Read(Cell(row.Cells, cost), row.Line),
            Cell(row.Cells, currency) is { Length: > 0 } code ? code.ToUpperInvariant() : Amounts.Currency(Cell(row.Cells, cost)),
            periodOf(row)
        ));

        // A video may itself be called "Total: ...", but then its row has a link.
        static bool IsTotal(string[] cells) =>
            cells
                .Take(2)
                .Any(cell =>
                    cell.StartsWith("Total:", StringComparison.OrdinalIgnoreCase)
                    || cell.Equals("Total", StringComparison.OrdinalIgnoreCase)
                )
            && !cells.Any(cell =>
                Domain.Videos.VideoId.TryParse(cell) is not null && cell.Contains('/')
                || Domain.Channels.ChannelId.TryParse(cell) is not null
            );

        static string Cell(string[] cells, int column) => column >= 0 && column < cells.Length ? cells[column] : "";
    }
}
