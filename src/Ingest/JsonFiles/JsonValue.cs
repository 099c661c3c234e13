using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using BrandSafe.Domain;
using BrandSafe.Domain.Text;
using BrandSafe.Domain.Values;

namespace BrandSafe.Ingest.JsonFiles;

/// <summary>A place in a JSON record. An absent or null value reads as null; a wrong one fails with its path.</summary>
internal readonly record struct JsonValue(JsonElement Element, string Path)
{
    public bool Exists => Element.ValueKind is not (JsonValueKind.Undefined or JsonValueKind.Null);

    public JsonValue this[string name] =>
        new(
            Exists && Expect(JsonValueKind.Object, "an object").TryGetProperty(name, out var member) ? member : default,
            Path.Length == 0 ? name : $"{Path}.{name}"
        );

    public IEnumerable<JsonValue> Items()
    {
        var path = Path;
        return Exists
            ? Expect(JsonValueKind.Array, "a list").EnumerateArray().Select((item, i) => new JsonValue(item, $"{path}[{i}]"))
            : [];
    }

    public IEnumerable<(string Name, JsonValue Value)> Members()
    {
        var path = Path;
        return Exists
            ? Expect(JsonValueKind.Object, "an object")
                .EnumerateObject()
                .Select(member =>
                    Encoding.UTF8.GetString(JsonMarshal.GetRawUtf8PropertyName(member)) is var name
                        ? (name, new JsonValue(member.Value, $"{path}.{name}".TrimStart('.')))
                        : default
                )
            : [];
    }

    /// <summary>True only for that very text.</summary>
    public bool Is(string? text) => text is not null && Element.ValueKind == JsonValueKind.String && Text() == text;

    public string? Language() =>
        Text()?.Trim() is not { Length: > 0 } tag ? null
        : LanguageCode.IsTag(tag) ? tag
        : throw Wrong($"is {InvalidInputException.Quote(tag)}, not a language tag such as en or pt-BR");

    public ValueList<T>? List<T>(Func<JsonValue, T> read) => Exists ? [.. Items().Select(read)] : null;

    public string? Text()
    {
        if (!Exists)
        {
            return null;
        }

        try
        {
            return Expect(JsonValueKind.String, "text").GetString();
        }
        catch (InvalidOperationException)
        {
            // Tools that cut text at a fixed length leave half of an emoji, which is no reason to lose the video.
            return Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(Regex.Unescape(Element.GetRawText()[1..^1])));
        }
    }

    public string RequiredText() => Text() ?? throw Wrong("is missing");

    /// <summary>The Data API writes counts as strings.</summary>
    public long? Count() =>
        Scalar() is not { } text ? null
        : decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var count)
        && count is >= 0 and <= long.MaxValue
        && decimal.IsInteger(count)
        && (Element.ValueKind == JsonValueKind.Number || !text.Contains('.'))
            ? (long)count
        : throw Wrong($"is {InvalidInputException.Quote(text)}, not a count (a whole number, 0 or more)");

    public double? Number(double least, double most) =>
        Scalar() is not { } text ? null
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most
            ? number
        : throw Wrong($"is {InvalidInputException.Quote(text)}, not a number from {least} to {most}");

    public bool? Flag() =>
        Scalar() is not { } text ? null
        : bool.TryParse(text, out var flag) ? flag
        : throw Wrong($"is {InvalidInputException.Quote(text)}, not true or false");

    public DateTimeOffset? Time() => Parsed(Times.Parse)?.ToMicroseconds();

    /// <summary>Blank text reads as null.</summary>
    public T? Parsed<T>(Func<string, T> parse)
        where T : struct
    {
        var text = Scalar();
        try
        {
            return text is null ? null : parse(text);
        }
        catch (InvalidInputException error)
        {
            throw new InvalidInputException($"{Path}: {error.Message}");
        }
    }

    public InvalidInputException Wrong(string how) => new($"{(Path.Length == 0 ? "the record" : Path)} {how}");

    private string? Scalar() =>
        Element.ValueKind is JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False ? Element.GetRawText()
        : Text()?.Trim() is { Length: > 0 } text ? text
        : null;

    private JsonElement Expect(JsonValueKind kind, string name) =>
        Element.ValueKind == kind ? Element : throw Wrong($"should be {name}, but is {InvalidInputException.Quote(Element.GetRawText())}");
}
