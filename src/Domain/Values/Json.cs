using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace BrandSafe.Domain.Values;

/// <summary>The product's JSON conventions: snake_case names, enums as snake_case strings, times in UTC.</summary>
public static class Json
{
    /// <summary>For answers: an unknown value is an explicit null.</summary>
    public static JsonSerializerOptions Wire { get; } = Create(JsonIgnoreCondition.Never);

    /// <summary>For events and content: an unknown value is left out, so that adding a field changes no hash.</summary>
    public static JsonSerializerOptions Stored { get; } = Create(JsonIgnoreCondition.WhenWritingNull);

    /// <summary>For a file that must have every field.</summary>
    public static JsonSerializerOptions Whole { get; } = new(Wire) { RespectRequiredConstructorParameters = true };

    /// <summary>For what is shaped as the Data API shapes it, whose names are taken as they are written.</summary>
    public static JsonSerializerOptions Api { get; } = new(Stored) { PropertyNamingPolicy = null };

    /// <summary>An enum value as it is spelled in JSON, files and flags.</summary>
    public static string Code<T>(this T value)
        where T : struct, Enum => Codes<T>.ByValue[value];

    public static T? FromCode<T>(string code)
        where T : struct, Enum => Codes<T>.ByCode.TryGetValue(code.Trim(), out var value) ? value : null;

    public static string AllCodes<T>()
        where T : struct, Enum => string.Join(", ", Codes<T>.ByCode.Keys);

    private static JsonSerializerOptions Create(JsonIgnoreCondition nulls) =>
        new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
            DefaultIgnoreCondition = nulls,
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            RespectNullableAnnotations = true,
            TypeInfoResolver = new DefaultJsonTypeInfoResolver(),
            Converters = { new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower, allowIntegerValues: false), new UtcConverter() },
        };

    private static class Codes<T>
        where T : struct, Enum
    {
        public static readonly Dictionary<T, string> ByValue = Enum.GetValues<T>()
            .ToDictionary(value => value, value => JsonNamingPolicy.SnakeCaseLower.ConvertName(value.ToString()));

        public static readonly Dictionary<string, T> ByCode = ByValue.ToDictionary(
            pair => pair.Value,
            pair => pair.Key,
            StringComparer.OrdinalIgnoreCase
        );
    }

    private sealed class UtcConverter : JsonConverter<DateTimeOffset>
    {
        public override DateTimeOffset Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.TryGetDateTime(out var time) && time.Kind == DateTimeKind.Utc ? time : Times.Parse(reader.GetString() ?? "");

        public override void Write(Utf8JsonWriter writer, DateTimeOffset value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.UtcDateTime);
    }
}
