using BrandSafe.Domain.Values;
using BrandSafe.Grains.Storage;
using BrandSafe.Projections.Pipeline;
using Npgsql;

namespace BrandSafe.Projections.ReadModels;

/// <summary>A schema for each generation. A body is bytes, because text and jsonb refuse the NUL character that a title may hold.</summary>
internal sealed class PostgresRows(NpgsqlDataSource database) : IRowStore
{
    public string Name => "postgresql";

    public Task CreateAsync(string generation) =>
        database.ExecuteAsync(
            $"create schema if not exists {generation}; create table if not exists {generation}.position as select 0::bigint as position;"
                + string.Concat(
                    Enum.GetValues<Table>()
                        .Select(table =>
                            $"""
                                create table if not exists {generation}.{table.Code()} (
                                    partition text collate "C", clustering text collate "C", body bytea not null,
                                        primary key (partition, clustering));
                                """
                        )
                )
        );

    public async Task DeleteAllButAsync(IReadOnlyCollection<string> generations)
    {
        var schemas = await database.QueryAsync(
            "select quote_ident(nspname) from pg_namespace where starts_with(nspname, $1) and nspname <> all($2)",
            [Generations.Prefix, generations.ToArray()],
            row => row.GetString(0)
        );
        foreach (var schema in schemas)
        {
            await database.ExecuteAsync($"drop schema if exists {schema} cascade");
        }
    }

    public Task<long> PositionAsync(string generation) => database.ScalarAsync<long>($"select position from {generation}.position");

    public async Task ApplyAsync(string generation, IReadOnlyList<StoredRow> rows, long position)
    {
        await using var connection = await database.OpenConnectionAsync();
        await using var transaction = await connection.BeginTransactionAsync();
        if (
            await transaction.QueryAsync(
                $"update {generation}.position set position = $1 where position < $1 returning true",
                [position],
                _ => true
            )
            is []
        )
        {
            return;
        }

        foreach (var same in rows.GroupBy(row => (Table: $"{generation}.{row.Table.Code()}", Deleted: row.Body is null)))
        {
            object[] keys = [same.Select(row => row.Partition).ToArray(), same.Select(row => row.Clustering).ToArray()];
            await (
                same.Key.Deleted
                    ? transaction.ExecuteAsync(
                        $"delete from {same.Key.Table} where (partition, clustering) in (select * from unnest($1::text[], $2::text[]))",
                        keys
                    )
                    : transaction.ExecuteAsync(
                        $"""
                        insert into {same.Key.Table} as held select * from unnest($1::text[], $2::text[], $3::bytea[])
                        on conflict (partition, clustering) do update set body = excluded.body where held.body <> excluded.body
                        """,
                        [.. keys, same.Select(row => row.Body).ToArray()]
                    )
            );
        }

        await transaction.CommitAsync();
    }

    public async Task<List<byte[]>[]> ReadAsync(string generation, Table table, IReadOnlyList<string> partitions, CancellationToken cancel)
    {
        var rows = await database.QueryAsync(
            $"""
            select wanted.place, found.body from unnest($1::text[]) with ordinality as wanted (id, place) cross join lateral
                (select body from {generation}.{table.Code()} where partition = wanted.id order by clustering {(
                table == Table.Engagement ? "desc" : ""
            )} offset 0) found
            """,
            [partitions.ToArray()],
            row => (Place: row.GetInt64(0) - 1, Body: row.GetFieldValue<byte[]>(1)),
            cancel
        );
        var bodies = partitions.Select(_ => new List<byte[]>(1)).ToArray();
        rows.ForEach(row => bodies[row.Place].Add(row.Body));
        return bodies;
    }
}
