using System.Security.Cryptography;
using System.Text;
using BrandSafe.Domain.Access;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Grains.Access;
using BrandSafe.Projections.Catalogs;

namespace BrandSafe.Projections.Access;

/// <summary>An API key.</summary>
/// <param name="KeyId">Names it in lists and in history. It is no secret.</param>
/// <param name="Name">What it is for.</param>
/// <param name="Role">What it may do.</param>
/// <param name="Advertiser">Whose policies and lists it works with.</param>
/// <param name="CreatedAt">When it was made.</param>
/// <param name="RevokedAt">When it stopped working; null while it works.</param>
/// <param name="Secret">What to send as the bearer token. Given once, when the key is made; only its hash is kept.</param>
public sealed record ApiKey(
    string KeyId,
    string Name,
    Role Role,
    string Advertiser,
    DateTimeOffset CreatedAt,
    DateTimeOffset? RevokedAt,
    string? Secret
);

/// <summary>Keys, and the operations that have been registered for persisted use.</summary>
public sealed class AccessService(Catalog catalog, IGrainFactory grains)
{
    // A secret is its key's id, an underscore and 48 random hexadecimal digits.
    private const int IdLength = 15;

    public IReadOnlyDictionary<string, string> Operations => catalog.Access.Operations;

    private IAccessGrain Grain => grains.GetGrain<IAccessGrain>(0);

    public static ContentHash HashOf(string text) => ContentHash.Of(Encoding.UTF8.GetBytes(text));

    /// <summary>Null for a secret that is wrong or revoked. Comparing hashes gives away nothing by its timing.</summary>
    public Caller? Authenticate(string secret) =>
        secret.Length > IdLength
        && catalog.Access.Keys.GetValueOrDefault(secret[..IdLength]) is { RevokedAt: null, Key: var key }
        && key.SecretHash == HashOf(secret)
            ? new Caller(key.KeyId, key.Role, key.Advertiser)
            : null;

    public bool IsRevoked(Caller caller) => catalog.Access.Keys.GetValueOrDefault(caller.Id)?.RevokedAt is not null;

    public List<ApiKey> Keys() => [.. catalog.Access.Keys.Values.OrderBy(record => record.CreatedAt).Select(View)];

    public async Task<ApiKey> CreateKeyAsync(Caller by, Role role, string? advertiser, string? name)
    {
        var id = "bs_" + RandomNumberGenerator.GetHexString(IdLength - 3, lowercase: true);
        var secret = $"{id}_{RandomNumberGenerator.GetHexString(48, lowercase: true)}";
        var owner = Slug.Parse(advertiser ?? Caller.DefaultAdvertiser, "an advertiser's name");
        var created = new KeyCreated(id, Storable.Text(name ?? "", 200, "key's name"), role, owner, HashOf(secret), by.Id);
        await catalog.AfterAsync(Grain.CreateKeyAsync(created), StreamKey.Access);
        return View(catalog.Access.Keys[id]) with { Secret = secret };
    }

    public async Task<ApiKey> RevokeKeyAsync(Caller by, string keyId)
    {
        // Someone who pastes the whole secret must not have it echoed or recorded.
        var id = keyId[..Math.Min(IdLength, keyId.Length)];
        await catalog.AfterAsync(Grain.RevokeKeyAsync(new KeyRevoked(id, by.Id)), StreamKey.Access);
        return View(catalog.Access.Keys[id]);
    }

    /// <summary>The caller has checked that the document is a valid operation.</summary>
    public Task RegisterAsync(Caller by, string document) =>
        catalog.AfterAsync(
            Grain.RegisterAsync(new OperationRegistered(HashOf(document), Storable.Text(document, 100_000, "operation"), by.Id)),
            StreamKey.Access
        );

    private static ApiKey View(KeyRecord record) =>
        new(record.Key.KeyId, record.Key.Name, record.Key.Role, record.Key.Advertiser, record.CreatedAt, record.RevokedAt, Secret: null);
}
