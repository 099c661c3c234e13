using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using BrandSafe.Domain;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Ingest.DataApi;

namespace BrandSafe.Ingest.Tables;

/// <summary>Reads single cells, as people and spreadsheets write them.</summary>
internal static partial class Cells
{
    private static readonly HashSet<string> Nothing = new(
        ["", "-", "--", "–", "—", "na", "n/a", "#n/a", "<na>", "nan", "nat", "null", "none", @"\n"],
        StringComparer.OrdinalIgnoreCase
    );

    public static bool IsEmpty(string trimmed) => Nothing.Contains(trimmed);

    /// <summary>A typed cell of a workbook, Parquet or JSON, as a text file would have it.</summary>
    public static string Spell(object? value) =>
        value switch
        {
            null or DBNull => "",
            string text => text,
            byte[] bytes => Encoding.UTF8.GetString(bytes),

            // A spreadsheet keeps a length of time as a time on its first day.
            DateTime { Year: < 1901 } time => Spell(time.TimeOfDay),
            DateTime time => $"{time:yyyy-MM-dd'T'HH:mm:ss.FFFFFF}Z",
            DateTimeOffset time => Spell(time.UtcDateTime),
            DateOnly day => $"{day:yyyy-MM-dd}",
            TimeSpan length => $"{Math.Round(length.TotalSeconds)}",
            double
            or float
            or decimal when Convert.ToDouble(value, CultureInfo.InvariantCulture) is var number && Math.Abs(number) < 1e15 =>
                number.ToString(double.IsInteger(number) ? "0" : "0.0000######", CultureInfo.InvariantCulture),
            IDictionary<string, object> wrapped => wrapped.Count == 1 ? Spell(wrapped.Values.First()) : "",
            System.Collections.IEnumerable items => JsonSerializer.Serialize(items.Cast<object?>().Select(Spell), Json.Stored),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

    public static VideoId Video(string cell)
    {
        // An apostrophe, or ="...", is how people keep a spreadsheet's hands off an id.
        var text = cell is ['=', '"', .. var quoted, '"'] ? quoted : cell.TrimStart('\'');
        var damage =
            text.StartsWith('#') || text.StartsWith('=') || text.StartsWith("Err:", StringComparison.Ordinal) ? "has taken it for a formula"
            : Scientific().IsMatch(text) ? "has taken it for a number"
            : text.Length == 10 ? "may have dropped a dash or a zero from its start"
            : null;
        return VideoId.TryParse(text)
            ?? throw new InvalidInputException(
                $"{InvalidInputException.Quote(cell)} is not a video "
                    + $"id{(damage is null ? " or the URL of a video" : $"; a spreadsheet {damage}")}"
            );
    }

    public static string Text(string cell) =>
        cell is "#NAME?" or "#VALUE!" or "#REF!" or "#ERROR!"
            ? throw new InvalidInputException($"it is {cell}; a spreadsheet has taken the text for a formula")
        : cell is ['\'', '=' or '+' or '-' or '@', ..] ? cell[1..]
        : cell.Replace("\r\n", "\n");

    public static long Count(string cell) =>
        WholeNumber.TryParse(cell)
        ?? throw new InvalidInputException(
            $"{InvalidInputException.Quote(cell)} is "
                + $"{(Scientific().IsMatch(cell) ? "rounded by a spreadsheet, so the count is lost" : "not a count (a whole number, 0 or more)")}"
        );

    public static bool Flag(string cell) =>
        cell.ToLowerInvariant() switch
        {
            "true" or "yes" or "y" or "t" or "1" or "1.0" or "wahr" or "vrai" or "verdadero" => true,
            "false" or "no" or "n" or "f" or "0" or "0.0" or "falsch" or "faux" or "falso" => false,
            _ => throw new InvalidInputException($"{InvalidInputException.Quote(cell)} is not true or false"),
        };

    /// <summary>Seconds, PT4M13S, 4:13 or 1:04:13.</summary>
    public static int Seconds(string cell) =>
        cell[0] is 'P' or 'p' ? IsoDuration.ToSeconds(cell)
        : Clock().IsMatch(cell) ? cell.Split(':').Aggregate(0, (sum, part) => (sum * 60) + int.Parse(part, CultureInfo.InvariantCulture))
        : (WholeNumber.TryParse(cell) ?? Fraction(cell)) is >= 0 and <= int.MaxValue and var seconds ? (int)Math.Round(seconds)
        : throw new InvalidInputException($"{InvalidInputException.Quote(cell)} is not a duration, such as 253, 4:13 or PT4M13S");

    /// <summary>0.25 or 25%.</summary>
    public static double Share(string cell) =>
        Fraction(cell.TrimEnd('%', ' ')) / (cell.EndsWith('%') ? 100 : 1) is >= 0 and <= 1 and var share
            ? Math.Round(share, 6)
            : throw new InvalidInputException($"{InvalidInputException.Quote(cell)} is not a share, such as 0.25 or 25%");

    /// <param name="separator">What the column's cells mostly use.</param>
    public static ValueList<string> Tags(string cell, char separator) =>
        cell.Equals("[none]", StringComparison.OrdinalIgnoreCase) ? []
        : List().Match(cell) is { Success: true } list ? [.. list.Groups["item"].Captures.Select(item => Unescaped(item.Value))]
        :
        [
            .. cell.Split(separator, StringSplitOptions.TrimEntries)
                .Select(tag => tag is ['"', .. var inner, '"'] ? inner : tag)
                .Where(tag => tag.Length > 0),
        ];

    private static double? Fraction(string cell) =>
        double.TryParse(cell.Replace(',', '.'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;

    private static string Unescaped(string item) =>
        Encoding.UTF8.GetString(
            Encoding.UTF8.GetBytes(
                Escape()
                    .Replace(item, each => each.Length > 2 ? $"{(char)Convert.ToInt32(each.Value[2..], 16)}"
                        : each.Value[1] is 'n' or 't' ? " "
                        : each.Value[1..])
            )
        );

    [GeneratedRegex(@"^[0-9]+([.,][0-9]+)?[Ee]\+[0-9]+\z")]
    private static partial Regex Scientific();

    [GeneratedRegex(@"^[0-9]{1,4}(:[0-5][0-9]){1,2}\z")]
    private static partial Regex Clock();

    // A list as JSON or Python writes it.
    [GeneratedRegex("""^\[(?>\s*("(?<item>(?>[^"\\]+|\\.)*)"|'(?<item>(?>[^'\\]+|\\.)*)')\s*,?)*\s*\]\z""", RegexOptions.ExplicitCapture)]
    private static partial Regex List();

    [GeneratedRegex(@"\\(u[0-9a-fA-F]{4}|x[0-9a-fA-F]{2}|.)")]
    private static partial Regex Escape();
}
