using System.Text.Json;
using System.Text.Json.Nodes;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Values;
using BrandSafe.Ingest.Files;

namespace BrandSafe.Ingest.Crawling;

/// <summary>Where the crawler's replies go: straight to the grains, or by way of Kafka.</summary>
public interface IReplySink
{
    /// <summary>Completes once the reply cannot be lost.</summary>
    /// <returns>Why any of its records were rejected.</returns>
    Task<IReadOnlyList<string>> AcceptAsync(JsonObject reply, CancellationToken cancel);
}

public sealed class DirectReplies(Intake intake) : IReplySink
{
    public async Task<IReadOnlyList<string>> AcceptAsync(JsonObject reply, CancellationToken cancel)
    {
        var records = intake.ReadReply(JsonSerializer.SerializeToUtf8Bytes(reply, Json.Stored));
        return
        [
            .. records.OfType<Rejection>().Select(rejection => rejection.Cause),
            .. (await intake.RecordAsync(Observations.Among(records))).Refused,
        ];
    }
}

internal static class Replies
{
    public static List<JsonObject> Items(this JsonObject reply) => [.. (reply["items"] as JsonArray ?? []).OfType<JsonObject>()];

    /// <summary>The text at a path of keys; null if there is none.</summary>
    public static string? At(this JsonObject node, params string[] path) =>
        path.Aggregate((JsonNode?)node, (outer, key) => (outer as JsonObject)?[key]) is System.Text.Json.Nodes.JsonValue found
            ? $"{found}"
            : null;

    public static ChannelId? Channel(this JsonObject item) => ChannelId.TryParse(item.At("snippet", "channelId") ?? "");
}
