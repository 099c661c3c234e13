using System.CommandLine;
using BrandSafe.Cli.Display;
using BrandSafe.Cli.Hosting;
using BrandSafe.Domain;
using BrandSafe.Domain.Values;
using BrandSafe.Projections.Placements;

namespace BrandSafe.Cli.Commands;

internal static class PlacementsCommand
{
    private const int MostShown = 25;

    public static Command Create()
    {
        var file = new Argument<string>("FILE") { Description = "A Google Ads placement report or a list of URLs. - is standard input." };
        var (policy, region) = (PolicyCommand.PolicyOption(), PolicyCommand.RegionOption());
        var exclusions = Invocation.Text("--exclusions", "FILE", "Write the unsuitable placements' URLs to this file.");
        var asOf = Invocation.Text("--as-of", "TIME", "Judge as of this moment, or now. Default: as of the report's own dates.");
        return Invocation.Command("placements", "Audits where advertisements ran.", [file, policy, region, asOf, exclusions], async run =>
        {
            using var bytes = new MemoryStream();
            await using (var input = run.Value(file) == "-" ? Console.OpenStandardInput() : File.OpenRead(run.Value(file)))
            {
                await input.CopyToAsync(bytes, run.Stopping);
            }

            await using var node = run.Node();
            var route = NodeClient.Route(
                "/v1/placements",
                ("policy_id", run.Value(policy)),
                ("region", run.Value(region)),
                ("as_of", run.Value(asOf) == "now" ? $"{DateTime.UtcNow:O}" : $"{run.Time(asOf):O}")
            );
            var audit = await AuditAsync(node.SendAsync<PlacementAudit>(HttpMethod.Post, route, bytes.ToArray()), run.Value(file));
            if (run.Value(exclusions) is { } path)
            {
                await File.WriteAllLinesAsync(path, audit.Exclusions, run.Stopping);
            }

            foreach (var invalid in audit.Placements.Where(each => each.Decision == PlacementDecision.Invalid).Take(MostShown))
            {
                Terminal.Warn(
                    $"{run.Value(file)}:{invalid.Line}: {InvalidInputException.Quote(invalid.Placement)}: {invalid.Reasons[0].Message}"
                );
            }

            if (audit.Summary.InHindsight.Placements is > 0 and var late)
            {
                Terminal.Warn(
                    $"nothing was known of {Terminal.Count(late, "placements")} at that time, so today's decision is given"
                );
            }

            run.Print(audit, Show);
            return audit.Summary.Invalid.Placements == 0 ? ExitCode.Done : ExitCode.Failed;
        });
    }

    // A file that cannot be read is a failure, not a wrong use of the command.
    private static async Task<PlacementAudit> AuditAsync(Task<PlacementAudit> request, string file)
    {
        try
        {
            return await request;
        }
        catch (InvalidInputException error)
            when (!error.Message.Contains("policy", StringComparison.Ordinal) && !error.Message.Contains("region", StringComparison.Ordinal)
            )
        {
            throw new CommandFailedException($"{file}: {error.Message}");
        }
    }

    private static void Show(PlacementAudit audit)
    {
        var (summary, blocked) = (
            audit.Summary,
            audit.Placements.Where(each => each.Decision == PlacementDecision.Block).OrderByDescending(each => each.Cost).ToList()
        );
        if (blocked.Count > 0)
        {
            var costs = summary.Total.Cost is null ? "" : $", with their cost{(summary.Currency is null ? "" : $" in {summary.Currency}")}";
            Terminal.Line(new Piece($"Unsuitable placements{costs}", Terminal.Bold));
        }

        foreach (var placement in blocked.Take(MostShown))
        {
            Terminal.Line(
                $"{placement.VideoId ?? placement.ChannelId,-24}{(placement.Cost is { } cost ? $"  {cost,10:N2}" : "")}",
                $"  {placement.Title}".TrimEnd(),
                ListDisplay.Because(placement.Reasons)
            );
        }

        Terminal.Line(
            new Piece(
                blocked.Count > MostShown
                    ? $"and {blocked.Count - MostShown:N0} more; --exclusions FILE writes them all, and --json every decision."
                    : "",
                Terminal.Dim
            )
        );
        Terminal.Line(
            new Piece(
                $"{$"Under {summary.PolicyId}",-20}{"placements",12}{"impressions",22}{$"cost {summary.Currency}".Trim(),22}",
                Terminal.Bold
            )
        );
        (string, Spend)[] rows =
        [
            ("suitable", summary.Suitable),
            ("unsuitable", summary.Unsuitable),
            .. summary.ByCategory.Select(each => ($"  {each.Category.Code()}", each.Spend)),
            ("not known yet", summary.Unknown),
            ("not YouTube", summary.NotYoutube),
            ("unreadable", summary.Invalid),
            ("total", summary.Total),
        ];
        foreach (var (name, spend) in rows)
        {
            Terminal.Line(
                $"{name,-20}{spend.Placements,12:N0}{spend.Impressions,14:N0}{spend.ImpressionShare,8:P1}",
                $"{spend.Cost,14:N2}{spend.CostShare,8:P1}"
            );
        }
    }
}
