using BrandSafe.Domain;
using BrandSafe.Projections.Lake;
using DuckDB.NET.Data;

namespace BrandSafe.Tests.Scale;

public sealed class LakeTests : IDisposable
{
    private readonly Product product = new();

    public void Dispose() => product.Dispose();

    [Fact]
    public async Task DuckDB_reads_it_erasure_reaches_it_and_an_empty_system_is_restored_from_it()
    {
        var lake = product.Settings["BRANDSAFE_LAKE"] = product.Files.PathTo("lake");
        await using var node = new TestNode { Options = new() { Lake = LakeStore.At(lake, null) } };
        await node.StartAsync();
        await node.ImportAsync(Given.Video(1, "Baking with quixotrybe"), Given.Video(2, "Baking cakes"));
        await node.Get<LakeExporter>().ExportAsync(default);
        await node.ImportAsync(Given.Video(2, Given.FloorTitle, Given.SeenAt(1)), Given.Video(3, "Baking buns"));
        await node.Get<LakeExporter>().ExportAsync(default);
        await node.Get<LakeExporter>().WriteSnapshotsAsync(default);

        Assert.Equal(0, (await node.Get<LakeExporter>().ExportAsync(default)).Events);
        Assert.Equal(
            ["Baking with quixotrybe", Given.FloorTitle, "Baking buns"],
            Query("arg_max(title, position)", "silver/videos", "group by video_id order by video_id")
        );
        Assert.Equal(
            ["safe none", "unsafe floor"],
            Query("verdict || ' ' || levels['drugs']", "gold/verdicts", "where video_id = 'test0000002' order by position")
        );
        Assert.Equal(["en"], Query("distinct language", "silver/features"));
        Assert.Equal(
            [$"{(await node.GetAsync("/v1/status"))["events"]}"],
            Query("count(*)", "gold/events", "where date = recorded_at::date")
        );
        Assert.Single(Query("body", "bronze/content", "where body = 'Baking with quixotrybe'"));
        Assert.NotEmpty(Directory.GetFiles($"{lake}/snapshots", "*.tar", SearchOption.AllDirectories));

        await node.PostAsync("/v1/erasures", """{"video_ids": ["test0000001"]}""");

        Assert.All(["bronze/content", "silver/videos", "silver/features", "gold/events"], table =>
            Assert.DoesNotContain(Query("t::text", table), row => row.Contains("quixotrybe"))
        );
        Assert.Empty(Directory.GetFiles($"{lake}/snapshots", "*.tar", SearchOption.AllDirectories));

        Assert.True((await product.JsonAsync("lake", "restore"))["intact"]!.GetValue<bool>());
        product.Settings["BRANDSAFE_ADMIN_KEY"] = TestNode.Key;
        var restored = new Client(new((await product.ServeAsync()).Banner["url"].Text()), TestNode.Key);
        Assert.Equal(await Answers.OfAsync(node.As(TestNode.Key), "baking cocaine"), await Answers.OfAsync(restored, "baking cocaine"));

        List<string> Query(string columns, string table, string rest = "")
        {
            using var duck = new DuckDBConnection("DataSource=:memory:");
            duck.Open();
            using var select = new DuckDBCommand($"select {columns} from '{lake}/{table}/*/*.parquet' t {rest}", duck);
            using var rows = select.ExecuteReader();
            return [.. rows.Cast<System.Data.IDataRecord>().Select(row => $"{row[0]}")];
        }
    }

    [Fact]
    public async Task On_S3_it_holds_the_whole_log_and_refuses_another_history()
    {
        await using var server = await LoopbackServer.StartAsync(new FakeS3().AnswerAsync);
        await using TestNode node = new() { Options = new() { Lake = Lake("id") } },
            stranger = new() { Options = new() { Lake = Lake("id") } };
        await node.StartAsync();
        foreach (var number in Enumerable.Range(1, 4))
        {
            await node.ImportAsync(Given.Video(number, "Baking bread"));
            await node.Get<LakeExporter>().ExportAsync(default);
        }
        await stranger.StartAsync();
        using LakeStore lake = Lake("id"),
            shut = Lake("other");

        var parts = await Task.WhenAll(
            (await lake.PartsAsync(default)).Select(part => lake.ReadTableAsync<EventRow>(part.PathIn(LakeLayout.Events), default))
        );

        Assert.Equal((await node.GetAsync("/v1/status"))["events"].Number(), parts.Sum(rows => rows.Count));
        Assert.Null(await lake.OpenAsync("nothing", default));
        Assert.Contains(
            "another history",
            (await Assert.ThrowsAsync<UnavailableException>(() => stranger.Get<LakeExporter>().ExportAsync(default))).Message
        );
        Assert.Contains("AccessDenied", (await Assert.ThrowsAsync<UnavailableException>(() => shut.PartsAsync(default))).Message);

        S3Lake Lake(string keyId) =>
            new("s3://bucket/our/lake", new(server.Urls.Single()), new Amazon.Runtime.BasicAWSCredentials(keyId, "secret"));
    }
}
