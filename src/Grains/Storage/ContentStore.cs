using BrandSafe.Domain;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using Npgsql;

namespace BrandSafe.Grains.Storage;

/// <summary>YouTube's text, kept apart from the log so that it can be erased. Each stream owns its own copy.</summary>
public sealed class ContentStore(NpgsqlDataSource database)
{
    /// <summary>A set for each stream asked about. Erased content is missing from it.</summary>
    public async Task<Dictionary<StreamKey, ContentSet>> ReadAsync(
        IReadOnlyDictionary<StreamKey, IEnumerable<ContentHash?>> wanted,
        CancellationToken cancel = default
    )
    {
        var keys = wanted
            .SelectMany(pair => pair.Value.OfType<ContentHash>().Distinct().Select(hash => (Owner: pair.Key, Hash: hash)))
            .ToList();
        var rows = await database.QueryAsync(
            $"""
            select wanted.place, c.body, c.author from unnest($1::text[], $2::bytea[]) with ordinality as wanted (owner, hash, place)
            cross join lateral (select * from {StoreSchema.Name}.content where owner = wanted.owner and hash = wanted.hash limit 1) c
            """,
            [keys.Select(key => key.Owner.Value).ToArray(), keys.Select(key => key.Hash.ToDigest()).ToArray()],
            row =>
                (
                    Key: keys[(int)row.GetInt64(0) - 1],
                    Body: row.GetFieldValue<byte[]>(1),
                    Author: row.IsDBNull(2) ? null : row.GetString(2)
                ),
            cancel
        );

        var sets = wanted.Keys.ToDictionary(owner => owner, _ => new ContentSet());
        rows.ForEach(row => sets[row.Key.Owner].Add(new ContentItem(row.Key.Hash, row.Body, row.Author)));
        return sets;
    }

    public async Task<ContentSet> ReadAsync(StreamKey owner, IEnumerable<ContentHash?> hashes, CancellationToken cancel = default) =>
        (await ReadAsync(new Dictionary<StreamKey, IEnumerable<ContentHash?>> { [owner] = hashes }, cancel))[owner];

    /// <summary>The comments that someone has written, by the stream that holds them.</summary>
    public async Task<ILookup<StreamKey, ContentHash>> WrittenByAsync(ChannelId author) =>
        (
            await database.QueryAsync($"select owner, hash from {StoreSchema.Name}.content where author = $1", [author.Value], row =>
                (Owner: new StreamKey(row.GetString(0)), Hash: ContentHash.FromDigest(row.GetFieldValue<byte[]>(1)))
            )
        ).ToLookup(row => row.Owner, row => row.Hash);

    /// <summary>Rewrites the table and drops the write-ahead log so far, since both still hold the bytes of deleted rows.</summary>
    public async Task ScrubAsync(CancellationToken cancel)
    {
        await using var connection = await database.OpenConnectionAsync(cancel);
        foreach (var sql in new[] { $"vacuum full {StoreSchema.Name}.content", "select pg_switch_wal()", "checkpoint" })
        {
            try
            {
                await using var command = new NpgsqlCommand(sql, connection) { CommandTimeout = 0 };
                await command.ExecuteNonQueryAsync(cancel);
            }
            catch (PostgresException error) when (error.SqlState == PostgresErrorCodes.InsufficientPrivilege)
            {
                throw new UnavailableException($"The text is erased, but only the database's administrator may finish the scrub: {sql}");
            }
        }
    }

    internal static Task DeleteAsync(NpgsqlTransaction transaction, IReadOnlyList<(StreamKey Owner, ContentHash Hash)> rows) =>
        rows.Count == 0
            ? Task.CompletedTask
            : transaction.ExecuteAsync(
                $"delete from {StoreSchema.Name}.content where (owner, hash) in (select * from unnest($1::text[], $2::bytea[]))",
                rows.Select(row => row.Owner.Value).ToArray(),
                rows.Select(row => row.Hash.ToDigest()).ToArray()
            );

    internal static Task WriteAsync(NpgsqlTransaction transaction, IReadOnlyList<(StreamKey Owner, ContentItem Item)> rows) =>
        transaction.ExecuteAsync(
            $"""
            insert into {StoreSchema.Name}.content (owner, hash, author, body)
            select * from unnest($1::text[], $2::bytea[], $3::text[], $4::bytea[]) on conflict do nothing
            """,
            rows.Select(row => row.Owner.Value).ToArray(),
            rows.Select(row => row.Item.Hash.ToDigest()).ToArray(),
            rows.Select(row => row.Item.Author).ToArray(),
            rows.Select(row => row.Item.Body).ToArray()
        );
}
