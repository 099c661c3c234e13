using System.Buffers;
using System.Globalization;
using System.Text.Json;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Values;

namespace BrandSafe.Domain.Events;

/// <summary>Links each event to the one before it in its stream. The encoding is specified in docs/storage.md.</summary>
public static class HashChain
{
    public static ChainedEvent Link(StreamKey stream, ChainedEvent? previous, IEvent data, DateTimeOffset recordedAt)
    {
        var version = (previous?.Version ?? 0) + 1;
        recordedAt = recordedAt.ToMicroseconds();
        using var json = JsonSerializer.SerializeToDocument(data, data.GetType(), Json.Stored);
        var hash = Hash(stream, version, EventTypes.NameOf(data), recordedAt, previous?.Hash, json.RootElement);
        return new ChainedEvent(stream, version, recordedAt, data, previous?.Hash, hash);
    }

    /// <summary>Works on the JSON rather than the record, so that an event verifies as stored, whatever the code has become.</summary>
    public static ContentHash Hash(
        StreamKey stream,
        long version,
        string type,
        DateTimeOffset recordedAt,
        ContentHash? previous,
        JsonElement data
    )
    {
        var bytes = new ArrayBufferWriter<byte>(2048);
        var header = string.Create(CultureInfo.InvariantCulture, $"{stream}\n{version}\n{type}\n{Spell(recordedAt)}\n{previous}\n");
        System.Text.EncodingExtensions.GetBytes(System.Text.Encoding.UTF8, header, bytes);
        CanonicalJson.Write(data, bytes);
        return ContentHash.Of(bytes.WrittenSpan);
    }

    internal static string Spell(DateTimeOffset time) =>
        time.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss.ffffff'Z'", CultureInfo.InvariantCulture);
}
