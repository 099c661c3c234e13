using System.Security.Cryptography;
using System.Text;
using BrandSafe.GraphQL.Rest;
using Microsoft.AspNetCore.Http;

namespace BrandSafe.GraphQL.Access;

/// <summary>
/// Marks a connection to the data folder's own socket. Whoever can reach that can read the data anyway, and needs no key.
/// </summary>
public sealed class LocalConnection
{
    public static LocalConnection Mark { get; } = new();
}

/// <summary>Holds only the key's hash, and compares in constant time.</summary>
internal sealed class AdminKey(string key)
{
    private readonly byte[] hash = Hash(key);

    public bool Matches(string offered) => CryptographicOperations.FixedTimeEquals(hash, Hash(offered));

    private static byte[] Hash(string text) => SHA256.HashData(Encoding.UTF8.GetBytes(text));
}

internal static class Authentication
{
    private const string Scheme = "Bearer ";

    public static Task RequireKeyAsync(HttpContext context, RequestDelegate next, AdminKey? key)
    {
        var header = context.Request.Headers.Authorization.ToString();
        var offered = header.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase) ? header[Scheme.Length..].Trim() : null;
        if (
            context.Request.Path.Value is "/health/live" or "/health/ready"
            || context.Features.Get<LocalConnection>() is not null
            || (offered is not null && key?.Matches(offered) == true)
        )
        {
            return next(context);
        }

        context.Response.Headers.WWWAuthenticate = "Bearer";
        return Problems.WriteAsync(
            context,
            StatusCodes.Status401Unauthorized,
            offered is null ? "Send a key in the header 'Authorization: Bearer KEY'." : "The key is not valid."
        );
    }
}
