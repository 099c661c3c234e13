using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace BrandSafe.Tests.Gateway;

public sealed class TokenTests
{
    [Fact]
    public async Task Only_the_providers_current_tokens_for_this_audience_are_accepted()
    {
        using RSA signing = RSA.Create(2048),
            stranger = RSA.Create(2048);
        var key = new
        {
            kty = "RSA",
            kid = "one",
            e = "AQAB",
            n = Base64UrlEncoder.Encode(signing.ExportParameters(false).Modulus),
        };
        await using var provider = await LoopbackServer.StartAsync(http =>
            http.Response.WriteAsJsonAsync<object>(
                http.Request.Path == "/keys"
                    ? new { keys = new[] { key } }
                    : new { issuer = $"http://{http.Request.Host}", jwks_uri = $"http://{http.Request.Host}/keys" }
            )
        );
        var issuer = provider.Urls.First();
        await using var node = new TestNode { Oidc = new(new Uri(issuer), "brandsafe") };
        await node.StartAsync();
        Action<SecurityTokenDescriptor>[] flaws =
        [
            token => token.Audience = "another",
            token => token.Issuer = "https://issuer.example",
            token => (token.NotBefore, token.Expires) = (DateTime.UtcNow.AddHours(-2), DateTime.UtcNow.AddHours(-1)),
            token => token.SigningCredentials = Signed(stranger),
            token => token.SigningCredentials = null,
            token => token.Claims.Remove("brandsafe_role"),
            token => token.Claims.Remove("brandsafe_advertiser"),
        ];

        var saved = await Bearer(_ => { }).OkAsync("PUT /v1/policies/p", "live: block");

        Assert.Equal(("acme", "oidc:planner"), (saved["advertiser"].Text(), saved["revised_by"].Text()));
        Assert.Equal(403, (await Bearer(_ => { }).SendAsync("GET /v1/keys")).Status);
        await Assert.AllAsync(flaws, async flaw => Assert.Equal(401, (await Bearer(flaw).SendAsync("GET /v1/policies")).Status));

        static SigningCredentials Signed(RSA rsa) =>
            new(new RsaSecurityKey(rsa) { KeyId = "one" }, SecurityAlgorithms.RsaSha256)
            {
                CryptoProviderFactory = new() { CacheSignatureProviders = false },
            };

        Client Bearer(Action<SecurityTokenDescriptor> change)
        {
            var token = new SecurityTokenDescriptor
            {
                Issuer = issuer,
                Audience = "brandsafe",
                SigningCredentials = Signed(signing),
                Claims = new Dictionary<string, object>
                {
                    ["sub"] = "planner",
                    ["brandsafe_role"] = "sales",
                    ["brandsafe_advertiser"] = "acme",
                },
            };
            change(token);
            return node.As(new JsonWebTokenHandler().CreateToken(token));
        }
    }
}
