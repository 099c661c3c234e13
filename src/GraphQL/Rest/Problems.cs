using BrandSafe.Domain.Values;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Logging;

namespace BrandSafe.GraphQL.Rest;

/// <summary>RFC 9457 problem details.</summary>
public sealed record Problem(string Type, string Title, int Status, string Detail);

internal static class Problems
{
    public static Task WriteAsync(HttpContext context, int status, string detail)
    {
        context.Response.StatusCode = status;
        if (status is StatusCodes.Status503ServiceUnavailable or StatusCodes.Status429TooManyRequests)
        {
            context.Response.Headers.RetryAfter = "1";
        }

        return context.Response.WriteAsJsonAsync(
            new Problem("about:blank", ReasonPhrases.GetReasonPhrase(status), status, detail),
            Json.Wire,
            "application/problem+json"
        );
    }

    /// <summary>Turns exceptions, and the router's empty refusals, into problems.</summary>
    public static async Task CatchAsync(HttpContext context, RequestDelegate next)
    {
        try
        {
            context.Response.Headers.XContentTypeOptions = "nosniff";
            await next(context);
            if (context.Response is { HasStarted: false, StatusCode: 404 or 405 or 415, ContentType: null })
            {
                await WriteAsync(
                    context,
                    context.Response.StatusCode,
                    $"There is no such route for {context.Request.Method}, with this content type."
                );
            }
        }
        catch (Exception error) when (!context.RequestAborted.IsCancellationRequested && !context.Response.HasStarted)
        {
            var (status, _, message) = Faults.Describe(error, context.Service<ILogger<Problem>>());
            await WriteAsync(context, status, message);
        }
    }
}
