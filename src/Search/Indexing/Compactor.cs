namespace BrandSafe.Search.Indexing;

/// <summary>
/// Compacts one shard at a time, on another thread, while nothing is being written. A write in the meantime voids the copy.
/// </summary>
internal sealed class Compactor(IReadOnlyList<Shard> shards, int leastChurn)
{
    private (Shard Shard, Task Copy)? running;

    /// <summary>Starts or finishes a compaction; false when none is under way or due. The caller is the shards' writer.</summary>
    public bool Step()
    {
        if (running is (var shard, { IsCompleted: true } copy))
        {
            running = null;
            if (copy.IsCompletedSuccessfully && shard.Churn > 0 && shard.Position == shard.CommittedPosition)
            {
                shard.AdoptCompactedCopy();
            }

            return copy.IsCompletedSuccessfully;
        }

        if (running is null && shards.FirstOrDefault(each => each.Churn > Math.Max(leastChurn, each.DocumentCount / 5)) is { } due)
        {
            running = (
                due,
                Task.Factory.StartNew(due.MakeCompactedCopy, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)
            );
        }

        return running is not null;
    }

    public void Wait() => Task.WaitAny(running?.Copy ?? Task.CompletedTask);
}
