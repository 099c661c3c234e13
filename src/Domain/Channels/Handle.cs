using System.Text;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Values;

namespace BrandSafe.Domain.Channels;

/// <summary>A channel's handle, in lower case and with its @.</summary>
[JsonConverter(typeof(TextValueConverter<Handle>))]
public readonly partial record struct Handle : ITextValue<Handle>
{
    private Handle(string value) => Value = value;

    public string Value { get; }

    /// <summary>Reads a handle, or its URL.</summary>
    public static Handle Parse(string text) =>
        TryParse(text) ?? throw new InvalidInputException($"{InvalidInputException.Quote(text)} is not a handle such as @name.");

    public static Handle? TryParse(string text) =>
        Form().Match(Uri.UnescapeDataString(text.Trim())) is { Success: true } match
            ? new Handle(match.Groups["handle"].Value.ToLowerInvariant())
            : null;

    public ContentHash Hash() => ContentHash.Of(Encoding.UTF8.GetBytes(Value));

    public override string ToString() => Value;

    [GeneratedRegex(
        @"^((https?://)?((www|m|music)\.)?youtube\.com/)?(?<handle>@[\p{L}\p{M}\p{N}._·-]{1,100})([/?#]|\z)",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant
    )]
    private static partial Regex Form();
}
