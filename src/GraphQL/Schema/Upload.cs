using System.Text;
using BrandSafe.Domain;

namespace BrandSafe.GraphQL.Schema;

internal static class Upload
{
    public static byte[] Bytes(string? text, string? base64, string what) =>
        (text, base64) switch
        {
            (not null, null) => Encoding.UTF8.GetBytes(text),
            (null, not null) when System.Buffers.Text.Base64.IsValid(base64) => Convert.FromBase64String(base64),
            _ => throw new InvalidInputException($"Give the {what} either as text or as valid base64."),
        };
}
