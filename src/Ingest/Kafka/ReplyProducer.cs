using System.Text.Json;
using System.Text.Json.Nodes;
using BrandSafe.Domain;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Values;
using BrandSafe.Grains.Hosting;
using BrandSafe.Ingest.Crawling;
using Confluent.Kafka;

namespace BrandSafe.Ingest.Kafka;

/// <summary>Sends the crawler's replies to Kafka, one message for each channel. While Kafka is down, they are parked in a folder.</summary>
public sealed class ReplyProducer(KafkaOptions options, Spool spool, DirectReplies direct) : IReplySink, IDisposable
{
    /// <summary>Within Kafka's default limit of a megabyte.</summary>
    internal const int LargestMessage = 900_000;

    private readonly Lazy<IProducer<string, byte[]>> producer = new(() =>
        new ProducerBuilder<string, byte[]>(options.ForProducer()).SetLogHandler((_, _) => { }).Build()
    );

    public async Task<IReadOnlyList<string>> AcceptAsync(JsonObject reply, CancellationToken cancel)
    {
        var messages = Split(reply)
            .Select(part => (part.Key, Value: JsonSerializer.SerializeToUtf8Bytes(part.Reply, Json.Stored)))
            .ToList();
        if (messages.Exists(message => message.Value.Length > LargestMessage))
        {
            return await direct.AcceptAsync(reply, cancel);
        }

        // Nothing overtakes what is parked.
        if (spool.Files().Count > 0 || !await TrySendAsync(messages, cancel))
        {
            messages.ForEach(message => spool.Park(message.Key, message.Value));
        }

        return [];
    }

    /// <summary>Sends some of what is parked, oldest first. True if there may be more.</summary>
    public async Task<bool> DrainAsync(CancellationToken cancel)
    {
        var files = spool.Files().Take(200).ToList();
        if (files.Count > 0 && !await TrySendAsync([.. files.Select(file => (Spool.KeyOf(file), File.ReadAllBytes(file)))], cancel))
        {
            throw new UnavailableException($"Kafka cannot be reached; replies are parked in {spool.Folder}.");
        }

        files.ForEach(File.Delete);
        return files.Count > 0;
    }

    public void Dispose() => (producer.IsValueCreated ? producer.Value : null)?.Dispose();

    // A chart stays whole, since a video's rank is its place in it.
    private static IEnumerable<(string Key, JsonObject Reply)> Split(JsonObject reply)
    {
        var items = reply.Items();
        if (reply["requestedIds"] is not JsonArray requested)
        {
            return [(KeyOf(items.FirstOrDefault() ?? reply), reply)];
        }

        var absent = requested.Select(id => $"{id}").Except(items.Select(item => item.At("id"))).Select(id => (JsonNode?)id).ToArray();
        return items
            .GroupBy(KeyOf)
            .Select(same => (same.Key, Part([.. same.Select(item => item.DeepClone())], [])))
            .Concat(absent.Length == 0 ? [] : [("none", Part([], absent))]);

        JsonObject Part(JsonNode?[] some, JsonNode?[] gone) =>
            new()
            {
                ["kind"] = "youtube#videoListResponse",
                ["observedAt"] = reply.At("observedAt"),
                ["items"] = new JsonArray(some),
                ["requestedIds"] = new JsonArray(gone),
            };

        static string KeyOf(JsonObject item) => (item.Channel() ?? ChannelId.TryParse(item.At("id") ?? ""))?.Value ?? "none";
    }

    private async Task<bool> TrySendAsync(List<(string Key, byte[] Value)> messages, CancellationToken cancel)
    {
        try
        {
            await Task.WhenAll(
                messages.Select(message =>
                    producer.Value.ProduceAsync(options.Replies, new() { Key = message.Key, Value = message.Value }, cancel)
                )
            );
            return true;
        }
        catch (KafkaException)
        {
            return false;
        }
    }
}
