using System.CommandLine;
using System.Globalization;
using BrandSafe.Cli.Display;
using BrandSafe.Domain;
using BrandSafe.Domain.Values;
using BrandSafe.Projections.Lists;
using CsvHelper;
using CsvHelper.Configuration;

namespace BrandSafe.Cli.Commands;

internal static class ListCommand
{
    public static Command Create()
    {
        var kind = new Argument<string>("KIND") { Description = "Where to advertise, or where not to." }.AcceptOnlyFromAmong(
            "inclusion",
            "exclusion"
        );
        var query = new Option<string?>("--query")
        {
            Description = "As in a search. Without it, every video is considered.",
            HelpName = "Q",
        };
        var policy = new Option<string?>("--policy") { Description = "strict, standard (the default) or relaxed.", HelpName = "ID" };
        var format = new Option<string?>("--format") { Description = "Default: table." }.AcceptOnlyFromAmong(
            "table",
            "urls",
            "csv",
            "json"
        );
        var limit = new Option<int?>("--limit")
        {
            Description = "The most videos. Default: 1,000 to include, 65,000 to exclude.",
            HelpName = "N",
        };
        var campaign = new Option<string?>("--campaign") { Description = "Your name for the list.", HelpName = "NAME" };
        var filters = new FilterOptions();
        return Invocation.Command(
            "list",
            "Makes an inclusion or exclusion list.",
            [kind, query, policy, format, limit, campaign, .. filters.All],
            async run =>
            {
                if (run.Json && run.Value(format) is not (null or "json"))
                {
                    throw new InvalidInputException($"--json and --format {run.Value(format)} ask for different output; give one of them.");
                }

                var request = new ListRequest
                {
                    Query = run.Value(query),
                    PolicyId = run.Value(policy),
                    Limit = run.Value(limit),
                    Campaign = run.Value(campaign),
                    ContextualSegments = filters.Segments(run),
                    Filters = filters.Filters(run),
                };
                await using var node = run.Node();
                var list = await node.PostAsync<ListView>($"/v1/lists/{run.Value(kind)}", request);
                if (list.TotalMatched > list.Items.Count)
                {
                    Terminal.Warn($"the list holds the {list.Items.Count:N0} most relevant of {list.TotalMatched:N0} videos; see --limit");
                }

                return run.Print(
                    list,
                    run.Value(format) switch
                    {
                        "urls" => WriteUrls,
                        "csv" => WriteCsv,
                        "json" => Terminal.Json,
                        _ => Show,
                    }
                );
            }
        );
    }

    private static void WriteUrls(ListView list) => Console.Write(string.Concat(list.Items.Select(item => $"{item.Url}\n")));

    // A cell that a spreadsheet would run as a formula gets a leading apostrophe. That includes ids that start with "-"; URLs never do.
    private static void WriteCsv(ListView list)
    {
        using var output = new StreamWriter(Console.OpenStandardOutput());
        using var csv = new CsvWriter(
            output,
            new CsvConfiguration(CultureInfo.InvariantCulture) { InjectionOptions = InjectionOptions.Escape }
        );
        string?[] header = ["url", "video_id", "channel_id", "title", "channel_title", "view_count", "verdict", "safety_score", "reasons"];
        var rows = list.Items.Select(item =>
            new[]
            {
                item.Url,
                item.VideoId,
                item.ChannelId,
                item.Title,
                item.ChannelTitle,
                $"{item.ViewCount}",
                item.Verdict.Code(),
                $"{item.SafetyScore}",
                Reasons(item),
            }
        );
        foreach (var row in rows.Prepend(header))
        {
            Array.ForEach(row, cell => csv.WriteField(cell ?? ""));
            csv.NextRecord();
        }
    }

    private static void Show(ListView list)
    {
        foreach (var item in list.Items)
        {
            Terminal.Line(
                $"{item.VideoId}  ",
                Terminal.Of(item.Verdict, 7),
                $"  {item.Title}",
                new Piece(item.Reasons.Count == 0 ? "" : $" · {Reasons(item)}", Terminal.Dim)
            );
        }

        Terminal.Line(
            new Piece(
                $"{list.Items.Count:N0} videos under the {list.PolicyId} policy: {list.ListId}, version {list.Version}. "
                    + "Export with --format urls or csv.",
                Terminal.Dim
            )
        );
    }

    private static string Reasons(ListItem item) => string.Join("; and ", item.Reasons.Select(reason => reason.Message));
}
