using System.Text.Json.Nodes;
using BrandSafe.Cli.Hosting;
using BrandSafe.Grains.Storage;
using Npgsql;

namespace BrandSafe.Tests.Cli;

public sealed class RecoveryTests : IDisposable
{
    private const int Videos = 1000;

    private readonly Product product = new();

    public void Dispose() => product.Dispose();

    [Fact]
    public async Task An_interrupted_import_stops_cleanly_and_leaves_no_postgresql()
    {
        var import = await StartImportAsync();

        var outcome = await Product.InterruptAsync(import);

        Assert.Equal(130, outcome.ExitCode);
        Assert.EndsWith("brandsafe: interrupted\n", outcome.Errors);
        Assert.Empty(product.DatabaseProcesses());
        await AssertImportCompletesAsync();
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task After_kill_9_the_next_command_just_works(bool postgresToo)
    {
        var import = await StartImportAsync();

        product.DatabaseProcesses().Where(_ => postgresToo).ToList().ForEach(process => Posix.Signal(process, 9));
        import.Kill();

        await AssertImportCompletesAsync();
        Assert.Empty(product.DatabaseProcesses());
    }

    [Fact]
    public async Task An_import_beside_a_server_carries_on_when_the_server_dies()
    {
        await product.SkipFirstUseAsync();
        var (server, _) = await product.ServeAsync();
        var import = await StartImportAsync();

        server.Kill();
        await import.StandardInput.WriteAsync(string.Concat(Lines().Skip(Videos / 2).Select(line => line + "\n")));
        import.StandardInput.Close();

        Assert.Equal(0, (await Product.FinishAsync(import)).ExitCode);
        Assert.Equal(Videos, (await product.JsonAsync("status"))["searchable_videos"].Number());
    }

    [Fact]
    public async Task Commands_that_start_together_on_a_new_folder_all_succeed()
    {
        var imports = Enumerable
            .Range(0, 3)
            .Select(number => product.JsonAsync("import", product.Files.Write($"{number}.json", Lines()[number])))
            .ToList();

        await Task.WhenAll(imports);

        Assert.Equal(3, (await product.JsonAsync("status"))["videos"].Number());
    }

    [Theory]
    [InlineData(null)]
    [InlineData(false)]
    public async Task Data_of_a_newer_format_is_refused(bool? useNamespace)
    {
        await product.JsonAsync("status");
        await using (var postgres = await EmbeddedPostgres.StartAsync(new DataFolder(product.Data).Postgres, default, useNamespace))
        {
            await using var database = NpgsqlDataSource.Create(postgres.ConnectionString);
            await database.ExecuteAsync("update brandsafe.format set version = 99");
        }

        var outcome = await product.RunAsync("status");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("format 99, written by a newer BrandSafe", outcome.Errors);
    }

    private static List<string> Lines() =>
        [.. Enumerable.Range(0, Videos).Select(number => Given.Resource(Given.Id(number).Value, $"Baking bread, part {number}"))];

    // Standard input stays open, so the import is certain to be under way.
    private async Task<System.Diagnostics.Process> StartImportAsync()
    {
        await product.SkipFirstUseAsync();
        var import = product.Start("import", "-");
        await import.StandardInput.WriteAsync(string.Concat(Lines().Take(Videos / 2).Select(line => line + "\n")));
        await import.StandardInput.FlushAsync();
        await using var node = new NodeClient(new DataFolder(product.Data), default);
        await Eventually.TrueAsync(async () => await node.PeekAsync() is not null, "the node is up");
        await Eventually.TrueAsync(async () => (await node.GetAsync<JsonNode>("/v1/status"))["videos"].Number() > 0, "some are stored");
        return import;
    }

    private async Task AssertImportCompletesAsync()
    {
        var summary = await product.JsonAsync("import", product.Files.Write("all.jsonl", [.. Lines()]));
        var status = await product.JsonAsync("status");

        Assert.True(summary["unchanged"].Number() > 0);
        Assert.Equal(
            (Videos, Videos, (3 * Videos) + 1),
            (status["videos"].Number(), status["searchable_videos"].Number(), status["events"].Number())
        );
    }
}
