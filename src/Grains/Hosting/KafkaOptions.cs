namespace BrandSafe.Grains.Hosting;

/// <summary>Not a record, so that printing it shows no password.</summary>
public sealed class KafkaOptions
{
    public required string Brokers { get; init; }

    /// <summary>Starts the name of every topic, and names the consumer group.</summary>
    public string Prefix { get; init; } = "brandsafe";

    /// <summary>More of librdkafka's settings, such as those for TLS and SASL.</summary>
    public IReadOnlyDictionary<string, string> Properties { get; init; } = new Dictionary<string, string>();

    public string Replies => Topic("replies");

    public string DeadLetters => Topic("replies.dead");

    /// <summary>For a producer that keeps each key's order through retries, and gives up soon enough for an outage to be noticed.</summary>
    public Dictionary<string, string> ForProducer() =>
        With(
            new()
            {
                ["enable.idempotence"] = "true",
                ["message.timeout.ms"] = "10000",
                ["compression.type"] = "lz4",
                ["partitioner"] = "murmur2_random",
            }
        );

    public Dictionary<string, string> With(Dictionary<string, string> defaults)
    {
        Properties.Append(new("bootstrap.servers", Brokers)).ToList().ForEach(pair => defaults[pair.Key] = pair.Value);
        return defaults;
    }

    public string Topic(string name) => $"{Prefix}.{name}";
}
