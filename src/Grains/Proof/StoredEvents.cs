using System.Text;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Proof;
using BrandSafe.Grains.Storage;
using Npgsql;

namespace BrandSafe.Grains.Proof;

/// <summary>Reads the event table as it stands, without interpreting it.</summary>
public static class StoredEvents
{
    private const string Columns =
        $"seq_id, stream_id, version, timestamp, type, data, headers->>'{EventLog.PreviousHashHeader}', headers->>'{EventLog.HashHeader}'";

    /// <summary>A view of the database that holds still.</summary>
    public static async Task<T> SnapshotAsync<T>(this NpgsqlDataSource database, Func<NpgsqlTransaction, Task<T>> read)
    {
        await using var connection = await database.OpenConnectionAsync();
        await using var transaction = await connection.BeginTransactionAsync(System.Data.IsolationLevel.RepeatableRead);
        return await read(transaction);
    }

    public static Task<List<StoredEvent>> AfterAsync(NpgsqlTransaction transaction, long position, int limit) =>
        transaction.QueryAsync(
            $"select {Columns} from {EventLog.Events} where seq_id > $1 order by seq_id limit $2",
            [position, limit],
            Read
        );

    /// <summary>Puts events back as they were, at their own positions. Only for a restore.</summary>
    public static async Task InsertAsync(
        NpgsqlTransaction transaction,
        List<StoredEvent> events,
        IReadOnlyList<(StreamKey Owner, ContentItem Item)> content
    )
    {
        await ContentStore.WriteAsync(transaction, content);
        await transaction.ExecuteAsync(
            $"""
            with given as (
                select * from unnest($1::bigint[], $2::text[], $3::bigint[], $4::timestamptz[], $5::text[], $6::text[], $7::text[], $8::text[])
                as given (seq_id, stream_id, version, timestamp, type, data, previous, hash)),
            streams as (
                insert into {StoreSchema.Name}.mt_streams (id, version, timestamp, created)
                select stream_id, max(version), max(timestamp), min(timestamp) from given group by stream_id
                on conflict (id) do update set version = excluded.version, timestamp = excluded.timestamp)
            insert into {StoreSchema.Name}.mt_events (seq_id, id, stream_id, version, timestamp, type, data, headers)
            select seq_id, gen_random_uuid(), stream_id, version, timestamp, type, data::jsonb,
                jsonb_strip_nulls(jsonb_build_object('{EventLog.PreviousHashHeader}', previous, '{EventLog.HashHeader}', hash))
            from given
            """,
            events.Select(each => each.Position).ToArray(),
            events.Select(each => each.Stream).ToArray(),
            events.Select(each => each.Version).ToArray(),
            events.Select(each => each.RecordedAt).ToArray(),
            events.Select(each => each.Type).ToArray(),
            events.Select(each => Encoding.UTF8.GetString(each.Data)).ToArray(),
            events.Select(each => each.PreviousHash).ToArray(),
            events.Select(each => each.Hash).ToArray()
        );
    }

    internal static Task<List<Leaf>> LeavesAsync(NpgsqlTransaction transaction, long after, long upTo, int limit) =>
        transaction.QueryAsync(
            $"select seq_id, stream_id, version, headers->>'{EventLog.HashHeader}' from {EventLog.Events} where seq_id > $1 and seq_id "
                + "<= $2 order by seq_id limit $3",
            [after, upTo, limit],
            row => new Leaf(
                row.GetInt64(0),
                row.IsDBNull(1) ? "" : row.GetString(1),
                row.GetInt64(2),
                row.IsDBNull(3) ? "" : row.GetString(3)
            )
        );

    /// <summary>Each stream by version.</summary>
    internal static async Task<ILookup<string, StoredEvent>> OfStreamsAsync(NpgsqlTransaction transaction, IEnumerable<string> streams) =>
        (
            await transaction.QueryAsync(
                $"select {Columns} from unnest($1::text[]) as wanted (id) cross join lateral (select * from {EventLog.Events} where "
                    + "stream_id = wanted.id offset 0) e",
                [streams.ToArray()],
                Read
            )
        )
            .OrderBy(each => each.Version)
            .ToLookup(each => each.Stream);

    private static StoredEvent Read(NpgsqlDataReader row) =>
        new(
            row.GetInt64(0),
            row.GetString(1),
            row.GetInt64(2),
            row.GetFieldValue<DateTimeOffset>(3),
            row.GetString(4),
            row.GetFieldValue<byte[]>(5),
            row.IsDBNull(6) ? null : row.GetString(6),
            row.IsDBNull(7) ? null : row.GetString(7)
        );
}
