using System.Collections.Concurrent;
using System.Runtime.InteropServices;

namespace BrandSafe.Grains.Hosting;

/// <summary>Keeps heavy work out of the thread pool, where a request would queue behind it, and below requests in priority.</summary>
public sealed class Workers : IDisposable
{
    private readonly Threads writes = new("writes", niceness: 7),
        idle = new("deep tier", niceness: 19);

    /// <summary>For judging and indexing what comes in.</summary>
    public Task<T> RunAsync<T>(Func<T> work) => writes.RunAsync(work);

    public Task RunAsync(Action work) =>
        writes.RunAsync(() =>
        {
            work();
            return true;
        });

    /// <summary>Takes only the time that all else leaves.</summary>
    public Task<T> RunWhenIdleAsync<T>(Func<T> work) => idle.RunAsync(work);

    /// <summary>Waits for the work in hand.</summary>
    public void Dispose()
    {
        writes.Dispose();
        idle.Dispose();
    }

    private sealed class Threads : TaskScheduler, IDisposable
    {
        private readonly BlockingCollection<Task> queue = [];
        private readonly Lazy<List<Thread>> threads;

        // Twice the cores, so that a long write to the shards does not hold up judging.
        public Threads(string name, int niceness) =>
            threads = new(() => [.. Enumerable.Range(0, Environment.ProcessorCount * 2).Select(_ => Start(name, niceness))]);

        public Task<T> RunAsync<T>(Func<T> work) =>
            Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.RunContinuationsAsynchronously, this);

        public void Dispose()
        {
            queue.CompleteAdding();
            if (threads.IsValueCreated)
            {
                threads.Value.ForEach(thread => thread.Join());
            }

            queue.Dispose();
        }

        protected override void QueueTask(Task task)
        {
            _ = threads.Value;
            queue.Add(task);
        }

        protected override bool TryExecuteTaskInline(Task task, bool taskWasPreviouslyQueued) => Current == this && TryExecuteTask(task);

        protected override IEnumerable<Task> GetScheduledTasks() => queue;

        // On Linux this applies to the calling thread alone; Thread.Priority has no effect there.
        [DllImport("libc", EntryPoint = "setpriority")]
        private static extern int SetPriority(int which, int who, int priority);

        private Thread Start(string name, int niceness)
        {
            var thread = new Thread(() =>
            {
                _ = SetPriority(0, 0, niceness);
                foreach (var task in queue.GetConsumingEnumerable())
                {
                    TryExecuteTask(task);
                }
            })
            {
                IsBackground = true,
                Name = name,
            };
            thread.Start();
            return thread;
        }
    }
}
