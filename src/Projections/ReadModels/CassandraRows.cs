using BrandSafe.Cassandra;
using BrandSafe.Domain;
using BrandSafe.Domain.Values;
using BrandSafe.Projections.Pipeline;

namespace BrandSafe.Projections.ReadModels;

/// <summary>A set of tables for each generation, in one keyspace. A write's timestamp is its position in the log.</summary>
internal sealed class CassandraRows(CassandraOptions options) : IRowStore, IDisposable
{
    private const string PositionTable = "position";

    // Timestamps are positions, not times. Read as seconds, a window of 100 days is 8.64 million events.
    private const string TimeWindows =
        "clustering order by (clustering desc) and compaction = {'class': 'TimeWindowCompactionStrategy', 'timestamp_resolution': "
        + "'SECONDS', "
        + "'compaction_window_unit': 'DAYS', 'compaction_window_size': 100}";

    private const string Levelled = "compaction = {'class': 'LeveledCompactionStrategy'}";

    private static readonly ParallelOptions Pipelined = new() { MaxDegreeOfParallelism = 128 };

    private readonly Session session = new(options);

    public string Name => $"cassandra {options.Keyspace}";

    private string Keyspace => $"\"{options.Keyspace}\"";

    public Task CreateAsync(string generation) =>
        GuardAsync(async () =>
        {
            var replicas = options.Datacenter is { } place
                ? $"'NetworkTopologyStrategy', '{place}'"
                : "'SimpleStrategy', 'replication_factor'";
            var existing = await TablesAsync();

            // Asked only when there is nothing yet, so that a role which may not create keyspaces can use one.
            if (
                await session.ExecuteAsync(
                    new("select keyspace_name from system_schema.keyspaces where keyspace_name = ?", options.Keyspace)
                )
                is []
            )
            {
                await session.DefineAsync(
                    $"create keyspace if not exists {Keyspace} with replication = {{'class': {replicas}: {options.ReplicationFactor}}}"
                );
            }

            foreach (
                var table in Enum.GetValues<Table>()
                    .Select(Json.Code)
                    .Append(PositionTable)
                    .Where(table => !existing.Contains($"{generation}_{table}"))
            )
            {
                await session.DefineAsync(
                    $"create table if not exists {Keyspace}.{generation}_{table} (partition text, clustering text, body blob, primary "
                        + "key (partition, clustering)) "
                        + $"with {(table == Table.Engagement.Code() ? TimeWindows : Levelled)}"
                );
            }

            return true;
        });

    public Task DeleteAllButAsync(IReadOnlyCollection<string> generations) =>
        GuardAsync(async () =>
        {
            foreach (
                var table in (await TablesAsync()).Where(table =>
                    !generations.Any(kept => table.StartsWith($"{kept}_", StringComparison.Ordinal))
                )
            )
            {
                await session.DefineAsync($"drop table if exists {Keyspace}.{table}");
            }

            return true;
        });

    public Task<long> PositionAsync(string generation) =>
        GuardAsync(async () =>
            (
                await session.ExecuteAsync(
                    new($"select writetime(body) from {Keyspace}.{generation}_{PositionTable} where partition = 'log'")
                )
            )
                .FirstOrDefault()
                ?.Bigint(0)
            ?? 0
        );

    public Task ApplyAsync(string generation, IReadOnlyList<StoredRow> rows, long position) =>
        GuardAsync(async () =>
        {
            await Parallel.ForEachAsync(rows, Pipelined, async (row, _) =>
                await WriteAsync(row.Table.Code(), row.Partition, row.Clustering, row.Body)
            );
            return await WriteAsync(PositionTable, "log", "", [1]);

            Task<List<Row>> WriteAsync(string table, string partition, string clustering, byte[]? body) =>
                session.ExecuteAsync(
                    (
                        body is null
                            ? new Statement(
                                $"delete from {Keyspace}.{generation}_{table} where partition = ? and clustering = ?",
                                partition,
                                clustering
                            )
                            : new Statement(
                                $"insert into {Keyspace}.{generation}_{table} (partition, clustering, body) values (?, ?, ?)",
                                partition,
                                clustering,
                                body
                            )
                    ) with
                    {
                        Timestamp = position,
                    }
                );
        });

    public Task<List<byte[]>[]> ReadAsync(string generation, Table table, IReadOnlyList<string> partitions, CancellationToken cancel) =>
        GuardAsync(async () =>
        {
            var (cql, bodies) = (
                $"select body from {Keyspace}.{generation}_{table.Code()} where partition = ?",
                new List<byte[]>[partitions.Count]
            );
            await Parallel.ForAsync(0, partitions.Count, Pipelined, async (i, _) =>
                bodies[i] = (await session.ExecuteAsync(new(cql, partitions[i]), cancel)).ConvertAll(row => row.Blob(0)!)
            );
            return bodies;
        });

    public void Dispose() => session.Dispose();

    private static async Task<T> GuardAsync<T>(Func<Task<T>> work)
    {
        try
        {
            return await work();
        }
        catch (CassandraException error)
        {
            throw new UnavailableException($"Cassandra failed: {error.Message}");
        }
    }

    private async Task<List<string>> TablesAsync() =>
        [
            .. (await session.ExecuteAsync(new("select table_name from system_schema.tables where keyspace_name = ?", options.Keyspace)))
                .Select(row => row.Text(0)!)
                .Where(table => table.StartsWith(Generations.Prefix, StringComparison.Ordinal)),
        ];
}
