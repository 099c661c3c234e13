using BrandSafe.Domain;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using Npgsql;

namespace BrandSafe.Grains.Storage;

public sealed record LogTotals(long Events, long Videos, long Channels);

/// <summary>Reads Marten's event table. Reading never activates a grain.</summary>
public sealed class EventLog(NpgsqlDataSource database)
{
    internal const string HashHeader = "hash";
    internal const string PreviousHashHeader = "previous_hash";

    // After a failed append, Marten fills the positions that it had drawn with tombstones. They are no part of our log.
    internal const string Events = $"(select * from {StoreSchema.Name}.mt_events where type <> 'tombstone') events";
    private const string Columns =
        $"seq_id, stream_id, version, timestamp, type, data, headers->>'{PreviousHashHeader}', headers->>'{HashHeader}'";

    /// <summary>The position of the last committed event. No event will ever appear at or before it that is not there now.</summary>
    public Task<long> HeadAsync() => database.ScalarAsync<long>($"select seq_id from {Events} order by seq_id desc limit 1");

    public Task<List<ChainedEvent>> ReadAfterAsync(long position, int limit, CancellationToken cancel = default) =>
        database.QueryAsync($"select {Columns} from {Events} where seq_id > $1 order by seq_id limit $2", [position, limit], Read, cancel);

    /// <summary>Whole streams, each oldest first.</summary>
    public async Task<ILookup<StreamKey, ChainedEvent>> ReadStreamsAsync(IEnumerable<StreamKey> streams, CancellationToken cancel = default)
    {
        // The lateral subquery forces one index probe a stream, whatever the planner believes of a table that is growing fast.
        var events = await database.QueryAsync(
            $"""
            select {Columns} from unnest($1::text[]) as wanted (id)
            cross join lateral (select * from {Events} where stream_id = wanted.id order by version offset 0) e
            """,
            [streams.Select(stream => stream.Value).Distinct().ToArray()],
            Read,
            cancel
        );
        return events.OrderBy(each => each.Version).ToLookup(each => each.Stream);
    }

    public async Task<List<ChainedEvent>> ReadStreamAsync(StreamKey stream, CancellationToken cancel = default) =>
        [.. (await ReadStreamsAsync([stream], cancel))[stream]];

    public Task<List<ChainedEvent>> ReadStreamAfterAsync(StreamKey stream, long version) =>
        database.QueryAsync(
            $"select {Columns} from {Events} where stream_id = $1 and version > $2 order by version",
            [stream.Value, version],
            Read
        );

    /// <summary>The streams of policies, lists, keys and rollouts, each with its latest version.</summary>
    public Task<List<(StreamKey Stream, long Version)>> CustomerStreamsAsync() =>
        database.QueryAsync($"select id, version from {StoreSchema.Name}.mt_streams where {StoreSchema.IsCustomerStream}", [], row =>
            (new StreamKey(row.GetString(0)), row.GetInt64(1))
        );

    public Task<bool> HasErasureAfterAsync(long position) =>
        database.ScalarAsync<bool>($"select exists (select from {Events} where seq_id > $1 and type = 'content_erased')", position);

    public async Task<LogTotals> TotalsAsync(CancellationToken cancel = default) =>
        (
            await database.QueryAsync(
                $"""
                select coalesce(sum(version), 0)::bigint,
                  count(*) filter (where starts_with(id, $1)), count(*) filter (where starts_with(id, $2))
                from {StoreSchema.Name}.mt_streams where strpos(id, '/') > 0
                """,
                [$"{StreamKey.VideoKind}/", $"{StreamKey.ChannelKind}/"],
                row => new LogTotals(row.GetInt64(0), row.GetInt64(1), row.GetInt64(2)),
                cancel
            )
        )[0];

    private static ChainedEvent Read(NpgsqlDataReader row)
    {
        var (data, previous, hash) = Decode(row);
        return new ChainedEvent(
            new StreamKey(row.GetString(1)),
            row.GetInt64(2),
            row.GetFieldValue<DateTimeOffset>(3),
            data,
            previous,
            hash
        )
        {
            Position = row.GetInt64(0),
        };
    }

    // One bad row must not stop the reading of the others.
    private static (IEvent, ContentHash?, ContentHash) Decode(NpgsqlDataReader row)
    {
        var type = row.GetString(4);
        try
        {
            return (
                EventTypes.Read(type, row.GetFieldValue<byte[]>(5)),
                row.IsDBNull(6) ? null : ContentHash.Parse(row.GetString(6)),
                ContentHash.Parse(row.IsDBNull(7) ? "" : row.GetString(7))
            );
        }
        catch (InvalidInputException error)
        {
            return (new UnreadableEvent(type, error.Message), null, ContentHash.Of([]));
        }
    }
}
