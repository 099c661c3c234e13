using System.Diagnostics;
using BrandSafe.Projections.Deepening;
using BrandSafe.Projections.ReadModels;
using BrandSafe.Search;
using BrandSafe.Search.Indexing;

namespace BrandSafe.Projections.Pipeline;

/// <summary>One complete set of projections. A rebuild makes a new one beside it. One task at a time may advance it.</summary>
internal sealed class Generation(string name, ShardSet shards, IReadModels models, DeepQueue queue, ChangeReader reader) : IDisposable
{
    /// <summary>Xapian holds uncommitted postings in memory, about 15 KB a video.</summary>
    private const int MostUncommitted = 20_000;

    /// <summary>A commit rewrites every posting list that it touches, so commits get at most this share of a busy writer's time.</summary>
    private const double CommitShare = 0.1;

    private const int BusyMs = 3000;

    private long modelsPosition;
    private long queuePosition;
    private int uncommitted;
    private long commitDue;
    private long busyUntil;
    private int readers;

    public string Name => name;

    public ShardSet Shards => shards;

    public IReadModels Models => models;

    public DeepQueue Queue => queue;

    /// <summary>Queries reflect the log at least up to here.</summary>
    public long Position => Math.Min(shards.CommittedPosition, Math.Min(modelsPosition, queuePosition));

    public bool HasUncommitted => shards.Position > shards.CommittedPosition;

    public bool CommitIsDue => HasUncommitted && Stopwatch.GetTimestamp() >= commitDue;

    public bool IsBusy => Environment.TickCount64 < Volatile.Read(ref busyUntil);

    public bool InUse => Volatile.Read(ref readers) > 0;

    public void CountReaders(int change) => Interlocked.Add(ref readers, change);

    /// <summary>Takes up from what is durable: at the start, and after a fault.</summary>
    public async Task ResumeAsync()
    {
        (modelsPosition, queuePosition) = (await models.PositionAsync(), await queue.PositionAsync());
        uncommitted = 0;
    }

    /// <summary>Applies the next batch of the log; false if there is none.</summary>
    public async Task<bool> AdvanceAsync(CancellationToken cancel)
    {
        if (await reader.ReadAfterAsync(Math.Min(shards.Position, Math.Min(modelsPosition, queuePosition)), cancel) is not { } changes)
        {
            return false;
        }

        await Task.WhenAll(Task.Run(() => Index(changes), CancellationToken.None), StoreAsync(changes));
        if (changes.Videos.Count > Deepener.BatchSize)
        {
            Volatile.Write(ref busyUntil, Environment.TickCount64 + BusyMs);
        }

        return true;
    }

    public void Commit()
    {
        var started = Stopwatch.GetTimestamp();
        shards.Commit();
        commitDue = started + (long)((Stopwatch.GetTimestamp() - started) / CommitShare);
        uncommitted = 0;
    }

    public void Dispose() => shards.Dispose();

    private void Index(Changes changes)
    {
        shards.Write(
            changes.Videos.ConvertAll(video => new SearchDocument(
                video.Id,
                video.Change.History[0].Position,
                video.Change.ChangedAt,
                video.Change.State.Facts,
                video.Text,
                video.Change.State.Counts.Views,
                video.Change.State.Verdict!.Assessment)),
            changes.Position);
        if ((uncommitted += changes.Videos.Count) >= MostUncommitted)
        {
            Commit();
        }
    }

    private async Task StoreAsync(Changes changes)
    {
        if (changes.Position > modelsPosition)
        {
            await models.ApplyAsync(RowBuilder.Build(changes, after: modelsPosition), changes.Position);
            modelsPosition = changes.Position;
        }

        if (changes.Position > queuePosition)
        {
            await queue.ApplyAsync(changes, after: queuePosition);
            queuePosition = changes.Position;
        }
    }
}
