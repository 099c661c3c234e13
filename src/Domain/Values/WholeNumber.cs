using System.Globalization;
using System.Text.RegularExpressions;

namespace BrandSafe.Domain.Values;

public static partial class WholeNumber
{
    /// <summary>
    /// Reads a count as spreadsheets write it. It is whole, so a separator before three digits can only group thousands. Null if the
    /// text is no such count.
    /// </summary>
    public static long? TryParse(string text) =>
        Whole().Match(Spacing().Replace(text, "")) is { Success: true } whole
            ? long.Parse(whole.Groups[1].Value.Replace(",", "").Replace(".", ""), CultureInfo.InvariantCulture)
            : null;

    [GeneratedRegex(@"(?<=[0-9])[\s'’](?=[0-9]{3}\b)")]
    private static partial Regex Spacing();

    [GeneratedRegex(@"^([0-9]{1,15}|[1-9][0-9]{0,2}(?:[.,][0-9]{3}){1,4}|[0-9]{1,2}(?:,[0-9]{2}){1,4},[0-9]{3})(?:[.,]00?)?\z")]
    private static partial Regex Whole();
}
