using System.Collections.Concurrent;
using System.Runtime.InteropServices;

namespace BrandSafe.Grains.Videos;

/// <summary>Threads at the lowest priority, so that heavy work takes only the time that queries and imports leave.</summary>
internal sealed class IdleWorkers : IDisposable
{
    private const int LowestPriority = 19;

    private readonly BlockingCollection<Action> queue = [];
    private readonly Lazy<List<Thread>> threads;

    public IdleWorkers() => threads = new(() => [.. Enumerable.Range(0, Environment.ProcessorCount).Select(_ => Start())]);

    public Task<T> RunAsync<T>(Func<T> work)
    {
        var task = new Task<T>(work, TaskCreationOptions.RunContinuationsAsynchronously);
        _ = threads.Value;
        queue.Add(() => task.RunSynchronously(TaskScheduler.Default));
        return task;
    }

    /// <summary>Waits for the work in hand, whose models are about to be freed.</summary>
    public void Dispose()
    {
        queue.CompleteAdding();
        if (threads.IsValueCreated)
        {
            threads.Value.ForEach(thread => thread.Join());
        }

        queue.Dispose();
    }

    // On Linux this applies to the calling thread alone; Thread.Priority has no effect there.
    [DllImport("libc", EntryPoint = "setpriority")]
    private static extern int SetPriority(int which, int who, int priority);

    private Thread Start()
    {
        var thread = new Thread(() =>
        {
            _ = SetPriority(0, 0, LowestPriority);
            foreach (var work in queue.GetConsumingEnumerable())
            {
                work();
            }
        })
        {
            IsBackground = true,
            Name = "deep tier",
        };
        thread.Start();
        return thread;
    }
}
