using System.Security.Cryptography;
using System.Text;
using BrandSafe.Domain.Access;
using BrandSafe.GraphQL.Rest;
using BrandSafe.Projections.Access;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace BrandSafe.GraphQL.Access;

/// <summary>
/// Marks a connection to the data folder's own socket. Whoever can reach that can read the data anyway, and needs no key.
/// </summary>
public sealed class LocalConnection
{
    public static LocalConnection Mark { get; } = new();
}

/// <summary>Who a bearer is, and until when.</summary>
internal sealed record Credentials(Caller Caller, DateTimeOffset? Expires = null)
{
    public static Credentials Admin { get; } = new(Caller.Admin);
}

/// <summary>Checks the admin key, API keys, and an OIDC provider's tokens.</summary>
internal sealed class Authenticator(GatewayOptions options, AccessService access, TimeProvider clock)
{
    private const string Scheme = "Bearer ";

    private readonly byte[] adminHash = Hash(options.AdminKey);
    private readonly TokenValidator? tokens = options.Oidc is { } oidc ? new TokenValidator(oidc, clock) : null;

    public async ValueTask<Credentials?> AuthenticateAsync(string? header)
    {
        var secret = header?.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase) == true ? header[Scheme.Length..].Trim() : "";
        return secret.Length == 0 ? null
            : access.Authenticate(secret) is { } caller ? new Credentials(caller)
            : CryptographicOperations.FixedTimeEquals(adminHash, Hash(secret)) ? Credentials.Admin
            : tokens is null ? null
            : await tokens.ValidateAsync(secret);
    }

    /// <summary>For a connection that outlives its request.</summary>
    public bool StillHold(Credentials credentials) => !access.IsRevoked(credentials.Caller) && !(clock.GetUtcNow() > credentials.Expires);

    private static byte[] Hash(string text) => SHA256.HashData(Encoding.UTF8.GetBytes(text));
}

internal static class Authentication
{
    public static Caller Caller(this HttpContext context) => context.Features.Get<Credentials>()!.Caller;

    public static async Task RequireCallerAsync(HttpContext context, RequestDelegate next, Authenticator? authenticator)
    {
        var header = context.Request.Headers.Authorization.ToString();
        var credentials =
            context.Features.Get<LocalConnection>() is not null ? Credentials.Admin
            : authenticator is null ? null
            : await authenticator.AuthenticateAsync(header);
        context.Features.Set(credentials);
        if (context.Features.Get<LocalConnection>() is not null)
        {
            context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = null;
        }

        // A browser cannot set a header on a WebSocket, so its key comes in the socket's first message.
        if (
            credentials is not null
            || context.Request.Path.Value is "/health/live" or "/health/ready" or "/websub"
            || (context.WebSockets.IsWebSocketRequest && context.Request.Path.Value == "/graphql")
        )
        {
            await next(context);
            return;
        }

        context.Response.Headers.WWWAuthenticate = "Bearer";
        await Problems.WriteAsync(
            context,
            StatusCodes.Status401Unauthorized,
            header.Length == 0 ? "Send a key in the header 'Authorization: Bearer KEY'." : "The key or token is not valid."
        );
    }
}
