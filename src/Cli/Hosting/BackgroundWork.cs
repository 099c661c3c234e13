using BrandSafe.Domain;
using BrandSafe.Grains.Copyright;
using BrandSafe.Grains.Crawling;
using BrandSafe.Grains.Hosting;
using BrandSafe.Grains.Proof;
using BrandSafe.Grains.Storage;
using BrandSafe.Ingest.Crawling;
using BrandSafe.Ingest.Kafka;
using BrandSafe.Projections.Clustering;
using BrandSafe.Projections.Deepening;
using BrandSafe.Projections.Lake;
using BrandSafe.Projections.Lists;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.PreBid;
using BrandSafe.Projections.Publishing;
using BrandSafe.Projections.Rollouts;
using BrandSafe.Projections.Upkeep;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace BrandSafe.Cli.Hosting;

/// <summary>What a node does without being asked.</summary>
internal sealed partial class BackgroundWork(IServiceProvider services, NodeOptions options, CancellationToken stopping)
{
    private static readonly TimeSpan Moment = TimeSpan.FromMilliseconds(250),
        Second = TimeSpan.FromSeconds(1),
        Minute = TimeSpan.FromMinutes(1);

    /// <summary>Does what fell due while no node ran, so that a command never answers from an expired override or expired text.</summary>
    public async Task CatchUpAsync(bool isServer, CancellationToken cancel)
    {
        await Get<RolloutService>().InstallAsync(cancel);
        await (isServer ? Task.CompletedTask : TryAsync("Matching fingerprints", () => Get<CopyrightMatcher>().SettleAsync(cancel)));
        await TryAsync("Erasing what has expired", async () =>
        {
            while (!isServer && await Get<Eraser>().SweepAsync(cancel))
            {
                cancel.ThrowIfCancellationRequested();
            }

            await (isServer ? Task.CompletedTask : Get<Eraser>().SweepKeepersAsync(cancel));
        });
    }

    /// <summary>Leaves nothing that this node wrote unsigned.</summary>
    public async ValueTask FinishAsync()
    {
        await (options.Cluster is null ? Task.CompletedTask : TryAsync("Leaving the cluster", Get<PeerService>().LeaveAsync));
        await (Get<CommitSignal>().EverRaised ? TryAsync("Signing a checkpoint", Get<Notary>().SealAsync) : Task.CompletedTask);
    }

    /// <summary>A server's work. Completes once the node stops.</summary>
    public Task RunAsync(ServerOptions server) =>
        Task.WhenAll([
            EveryAsync("Erasing expired copies", Minute * 60, Get<Eraser>().SweepKeepersAsync, stopping),
            EveryAsync("Installing a classifier", Second, Get<RolloutService>().InstallAsync, stopping),
            .. Has(Roles.Gateway) ? new[] { Task.Run(() => Get<PreBidService>().WarmAsync(stopping), CancellationToken.None) } : [],
            .. Has(Roles.Ingest) ? Ingesting() : [],
            .. options.Lake is not null && Has(Roles.Index)
                ? new[] { EveryAsync("Writing snapshots", Minute * 60, Get<LakeExporter>().WriteSnapshotsAsync, stopping) }
                : [],
            .. options.Cluster is null ? new[] { Task.WhenAll(Leading(server, stopping)) } : Clustering(server),
        ]);

    [LoggerMessage(LogLevel.Warning, "{Work} failed, and will be tried again: {Cause}")]
    private static partial void LogFailure(ILogger logger, string work, string cause);

    private bool Has(Roles role) => options.Cluster?.Has(role) != false;

    private T Get<T>()
        where T : notnull => services.GetRequiredService<T>();

    private IEnumerable<Task> Ingesting()
    {
        if (options.YouTube.Keys.Count > 0)
        {
            yield return DrainAsync("Crawling", Second, cancel => Get<Crawler>().StepAsync(CrawlPriority.Routine, cancel), stopping);
        }

        if (options.Kafka is not null)
        {
            yield return DrainAsync("Sending parked replies", Second, Get<ReplyProducer>().DrainAsync, stopping);
            yield return EveryAsync(
                "Reading Kafka",
                TimeSpan.Zero,
                async cancel =>
                {
                    await Get<Projector>().KeepPaceAsync(cancel);
                    await Get<ReplyConsumer>().StepAsync(cancel);
                },
                stopping
            );
        }
    }

