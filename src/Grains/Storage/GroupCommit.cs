using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using Marten;
using Marten.Services;
using Npgsql;

namespace BrandSafe.Grains.Storage;

/// <summary>Consecutive events of one stream, and the content that they name.</summary>
internal sealed record Append(IReadOnlyList<ChainedEvent> Events, IReadOnlyList<ContentItem> Content);

/// <summary>Commits the appends of many grains in one transaction, and loads their streams in one query.</summary>
internal sealed class GroupCommit : IAsyncDisposable
{
    /// <summary>
    /// Writers hold this lock from before they draw positions until they commit. Positions therefore become visible in order, and a
    /// reader may take any gap as final: it can neither skip a slow transaction nor wait for ever on a failed one.
    /// </summary>
    internal const long AppendLock = 0x62735F6C6F67;

    private const int LargestBatch = 500;

    private readonly NpgsqlDataSource database;
    private readonly CommitSignal signal;
    private readonly Lazy<DocumentStore> marten;
    private readonly Batcher<Append, bool> appends;
    private readonly Batcher<StreamKey, IReadOnlyList<ChainedEvent>> loads;

    public GroupCommit(NpgsqlDataSource database, EventLog log, CommitSignal signal)
    {
        this.database = database;
        this.signal = signal;
        marten = new(() => StoreSchema.OpenMarten(database));
        appends = new(LargestBatch, CommitAsync);
        loads = new(LargestBatch, async streams =>
        {
            var found = await log.ReadStreamsAsync(streams);
            return [.. streams.Select(stream => found[stream].ToList())];
        });
    }

    public Task<IReadOnlyList<ChainedEvent>> LoadAsync(StreamKey stream) => loads.SubmitAsync(stream);

    /// <summary>Completes once the events are durable. Fails if the stream has grown since; after any failure, load it again.</summary>
    public Task AppendAsync(Append append) => appends.SubmitAsync(append);

    public async ValueTask DisposeAsync()
    {
        await loads.DisposeAsync();
        await appends.DisposeAsync();
        if (marten.IsValueCreated)
        {
            await marten.Value.DisposeAsync();
        }
    }

    private static void Queue(IDocumentSession session, IReadOnlyList<ChainedEvent> events)
    {
        var stream = events[0].Stream.Value;
        object[] data = [.. events.Select(each => each.Data)];
        var action =
            events[0].Version == 1 ? session.Events.StartStream(stream, data) : session.Events.Append(stream, events[^1].Version, data);
        foreach (var (stored, chained) in action.Events.Zip(events))
        {
            stored.Timestamp = chained.RecordedAt;
            stored.SetHeader(EventLog.HashHeader, chained.Hash.Value);
            if (chained.PreviousHash is { } previous)
            {
                stored.SetHeader(EventLog.PreviousHashHeader, previous.Value);
            }
        }
    }

    private async Task<IReadOnlyList<bool>> CommitAsync(IReadOnlyList<Append> batch)
    {
        // Marten would join them into one append, and check only one of their expected versions.
        if (batch.DistinctBy(append => append.Events[0].Stream).Count() < batch.Count)
        {
            throw new InvalidOperationException("Two appends to one stream cannot share a commit.");
        }

        await using var connection = await database.OpenConnectionAsync();
        await using var transaction = await connection.BeginTransactionAsync();
        await transaction.ExecuteAsync("select pg_advisory_xact_lock($1)", AppendLock);
        await ContentStore.DeleteAsync(
            transaction,
            [
                .. from each in batch.SelectMany(append => append.Events)
                from hash in (each.Data as ContentErased)?.Hashes ?? []
                select (each.Stream, hash),
            ]
        );
        await ContentStore.WriteAsync(
            transaction,
            [.. batch.SelectMany(append => append.Content.Select(item => (append.Events[0].Stream, item)))]
        );

        await using var session = marten.Value.LightweightSession(SessionOptions.ForTransaction(transaction, shouldAutoCommit: false));
        foreach (var append in batch)
        {
            Queue(session, append.Events);
        }

        await session.SaveChangesAsync();
        await transaction.CommitAsync();
        signal.Raise();
        return new bool[batch.Count];
    }
}
