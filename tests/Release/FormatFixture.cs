using System.Text.Json;
using BrandSafe.Cli.Hosting;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Storage;
using BrandSafe.Projections.Deepening;
using BrandSafe.Tests.Crawling;
using BrandSafe.Tests.Signals;
using Npgsql;

namespace BrandSafe.Tests.Release;

/// <summary>Writes a data folder that has every kind of event, its backup, and what it answered.</summary>
internal static class FormatFixture
{
    public static async Task WriteAsync(string stem, NodeOptions options)
    {
        await using var api = await FakeYouTube.StartAsync(0, 2);
        await using var node = new TestNode { Options = options with { YouTube = api.Options() } };
        await node.StartAsync();
        var admin = node.As(TestNode.Key);
        await ObserveAsync(node, admin);
        var list = await OperateAsync(admin);
        var key = (await node.AsAsync("admin")).Secret;
        await Task.Delay(3000);

        string[] routes =
        [
            .. new[] { 1, 2, 3, 4, 1000 }.SelectMany(
                number => new[] { "", "/history", "/timeline" },
                (number, rest) => $"GET /v1/videos/{Given.Id(number)}{rest}"
            ),
            .. $"policies lists/{list} keys works labels".Split(' ').Select(rest => $"GET /v1/{rest}"),
        ];
        var answers = (await Task.WhenAll(routes.Select(async route => (route, await admin.OkAsync(route))))).ToDictionary();
        var checkpoint = await admin.OkAsync("GET /v1/checkpoint");
        var types = (await node.Get<EventLog>().ReadAfterAsync(0, 10_000, default))
            .Select(each => EventTypes.NameOf(each.Data))
            .Distinct()
            .Order(StringComparer.Ordinal);
        Assert.Empty(EventTypes.ByName.Keys.Except(types));
        Directory.CreateDirectory(Path.GetDirectoryName(stem)!);
        await using (var file = File.Create($"{stem}.zip"))
        {
            await Backup.WriteAsync(node.Get<NpgsqlDataSource>(), file, node.Folder.Root, node.Folder.Irreplaceable(), default);
        }
        await node.StopAsync();
        await TarAsync(
            "-cJf",
            $"{stem}.tar.xz",
            "--owner=0",
            "--group=0",
            "--numeric-owner",
            "--exclude=./run",
            "--exclude=postgres.log",
            "--exclude=postmaster.opts",
            "-C",
            node.Folder.Root,
            "."
        );
        var postgresql = (await File.ReadAllTextAsync(Path.Combine(node.Folder.Postgres, "PG_VERSION"))).Trim();
        await File.WriteAllTextAsync(
            $"{stem}.json",
            JsonSerializer.Serialize(
                new
                {
                    postgresql,
                    key,
                    checkpoint,
                    event_types = types,
                    answers,
                }
            ) + "\n"
        );
    }

    public static async Task TarAsync(params string[] arguments)
    {
        using var tar = System.Diagnostics.Process.Start("tar", arguments);
        await tar.WaitForExitAsync();
        Assert.Equal(0, tar.ExitCode);
    }

    private static async Task ObserveAsync(TestNode node, Client admin)
    {
        var de = Region.Parse("DE");
        await node.ImportAsync(
            Given.Video(1, "Baking bread") with
            {
                Counts = new(100, 9, 1, 2),
                Trend = new(Given.SeenAt(0), de, 3),
                ViewShare = new(Given.SeenAt(0), de, 0.4),
            },
            Given.Video(2, null) with
            {
                Text = new()
                {
                    Title = "Feeding the swans",
                    Tags = ["park"],
                    Captions = [new("en", false, [new(0, 2, "Good morning")])],
                    Comments = [new("a", Given.Channel, "Lovely", null)],
                },
            },
            Given.Video(3, Given.FloorTitle),
            Given.Video(4, "Painting a fence")
        );
        await node.Get<Deepener>().RunBatchAsync(4, default);
        await node.ImportAsync(new VideoObservation(Given.Id(4), Given.SeenAt(1)) { Removed = true });
        await admin.OkAsync("POST /v1/crawls", new { targets = new[] { Given.ChannelNumber(1).Value }, follow = true });
        await Eventually.TrueAsync(
            async () =>
                (await admin.SendAsync($"GET /v1/videos/{Given.Id(1000)}")).Status == 200
                && (await admin.OkAsync("GET /v1/crawls"))["waiting"]!.AsArray().Count == 0,
            "the crawl ends"
        );
        await admin.OkAsync($"DELETE /v1/followed-channels/{Given.ChannelNumber(1)}");
    }

    /// <returns>A list's id.</returns>
    private static async Task<string> OperateAsync(Client admin)
    {
        using var files = new TempFolder();
        SyntheticMedia.WriteMusic(files.PathTo("tune.wav"), [1], 12);
        foreach (var route in new[] { "works/tune?title=A%20tune", "works/gone", "videos/test0000002/media" })
        {
            await admin.OkAsync($"PUT /v1/{route}", await File.ReadAllBytesAsync(files.PathTo("tune.wav")));
        }
        await admin.OkAsync("DELETE /v1/works/gone");
        await admin.OkAsync("POST /v1/erasures", new { video_ids = new[] { "test0000004" } });
        await admin.OkAsync(
            "PUT /v1/videos/test0000001/override",
            new { reason = "A mistake", levels = new[] { new { category = "arms", level = "high" } } }
        );
        await admin.OkAsync("DELETE /v1/videos/test0000001/override");
        await admin.OkAsync("PUT /v1/videos/test0000003/override", new { reason = "A public warning", safe = true });
        await admin.OkAsync("PUT /v1/rollout", new { });
        await admin.OkAsync(
            "PUT /v1/policies/family",
            """
            {levels: {default: low}, regions: {DE: {debated: none}}, blocked_words: [recall], min_like_percent: 50,
             max_views_per_hour: 1000.5, popular_in: [DE], blocked_channel_countries: [AQ]}
            """
        );
        await admin.OkAsync($"DELETE /v1/keys/{(await admin.OkAsync("POST /v1/keys", new { role = "sales" }))["key_id"]}");
        (await admin.GraphQLAsync("""mutation { registerOperation(document: "query Alive { ping }") { hash } }""")).Ok();
        var list = (
            await admin.OkAsync(
                "POST /v1/lists/inclusion",
                new
                {
                    query = "bread",
                    policy_id = "family",
                    campaign = "Spring",
                }
            )
        )["list_id"].Text();
        await admin.OkAsync($"DELETE /v1/lists/{list}");
        return list;
    }
}
