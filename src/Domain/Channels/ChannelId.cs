using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using BrandSafe.Domain.Values;

namespace BrandSafe.Domain.Channels;

[JsonConverter(typeof(TextValueConverter<ChannelId>))]
public readonly partial record struct ChannelId : ITextValue<ChannelId>
{
    private ChannelId(string value) => Value = value;

    public string Value { get; }

    public string Url => $"https://www.youtube.com/channel/{Value}";

    /// <summary>Reads an id, or a <c>/channel/</c> URL.</summary>
    public static ChannelId Parse(string text) =>
        TryParse(text)
        ?? throw new InvalidInputException(
            $"{InvalidInputException.Quote(text)} is not a channel id (UC and 22 letters, digits, - or _) or a /channel/ URL."
        );

    public static ChannelId? TryParse(string text) =>
        IdOrUrl().Match(text.Trim()) is { Success: true } match ? new ChannelId(match.Groups["id"].Value) : null;

    public override string ToString() => Value;

    [GeneratedRegex(
        @"^((?<id>[UH]C[A-Za-z0-9_-]{22})\z|"
            + @"(?i:(https?://)?((www|m|music)\.)?youtube\.com/channel/)(?<id>[UH]C[A-Za-z0-9_-]{22})([/?#]|\z))",
        RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant
    )]
    private static partial Regex IdOrUrl();
}
