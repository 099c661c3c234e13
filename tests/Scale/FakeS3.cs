using System.Collections.Concurrent;
using System.Text;
using System.Xml.Linq;
using Microsoft.AspNetCore.Http;

namespace BrandSafe.Tests.Scale;

/// <summary>The calls of S3 that the lake uses, in path style, with short pages.</summary>
internal sealed class FakeS3
{
    private const int PageSize = 2;
    private readonly ConcurrentDictionary<string, byte[]> files = [];

    public async Task AnswerAsync(HttpContext http)
    {
        var (request, key) = (http.Request, http.Request.Path.Value!["/bucket".Length..].TrimStart('/'));
        if (!$"{request.Headers.Authorization}".StartsWith("AWS4-HMAC-SHA256 Credential=id/", StringComparison.Ordinal))
        {
            await FailAsync(403, "AccessDenied");
        }
        else if (request.Method == "PUT")
        {
            using var body = new MemoryStream();
            await request.Body.CopyToAsync(body);
            var name = request.Query.TryGetValue("partNumber", out var part) ? $"part {key} {part,5}" : key;
            http.Response.Headers.ETag = $"\"{part}-1\"";
            files[name] = request.Headers.ContainsKey("X-Amz-Decoded-Content-Length") ? [.. Unchunked(body.ToArray())] : body.ToArray();
        }
        else if (request.Method == "POST")
        {
            // Starts an upload in parts, or ends one.
            files[key] =
            [
                .. files
                    .Where(file => file.Key.StartsWith($"part {key} ", StringComparison.Ordinal))
                    .OrderBy(file => file.Key, StringComparer.Ordinal)
                    .SelectMany(file => file.Value),
            ];
            await http.Response.WriteAsync("<Result><UploadId>1</UploadId></Result>");
        }
        else if (request.Method == "DELETE")
        {
            files.TryRemove(key, out _);
        }
        else if (key == "")
        {
            var rest = files
                .Keys.Where(name =>
                    name.StartsWith($"{request.Query["prefix"]}", StringComparison.Ordinal)
                    && string.CompareOrdinal(name, request.Query["continuation-token"]) > 0
                )
                .Order(StringComparer.Ordinal)
                .ToList();
            var page = rest.Take(PageSize)
                .Select(name => new XElement("Contents", new XElement("Key", name), new XElement("LastModified", DateTime.UtcNow)));
            var next = rest.Count > PageSize ? new XElement("NextContinuationToken", rest[PageSize - 1]) : null;
            await http.Response.WriteAsync($"{new XElement("ListBucketResult", new XElement("IsTruncated", next is not null), next, page)}");
        }
        else
        {
            await (files.TryGetValue(key, out var bytes) ? http.Response.Body.WriteAsync(bytes).AsTask() : FailAsync(404, "NoSuchKey"));
        }

        Task FailAsync(int status, string code)
        {
            http.Response.StatusCode = status;
            return http.Response.WriteAsync($"<Error><Code>{code}</Code><Message>{code}</Message></Error>");
        }
    }

    // Each chunk is "SIZE;chunk-signature=...\r\nBYTES\r\n".
    private static IEnumerable<byte> Unchunked(byte[] body)
    {
        var bytes = new List<byte>();
        for (var at = 0; at < body.Length;)
        {
            var size = Convert.ToInt32(Encoding.ASCII.GetString(body[at..Array.IndexOf(body, (byte)';', at)]), 16);
            at = Array.IndexOf(body, (byte)'\n', at) + 1;
            bytes.AddRange(body[at..(at + size)]);
            at += size + 2;
        }
        return bytes;
    }
}
