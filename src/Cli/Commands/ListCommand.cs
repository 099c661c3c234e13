using System.CommandLine;
using BrandSafe.Cli.Display;
using BrandSafe.Cli.Hosting;
using BrandSafe.Domain;
using BrandSafe.Domain.Lists;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.GraphQL.Rest;
using BrandSafe.Projections.Lists;

namespace BrandSafe.Cli.Commands;

internal static class ListCommand
{
    public static Command Create()
    {
        var command = Invocation.Command("list", "Makes, shows and compares inclusion and exclusion lists.", [], async run =>
        {
            await using var node = run.Node();
            return run.Print(await node.GetAsync<ListList>("/v1/lists"), all => ListDisplay.Overview(all.Lists));
        });
        Array.ForEach([Generate(ListKind.Inclusion), Generate(ListKind.Exclusion), Show(), Changes(), Archive()], command.Add);
        return command;
    }

    private static Command Generate(ListKind kind)
    {
        var query = Invocation.Text("--query", "Q", "As in a search. Without it or a seed, every video is considered.");
        var seeds = FilterOptions.Repeatable("--seed", "VIDEO", "Videos like this one.");
        var policy = PolicyCommand.PolicyOption();
        var unit = Invocation.Choice<ListUnit>("--of", "Default: videos.");
        var limit = Invocation.Number("--limit", "The most items. Default: 1,000 to include, 65,000 to exclude.");
        var campaign = Invocation.Text("--campaign", "NAME", "Your name for the list.");
        var (filters, output) = (new FilterOptions(), new Output());
        var description =
            kind == ListKind.Inclusion
                ? "Where to advertise: what matches and the policy allows."
                : "Where not to: what matches and the policy blocks.";
        return Invocation.Command(
            kind.Code(),
            description,
            [query, seeds, policy, unit, limit, campaign, .. output.All, .. filters.All],
            run =>
            {
                var request = new ListRequest
                {
                    Query = run.Value(query),
                    SeedVideoIds = run.Value(seeds)?.Select(VideoId.Parse).ToList(),
                    PolicyId = run.Value(policy),
                    Of = run.Value(unit),
                    Limit = run.Value(limit),
                    Campaign = run.Value(campaign),
                    ContextualSegments = filters.Segments(run),
                    Filters = filters.Filters(run),
                };
                return output.WriteAsync(run, node => node.PostAsync<ListView>($"/v1/lists/{kind.Code()}", request));
            }
        );
    }

    private static Command Show()
    {
        var (id, output) = (IdArgument(), new Output());
        var version = Invocation.Number("--at-version", "Default: the latest, brought up to date.");
        var asOf = Invocation.Text("--as-of", "TIME", "The list as it stood then.");
        return Invocation.Command("show", "Shows or exports a list.", [id, version, asOf, .. output.All], run =>
            output.WriteAsync(run, node =>
                node.GetAsync<ListView>(
                    NodeClient.Route(
                        $"/v1/lists/{ListId.Parse(run.Value(id))}",
                        ("version", $"{run.Value(version)}"),
                        ("as_of", run.Value(asOf))
                    )
                )
            )
        );
    }

    private static Command Changes()
    {
        var id = IdArgument();
        var from = Invocation.Number("--from", "Default: the version before --to.");
        var to = Invocation.Number("--to", "Default: the latest.");
        return Invocation.Command("changes", "Says what changed between two versions, and why.", [id, from, to], async run =>
        {
            await using var node = run.Node();
            return run.Print(
                await node.GetAsync<ListDiff>($"/v1/lists/{ListId.Parse(run.Value(id))}/changes?from={run.Value(from)}&to={run.Value(to)}"),
                ListDisplay.Changes
            );
        });
    }

    private static Command Archive()
    {
        var id = IdArgument();
        return Invocation.Command("archive", "Stops a list from refreshing. Its versions are kept.", [id], async run =>
        {
            await using var node = run.Node();
            return run.Print(await node.SendAsync<ListView>(HttpMethod.Delete, $"/v1/lists/{ListId.Parse(run.Value(id))}", null), list =>
                ListDisplay.Overview([list])
            );
        });
    }

    private static Argument<string> IdArgument() => new("LIST") { Description = "The list's id, as `brandsafe list` shows it." };

    /// <summary>How a list is written out.</summary>
    private sealed class Output
    {
        private readonly Option<string?> format = new("--format")
        {
            Description = "Default: table.",
            HelpName = "table|json|urls|csv|google_ads|dv360",
        };
        private readonly Option<string?> folder = new("--out")
        {
            Description = "Write files to this folder, split at the platform's limits.",
            HelpName = "DIR",
        };

        public IEnumerable<Symbol> All => [format, folder];

        public async Task<int> WriteAsync(Invocation run, Func<NodeClient, Task<ListView>> fetch)
        {
            var (name, into) = (run.Value(format)?.ToLowerInvariant().Replace('-', '_'), run.Value(folder));
            ExportFormat? export = name switch
            {
                null or "table" or "json" => into is null ? null : ExportFormat.Urls,
                _ => Json.FromCode<ExportFormat>(name)
                    ?? throw new InvalidInputException($"--format must be one of table, json, {Json.AllCodes<ExportFormat>()}."),
            };
            if (run.Json && export is not null && into is null)
            {
                throw new InvalidInputException($"--json and --format {name} ask for different output; give one of them, or add --out.");
            }

            await using var node = run.Node();
            var list = await fetch(node);
            if (list.TotalMatched > list.Size)
            {
                Terminal.Warn($"the list holds the {list.Size:N0} most relevant of {list.TotalMatched:N0}; see --limit");
            }

            if (export is not null && (list.Size == 0 || (export == ExportFormat.GoogleAds && list.Campaign is null)))
            {
                Terminal.Warn(list.Size == 0 ? "the list is empty" : "the Campaign column is blank; --campaign fills it");
            }

            return export is { } chosen
                ? Export(run, ListExporter.Export(list, chosen), chosen, into)
                : run.Print(list, name == "json" ? Terminal.Json : ListDisplay.Items);
        }

        private static int Export(Invocation run, List<ExportFile> files, ExportFormat format, string? into)
        {
            if (into is not null)
            {
                var paths = files.ConvertAll(file => Path.Combine(Directory.CreateDirectory(into).FullName, file.Name));
                files.Zip(paths).ToList().ForEach(pair => File.WriteAllText(pair.Second, pair.First.Content));
                return run.Print(new { Files = paths }, _ => paths.ForEach(path => Terminal.Line(path)));
            }

            if (files.Count > 1)
            {
                Terminal.Warn($"this is more than one ad group takes; --out DIR writes it as {files.Count} files");
            }

            // The parts of a table differ in their ad group, so they can share one header.
            Console.Write(
                string.Concat(
                    files.Select(
                        (file, i) => i == 0 || format == ExportFormat.Urls ? file.Content : file.Content[(file.Content.IndexOf('\n') + 1)..]
                    )
                )
            );
            return ExitCode.Done;
        }
    }
}
