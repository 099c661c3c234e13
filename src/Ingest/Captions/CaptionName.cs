using System.Text.RegularExpressions;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Ingest.Captions;

/// <summary>What a caption file's name says: downloaders write TITLE [ID].LANGUAGE.vtt, or ID.LANGUAGE.vtt.</summary>
internal static partial class CaptionName
{
    public const string InfoSuffix = ".info.json";

    /// <summary>The name without its language and extension; null unless it has a caption file's extension.</summary>
    public static string? StemOf(string path) =>
        Parts().Match(Path.GetFileName(path)) is { Success: true } name ? name.Groups["stem"].Value : null;

    public static (string? Language, bool Automatic) LanguageOf(string path) =>
        Parts().Match(Path.GetFileName(path)) is var name && name.Groups["language"].Success
            ? (name.Groups["language"].Value, name.Groups["automatic"].Success)
            : (null, false);

    /// <summary>
    /// An id is 64 random bits, so it mixes cases and ends in one of 16 characters. A word such as "documentary" does not.
    /// </summary>
    public static bool LooksRandom(VideoId id) =>
        "AEIMQUYcgkosw048".Contains(id.Value[^1]) && id.Value.Any(char.IsAsciiLetter) && !Words().IsMatch(id.Value);

    /// <summary>Sure is false for what may be only a word of eleven letters.</summary>
    public static (VideoId Id, bool Sure)? VideoOf(string path)
    {
        var stem = StemOf(path) ?? Path.GetFileNameWithoutExtension(path);
        return Id().Match(stem) is { Success: true } found && VideoId.Parse(found.Groups["id"].Value) is var id
            ? (id, found.Groups["bracket"].Success || LooksRandom(id))
            : null;
    }

    [GeneratedRegex(
        @"^(?<stem>.+?)(\.(?<language>(?!srv)[a-z]{2,3}(-(?!orig|auto)[A-Za-z0-9]{2,8}){0,2})(?<automatic>[.-](orig|auto))?(-[\w-]{11})?)?"
            + @"((?i:\.(vtt|srt|sbv|json3|srv[123]|ttml|dfxp)(\.(xml|json|txt))?|\.xml)|(?<!\.info|\.live_chat)(?(language)\.json|(?!)))(\.gz)?\z",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Parts();

    [GeneratedRegex(
        @"(?<bracket>\[)(?<id>[A-Za-z0-9_-]{11})\][^\[]*\z|(\A|[ _.(-])(?<id>[A-Za-z0-9_-]{11})\)?\z|\A(?<id>[A-Za-z0-9_-]{11})[ _.]",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Id();

    [GeneratedRegex(@"^(?>[A-Z]?[a-z]{2,}|[A-Z]{4,})(?>[_-]?[A-Z]?[a-z]{3,}|[_-][a-zA-Z]+)*[_-]?[0-9]*\z")]
    private static partial Regex Words();
}
