using System.Text;
using System.Text.Json;
using BrandSafe.Domain.Values;

namespace BrandSafe.Domain.Content;

/// <summary>One erasable piece of text, addressed by the hash of its bytes.</summary>
/// <param name="Author">Who wrote a comment, so that all their words can be found and erased.</param>
public sealed record ContentItem(ContentHash Hash, byte[] Body, string? Author = null);

/// <summary>Some of one stream's content. Plain text is kept as UTF-8, so that an auditor can hash it with any tool.</summary>
public sealed class ContentSet
{
    private readonly Dictionary<ContentHash, ContentItem> items = [];

    public bool Contains(ContentHash hash) => items.ContainsKey(hash);

    public ContentItem? Find(ContentHash? hash) => hash is null ? null : items.GetValueOrDefault(hash);

    public void Add(ContentItem item) => items[item.Hash] = item;

    public ContentHash AddBytes(byte[] body, string? author = null)
    {
        var hash = ContentHash.Of(body);
        Add(new ContentItem(hash, body, author));
        return hash;
    }

    public ContentHash? AddText(string? text) => text is null ? null : AddBytes(Encoding.UTF8.GetBytes(text));

    public ContentHash AddJson<T>(T value, string? author = null) =>
        AddBytes(JsonSerializer.SerializeToUtf8Bytes(value, Json.Stored), author);

    public string? ReadText(ContentHash? hash) => Find(hash) is { } item ? Encoding.UTF8.GetString(item.Body) : null;

    public T? ReadJson<T>(ContentHash? hash)
        where T : class => Find(hash) is { } item ? JsonSerializer.Deserialize<T>(item.Body, Json.Stored) : null;
}
