using System.CommandLine;
using BrandSafe.Cli.Display;
using BrandSafe.Cli.Hosting;
using BrandSafe.Projections.Status;

namespace BrandSafe.Cli.Commands;

internal static class NodeCommands
{
    private const string StatusRoute = "/v1/status";

    public static Command Status() => Invocation.Command("status", "Says what the data folder holds.", [], async run =>
        {
            await using var node = run.Node();
            var status = await node.GetAsync<StatusView>(StatusRoute);
            var urls = run.Json ? [] : (await node.PeekAsync())?.Urls ?? [];
            run.Print(status, _ =>
            {
                Terminal.Line($"Data folder  {run.Folder.Root}");
                Terminal.Line($"Server       {(urls.Count == 0 ? "not running" : string.Join(", ", urls))}");
                Show(status);
            });
            return status is { ProjectionFault: null, SetAside: [] } ? ExitCode.Done : ExitCode.Failed;
        });

    public static Command Rebuild()
    {
        var shards = Invocation.Number("--shards", "A new number of search shards.");
        return Invocation.Command("rebuild", "Builds the search index and read models again from the log.", [shards], async run =>
        {
            await using var node = run.Node();
            return run.Print(
                await Terminal.WithProgressAsync(report =>
                {
                    report(null, "rebuilding");
                    return node.PostAsync<StatusView>(NodeRoutes.Rebuild, new RebuildRequest(run.Value(shards)));
                }),
                Show
            );
        });
    }

    public static Command Deepen()
    {
        var limit = Invocation.Number("--limit", "Stop after this many videos.");
        return Invocation.Command(
            "deepen",
            "Runs the deep tier on stored videos, most urgent first. A server does so by itself.",
            [limit],
            async run =>
            {
                await using var node = run.Node();
                await node.PostAsync<bool>(NodeRoutes.Sync);
                var wanted = (int)
                    Math.Min(run.Value(limit) ?? int.MaxValue, (await node.GetAsync<StatusView>(StatusRoute)).AwaitingDeepTier);
                var judged = await Terminal.WithProgressAsync(async report =>
                {
                    var done = 0;
                    while (done < wanted && await node.PostAsync<int>(NodeRoutes.Deepen, wanted - done) is > 0 and var more)
                    {
                        report((double)(done += more) / wanted, $"{done:N0} videos");
                    }

                    return done;
                });
                return run.Print(new { Judged = judged }, _ => Terminal.Line($"The deep tier judged {Terminal.Count(judged, "videos")}."));
            }
        );
    }

    private static void Show(StatusView status)
    {
        Terminal.Line(
            $"Videos       {status.Videos:N0} ({status.SearchableVideos:N0} searchable, "
                + $"{status.AwaitingDeepTier:N0} awaiting the deep tier)"
        );
        Terminal.Line($"Channels     {status.Channels:N0}");
        Terminal.Line($"Events       {status.Events:N0}");
        var state =
            status.ProjectionFault is { } fault ? $"stopped: {fault}"
            : status.ProjectionLag > 0 ? $"{status.ProjectionLag:N0} events behind"
            : "up to date";
        Terminal.Line($"Projections  {status.Shards} shards, {state}");
        status
            .Nodes.ToList()
            .ForEach(node =>
                Terminal.Line(
                    $"Node         {node.Name}: {string.Join(", ", node.Roles)}; shards "
                        + $"[{string.Join(" ", node.Shards)}]{(node.Ready ? "" : "; not ready")}"
                )
            );
        status.SetAside.ToList().ForEach(each => Terminal.Line($"Set aside    {each.Cause}"));
    }
}
