using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;
using BrandSafe.Cli.Hosting;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Proof;
using BrandSafe.Grains.Storage;
using BrandSafe.Ingest;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.Status;
using BrandSafe.Search.Queries;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace BrandSafe.Tests.Faults;

/// <summary>Kills the real program and its PostgreSQL. `scripts/test faults` runs it at full length.</summary>
public sealed class FaultTests(ITestOutputHelper output) : IDisposable
{
    private const int BatchSize = 40,
        Kill = 9;

    private readonly Product product = new();

    public void Dispose() => product.Dispose();

    [Fact]
    public async Task Kills_at_random_moments_lose_and_double_nothing()
    {
        var (random, kills, acknowledged) = (new Random(20260303), Checkout.FullLength ? 50 : 4, 0);
        await product.SkipFirstUseAsync();
        using var run = new DataFolder(product.Data).OpenRunFolder();
        using var socket = NodeClient.HttpOver(run);
        Process? server = null;
        for (var round = 0; round < kills; round++)
        {
            server = server is { HasExited: false } ? server : (await product.ServeAsync()).Process;
            await Eventually.TrueAsync(() => PostAsync(NodeRoutes.Sync, null), "the node has recovered");
            await Eventually.TrueAsync(
                async () =>
                    acknowledged == 0
                    || (await socket.GetAsync($"/v1/videos/{Given.Id((acknowledged * BatchSize) - 1)}")).IsSuccessStatusCode,
                "the last acknowledged video is there"
            );

            using var enough = new CancellationTokenSource();
            var work = Task.WhenAll(
                ImportAsync(enough.Token),
                random.Next(2) == 0 ? PostAsync(NodeRoutes.Rebuild, new RebuildRequest(random.Next(1, 6))) : Task.CompletedTask
            );
            await Task.Delay(random.Next(100, 1800));
            var victims = round % 3;
            Database(watchdogToo: victims == 2).Where(_ => victims > 0).ToList().ForEach(process => Posix.Signal(process, Kill));
            if (victims != 1)
            {
                server.Kill();
                await server.WaitForExitAsync();
            }

            await enough.CancelAsync();
            await work;
        }

        await (server is { HasExited: false } ? Product.InterruptAsync(server) : Task.CompletedTask);
        output.WriteLine($"{kills} kills, {acknowledged * BatchSize} videos acknowledged");
        Assert.True(acknowledged > 0);
        await AssertWholeAsync(
            new DataFolder(product.Data),
            async node =>
            {
                var again = await node.RecordAsync([.. Enumerable.Range(0, acknowledged).SelectMany(Batch)]);
                await node.RecordAsync(Batch(acknowledged));
                Assert.Equal(0, again.Imported);
            },
            videos: (acknowledged + 1) * BatchSize,
            events: ((acknowledged + 1) * BatchSize * 2) + (acknowledged * 2) + 7
        );

        async Task ImportAsync(CancellationToken enough)
        {
            while (!enough.IsCancellationRequested && await PostAsync(NodeRoutes.Observe, new Observations(Batch(acknowledged), [])))
            {
                acknowledged++;
                await Task.Delay(40, CancellationToken.None);
            }
        }

        async Task<bool> PostAsync(string route, object? body)
        {
            try
            {
                using var response = await socket.PostAsync(
                    route,
                    new ByteArrayContent(JsonSerializer.SerializeToUtf8Bytes(body, Json.Stored))
                );
                return response.IsSuccessStatusCode;
            }
            catch (HttpRequestException)
            {
                return false;
            }
        }
    }

