using System.Text.RegularExpressions;

namespace BrandSafe.Domain.Text;

public static partial class LanguageCode
{
    public const string Undetermined = "und";

    /// <summary>For a filter, where "und" is a value like any other.</summary>
    public static string Parse(string tag) =>
        Of(tag)
        ?? (
            tag == Undetermined
                ? tag
                : throw new InvalidInputException($"{InvalidInputException.Quote(tag)} is not a language; use an ISO 639 code such as en.")
        );

    /// <summary>The ISO 639 part of a tag such as "pt-BR"; null if the tag names no language.</summary>
    public static string? Of(string? tag) =>
        tag?.Trim().Split('-', '_')[0].ToLowerInvariant() switch
        {
            null or "un" or "und" or "zxx" or "xx" or "xxx" or "mul" => null,
            "iw" => "he",
            "in" => "id",
            "jw" => "jv",
            "fil" => "tl",
            "nb" => "no",
            var code => code.Length is 2 or 3 && code.All(char.IsAsciiLetter) ? code : null,
        };

    /// <summary>True for what has the form of "en" or "pt-BR".</summary>
    public static bool IsTag(string text) => Tag().IsMatch(text);

    [GeneratedRegex(@"^[A-Za-z]{2,3}([-_][A-Za-z0-9]{1,8}){0,4}\z")]
    private static partial Regex Tag();
}
