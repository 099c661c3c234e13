using System.Text.Json;
using BrandSafe.Domain;
using BrandSafe.Domain.Values;
using BrandSafe.Grains.Hosting;
using BrandSafe.Grains.Storage;
using Confluent.Kafka;

namespace BrandSafe.Projections.Publishing;

/// <summary>Sends verdict, engagement and list events to Kafka: in order for each key, and at least once.</summary>
public sealed class EventPublisher(KafkaOptions options, EventLog log, Outlets outlets) : IDisposable
{
    private const int BatchSize = 2000;

    private IProducer<string, byte[]>? producer;

    private string Outlet => $"kafka {options.Prefix}";

    /// <summary>Sends the next batch of the log; false if there is none.</summary>
    public async Task<bool> StepAsync(CancellationToken cancel)
    {
        var events = await log.ReadAfterAsync(await outlets.PositionAsync(Outlet), BatchSize, cancel);
        var histories = await log.ReadStreamsAsync(
            events.Where(each => CloudEvents.ChangesVerdict(each.Data)).Select(each => each.Stream),
            cancel
        );
        try
        {
            // Gapless: should one message fail, none after it may arrive.
            producer ??= new ProducerBuilder<string, byte[]>(new ProducerConfig(options.ForProducer()) { EnableGaplessGuarantee = true })
                .SetLogHandler((_, _) => { })
                .Build();
            await Task.WhenAll(
                events
                    .SelectMany(each => CloudEvents.Of(each, histories[each.Stream]))
                    .Select(message => SendAsync(message.Topic, message.Event))
                    .ToList()
            );
        }
        catch (KafkaException error)
        {
            Dispose();
            throw new UnavailableException($"Kafka failed: {error.Error.Reason}");
        }

        await (events is [.., var last] ? outlets.MoveAsync(Outlet, last.Position) : Task.CompletedTask);
        return events.Count > 0;

        Task SendAsync(string topic, CloudEvent message) =>
            producer.ProduceAsync(
                options.Topic(topic),
                new()
                {
                    Key = message.Subject,
                    Value = JsonSerializer.SerializeToUtf8Bytes(message, Json.Wire),
                    Headers = new() { { "content-type", "application/cloudevents+json"u8.ToArray() } },
                },
                cancel
            );
    }

    public void Dispose() => Interlocked.Exchange(ref producer, null)?.Dispose();
}
