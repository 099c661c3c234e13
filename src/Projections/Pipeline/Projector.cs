using BrandSafe.Domain;
using BrandSafe.Domain.Policies;
using BrandSafe.Grains.Storage;
using BrandSafe.Projections.Clustering;
using BrandSafe.Projections.Policies;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace BrandSafe.Projections.Pipeline;

/// <summary>Keeps the live generation up with the log, and lends it to queries.</summary>
public sealed partial class Projector : BackgroundService
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(10),
        Poll = TimeSpan.FromMilliseconds(200),
        Pause = TimeSpan.FromSeconds(1);

    private readonly Peers peers;
    private readonly ProjectionOptions options;
    private readonly Generations generations;
    private readonly EventLog log;
    private readonly CommitSignal commits;
    private readonly ILogger logger;

    // Held while the live generation advances, and to replace it.
    private readonly SemaphoreSlim turn = new(1);
    private readonly Lock lending = new();

    private volatile Generation? live;
    private volatile string? fault;
    private volatile bool caughtUp;
    private long awaited;

    internal Projector(IServiceProvider services) =>
        (peers, options, generations, log, commits, logger) = (
            services.GetRequiredService<Peers>(),
            services.GetRequiredService<ProjectionOptions>(),
            services.GetRequiredService<Generations>(),
            services.GetRequiredService<EventLog>(),
            services.GetRequiredService<CommitSignal>(),
            services.GetRequiredService<ILogger<Projector>>()
        );

    /// <summary>False until what the log held at the start is projected, and while projecting fails.</summary>
    public bool IsReady => caughtUp && fault is null;

    /// <summary>How far the read models are behind the log.</summary>
    public TimeSpan Staleness => live?.Staleness ?? TimeSpan.Zero;

    internal long VideoRevision => live?.VideoRevision ?? 0;

    internal string? Fault => fault;

    /// <summary>True during an import, and for a moment after.</summary>
    internal bool IsBusy => live?.IsBusy != false;

    /// <summary>True when it is ready, and some node answers for every shard.</summary>
    public bool IsServing => IsReady && live!.Index.IsComplete;

    /// <summary>Null until it is open.</summary>
    internal Generation? Live => live;

    /// <summary>The generation that a rebuild is making, and then for a moment the one that it replaced.</summary>
    internal Generation? Next { get; set; }

    internal bool NextIsReady { get; set; }

    /// <summary>Completes once queries, on any node, reflect all that was committed before the call.</summary>
    public async Task SyncAsync(CancellationToken cancel)
    {
        var head = await log.HeadAsync();
        await Task.WhenAll(ReachAsync(head, cancel), peers.SyncAsync(head, cancel));
    }

    /// <summary>For a writer in bulk. One that outran the projector would make pre-bid stale, or keep it from catching up.</summary>
    public async Task KeepPaceAsync(CancellationToken cancel)
    {
        while (fault is null && (!caughtUp || Staleness > options.PreBidStaleness / 3))
        {
            await Task.Delay(Tick * 5, cancel);
        }
    }

    public override void Dispose()
    {
        base.Dispose();
        live?.Dispose();
        turn.Dispose();
    }

    /// <summary>What has changed since the last call.</summary>
    internal List<Revision> TakeRevised()
    {
        var revised = new List<Revision>();
        for (var reader = live?.Revised.Reader; reader is not null && reader.TryRead(out var next);)
        {
            revised.Add(next);
        }

        return revised;
    }

    /// <summary>Waits for the first catch-up. Fails rather than answer from projections that have stopped following the log.</summary>
    internal async ValueTask<Loan> BorrowAsync(CancellationToken cancel, bool evenIfBehind = false)
    {
        while (evenIfBehind ? live is null : !IsReady)
        {
            ThrowIfFailing();
            await Task.Delay(Tick, cancel);
        }

        return Lend();
    }

    /// <summary>For a caller that would rather be refused than wait, or hear old news.</summary>
    internal Loan BorrowFresh(TimeSpan mostStale)
    {
        ThrowIfFailing();
        return IsReady && Staleness <= mostStale
            ? Lend()
            : throw new UnavailableException($"Verdicts could be more than {mostStale.TotalSeconds} s out of date.");
    }

    /// <summary>The first use of a policy with blocked terms or countries looks them up, which goes on if the caller gives up.</summary>
    internal async ValueTask<AppliedPolicy> ApplyAsync(Generation generation, Policy policy, CancellationToken cancel)
    {
        var applied = generation.Policies.Find(policy)
            ?? (policy.LooksUp ? await WatchAsync() : generation.Policies.Add(policy, generation, Task.CompletedTask));
        await applied.Ready.WaitAsync(cancel);
        return applied;

        // Each video is then either in the shards, or still to be shown to the policy.
        async Task<AppliedPolicy> WatchAsync()
        {
            AppliedPolicy? watching = null;
            await WhilePausedAsync(
                _ =>
                {
                    (
                        IsReady ? generation : throw new UnavailableException("Projections are catching up with the log, or have stopped.")
                    ).Commit();
                    watching = generation.Policies.Find(policy)
                        ?? generation.Policies.Add(policy, generation, peers.SyncAsync(generation.Position, CancellationToken.None));
                    return Task.CompletedTask;
                },
                cancel
            );
            return watching!;
        }
    }

    /// <summary>Completes once this node's queries reflect the log up to a position.</summary>
    internal async Task ReachAsync(long position, CancellationToken cancel)
    {
        while (!caughtUp || live!.Position < position)
        {
            ThrowIfFailing();
            Volatile.Write(ref awaited, Math.Max(position, Volatile.Read(ref awaited)));
            await Task.Delay(Tick, cancel);
        }
    }

    /// <summary>Has the other nodes' shards catch up with this node's.</summary>
    internal Task AlignAsync(CancellationToken cancel) => peers.SyncAsync(live?.Position ?? 0, cancel);

    /// <summary>For another node, which may be a moment ahead or behind in a rebuild.</summary>
    internal Loan Borrow(string generation)
    {
        lock (lending)
        {
            var found =
                live?.Name == generation && IsReady ? live
                : Next?.Name == generation ? Next
                : null;
            (found ?? throw new UnavailableException("This node does not answer for that generation.")).CountReaders(1);
            return new Loan(found);
        }
    }

    /// <summary>Runs while nothing else changes the live generation.</summary>
    internal async Task WhilePausedAsync(Func<Generation, Task> work, CancellationToken cancel)
    {
        await turn.WaitAsync(cancel);
        try
        {
            await work(live!);
        }
        finally
        {
            turn.Release();
        }
    }

    /// <summary>Only while paused. Returns the generation that was live.</summary>
    internal Generation SwitchToNext()
    {
        lock (lending)
        {
            (live, Next, fault, caughtUp) = (Next, live, null, true);
            return Next!;
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            var committed = commits.Next;
            await turn.WaitAsync(CancellationToken.None);
            var wait = await StepAsync(stoppingToken);
            turn.Release();
            if (wait > TimeSpan.Zero)
            {
                await Task.WhenAny(Task.Delay(wait, stoppingToken), fault is null ? committed : Task.Delay(wait, stoppingToken));
            }
        }

        if (fault is null)
        {
            live?.Commit(closing: true);
        }
    }

    [LoggerMessage(LogLevel.Error, "Projections have stopped, and will be tried again: {Cause}")]
    private static partial void LogFault(ILogger logger, string cause);

    // Returns how long to wait before the next step.
    private async Task<TimeSpan> StepAsync(CancellationToken stopping)
    {
        try
        {
            if (live is not null && (fault is not null || live.Index.Local.IsDamaged))
            {
                // A damaged shard comes back empty, and queries wait until the log has filled it again.
                caughtUp = false;
                live.Index.Local.Reopen();
                await live.ResumeAsync();
            }

            live ??= await generations.OpenLiveAsync();
            var advanced = await live.AdvanceAsync(stopping);
            var wanted = Volatile.Read(ref awaited);
            var someoneWaits = !caughtUp || wanted > live.Position;
            var waitIsOver = someoneWaits && (!advanced || (caughtUp && live.WrittenPosition >= wanted));
            if (live.HasUncommitted && (waitIsOver || (caughtUp && live.CommitIsDue)))
            {
                live.Commit();
            }

            live.CompactIfQuiet();
            (caughtUp, fault) = (caughtUp || !advanced, null);
            return await live.JoinAsync(stopping) || advanced ? TimeSpan.Zero
                : live.HasUncommitted ? Tick * 2
                : Poll;
        }
        catch (OperationCanceledException) when (stopping.IsCancellationRequested)
        {
            return TimeSpan.Zero;
        }
        catch (Exception error)
        {
            var cause = error.GetBaseException().Message;
            if (fault != cause)
            {
                LogFault(logger, fault = cause);
            }

            return Pause;
        }
    }

    private Loan Lend()
    {
        lock (lending)
        {
            live!.CountReaders(1);
            return new Loan(live);
        }
    }

    private void ThrowIfFailing()
    {
        if (fault is { } cause)
        {
            throw new UnavailableException($"Projections have stopped, so answers could be out of date: {cause}");
        }
    }

    /// <summary>Keeps a generation from being deleted while a query reads it.</summary>
    internal readonly record struct Loan(Generation Generation) : IDisposable
    {
        public void Dispose() => Generation.CountReaders(-1);
    }
}
