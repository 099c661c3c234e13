using System.Text.RegularExpressions;
using BrandSafe.Domain;
using BrandSafe.Domain.Values;
using BrandSafe.Projections.History;

namespace BrandSafe.Projections.Placements;

/// <summary>When a placement report's advertisements ran: each row's day, week or month, or else the range above the header.</summary>
internal static partial class ReportDates
{
    private static readonly (string Name, Func<DateTimeOffset, DateTimeOffset> Next)[] Columns =
    [
        ("day", day => day.AddDays(1)),
        ("date", day => day.AddDays(1)),
        ("week", day => day.AddDays(7)),
        ("month", day => day.AddMonths(1)),
    ];

    /// <summary>A function from a row to its period, which is null where the report gives none.</summary>
    public static Func<(int Line, string[] Cells), Period?> Of(
        List<string> header,
        IEnumerable<string[]> above,
        List<(int Line, string[] Cells)> rows,
        DateTimeOffset now
    )
    {
        var whole = above
            .Select(cells => RangeIn(string.Join(", ", cells.Where(cell => cell.Length > 0)), now))
            .FirstOrDefault(range => range is not null);
        var (name, next) = Array.Find(Columns, column => header.Contains(column.Name));
        var place = header.IndexOf(name);
        var dates = new DateColumn(rows.Select(Cell), now, given: null, usual: null, advice: "write it like 2026-03-03");
        return row =>
        {
            try
            {
                return Cell(row) is { Length: > 0 } cell && dates.Read(name == "month" ? FirstOfMonth(cell) : cell) is var start
                    ? new Period(start, next(start).AddTicks(-1))
                    : whole;
            }
            catch (InvalidInputException error)
            {
                throw new InvalidInputException($"Line {row.Line}: {error.Message}.");
            }
        };

        string Cell((int Line, string[] Cells) row) => row.Cells.ElementAtOrDefault(place) ?? "";
    }

    private static string FirstOfMonth(string cell) =>
        cell.Length == 7 && cell[4] == '-' ? $"{cell}-01"
        : cell.Split(' ').Length == 2 ? $"1 {cell}"
        : cell;

    private static Period? RangeIn(string line, DateTimeOffset now)
    {
        try
        {
            var ends = Dash().Split(line);
            var dates = new DateColumn(ends, now, given: null, usual: null, advice: "");
            return ends.Length == 2 ? new Period(dates.Read(ends[0]), dates.Read(ends[1]).AddDays(1).AddTicks(-1)) : null;
        }
        catch (InvalidInputException)
        {
            // A title, or "All time". The summary then shows that no dates were used.
            return null;
        }
    }

    [GeneratedRegex(@"\s+(?:[-–—]|to)\s+")]
    private static partial Regex Dash();
}
