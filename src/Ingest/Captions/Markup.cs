using System.Net;
using System.Text.RegularExpressions;

namespace BrandSafe.Ingest.Captions;

internal static partial class Markup
{
    /// <summary>Drops the tags that captions and comments have, undoes entities, and makes all white space single spaces.</summary>
    public static string ToText(string marked) => Tidy(WebUtility.HtmlDecode(Tag().Replace(Break().Replace(marked, " "), "")));

    public static string Tidy(string text) => string.Join(' ', text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));

    [GeneratedRegex(@"<br\s*/?>", RegexOptions.IgnoreCase)]
    private static partial Regex Break();

    // Only known tags, since "a <b and c> d" is rare but "<gasps>" is not.
    [GeneratedRegex(
        @"</?(?:[abiucv]|ruby|rt|lang|font|span)(?:[\s.][^<>]{0,500})?>|<[0-9:.]{5,16}>|\{\\[^{}]{1,100}\}",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Tag();
}
