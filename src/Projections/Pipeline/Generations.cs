using BrandSafe.Domain;
using BrandSafe.Grains.Hosting;
using BrandSafe.Grains.Storage;
using BrandSafe.Projections.Clustering;
using BrandSafe.Projections.ReadModels;
using BrandSafe.Search;
using Npgsql;

namespace BrandSafe.Projections.Pipeline;

/// <summary>A generation's name, and how many shards it has.</summary>
internal sealed record GenerationName(string Name, int Shards);

/// <summary>
/// Creates, switches between and deletes generations. Each has read models, an agenda and a folder of shards, of one name.
/// </summary>
internal sealed class Generations(
    NpgsqlDataSource database,
    IRowStore rows,
    ChangeReader reader,
    Workers workers,
    Peers peers,
    ProjectionOptions options
)
{
    /// <summary>Raise it whenever the shards or read models change shape: those of another layout are rebuilt at the next start.</summary>
    public const int Layout = 5;

    public const string Prefix = "brandsafe_read_";

    private const int MostShards = 64;
    private const string Table = "brandsafe.projections";

    private string Shape => $"{Layout} {rows.Name}";

    // The name is random, so that shards are never mistaken for those of another database's log.
    public static GenerationName New(int shards) =>
        shards is >= 1 and <= MostShards
            ? new(Prefix + Guid.NewGuid().ToString("N")[..12], shards)
            : throw new InvalidInputException($"The number of shards is {shards}; it must be from 1 to {MostShards}.");

    /// <summary>Opens the live generation, and deletes what an interrupted rebuild left.</summary>
    public async Task<Generation> OpenLiveAsync()
    {
        GenerationName live;
        await using (await database.LockAsync(Table))
        {
            await database.ExecuteAsync(
                $"create table if not exists {Table} (one bool primary key, name text, shards int, shape text, next_name text, "
                    + "next_shards int)"
            );
            var fresh = New((await ReadAsync()).Live?.Shards ?? options.ShardCount);
            await database.ExecuteAsync(
                $"""
                insert into {Table} as held values (true, $1, $2, $3) on conflict (one) do update
                set name = $1, shards = $2, shape = $3, next_name = null where held.shape <> $3
                """,
                fresh.Name,
                fresh.Shards,
                Shape
            );
            await (
                options.Cluster is null
                    ? database.ExecuteAsync($"update {Table} set next_name = null where next_name is not null")
                    : Task.CompletedTask
            );
            live = (await ReadAsync()).Live!;
        }

        await DeleteOthersAsync(shared: options.Cluster is null);
        return await OpenAsync(live);
    }

    /// <summary>The live one, and the one that a rebuild is making.</summary>
    public async Task<(GenerationName? Live, GenerationName? Next)> ReadAsync() =>
        (
            await database.QueryAsync($"select name, shards, next_name, next_shards from {Table}", [], row =>
                (
                    (GenerationName?)new GenerationName(row.GetString(0), row.GetInt32(1)),
                    row.IsDBNull(2) ? null : new GenerationName(row.GetString(2), row.GetInt32(3))
                )
            )
        ).FirstOrDefault();

    /// <summary>False if another rebuild is under way.</summary>
    public Task<bool> TryAnnounceAsync(GenerationName next) =>
        database.ScalarAsync<bool>(
            $"update {Table} set next_name = $1, next_shards = $2 where next_name is null returning true",
            next.Name,
            next.Shards
        );

    public Task AbandonAsync(string next) => database.ExecuteAsync($"update {Table} set next_name = null where next_name = $1", next);

    public Task MakeLiveAsync(string next) =>
        database.ExecuteAsync($"update {Table} set name = next_name, shards = next_shards, next_name = null where next_name = $1", next);

    /// <param name="shared">False deletes only this node's shards.</param>
    public async Task DeleteOthersAsync(bool shared)
    {
        await using var turn = await database.LockAsync(Table);
        var (live, next) = await ReadAsync();
        string[] kept = [live!.Name, next?.Name ?? live.Name];
        foreach (var store in shared ? new[] { rows, rows as PostgresRows ?? new(database) }.Distinct() : [])
        {
            await store.DeleteAllButAsync(kept);
        }

        Directory
            .GetDirectories(options.ShardFolder, $"{Prefix}*")
            .Where(folder => !kept.Contains(Path.GetFileName(folder)))
            .ToList()
            .ForEach(folder => Directory.Delete(folder, recursive: true));
    }

    public async Task<Generation> OpenAsync(GenerationName named)
    {
        var (name, stores) = (named.Name, new SharedStores(named.Name, rows, database, options.Cluster));
        await using (await database.LockAsync(Table))
        {
            await database.ExecuteAsync($"create schema if not exists {name}; {stores.Agenda.Definition}");
            await rows.CreateAsync(name);
        }

        var index = new SearchIndex(
            Path.Combine(options.ShardFolder, name),
            named.Shards,
            options.Cluster is null ? null : peers.RouterFor(name)
        );
        var generation = new Generation(name, index, rows, stores, reader, workers, options.PreBidCapacity);
        try
        {
            await generation.ResumeAsync();
            return generation;
        }
        catch
        {
            generation.Dispose();
            throw;
        }
    }
}
