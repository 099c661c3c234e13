using BrandSafe.Ingest.Crawling;
using BrandSafe.Projections.Deepening;
using BrandSafe.Projections.Lists;
using BrandSafe.Projections.PreBid;
using BrandSafe.Projections.Upkeep;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace BrandSafe.Cli.Hosting;

/// <summary>What a server does without being asked.</summary>
internal sealed partial class BackgroundWork(IServiceProvider services, CancellationToken stopping)
{
    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1), Minute = TimeSpan.FromMinutes(1), AfterFailure = TimeSpan.FromSeconds(5);

    /// <summary>Completes once the node stops.</summary>
    public Task RunAsync(ServerOptions server, NodeOptions options)
    {
        var crawls = options.YouTube.Keys.Count > 0;
        return Task.WhenAll(
            server.DeepTier ? Get<Deepener>().RunAsync(stopping) : Task.CompletedTask,
            Get<ListRefresher>().RunAsync(stopping),
            Task.Run(() => Get<PreBidService>().WarmAsync(stopping), CancellationToken.None),
            crawls ? DrainAsync("Crawling", Second, () => Get<Crawler>().StepAsync(default, stopping)) : Task.CompletedTask,
            crawls ? EveryAsync("Planning recrawls", Minute, () => Get<RecrawlPlanner>().PlanAsync(stopping)) : Task.CompletedTask
        );
    }

    [LoggerMessage(LogLevel.Warning, "{Work} failed, and will be tried again: {Cause}")]
    private static partial void LogFailure(ILogger logger, string work, string cause);

    private T Get<T>()
        where T : notnull => services.GetRequiredService<T>();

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
