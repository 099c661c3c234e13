using System.Globalization;
using System.Text.RegularExpressions;

namespace BrandSafe.Domain.Values;

/// <summary>The order of the numbers in a date.</summary>
public enum DateOrder
{
    Dmy,
    Mdy,
    Ymd,
    Ydm,
}

/// <summary>
/// Reads a column of times. Whether 01/02/2024 is in January is settled by the column's other cells, or by the user; never guessed.
/// </summary>
public sealed partial class DateColumn
{
    private const DateTimeStyles Utc = DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal | DateTimeStyles.AllowWhiteSpaces;
    private const int FirstYear = 2005;

    private readonly DateTimeOffset latest;
    private readonly DateOrder[] orders;
    private readonly string advice;

    /// <param name="usual">How tools are known to write this column, with dots and two-digit years.</param>
    /// <param name="advice">What the user can do about a date that could be two.</param>
    public DateColumn(IEnumerable<string> sample, DateTimeOffset now, DateOrder? given, DateOrder? usual, string advice)
    {
        (latest, this.advice) = (now.AddDays(1), advice);
        var dates = sample
            .Distinct()
            .Select(cell => Numbers().Match(cell))
            .Where(date => date.Success && date.Groups["a"].Length < 4)
            .ToList();
        var fits = Enum.GetValues<DateOrder>()
            .ToLookup(order => dates.Count(date => Likely(date, order, usual) && Day(date, order) <= latest));
        orders = given is { } chosen ? [chosen] : [.. fits[fits.Max(each => each.Key)]];
    }

    /// <summary>Such as "13.09".</summary>
    public static bool LacksYear(string cell) => DayAndMonth().IsMatch(cell);

    public DateTimeOffset Read(string cell)
    {
        if (Numbers().Match(cell) is not { Success: true } date)
        {
            return Spelled(cell) ?? throw NotATime(cell);
        }

        var days = (date.Groups["a"].Length == 4 ? [DateOrder.Ymd] : orders)
            .Select(order => Day(date, order))
            .OfType<DateTimeOffset>()
            .Distinct()
            .ToList();
        return days is [var one, var other, ..]
                ? throw new InvalidInputException(
                    $"{InvalidInputException.Quote(cell)} could be {one:yyyy-MM-dd} or {other:yyyy-MM-dd}; {advice}"
                )
            : days is [var day]
            && DateTimeOffset.TryParse(
                $"{day:yyyy-MM-dd} {Zoned(date.Groups["time"].Value)}",
                CultureInfo.InvariantCulture,
                Utc,
                out var time
            )
                ? time
            : throw NotATime(cell);
    }

    private static InvalidInputException NotATime(string cell) =>
        new($"{InvalidInputException.Quote(cell)} is not a time; write it like 2026-03-03 or 2026-03-03T14:30:00Z");

    private static string Zoned(string time) => time.Replace("UTC", "Z", StringComparison.OrdinalIgnoreCase);

    // Nobody writes the month first with dots, nor a two-digit year first with slashes.
    private static bool Likely(Match date, DateOrder order, DateOrder? usual) =>
        date.Groups["mark"].Value switch
        {
            "." when date.Groups["c"].Length == 2 && usual is not null => order == usual,
            "." => order != DateOrder.Mdy,
            "/" => order is DateOrder.Dmy or DateOrder.Mdy,
            _ => order != DateOrder.Ydm,
        };

    private static DateTimeOffset? Day(Match date, DateOrder order)
    {
        var (a, b, c) = (date.Groups["a"].Value, date.Groups["b"].Value, date.Groups["c"].Value);
        var (year, month, day) = order switch
        {
            DateOrder.Dmy => (c, b, a),
            DateOrder.Mdy => (c, a, b),
            DateOrder.Ymd => (a, b, c),
            _ => (a, c, b),
        };
        return
            DateTimeOffset.TryParseExact(
                $"{(year.Length == 2 ? "20" : "")}{year}-{month}-{day}",
                "yyyy-M-d",
                CultureInfo.InvariantCulture,
                Utc,
                out var found
            )
            && found.Year >= FirstYear
            ? found
            : null;
    }

    private static DateTimeOffset? Spelled(string cell) =>
        double.TryParse(cell.Replace(',', '.'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
            ? number switch
            {
                // A spreadsheet's days since 1900, the date run together, and Unix seconds or milliseconds.
                > 38_000 and < 80_000 => DateTimeOffset.FromUnixTimeSeconds((long)Math.Round((number - 25_569) * 86_400)),
                > 2e7 and < 2.2e7 when cell.Length == 8 => Times.TryParse($"{cell[..4]}-{cell[4..6]}-{cell[6..]}"),
                > 1.1e9 and < 5e9 => DateTimeOffset.FromUnixTimeMilliseconds((long)(number * 1000)),
                > 1.1e12 and < 5e12 => DateTimeOffset.FromUnixTimeMilliseconds((long)number),
                _ => null,
            }
        : MonthByName().IsMatch(cell)
        && DateTimeOffset.TryParse(Ordinal().Replace(Zoned(cell), ""), CultureInfo.InvariantCulture, Utc, out var time)
            ? time
        : null;

    [GeneratedRegex(
        @"^(?<a>[0-9]{1,2}|[0-9]{4})(?<mark>[./-]) ?(?<b>[0-9]{1,2})\k<mark> ?(?<c>[0-9]{1,2}|[0-9]{4})(,?[Tt ] *(?<time>[0-9]{1,2}:.*))?\z",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Numbers();

    // Without a day and a year, .NET would fill in today's.
    [GeneratedRegex(
        @"[0-9]{1,2}(st|nd|rd|th)?[ .-]+[a-z]{3,9}[ .,-]+[0-9]{2}|[a-z]{3,9}[ .]+[0-9]{1,2}(st|nd|rd|th)?,? .*[0-9]{4}",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex MonthByName();

    [GeneratedRegex("(?<=[0-9])(st|nd|rd|th)")]
    private static partial Regex Ordinal();

    [GeneratedRegex(@"^[0-9]{1,2}[./-][0-9]{1,2}\.?\z")]
    private static partial Regex DayAndMonth();
}
