using BrandSafe.Domain;
using BrandSafe.Domain.Access;
using BrandSafe.Domain.Copyright;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Crawling;
using BrandSafe.Grains.Proof;
using BrandSafe.Grains.Storage;
using BrandSafe.GraphQL.Access;
using BrandSafe.GraphQL.Rest;
using BrandSafe.Ingest;
using BrandSafe.Ingest.Crawling;
using BrandSafe.Projections.Copyright;
using BrandSafe.Projections.Deepening;
using BrandSafe.Projections.Lake;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.Rollouts;
using BrandSafe.Projections.Status;
using BrandSafe.Projections.Upkeep;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace BrandSafe.Cli.Hosting;

/// <param name="Urls">Empty unless the node is a server.</param>
internal sealed record NodeInfo(int ProcessId, IReadOnlyList<string> Urls);

internal sealed record Submission(string Id, Fingerprint Fingerprint, string? Title, string? Owner);

internal sealed record RebuildRequest(int? Shards);

/// <param name="Plan">First queue the recrawls that are due.</param>
internal sealed record CrawlTurn(CrawlPriority Least, bool Plan, int Calls);

internal sealed record CrawlProgress(bool Idle, long VideosFetched, CrawlStatus Status);

/// <summary>What commands need of a node beyond the public API. These routes exist only on the data folder's socket.</summary>
internal static class NodeRoutes
{
    public const string Info = "/node/info",
        Observe = "/node/observe",
        Sync = "/node/sync",
        Backup = "/node/backup",
        Reclassify = "/node/reclassify",
        Lake = "/node/lake",
        Work = "/node/work",
        Media = "/node/media",
        Knows = "/node/knows",
        Crawl = "/node/crawl",
        Rebuild = "/node/rebuild",
        Deepen = "/node/deepen";

    public static void MapNodeRoutes(this IEndpointRouteBuilder routes, DataFolder folder, ServerOptions? server)
    {
        Map(Info, _ => Task.FromResult(new NodeInfo(Environment.ProcessId, server?.Addresses.Urls ?? [])));
        Map(Observe, async http =>
        {
            await http.Service<Projector>().KeepPaceAsync(http.RequestAborted);
            return await http.Service<Intake>().RecordAsync(await http.ReadAsync<Observations>());
        });
        Map(Knows, async http => (await http.Service<EventLog>().ReadStreamAsync(StreamKey.Of(await http.ReadAsync<VideoId>()))).Count > 0);
        Map(Crawl, async http =>
        {
            var (turn, crawler, idle) = (await http.ReadAsync<CrawlTurn>(), http.Service<Crawler>(), false);
            await (turn.Plan ? http.Service<RecrawlPlanner>().PlanAsync(http.RequestAborted) : Task.CompletedTask);
            for (var calls = 0; calls < turn.Calls && !idle; calls++)
            {
                idle = !await crawler.StepAsync(turn.Least, http.RequestAborted);
            }

            return new CrawlProgress(idle, crawler.VideosFetched, await http.Service<CrawlDesk>().StatusAsync(turn.Least));
        });
        Map(Reclassify, async http =>
        {
            const int StepsAtOnce = 25;
            var (rollouts, steps) = (http.Service<RolloutService>(), 0);

            // The first step may only find that an earlier pass has ended.
            while (++steps <= StepsAtOnce && (await rollouts.StepAsync(http.RequestAborted) || steps == 1))
            {
                http.RequestAborted.ThrowIfCancellationRequested();
            }

            await http.Service<Projector>().SyncAsync(http.RequestAborted);
            return await rollouts.StatusAsync(http.RequestAborted);
        });
        Map(Lake, http =>
            (
                http.RequestServices.GetService<LakeExporter>()
                ?? throw new InvalidInputException("Set BRANDSAFE_LAKE, also for the server if one is running.")
            ).ExportAsync(http.RequestAborted)
        );
        Map(Work, async http =>
        {
            var work = await http.ReadAsync<Submission>();
            return await http.Service<CopyrightService>()
                .RegisterAsync(Caller.Admin, work.Id, work.Title, work.Owner, work.Fingerprint, http.RequestAborted);
        });
        Map(Media, async http =>
        {
            var media = await http.ReadAsync<Submission>();
            return await http.Service<CopyrightService>()
                .CheckAsync(Caller.Admin, VideoId.Parse(media.Id), media.Fingerprint, http.RequestAborted);
        });
        Map(Backup, async http => await BackUpAsync(http, folder, await http.ReadAsync<string>()));
        Map(Deepen, async http => await http.Service<Deepener>().RunBatchAsync(await http.ReadAsync<int>(), http.RequestAborted));
        Map(Sync, async http =>
        {
            await http.Service<Projector>().SyncAsync(http.RequestAborted);
            return true;
        });
        Map(Rebuild, async http =>
        {
            await http.Service<Rebuilder>().RebuildAsync((await http.ReadAsync<RebuildRequest>()).Shards, http.RequestAborted);
            return await http.Service<StatusQuery>().GetAsync(http.RequestAborted);
        });

        void Map<T>(string path, Func<HttpContext, Task<T>> answer) => routes.MapPost(path, async http =>
            {
                if (http.Features.Get<LocalConnection>() is null)
                {
                    http.Response.StatusCode = StatusCodes.Status404NotFound;
                    return;
                }

                await http.AnswerAsync(await answer(http));
            });
    }

    // Written aside, so that a file of that name is always a whole backup.
    private static async Task<BackupManifest> BackUpAsync(HttpContext http, DataFolder folder, string path)
    {
        var aside = $"{path}.{Guid.NewGuid():N}.part";
        try
        {
            await http.Service<Notary>().SealAsync();
            await using var file = DurableFile.Create(aside);
            var manifest = await Grains.Storage.Backup.WriteAsync(
                http.Service<NpgsqlDataSource>(),
                file,
                folder.Root,
                folder.Irreplaceable(),
                http.RequestAborted
            );
            file.Flush(flushToDisk: true);
            File.Move(aside, path);
            return manifest;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new UnavailableException(
                $"The backup could not be written: {error.Message.Replace(aside, path, StringComparison.Ordinal)}"
            );
        }
        finally
        {
            if (File.Exists(aside))
            {
                File.Delete(aside);
            }
        }
    }
}
