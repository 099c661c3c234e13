using System.Globalization;
using System.Text.RegularExpressions;
using BrandSafe.Domain;

namespace BrandSafe.Ingest.DataApi;

/// <summary>ISO 8601 durations as YouTube writes them. XmlConvert refuses the weeks that very long videos have.</summary>
internal static partial class IsoDuration
{
    private static readonly int[] SecondsPerUnit = [7 * 86_400, 86_400, 3_600, 60, 1];

    public static int ToSeconds(string text)
    {
        var match = Form().Match(text);
        var seconds = match
            .Groups.Values.Skip(1)
            .Zip(SecondsPerUnit)
            .Sum(part => part.First.Success ? long.Parse(part.First.ValueSpan, CultureInfo.InvariantCulture) * part.Second : 0);
        return match.Success && seconds <= int.MaxValue
            ? (int)seconds
            : throw new InvalidInputException($"{InvalidInputException.Quote(text)} is not a duration such as PT4M13S.");
    }

    [GeneratedRegex(
        @"^P(?=.*[0-9])(?:([0-9]{1,9})W)?(?:([0-9]{1,9})D)?(?:T(?:([0-9]{1,9})H)?(?:([0-9]{1,9})M)?(?:([0-9]{1,9})(?:\.[0-9]+)?S)?)?\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Form();
}
