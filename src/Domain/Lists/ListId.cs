using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Values;

namespace BrandSafe.Domain.Lists;

[JsonConverter(typeof(TextValueConverter<ListId>))]
public readonly partial record struct ListId : ITextValue<ListId>
{
    private ListId(string value) => Value = value;

    public string Value { get; }

    /// <summary>The same request names the same list, so asking again gives a new version of it rather than another list.</summary>
    public static ListId Of(ListDefinition definition) =>
        new("list_" + ContentHash.Of(JsonSerializer.SerializeToUtf8Bytes(definition, Json.Stored)).Value[..20]);

    public static ListId Parse(string text) =>
        Form().IsMatch(text)
            ? new ListId(text)
            : throw new InvalidInputException(
                $"{InvalidInputException.Quote(text)} is not a list id. Ids start with list_, and are in the overview of lists."
            );

    public override string ToString() => Value;

    [GeneratedRegex(@"^list_[0-9a-f]{20}\z")]
    private static partial Regex Form();
}
