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

    // The serializer's own messages name .NET types, which mean nothing to a caller.
    private static string Explain(JsonException error) =>
        UnknownMember().Match(error.Message) is { Success: true } unknown
            ? $"The request has no field {InvalidInputException.Quote(unknown.Groups[1].Value)}."
        : error.InnerException is JsonException
            ? $"The body is not valid JSON (line {error.LineNumber + 1}, column {error.BytePositionInLine + 1})."
        : error.Path is null or "$" ? "The body must be a JSON object."
        : $"The value of {InvalidInputException.Quote(error.Path.TrimStart('$', '.'))} has the wrong type or is out of range.";

    [GeneratedRegex("^The JSON property '(.*)' could not be mapped", RegexOptions.Singleline)]
    private static partial Regex UnknownMember();
}