    // What one node does for all. Each is harmless if two do it for a moment.
    private IEnumerable<Task> Leading(ServerOptions server, CancellationToken until)
    {
        yield return server.DeepTier ? Get<Deepener>().RunAsync(until) : Task.CompletedTask;
        yield return Get<ListRefresher>().RunAsync(until);
        yield return DrainAsync("Erasing what has expired", Second, Get<Eraser>().SweepAsync, until);
        yield return EveryAsync("Matching fingerprints", Minute, Get<CopyrightMatcher>().SettleAsync, until);
        yield return EveryAsync("Signing a checkpoint", Minute * 10, _ => Get<Notary>().SealAsync(), until);
        yield return DrainAsync("Rolling out the classifier", Second * 10, Get<RolloutService>().StepAsync, until);
        yield return options.YouTube.Keys.Count > 0
            ? EveryAsync("Planning recrawls", Minute, Get<RecrawlPlanner>().PlanAsync, until)
            : Task.CompletedTask;
        yield return options.Kafka is null
            ? Task.CompletedTask
            : DrainAsync("Publishing to Kafka", Moment, Get<EventPublisher>().StepAsync, until);
        yield return options.Lake is null
            ? Task.CompletedTask
            : EveryAsync("Writing the lake", Minute * 15, Get<LakeExporter>().ExportAsync, until);
    }

    private IEnumerable<Task> Clustering(ServerOptions server)
    {
        yield return EveryAsync("Reporting to the cluster", Moment * 2, _ => Get<PeerService>().BeatAsync(), stopping);
        yield return EveryAsync("Arranging shards", Second, Get<PeerService>().ArrangeShardsAsync, stopping);
        yield return EveryAsync("Rebuilding", Second, Get<Rebuilder>().FollowAsync, stopping);
        yield return options.YouTube.Keys.Count > 0 && Has(Roles.Gateway)
            ? EveryAsync("Planning recrawls", Minute, Get<RecrawlPlanner>().PlanAskedAsync, stopping)
            : Task.CompletedTask;
        yield return Has(Roles.Index)
            ? EveryAsync("Leading the cluster", Second, cancel => LeadAsync(server, cancel), stopping)
            : Task.CompletedTask;
    }

    // For as long as this node holds the lock.
    private async Task LeadAsync(ServerOptions server, CancellationToken cancel)
    {
        await using var held = await Get<NpgsqlDataSource>().TryLockAsync("leader");
        using var term = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        var duties = Task.WhenAll(held is null ? [] : Leading(server, term.Token));
        try
        {
            for (; held is not null; await Task.Delay(Second, cancel))
            {
                await using var ping = new NpgsqlCommand("select 1", held);
                await ping.ExecuteNonQueryAsync(cancel);
            }
        }
        finally
        {
            await term.CancelAsync();
            await duties;
        }
    }

    private async Task TryAsync(string name, Func<Task> work)
    {
        try
        {
            await work();
        }
        catch (Exception error) when (error is UnavailableException or NpgsqlException or IOException or InvalidInputException)
        {
            LogFailure(Get<ILogger<BackgroundWork>>(), name, error.Message);
        }
    }

    private Task EveryAsync(string name, TimeSpan pause, Func<CancellationToken, Task> work, CancellationToken until) =>
        DrainAsync(
            name,
            pause,
            async cancel =>
            {
                await work(cancel);
                return false;
            },
            until
        );

    /// <param name="step">Returns true if there may be more to do at once.</param>
    private async Task DrainAsync(string name, TimeSpan pause, Func<CancellationToken, Task<bool>> step, CancellationToken until)
    {
        await Task.Yield();
        for (string? failing = null; !until.IsCancellationRequested;)
        {
            try
            {
                var more = await step(until);
                failing = null;
                await Task.WhenAny(Task.Delay(more ? TimeSpan.Zero : pause, until));
            }
            catch (Exception error)
            {
                if (!until.IsCancellationRequested && failing != error.Message)
                {
                    LogFailure(Get<ILogger<BackgroundWork>>(), name, failing = error.Message);
                }

                await Task.WhenAny(Task.Delay(pause < Second * 10 ? Second : Second * 10, until));
            }
        }
    }
}
