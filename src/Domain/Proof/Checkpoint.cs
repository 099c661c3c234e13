using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Values;

namespace BrandSafe.Domain.Proof;

/// <summary>An event as the tree holds it.</summary>
public readonly record struct Leaf(long Position, string Stream, long Version, string Hash)
{
    public byte[] NodeHash() =>
        Merkle.LeafHash(Encoding.UTF8.GetBytes(string.Create(CultureInfo.InvariantCulture, $"{Position}\n{Stream}\n{Version}\n{Hash}")));
}

/// <summary>
/// A signed statement of all that the log held at one time. Whoever keeps one can later show that none of it has changed.
/// </summary>
/// <param name="Size">How many events it covers.</param>
/// <param name="Root">Of their Merkle tree, in hexadecimal.</param>
/// <param name="CreatedAt">When it was signed.</param>
/// <param name="PublicKey">The signer's ECDSA P-256 key, as a SubjectPublicKeyInfo in base64.</param>
/// <param name="Signature">In DER and base64.</param>
public sealed record Checkpoint(long Size, string Root, DateTimeOffset CreatedAt, string PublicKey, string Signature)
{
    public static Checkpoint Sign(long size, byte[] root, DateTimeOffset now, ECDsa key)
    {
        var draft = new Checkpoint(size, Convert.ToHexStringLower(root), now.ToMicroseconds(), Signatures.PublicKeyOf(key), "");
        return draft with { Signature = Signatures.Sign(draft.Statement(), key) };
    }

    public bool IsSigned() => Signatures.Verify(Statement(), Signature, PublicKey);

    public bool HasRoot(byte[]? root) => root is not null && Root == Convert.ToHexStringLower(root);

    private string Statement() => $"brandsafe checkpoint 1\n{Size}\n{Root}\n{HashChain.Spell(CreatedAt)}\n";
}

public static class Signatures
{
    public static string PublicKeyOf(ECDsa key) => Convert.ToBase64String(key.ExportSubjectPublicKeyInfo());

    /// <summary>Short enough to compare by eye.</summary>
    public static string Fingerprint(string publicKey) => ContentHash.Of(Encoding.UTF8.GetBytes(publicKey)).Value[..32];

    public static string Sign(string statement, ECDsa key) =>
        Convert.ToBase64String(
            key.SignData(Encoding.UTF8.GetBytes(statement), HashAlgorithmName.SHA256, DSASignatureFormat.Rfc3279DerSequence)
        );

    public static bool Verify(string statement, string signature, string publicKey)
    {
        try
        {
            using var key = ECDsa.Create();
            key.ImportSubjectPublicKeyInfo(Convert.FromBase64String(publicKey), out _);
            return key.VerifyData(
                Encoding.UTF8.GetBytes(statement),
                Convert.FromBase64String(signature),
                HashAlgorithmName.SHA256,
                DSASignatureFormat.Rfc3279DerSequence
            );
        }
        catch (Exception error) when (error is FormatException or CryptographicException)
        {
            return false;
        }
    }
}
