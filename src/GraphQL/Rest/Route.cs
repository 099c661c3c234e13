using BrandSafe.Domain;
using BrandSafe.GraphQL.Access;
using Microsoft.AspNetCore.Http;

namespace BrandSafe.GraphQL.Rest;

/// <summary>A REST route, with all that its check and its OpenAPI entry need.</summary>
/// <param name="Template">Its path, then any query parameters after a "?", separated by "&amp;".</param>
/// <param name="Body">The JSON body's type; <c>byte[]</c> for a file; null for none.</param>
internal sealed record Route(
    string Method,
    string Template,
    Permission Permission,
    string Summary,
    Type? Body,
    Type Answer,
    RequestDelegate Handle
)
{
    public string Path => Template.Split('?')[0];

    public static Route Of<TAnswer>(
        string method,
        string template,
        Permission permission,
        string summary,
        Func<HttpContext, ValueTask<TAnswer>> answer
    ) => new(method, template, permission, summary, null, typeof(TAnswer), async http =>
        {
            http.Caller().Demand(permission);

            // A mistyped policy_id must not quietly give the default policy.
            if (
                http.Request.Query.Count > 0
                && http.Request.Query.Keys.Except(template.Split('?', '&').Skip(1)).FirstOrDefault() is { } unknown
            )
            {
                throw new InvalidInputException($"The route has no parameter {InvalidInputException.Quote(unknown)}.");
            }

            await http.AnswerAsync(await answer(http));
        });

    public static Route Of<TBody, TAnswer>(
        string method,
        string template,
        Permission permission,
        string summary,
        Func<HttpContext, TBody, ValueTask<TAnswer>> answer
    ) =>
        Of(method, template, permission, summary, async http =>
            await answer(http, typeof(TBody) == typeof(byte[]) ? (TBody)(object)await http.ReadBytesAsync() : await http.ReadAsync<TBody>())
        ) with
        {
            Body = typeof(TBody),
        };
}
