namespace BrandSafe.Grains.Storage;

/// <summary>Wakes this process's readers of the log when it commits, so that they need not poll fast.</summary>
public sealed class CommitSignal
{
    private TaskCompletionSource next = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Take it before reading the log, and wait on it after: then no commit falls between.</summary>
    public Task Next => Volatile.Read(ref next).Task;

    public bool EverRaised { get; private set; }

    internal void Raise()
    {
        EverRaised = true;
        Interlocked.Exchange(ref next, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();
    }
}
