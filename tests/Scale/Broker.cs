using BrandSafe.Grains.Hosting;
using Confluent.Kafka;
using Confluent.Kafka.Admin;

namespace BrandSafe.Tests.Scale;

/// <summary>librdkafka's own cluster, or the real one that BRANDSAFE_TEST_KAFKA names, with topics of its own.</summary>
internal sealed class Broker : IDisposable
{
    private static readonly string[] Topics = ["replies", "replies.dead", "verdicts", "engagement", "lists"];
    private readonly IProducer<string, string> producer;

    public Broker()
    {
        var real = Environment.GetEnvironmentVariable("BRANDSAFE_TEST_KAFKA") is { Length: > 0 } named ? named : null;
        producer = new ProducerBuilder<string, string>([
            real is null ? new("test.mock.num.brokers", "3") : new("bootstrap.servers", real),
            new("enable.idempotence", "true"),
        ])
            .SetLogHandler((_, _) => { })
            .Build();
        using var admin = new DependentAdminClientBuilder(producer.Handle).Build();
        Options = new()
        {
            Brokers = string.Join(',', admin.GetMetadata(TimeSpan.FromSeconds(30)).Brokers.Select(each => $"{each.Host}:{each.Port}")),
            Prefix = $"test-{Guid.NewGuid():N}",
        };
        if (real is not null)
        {
            admin
                .CreateTopicsAsync(Topics.Select(topic => new TopicSpecification { Name = Options.Topic(topic), NumPartitions = 4 }))
                .GetAwaiter()
                .GetResult();
        }
        // The mock makes a topic when it is first asked about.
        Array.ForEach(Topics, topic => admin.GetMetadata(Options.Topic(topic), TimeSpan.FromSeconds(30)));
    }

    public KafkaOptions Options { get; }

    public Task SendAsync(string key, string reply) => producer.ProduceAsync(Options.Replies, new() { Key = key, Value = reply });

    /// <summary>All that a topic holds, each partition in its order.</summary>
    public List<Message<string, string>> Read(string topic)
    {
        using var consumer = new ConsumerBuilder<string, string>(
            new ConsumerConfig
            {
                BootstrapServers = Options.Brokers,
                GroupId = "reader",
                EnablePartitionEof = true,
                EnableAutoCommit = false,
                FetchWaitMaxMs = 10,
            }
        ).Build();
        consumer.Assign(
            Enumerable.Range(0, 4).Select(partition => new TopicPartitionOffset(Options.Topic(topic), partition, Offset.Beginning))
        );
        var (messages, ended) = (new List<Message<string, string>>(), new HashSet<int>());
        while (ended.Count < 4 && consumer.Consume(TimeSpan.FromSeconds(30)) is { } next)
        {
            _ = next.IsPartitionEOF && ended.Add(next.Partition);
            messages.AddRange(next.IsPartitionEOF ? [] : [next.Message]);
        }
        return messages;
    }

    public void Dispose() => producer.Dispose();
}
