using System.Text.Json.Nodes;

namespace BrandSafe.Tests.Cli;

public sealed class FileCommandTests : IDisposable
{
    private readonly Product product = new();

    public void Dispose() => product.Dispose();

    [Fact]
    public async Task Rejected_records_are_kept_until_they_are_mended()
    {
        await product.SkipFirstUseAsync();
        var table = product.Files.Write("t.csv", "video_id,title", "aaaaaaaaaaa,Fine", "#NAME?,\"Two", "lines\"");

        var first = await product.RunAsync("import", table, "--json");
        var kept = Assert.Single(Directory.GetFiles(Path.Combine(product.Data, "rejected"), "*", SearchOption.AllDirectories));
        File.WriteAllText(kept, File.ReadAllText(kept).Replace("#NAME?", "-bbbbbbbbbb"));
        var second = await product.JsonAsync("import", Path.Combine(product.Data, "rejected"));

        Assert.Equal((1, """{"imported":1,"unchanged":0,"rejected":1}"""), (first.ExitCode, first.Json.ToJsonString()));
        Assert.Contains(kept, first.Errors);
        Assert.Equal((1, "Two\nlines"), (second["imported"].Number(), (await product.JsonAsync("show", "-bbbbbbbbbb"))["title"].Text()));
        Assert.False(File.Exists(kept));
    }

    [Fact]
    public async Task An_export_has_every_video_once_and_keeps_text_as_text()
    {
        var titles = Enumerable.Range(0, 700).Select(i => Given.Resource(Given.Id(i).Value, i == 0 ? "=SUM(1) <b>[x](y)" : $"Video {i}"));
        var captions = product.Files.Write(
            "test0000000.en.srt",
            "1",
            "00:00:01,000 --> 00:00:02,000",
            "one two",
            "",
            "2",
            "00:01:05,000 --> 00:01:06,000",
            "three"
        );
        await product.SkipFirstUseAsync();
        await product.ServeAsync();
        await product.JsonAsync("import", captions, product.Files.Write("v.jsonl", [.. titles]));

        var lines = (await product.RunAsync("export", "--chunk-words", "2"))
            .Output.TrimEnd()
            .Split('\n')
            .Select(line => JsonNode.Parse(line)!)
            .ToList();
        var markdown = (await product.RunAsync("export", "--format", "markdown", "--query", "three", "--chunk-words", "2")).Output;
        await product.JsonAsync("export", "--format", "csv", "--out", "all.csv");

        Assert.Equal((700, 700), (lines.Count, lines.DistinctBy(line => line["video_id"].Text()).Count()));
        var first = lines.Single(line => line["video_id"].Text() == "test0000000");
        Assert.Equal(["one two", "three"], first["transcript"].Column("text"));
        Assert.Equal(first["safety"]!["language"].Text(), first["features"]!["language"].Text());
        Assert.StartsWith(@"# \=SUM(1) \<b\>\[x\](y)", markdown);
        Assert.Contains("## [1:05](https://www.youtube.com/watch?v=test0000000&t=65s) (en)\n\nthree", markdown);
        Assert.Contains("'=SUM(1)", File.ReadAllText(product.Files.PathTo("all.csv")));
        Assert.Equal(700, (await product.JsonAsync("import", "all.csv"))["unchanged"].Number());
    }
}
