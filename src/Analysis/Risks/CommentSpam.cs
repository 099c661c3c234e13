using System.Text.RegularExpressions;

namespace BrandSafe.Analysis.Risks;

/// <summary>Knows spam by what it wants: a click, a subscription, a contact or money. Links and numbers count in any language.</summary>
internal static partial class CommentSpam
{
    /// <summary>A long comment that stands this often is a campaign. Short ones, such as "first", repeat by themselves.</summary>
    private const int Repeats = 3,
        LongComment = 40;

    public static int CountAmong(IEnumerable<string> comments) =>
        comments
            .CountBy(text => text.Trim().ToLowerInvariant())
            .Sum(same => IsSpam(same.Key) || same is { Value: >= Repeats, Key.Length: >= LongComment } ? same.Value : 0);

    public static bool IsSpam(string text) => Appeal().IsMatch(OwnTimestamp().Replace(text, ""));

    // YouTube turns "2:16" into a link to that moment.
    [GeneratedRegex(@"<a href=""[^""]*watch\?v=[^""]*t=[^""]*"">[\d:]+</a>")]
    private static partial Regex OwnTimestamp();

    [GeneratedRegex(
        """
            https?://|\bwww\.|\b[a-z0-9-]{2,40}\.(com|net|org|ly|me|gg|io|xyz|info|ru|tk)\b|watch\?v=
            |\+\d[\d\s().-]{8,16}\d
            |\b(check|look\s+at|visit|watch|see|listen\s+to|follow|support|sub(scribe)?(\s+to)?)\s+(out\s+)?(my|our)\b
            |\bcheck\s+(me|us|this|it|them)\s+out\b|\bcheck\s+out\s+th(is|ese)\b
            |\b(follow|add|dm|message|text|contact|inbox)\s+(me|us)\b
            |\b(please|pl[sz]+)\s+(sub|like|share)|\bsubscribe\b|\bsub\s*(4|for)\s*sub\b|\bmy\s+(new\s+|youtube\s+)?channel\b
            |\b(whats\s?app|telegram)\b|\b(make|earn)\s+(easy\s+|real\s+)?(money|\$)|\bwork(ing)?\s+from\s+home\b
            |\bfree\s+(gift|robux|v-?bucks|followers|subscribers|bitcoin|money)
            """,
        RegexOptions.IgnoreCase
            | RegexOptions.IgnorePatternWhitespace
            | RegexOptions.ExplicitCapture
            | RegexOptions.NonBacktracking
            | RegexOptions.CultureInvariant
    )]
    private static partial Regex Appeal();
}
