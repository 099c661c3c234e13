using BrandSafe.Domain;
using BrandSafe.Grains.Proof;
using BrandSafe.Grains.Storage;
using BrandSafe.Ingest.Crawling;
using BrandSafe.Projections.Deepening;
using BrandSafe.Projections.Lists;
using BrandSafe.Projections.PreBid;
using BrandSafe.Projections.Rollouts;
using BrandSafe.Projections.Upkeep;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace BrandSafe.Cli.Hosting;

/// <summary>What a server does without being asked.</summary>
internal sealed partial class BackgroundWork(IServiceProvider services, CancellationToken stopping)
{
    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1), Minute = TimeSpan.FromMinutes(1), AfterFailure = TimeSpan.FromSeconds(5);

    /// <summary>Does what fell due while no node ran, so that a command never answers from an expired override or expired text.</summary>
    public async Task CatchUpAsync(bool isServer, CancellationToken cancel)
    {
        await Get<RolloutService>().InstallAsync(cancel);
        await TryAsync("Erasing what has expired", async () =>
        {
            while (!isServer && await Get<Eraser>().SweepAsync(cancel))
            {
                cancel.ThrowIfCancellationRequested();
            }

            await Get<Eraser>().SweepKeepersAsync(cancel);
        });
    }

    /// <summary>Leaves nothing that this node wrote unsigned.</summary>
    public async ValueTask FinishAsync() => await (Get<CommitSignal>().EverRaised ? TryAsync("Signing a checkpoint", Get<Notary>().SealAsync) : Task.CompletedTask);

    /// <summary>Completes once the node stops.</summary>
    public Task RunAsync(ServerOptions server, NodeOptions options)
    {
        var crawls = options.YouTube.Keys.Count > 0;
        return Task.WhenAll(
            server.DeepTier ? Get<Deepener>().RunAsync(stopping) : Task.CompletedTask,
            Get<ListRefresher>().RunAsync(stopping),
            Task.Run(() => Get<PreBidService>().WarmAsync(stopping), CancellationToken.None),
            DrainAsync("Erasing what has expired", Second, () => Get<Eraser>().SweepAsync(stopping)),
            EveryAsync("Erasing expired copies", Minute * 60, () => Get<Eraser>().SweepKeepersAsync(stopping)),
            EveryAsync("Signing a checkpoint", Minute * 10, Get<Notary>().SealAsync),
            EveryAsync("Installing a classifier", Second, () => Get<RolloutService>().InstallAsync(stopping)),
            DrainAsync("Rolling out the classifier", Second * 10, () => Get<RolloutService>().StepAsync(stopping)),
            crawls ? DrainAsync("Crawling", Second, () => Get<Crawler>().StepAsync(default, stopping)) : Task.CompletedTask,
            crawls ? EveryAsync("Planning recrawls", Minute, () => Get<RecrawlPlanner>().PlanAsync(stopping)) : Task.CompletedTask
        );
    }

    [LoggerMessage(LogLevel.Warning, "{Work} failed, and will be tried again: {Cause}")]
    private static partial void LogFailure(ILogger logger, string work, string cause);

    private T Get<T>()
        where T : notnull => services.GetRequiredService<T>();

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

    private Task EveryAsync(string name, TimeSpan pause, Func<Task> work) =>
        DrainAsync(name, pause, async () =>
        {
            await work();
            return false;
        });

    /// <param name="step">Returns true if there may be more to do at once.</param>
    private async Task DrainAsync(string name, TimeSpan pause, Func<Task<bool>> step)
    {
        await Task.Yield();
        for (string? failing = null; !stopping.IsCancellationRequested;)
        {
            try
            {
                var more = await step();
                failing = null;
                await Task.WhenAny(Task.Delay(more ? TimeSpan.Zero : pause, stopping));
            }
            catch (Exception error)
            {
                if (!stopping.IsCancellationRequested && failing != error.Message)
                {
                    LogFailure(Get<ILogger<BackgroundWork>>(), name, failing = error.Message);
                }

                await Task.WhenAny(Task.Delay(AfterFailure, stopping));
            }
        }
    }
}
