using BrandSafe.Domain;
using BrandSafe.Grains.Hosting;
using BrandSafe.Grains.Storage;
using BrandSafe.Projections.Deepening;
using BrandSafe.Projections.ReadModels;
using BrandSafe.Projections.Upkeep;
using BrandSafe.Search;
using Npgsql;

namespace BrandSafe.Projections.Pipeline;

/// <summary>
/// Creates, switches between and deletes generations. Each has a schema in PostgreSQL and a folder of shards, of one name.
/// </summary>
internal sealed class Generations(NpgsqlDataSource database, ChangeReader reader, Workers workers, ProjectionOptions options)
{
    /// <summary>Raise it whenever the shards or read models change shape: those of another layout are rebuilt at the next start.</summary>
    private const int Layout = 3;

    private const int MostShards = 64;
    private const string Table = "brandsafe.projections";
    private const string Prefix = "brandsafe_read_";

    /// <summary>Opens the live generation, and deletes what an interrupted rebuild left.</summary>
    public async Task<Generation> OpenLiveAsync()
    {
        await database.ExecuteAsync($"create table if not exists {Table} (one bool primary key, name text, shards int, layout int)");
        var (name, shards, layout) = (
            await database.QueryAsync($"select name, shards, layout from {Table}", [], row =>
                (row.GetString(0), row.GetInt32(1), row.GetInt32(2))
            )
        ).FirstOrDefault();
        var live = layout == Layout ? await OpenAsync(name, shards) : await CreateAsync(layout == 0 ? options.ShardCount : shards);
        if (live.Name != name)
        {
            await MakeLiveAsync(live);
        }

        await DeleteAllButAsync(live);
        return live;
    }

    // The name is random, so that shards are never mistaken for those of another database's log.
    public Task<Generation> CreateAsync(int shards) =>
        shards is >= 1 and <= MostShards
            ? OpenAsync(Prefix + Guid.NewGuid().ToString("N")[..12], shards)
            : throw new InvalidInputException($"The number of shards is {shards}; it must be from 1 to {MostShards}.");

    public Task MakeLiveAsync(Generation generation) =>
        database.ExecuteAsync(
            $"insert into {Table} values (true, $1, $2, $3) on conflict (one) do update set name = $1, shards = $2, layout = $3",
            generation.Name,
            generation.Index.ShardCount,
            Layout
        );

    public async Task DeleteAllButAsync(Generation live)
    {
        var schemas = await database.QueryAsync(
            "select quote_ident(nspname) from pg_namespace where starts_with(nspname, $1) and nspname <> $2",
            [Prefix, live.Name],
            row => row.GetString(0)
        );
        foreach (var schema in schemas)
        {
            await database.ExecuteAsync($"drop schema {schema} cascade");
        }

        foreach (
            var folder in Directory.GetDirectories(options.ShardFolder, $"{Prefix}*").Where(folder => Path.GetFileName(folder) != live.Name)
        )
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private async Task<Generation> OpenAsync(string name, int shards)
    {
        var (models, agenda) = (new PostgresReadModels(database, name), new Agenda(database, name));
        await database.ExecuteAsync($"create schema if not exists {name}; {models.Definition}; {agenda.Definition}");
        var generation = new Generation(
            name,
            new SearchIndex(Path.Combine(options.ShardFolder, name), shards),
            models,
            agenda,
            reader,
            workers,
            options.PreBidCapacity
        );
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
