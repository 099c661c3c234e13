using BrandSafe.Domain.Lists;
using BrandSafe.Projections.Catalogs;
using BrandSafe.Projections.Pipeline;
using Microsoft.Extensions.Logging;

namespace BrandSafe.Projections.Lists;

/// <summary>Keeps every list that is not archived up with the videos and the policies.</summary>
public sealed partial class ListRefresher(Projector projector, Catalog catalog, ListService lists, ILogger<ListRefresher> logger)
{
    private const int ChannelsAtOnce = 500;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250),
        PauseWhenBusy = TimeSpan.FromSeconds(2);

    /// <summary>Lists of channels are slow to work out, so they have a loop of their own and never hold up a list of videos.</summary>
    public Task RunAsync(CancellationToken stopping) =>
        Task.WhenAll(
            Enum.GetValues<ListUnit>()
                .Select(unit => Task.Run(() => RunAsync(unit, stopping), CancellationToken.None))
                .Append(Task.Run(() => KeepEvictingAsync(stopping), CancellationToken.None))
        );

    /// <summary>A refresh of every list can be long in coming. What has turned unsuitable cannot wait.</summary>
    internal async Task EvictAsync(CancellationToken stopping)
    {
        var suspects = await SuspectsAsync(stopping);
        var options = new ParallelOptions { MaxDegreeOfParallelism = 16 };
        await Parallel.ForEachAsync(suspects.Count == 0 ? [] : catalog.Lists.ToArray(), options, async (list, _) =>
        {
            try
            {
                if (list.Value is { Archived: false, Latest.Definition.Kind: ListKind.Inclusion } held && held.Members.Overlaps(suspects))
                {
                    await lists.EvictAsync(held.Latest.Definition, suspects, stopping);
                }
            }
            catch (Exception error)
            {
                if (!stopping.IsCancellationRequested)
                {
                    LogFailure(logger, list.Key, error.Message);
                }
            }
        });
    }

    [LoggerMessage(LogLevel.Warning, "The list {List} could not be refreshed, and will be tried again: {Cause}")]
    private static partial void LogFailure(ILogger logger, ListId list, string cause);

    [LoggerMessage(LogLevel.Warning, "The videos of channels that changed country are left to each list's refresh: {Cause}")]
    private static partial void LogUnread(ILogger logger, string cause);

    private async Task KeepEvictingAsync(CancellationToken stopping)
    {
        for (; !stopping.IsCancellationRequested; await Task.WhenAny(Task.Delay(Pause, stopping)))
        {
            await EvictAsync(stopping);
        }
    }

    private async Task<HashSet<string>> SuspectsAsync(CancellationToken stopping)
    {
        var revised = projector.TakeRevised();
        var suspects = revised.SelectMany(each => new[] { each.Video?.Value, each.Channel?.Value }).OfType<string>().ToHashSet();
        try
        {
            foreach (var channels in revised.Where(each => each.Video is null).Select(each => each.Channel!.Value).Chunk(ChannelsAtOnce))
            {
                using var loan = await projector.BorrowAsync(stopping);
                var catalogues = await loan.Generation.Models.ChannelVideosAsync(channels, stopping);
                suspects.UnionWith(catalogues.SelectMany(videos => videos).Select(video => video.Facts.Id.Value));
            }
        }
        catch (Exception error)
        {
            if (!stopping.IsCancellationRequested)
            {
                LogUnread(logger, error.Message);
            }
        }

        return suspects;
    }

    private async Task RunAsync(ListUnit unit, CancellationToken stopping)
    {
        var (fresh, failing) = (new Dictionary<ListId, (long, long)>(), new HashSet<ListId>());
        while (!stopping.IsCancellationRequested)
        {
            var now = (projector.VideoRevision, catalog.PolicyRevision);
            var due = catalog
                .Lists.Where(pair => !pair.Value.Archived && fresh.GetValueOrDefault(pair.Key, (-1, -1)) != now)
                .Select(pair => (Id: pair.Key, pair.Value.Latest!.Definition))
                .Where(list => list.Definition.Unit == unit)
                .OrderBy(list => list.Definition.Kind)
                .ThenBy(list => list.Definition.Limit);
            foreach (var (id, definition) in due.TakeWhile(_ => projector.IsReady && !stopping.IsCancellationRequested))
            {
                try
                {
                    await projector.AlignAsync(stopping);
                    await lists.RefreshAsync(definition, revive: false, stopping);
                    fresh[id] = now;
                    failing.Remove(id);
                }
                catch (Exception error)
                {
                    if (!stopping.IsCancellationRequested && failing.Add(id))
                    {
                        LogFailure(logger, id, error.Message);
                    }
                }
            }

            await Task.WhenAny(Task.Delay(projector.IsBusy || failing.Count > 0 ? PauseWhenBusy : Pause, stopping));
        }
    }
}
