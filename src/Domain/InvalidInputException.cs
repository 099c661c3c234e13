namespace BrandSafe.Domain;

/// <summary>The caller's mistake. The message names the cause and is safe to show to them.</summary>
public sealed class InvalidInputException(string message) : Exception(message)
{
    private const int LongestQuote = 60;

    /// <summary>Quotes a caller's text for a message: short, and on one line.</summary>
    public static string Quote(string text)
    {
        var shown = string.Concat(text.EnumerateRunes().Take(LongestQuote)).ReplaceLineEndings(" ");
        return text.Length > shown.Length + 1 ? $"'{shown}...'" : $"'{shown}'";
    }
}