    [Fact]
    public async Task A_full_disk_fails_an_import_plainly_and_loses_nothing()
    {
        // A small disk of its own, in a mount namespace, which needs no privilege.
        const string Script = """
            mount -t tmpfs -o size=400m disk "$1" || exit 77
            export BRANDSAFE_DATA="$1/data"
            "$2" import first.jsonl --json >first.out || exit 1
            fallocate -l $((($(df -k --output=avail "$1" | tail -1) - 3000) * 1024)) "$1/filler"
            timeout 100 "$2" import second.jsonl 2>full.err
            echo $? >full.status
            rm "$1/filler"
            "$2" import first.jsonl --json >again.out && "$2" import second.jsonl && cp -a "$1/data" copy
            """;
        var lines = Enumerable
            .Range(0, 3000)
            .Select(number => Given.Resource(Given.Id(number).Value, $"Baking bread, part {number}"))
            .ToArray();
        product.Files.Write("first.jsonl", lines[..200]);
        product.Files.Write("second.jsonl", lines[200..]);
        var start = new ProcessStartInfo(
            "unshare",
            [
                "-Urm",
                "bash",
                "-c",
                Script,
                "disk",
                Directory.CreateDirectory(product.Files.PathTo("disk")).FullName,
                Checkout.PathTo("brandsafe"),
            ]
        )
        {
            WorkingDirectory = product.Files.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        var outcome = await Product.FinishAsync(Process.Start(start)!);

        Assert.SkipWhen(
            outcome.ExitCode == 77 || outcome.Errors.StartsWith("unshare:", StringComparison.Ordinal),
            "needs user and mount namespaces"
        );
        Assert.True(outcome.ExitCode == 0, outcome.Errors);
        Assert.Equal(("1", 200), (Read("full.status"), JsonNode.Parse(Read("again.out"))!["unchanged"].Number()));
        Assert.Matches("space|disk", Read("full.err"));
        await AssertWholeAsync(new DataFolder(product.Files.PathTo("copy")), _ => Task.CompletedTask, videos: 3000, events: 9001);

        string Read(string name) => File.ReadAllText(product.Files.PathTo(name)).Trim();
    }

    // New videos, and a new title for one of the batch before.
    private static VideoObservation[] Batch(int number) =>
        [
            .. Enumerable.Range(number * BatchSize, BatchSize).Select(i => Video(i, $"Baking bread, part {i}", hour: 0)),
            .. number == 0 ? [] : new[] { Video((number - 1) * BatchSize, Given.FloorTitle, hour: 1) with { Facts = new() } },
        ];

    private static VideoObservation Video(int number, string title, int hour) =>
        Given.Video(number, title, Given.SeenAt(hour)) with
        {
            Facts = new() { ChannelId = Given.ChannelNumber(number % 7), AudioLanguage = "en" },
        };

    private static async Task AssertWholeAsync(DataFolder folder, Func<Intake, Task> finish, long videos, long events)
    {
        await using var node = await Node.TryStartAsync(folder, server: null, new(), default);
        await finish(Get<Intake>());
        await Get<Projector>().SyncAsync(default);
        var (status, survived) = (await Get<StatusQuery>().GetAsync(default), await ProjectionsAsync());
        await Get<Rebuilder>().RebuildAsync(null, default);

        Assert.Equal((videos, videos, events), (status.Videos, status.SearchableVideos, status.Events));
        Assert.Equal(await ProjectionsAsync(), survived);
        Assert.Empty((await Get<Verifier>().VerifyAsync([], default)).Findings);

        T Get<T>()
            where T : notnull => node!.Services.GetRequiredService<T>();

        // Every row of every table, and every video's place and score in the shards.
        async Task<List<string?>> ProjectionsAsync()
        {
            using var loan = await Get<Projector>().BorrowAsync(default);
            var (database, schema) = (Get<NpgsqlDataSource>(), loan.Generation.Name);
            var tables = await database.QueryAsync(
                "select tablename::text from pg_tables where schemaname = $1 order by 1",
                [schema],
                row => row.GetString(0)
            );
            var digests = await Task.WhenAll(
                tables.Select(table =>
                    database.ScalarAsync<string>(
                        $"select '{table} ' || md5(string_agg(t::text, '' order by t::text)) from {schema}.{table} t"
                    )
                )
            );
            return
            [
                .. digests,
                .. loan.Generation.Index.Search(new SearchQuery("bread cocaine", 1_000_000)).Page.Select(hit => $"{hit.Id} {hit.Score}"),
            ];
        }
    }

    // The postmaster's children have no path on their command lines, so they are found by their parent.
    private List<int> Database(bool watchdogToo)
    {
        var own = product.DatabaseProcesses().FindAll(process => watchdogToo || Proc(process, "comm") == "postgres");
        return
        [
            .. own,
            .. own.SelectMany(process =>
                Proc(process, $"task/{process}/children").Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(int.Parse)
            ),
        ];

        static string Proc(int process, string file)
        {
            try
            {
                return File.ReadAllText($"/proc/{process}/{file}").Trim();
            }
            catch (IOException)
            {
                return "";
            }
        }
    }
}
