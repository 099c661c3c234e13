using System.Buffers;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using BrandSafe.Domain.Values;

namespace BrandSafe.Domain.Videos;

[JsonConverter(typeof(TextValueConverter<VideoId>))]
public readonly partial record struct VideoId : ITextValue<VideoId>
{
    private static readonly SearchValues<char> Alphabet = SearchValues.Create(
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_"
    );

    private VideoId(string value) => Value = value;

    public string Value { get; }

    public string Url => $"https://www.youtube.com/watch?v={Value}";

    /// <summary>Reads an id, or any usual URL of the video.</summary>
    public static VideoId Parse(string text) =>
        TryParse(text)
        ?? throw new InvalidInputException(
            $"{InvalidInputException.Quote(text)} is not a video id (11 letters, digits, - or _) or the URL of a YouTube video."
        );

    public static VideoId? TryParse(string text)
    {
        text = text.Trim();
        if (text.Length == 11 && !text.AsSpan().ContainsAnyExcept(Alphabet))
        {
            return new VideoId(text);
        }

        return VideoUrl().Match(text) is { Success: true } url ? new VideoId(url.Groups["id"].Value) : null;
    }

    public override string ToString() => Value;

    // "videoseries" and "live_stream" have eleven characters, but embed a playlist or a channel.
    [GeneratedRegex(
        """
            ^(?i:(https?:)?(//)?((www|m|music|gaming)\.)?
              (youtu\.be/ | youtube(-nocookie)?\.com/((shorts|live|embed|video|v|e|watch)/ | watch/?\?([^\#]*&)?v=)))
            (?!videoseries|live_stream)(?<id>[A-Za-z0-9_-]{11})([/?&\#]|\z)
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant
    )]
    private static partial Regex VideoUrl();
}
