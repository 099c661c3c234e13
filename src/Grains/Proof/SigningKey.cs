using System.Security.Cryptography;
using System.Text;
using BrandSafe.Domain;
using BrandSafe.Domain.Proof;
using BrandSafe.Grains.Storage;

namespace BrandSafe.Grains.Proof;

/// <summary>
/// The key that signs checkpoints. It is kept out of the database, so that whoever can edit the log cannot sign the edit.
/// </summary>
/// <param name="pem">From a setting; null uses the file, which the first signature makes.</param>
public sealed class SigningKey(string file, string? pem)
{
    public string PublicKey => Use(Signatures.PublicKeyOf);

    public T Use<T>(Func<ECDsa, T> work)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        if (pem is null && !File.Exists(file))
        {
            DurableFile.Write(file, Encoding.ASCII.GetBytes(key.ExportPkcs8PrivateKeyPem()), overwrite: false);
        }

        try
        {
            key.ImportFromPem(pem ?? File.ReadAllText(file));
        }
        catch (Exception error) when (error is ArgumentException or CryptographicException)
        {
            throw new UnavailableException($"{(pem is null ? file : "BRANDSAFE_SIGNING_KEY")} is not an ECDSA private key in PEM.");
        }

        return work(key);
    }
}
