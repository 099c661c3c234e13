using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using BrandSafe.Domain;
using BrandSafe.Domain.Values;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace BrandSafe.GraphQL.Rest;

public static partial class HttpJson
{
    // A mistyped "policy_id" must not quietly give the default policy.
    private static readonly JsonSerializerOptions Strict = new(Json.Wire) { UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow };

    public static T Service<T>(this HttpContext context)
        where T : notnull => context.RequestServices.GetRequiredService<T>();

    public static async Task<T> ReadAsync<T>(this HttpContext context)
    {
        try
        {
            return await JsonSerializer.DeserializeAsync<T>(context.Request.Body, Strict, context.RequestAborted)
                ?? throw new InvalidInputException("The body must be a JSON object.");
        }
        catch (JsonException error)
        {
            throw new InvalidInputException(Explain(error));
        }
    }

    public static Task AnswerAsync<T>(this HttpContext context, T answer) =>
        context.Response.WriteAsJsonAsync(answer, Json.Wire, context.RequestAborted);

    internal static async Task<byte[]> ReadBytesAsync(this HttpContext context)
    {
        using var bytes = new MemoryStream();
        await context.Request.Body.CopyToAsync(bytes, context.RequestAborted);
        return bytes.ToArray();
    }

    // Routing decodes all but a slash, which ADVERTISER/ID has.
    internal static string Id(this HttpContext context) =>
        ((string)context.Request.RouteValues["id"]!).Replace("%2F", "/", StringComparison.OrdinalIgnoreCase);

    /// <summary>An empty parameter counts as not given.</summary>
    internal static string? Query(this HttpContext context, string name) =>
        context.Request.Query[name].ToString() is { Length: > 0 } text ? text : null;

    internal static DateTimeOffset? Time(this HttpContext context, string name) =>
        context.Query(name) is { } text ? Times.Parse(text) : null;

    internal static int? Number(this HttpContext context, string name) =>
        context.Query(name) is not { } text ? null
        : int.TryParse(text, out var number) ? number
        : throw new InvalidInputException($"The parameter {name} is {InvalidInputException.Quote(text)}; it must be a whole number.");

    // The serializer's own messages name .NET types, which mean nothing to a caller.
    private static string Explain(JsonException error) =>
        UnknownMember().Match(error.Message) is { Success: true } unknown
            ? $"The request has no field {InvalidInputException.Quote(unknown.Groups[1].Value)}."
        : error.InnerException is JsonException
            ? $"The body is not valid JSON (line {error.LineNumber + 1}, column {error.BytePositionInLine + 1})."
        : MissingMember().Match(error.Message) is { Success: true } missing ? $"The request needs the field {missing.Groups[1].Value}."
        : error.Path is null or "$"
            ? error.Message.Contains("[]", StringComparison.Ordinal)
                    ? "A field that takes a list was given something else; write it as [\"value\"]."
                : "The body must be a JSON object."
        : $"The value of {InvalidInputException.Quote(error.Path.TrimStart('$', '.'))} {Expected(error)}.";

    private static string Expected(JsonException error) =>
        DomainType().Match(error.Message) is { Success: true } type && typeof(Json).Assembly.GetType(type.Value) is { IsEnum: true } choice
            ? $"must be one of {string.Join(", ", Enum.GetNames(choice).Select(JsonNamingPolicy.SnakeCaseLower.ConvertName))}"
            : "has the wrong type or is out of range";

    [GeneratedRegex(@"BrandSafe\.Domain(\.\w+)+")]
    private static partial Regex DomainType();

    [GeneratedRegex("^The JSON property '(.*)' could not be mapped", RegexOptions.Singleline)]
    private static partial Regex UnknownMember();

    [GeneratedRegex("missing required properties[^']*('[a-z_]+')")]
    private static partial Regex MissingMember();
}
