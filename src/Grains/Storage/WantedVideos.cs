using System.Collections.Concurrent;
using BrandSafe.Domain.Videos;
using Microsoft.Extensions.Hosting;
using Npgsql;

namespace BrandSafe.Grains.Storage;

/// <summary>
/// Unknown videos that someone asked about, queued for crawling. Asking never waits, and a flood is dropped rather than kept.
/// </summary>
public sealed class WantedVideos(NpgsqlDataSource database) : BackgroundService
{
    private const string Table = $"{StoreSchema.Name}.wanted_videos";
    private const int MostWaiting = 100_000,
        MostStored = 1_000_000;

    private readonly ConcurrentDictionary<VideoId, bool> waiting = new();
    private int count;

    public void Ask(VideoId id)
    {
        if (Volatile.Read(ref count) < MostWaiting && waiting.TryAdd(id, true))
        {
            Interlocked.Increment(ref count);
        }
    }

    /// <summary>Those that are still unknown, in the order in which they were first asked about.</summary>
    public async Task<List<string>> ListAsync(int limit)
    {
        await FlushAsync();
        await database.ExecuteAsync($"delete from {Table} using {StoreSchema.Name}.mt_streams where id = 'video/' || video");
        return await database.QueryAsync($"select video from {Table} order by place limit $1", [limit], row => row.GetString(0));
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            await Task.WhenAny(Task.Delay(TimeSpan.FromSeconds(1), stoppingToken));
            try
            {
                await FlushAsync();
            }
            catch (NpgsqlException)
            {
                // They stay waiting, for the next turn.
            }
        }
    }

    private async Task FlushAsync()
    {
        if (waiting.Keys.ToList() is [_, ..] ids)
        {
            await database.ExecuteAsync(
                $"insert into {Table} (video) select unnest($1::text[]) on conflict do nothing",
                (object)ids.Select(id => id.Value).ToArray()
            );
            await database.ExecuteAsync($"delete from {Table} where place < (select max(place) from {Table}) - {MostStored}");
            Interlocked.Add(ref count, -ids.Count(id => waiting.TryRemove(id, out _)));
        }
    }
}
