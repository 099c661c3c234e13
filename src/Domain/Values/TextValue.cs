using System.Text.Json;
using System.Text.Json.Serialization;

namespace BrandSafe.Domain.Values;

/// <summary>A validated value whose JSON form is one string.</summary>
public interface ITextValue<out TSelf>
{
    string Value { get; }

    /// <exception cref="InvalidInputException">The text is not such a value.</exception>
    static abstract TSelf Parse(string text);
}

internal sealed class TextValueConverter<T> : JsonConverter<T>
    where T : ITextValue<T>
{
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        T.Parse(reader.GetString() ?? "");

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => writer.WriteStringValue(value.Value);
}
