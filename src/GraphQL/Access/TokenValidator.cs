using System.Collections.Concurrent;
using BrandSafe.Domain;
using BrandSafe.Domain.Access;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Values;
using BrandSafe.Projections.Access;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Protocols;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using Microsoft.IdentityModel.Tokens;

namespace BrandSafe.GraphQL.Access;

/// <param name="Authority">The provider's issuer URL.</param>
public sealed record OidcOptions(Uri Authority, string Audience);

/// <summary>Accepts JWTs that the provider signed for our audience, and that name a role and, but for an admin, an advertiser.</summary>
internal sealed class TokenValidator(OidcOptions options, TimeProvider clock)
{
    private const int MostRemembered = 10_000;

    private readonly JsonWebTokenHandler handler = new();

    // A signature check costs more than a whole pre-bid request.
    private readonly ConcurrentDictionary<ContentHash, Credentials> valid = new();

    private readonly TokenValidationParameters parameters = new()
    {
        ValidAudience = options.Audience,
        ClockSkew = TimeSpan.FromSeconds(30),
        ConfigurationManager = new ConfigurationManager<OpenIdConnectConfiguration>(
            $"{options.Authority.AbsoluteUri.TrimEnd('/')}/.well-known/openid-configuration",
            new OpenIdConnectConfigurationRetriever(),
            new HttpDocumentRetriever { RequireHttps = !options.Authority.IsLoopback }
        ),
    };

    public async ValueTask<Credentials?> ValidateAsync(string token)
    {
        var hash = AccessService.HashOf(token);
        if (valid.TryGetValue(hash, out var known) && clock.GetUtcNow() < known.Expires)
        {
            return known;
        }

        if (
            !handler.CanReadToken(token)
            || await handler.ValidateTokenAsync(token, parameters) is not { IsValid: true } result
            || CallerOf(result) is not { } caller
        )
        {
            return null;
        }

        if (valid.Count > MostRemembered)
        {
            valid.Clear();
        }

        return valid[hash] = new Credentials(caller, result.SecurityToken.ValidTo);
    }

    private static Caller? CallerOf(TokenValidationResult token)
    {
        var role = Json.FromCode<Role>(Claim("brandsafe_role") ?? "");
        try
        {
            var advertiser = Slug.Parse(
                Claim("brandsafe_advertiser") ?? (role == Role.Admin ? Caller.DefaultAdvertiser : ""),
                "an advertiser's name"
            );
            return role is null
                ? null
                : new Caller(Domain.Events.Storable.Text($"oidc:{Claim("sub")}", 300, "subject"), role.Value, advertiser);
        }
        catch (InvalidInputException)
        {
            return null;
        }

        string? Claim(string name) => token.Claims.TryGetValue(name, out var value) ? value as string : null;
    }
}
