using System.CommandLine;
using BrandSafe.Cli.Display;
using BrandSafe.Cli.Hosting;
using BrandSafe.Domain.Proof;
using BrandSafe.Ingest.Files;
using BrandSafe.Projections.Searching;
using BrandSafe.Projections.Videos;

namespace BrandSafe.Cli.Commands;

internal static class DemoCommand
{
    private const string Query = "electric vehicle road trip";

    private static readonly (string Id, string Lesson)[] Examples =
    [
        ("fiction0110", "A word list would block this \"shootout\":"),
        ("fiction0150", "This one looks harmless, but for one minute of its captions:"),
    ];

    public static Command Create()
    {
        var urls = ServeCommand.UrlsOption();
        return Invocation.Command("demo", "Imports 200 fictional videos, shows a search and a verdict, and serves.", [urls], async run =>
        {
            // A folder of its own by default, so that fictional videos never end up on a real list.
            var folder = run.ChosenFolder ?? DataFolder.InHome("demo");
            var addresses = new ListenAddresses(run.Value(urls));
            await using var server = await ServeCommand.StartAsync(folder, addresses, run.Stopping);
            await using var node = new NodeClient(folder, run.Stopping);
            var summary = await ImportCommand.ImportAsync(
                node,
                new FileReader([Path.Combine(AppContext.BaseDirectory, "samples", "videos.jsonl")], TimeProvider.System),
                folder,
                run.Stopping
            );

            // Signs now what would otherwise wait for the next checkpoint, so that a first audit covers it.
            await node.GetAsync<Checkpoint>("/v1/checkpoint");
            var search = await node.PostAsync<SearchResponse>("/v1/search", new SearchRequest { Query = Query, Limit = 5 });
            var videos = await Task.WhenAll(Examples.Select(example => node.GetAsync<VideoView>($"/v1/videos/{example.Id}")));

            // A key from the environment is the user's secret, and they have it already.
            var key = Settings.AdminKey is null ? folder.AdminKey() : null;
            run.Print(
                new
                {
                    Url = addresses.Urls[0],
                    Key = key,
                    Import = summary,
                    Search = search,
                    Videos = videos,
                },
                _ =>
                {
                    Terminal.Line(
                        $"{summary.Imported + summary.Unchanged} fictional videos are in {folder.Root}.",
                        summary.Unchanged > 0 ? " It also holds all that was done in it before; --data DIR starts afresh." : ""
                    );
                    Heading($"Searching for \"{Query}\" under the standard policy:");
                    SearchDisplay.Show(search, folder.Root);
                    foreach (var (example, video) in Examples.Zip(videos))
                    {
                        Heading(example.Lesson);
                        VerdictDisplay.Video(video);
                    }

                    ShowNextSteps(addresses.Urls[0], key ?? "$BRANDSAFE_ADMIN_KEY", folder);
                }
            );
            return await ServeCommand.UntilStoppedAsync(run.Stopping);
        });
    }

    private static void ShowNextSteps(string url, string key, DataFolder folder)
    {
        Heading("Serving until Ctrl-C.");
        Terminal.Line($"URL  {url}  (the console; GraphQL is at /graphql)");
        Terminal.Line($"Key  {key}");
        Heading("Try in another terminal:");
        Terminal.Line($"export BRANDSAFE_DATA='{folder.Root.Replace("'", @"'\''")}'");
        Terminal.Line("./brandsafe list inclusion --query 'home cooking' --policy strict --format csv");
        Terminal.Line(
            $"curl {url}/graphql -H \"Authorization: Bearer {key}\" -H 'Content-Type: application/json' ",
            """-d '{"query": "{ search(query: \"road trip\", first: 3) { nodes { title safetyVerdict } } }"}'"""
        );
    }

    private static void Heading(string text)
    {
        Terminal.Line();
        Terminal.Line(new Piece(text, new Spectre.Console.Style(Spectre.Console.Color.Aqua)));
    }
}
