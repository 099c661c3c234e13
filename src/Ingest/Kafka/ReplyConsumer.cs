using System.Text;
using BrandSafe.Grains.Hosting;
using BrandSafe.Ingest.Files;
using Confluent.Kafka;
using ErrorCode = Confluent.Kafka.ErrorCode;

namespace BrandSafe.Ingest.Kafka;

/// <summary>
/// Feeds the grains from the topic of replies. An offset is committed only once its events, or its dead letter, are durable.
/// </summary>
public sealed class ReplyConsumer(KafkaOptions options, Intake intake) : IDisposable
{
    private const int MostMessages = 400,
        MostBytes = 4 << 20;

    private readonly Lazy<IProducer<byte[]?, byte[]>> deadLetters = new(() =>
        new ProducerBuilder<byte[]?, byte[]>(options.ForProducer()).SetLogHandler((_, _) => { }).Build()
    );
    private IConsumer<byte[]?, byte[]?>? consumer;

    /// <summary>Waits a moment for messages, and records those that came.</summary>
    public async Task StepAsync(CancellationToken cancel)
    {
        try
        {
            var batch = await Task.Run(() => Poll(cancel), cancel);
            var read = batch.ConvertAll(each => (each, Records: each.Message.Value is null ? [] : Read(each.Message)));
            var result = await intake.RecordAsync(Observations.Among([.. read.SelectMany(each => each.Records)]));
            await Task.WhenAll(
                read.Select(each =>
                    BuryAsync(
                        each.each,
                        [
                            .. each.Records.OfType<Rejection>().Select(rejection => rejection.Cause),
                            .. result.Refused.Where(cause => Names(each.Records, cause)),
                        ],
                        cancel
                    )
                )
            );
            if (batch.Count > 0)
            {
                consumer!.Commit(
                    batch.GroupBy(each => each.TopicPartition).Select(same => new TopicPartitionOffset(same.Key, same.Last().Offset + 1))
                );
            }
        }
        catch (KafkaException error)
            when (error.Error.Code
                    is ErrorCode.RebalanceInProgress
                        or ErrorCode.UnknownMemberId
                        or ErrorCode.IllegalGeneration
                        or ErrorCode.Local_AssignmentLost
            )
        {
            // The events are durable, and whoever has the partitions now finds nothing new in them.
        }
        catch
        {
            // The next consumer starts again from the committed offsets.
            Leave();
            throw;
        }
    }

    public void Dispose()
    {
        Leave();
        (deadLetters.IsValueCreated ? deadLetters.Value : null)?.Dispose();
    }

    private static bool Names(List<FileRecord> records, string cause) =>
        records.Exists(record =>
            cause.Contains(
                $"/{(record as VideoRecord)?.Video.Id.Value ?? (record as ChannelRecord)?.Channel.Id.Value ?? "/"}",
                StringComparison.Ordinal
            )
        );

    // The message's own time is the same on every delivery, so a second one is a repeat and adds no event.
    private List<FileRecord> Read(Message<byte[]?, byte[]?> message) =>
        intake.ReadReply(message.Value, message.Timestamp.UnixTimestampMs is > 0 and < 1L << 44 ? message.Timestamp.UtcDateTime : null);

    private void Leave()
    {
        using var leaving = Interlocked.Exchange(ref consumer, null);
        try
        {
            leaving?.Close();
        }
        catch (KafkaException)
        {
            // The group notices by itself.
        }
    }

    private List<ConsumeResult<byte[]?, byte[]?>> Poll(CancellationToken cancel)
    {
        if (consumer is null)
        {
            var settings = new ConsumerConfig
            {
                GroupId = options.Prefix,
                AutoOffsetReset = AutoOffsetReset.Earliest,
                SessionTimeoutMs = 10_000,
                HeartbeatIntervalMs = 1000,
                AllowAutoCreateTopics = true,
            };
            consumer = new ConsumerBuilder<byte[]?, byte[]?>(
                new ConsumerConfig(options.With(settings.ToDictionary())) { EnableAutoCommit = false }
            )
                .SetLogHandler((_, _) => { })
                .Build();
            consumer.Subscribe(options.Replies);
        }

        var (batch, size) = (new List<ConsumeResult<byte[]?, byte[]?>>(), 0);
        while (
            batch.Count < MostMessages
            && size < MostBytes
            && !cancel.IsCancellationRequested
            && consumer.Consume(batch.Count == 0 ? 250 : 10) is { } next
        )
        {
            batch.Add(next);
            size += next.Message.Value?.Length ?? 0;
        }

        return batch;
    }

    private Task BuryAsync(ConsumeResult<byte[]?, byte[]?> letter, List<string> causes, CancellationToken cancel) =>
        causes.Count == 0
            ? Task.CompletedTask
            : deadLetters.Value.ProduceAsync(
                options.DeadLetters,
                new()
                {
                    Key = letter.Message.Key,

                    // One that was as large as the topic allows would not fit again with its cause, and is still where it came from.
                    Value = letter.Message.Value!.Length < ReplyProducer.LargestMessage ? letter.Message.Value : [],
                    Headers = new()
                    {
                        { "cause", Encoding.UTF8.GetBytes(string.Join("; ", causes.Distinct().Take(5))) },
                        { "origin", Encoding.UTF8.GetBytes($"{letter.Topic}/{letter.Partition.Value}/{letter.Offset.Value}") },
                    },
                },
                cancel
            );
}
