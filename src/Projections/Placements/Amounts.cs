using System.Globalization;
using System.Text.RegularExpressions;
using BrandSafe.Domain;
using BrandSafe.Domain.Values;

namespace BrandSafe.Projections.Placements;

/// <summary>Reads a column of money. Whether "1.234" is one or a thousand is settled by the column's other cells, never guessed.</summary>
internal sealed partial class Amounts(IEnumerable<string> column)
{
    private readonly List<char> marks = [.. column.Select(cell => DecimalMark(Bare(cell))).OfType<char>().Distinct()];

    /// <summary>Null for an empty cell.</summary>
    public static long? Count(string cell, int line) =>
        cell.Length == 0
            ? null
            : WholeNumber.TryParse(cell)
                ?? throw new InvalidInputException($"Line {line}: {InvalidInputException.Quote(cell)} is not a number of impressions.");

    /// <summary>Null for an empty cell.</summary>
    public decimal? Read(string cell, int line)
    {
        var digits = Bare(cell);
        var mark = DecimalMark(digits)
            ?? (
                marks is [var only] ? only
                : digits.AsSpan().ContainsAny('.', ',')
                    ? throw new InvalidInputException(
                        $"Line {line}: the cost {InvalidInputException.Quote(cell)} could be a thousand times larger or smaller. "
                            + "Save costs with two decimals."
                    )
                : '.'
            );
        return cell.Length == 0 ? null
            : Money().IsMatch(digits)
            && decimal.TryParse(digits.Replace(mark == '.' ? "," : ".", "").Replace(',', '.'), CultureInfo.InvariantCulture, out var amount)
                ? amount
            : throw new InvalidInputException($"Line {line}: {InvalidInputException.Quote(cell)} is not a cost.");
    }

    /// <summary>The sign or code written beside an amount, if any.</summary>
    public static string? Currency(string cell) =>
        string.Concat(cell.Where(each => char.IsAsciiLetterUpper(each) || char.GetUnicodeCategory(each) == UnicodeCategory.CurrencySymbol))
            is { Length: > 0 } sign
            ? sign
            : null;

    private static string Bare(string cell) => Decoration().Replace(cell, "");

    // Null where the cell has no mark, or one that could group thousands.
    private static char? DecimalMark(string digits) =>
        digits.LastIndexOfAny(['.', ',']) switch
        {
            < 0 => null,
            var at when digits.Count(each => each == digits[at]) > 1 => digits[at] == '.' ? ',' : '.',
            var at when digits.Length - at != 4 || at > 3 || digits[0] == '0' => digits[at],
            _ => null,
        };

    [GeneratedRegex(@"^[A-Z]{0,3}\p{Sc}|^[A-Z]{3}|[A-Z]{3}$|[\p{Sc}\s'’]")]
    private static partial Regex Decoration();

    [GeneratedRegex(@"^-?[0-9][0-9.,]{0,19}\z")]
    private static partial Regex Money();
}
