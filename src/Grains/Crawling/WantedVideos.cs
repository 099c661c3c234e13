using System.Collections.Concurrent;
using BrandSafe.Domain.Videos;
using Microsoft.Extensions.Hosting;
using Npgsql;

namespace BrandSafe.Grains.Crawling;

/// <summary>
/// Unknown videos that someone asked about, queued for crawling. Asking never waits, and a flood is dropped rather than kept.
/// </summary>
public sealed class WantedVideos(CrawlQueue queue) : BackgroundService
{
    private const int MostWaiting = 100_000,
        MostQueued = 1_000_000;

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
        await queue.TidyAsync();
        return await queue.WantedAsync(limit);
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
            await queue.AddAsync(
                await queue.CountWantedAsync() < MostQueued ? ids.Select(id => CrawlTask.Video(id, CrawlPriority.Wanted)) : []
            );
            Interlocked.Add(ref count, -ids.Count(id => waiting.TryRemove(id, out _)));
        }
    }
}
