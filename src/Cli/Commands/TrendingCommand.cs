using System.CommandLine;
using BrandSafe.Cli.Display;
using BrandSafe.Domain.Regions;
using BrandSafe.Projections.Searching;

namespace BrandSafe.Cli.Commands;

internal static class TrendingCommand
{
    public static Command Create()
    {
        var segments = FilterOptions.Repeatable("--segment", "NAME", "Only videos in this segment.");
        var region = Invocation.Text("--region", "CODE", "Where the campaign runs.");
        var policy = Invocation.Text("--policy", "ID", "Default: standard. Or none, for no filter.");
        var since = Invocation.Text("--measured-after", "TIME", "Default: two days before the newest count of any video.");
        var limit = Invocation.Number("--limit", $"How many. Default: {SearchQueries.DefaultLimit}.");
        return Invocation.Command(
            "trending",
            "Lists the videos that are gaining views fastest.",
            [segments, region, policy, since, limit],
            async run =>
            {
                var request = new TrendingRequest
                {
                    ContextualSegments = run.Value(segments),
                    Region = Region.ParseOptional(run.Value(region)),
                    PolicyId = run.Value(policy),
                    MeasuredAfter = run.Time(since),
                    Limit = run.Value(limit),
                };
                await using var node = run.Node();
                return run.Print(await node.PostAsync<Trending>("/v1/trending", request), SignalDisplay.Trending);
            }
        );
    }
}
