using System.Buffers;
using System.Security.Cryptography;
using System.Text.Json.Serialization;
using BrandSafe.Domain.Values;

namespace BrandSafe.Domain.Content;

/// <summary>A SHA-256 digest in lower-case hexadecimal.</summary>
[JsonConverter(typeof(TextValueConverter<ContentHash>))]
public sealed record ContentHash : ITextValue<ContentHash>
{
    private static readonly SearchValues<char> HexDigits = SearchValues.Create("0123456789abcdef");

    private ContentHash(string value) => Value = value;

    public string Value { get; }

    public static ContentHash Of(ReadOnlySpan<byte> bytes) => FromDigest(SHA256.HashData(bytes));

    public static ContentHash FromDigest(ReadOnlySpan<byte> digest) => new(Convert.ToHexStringLower(digest));

    public static ContentHash Parse(string text) =>
        text.Length == SHA256.HashSizeInBytes * 2 && !text.AsSpan().ContainsAnyExcept(HexDigits)
            ? new ContentHash(text)
            : throw new InvalidInputException($"{InvalidInputException.Quote(text)} is not a SHA-256 hash.");

    public byte[] ToDigest() => Convert.FromHexString(Value);

    public override string ToString() => Value;
}
