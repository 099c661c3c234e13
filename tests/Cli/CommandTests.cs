using System.Globalization;
using System.Text.Json.Nodes;
using CsvHelper;

namespace BrandSafe.Tests.Cli;

public sealed class CommandTests : IDisposable
{
    private readonly Product product = new();

    public void Dispose() => product.Dispose();

    [Fact]
    public async Task A_file_goes_in_and_answers_come_out_with_no_server_running()
    {
        var file = product.Files.Write(
            "videos.jsonl",
            Given.Resource("-hyphen_id1", "=SUM(A1) sourdough bread recipe \u001b[31m[red]\0"),
            """{"id": "broken""",
            Given.Resource("--double_id", "Free robux generator no human verification, sourdough")
        );

        var first = await product.RunAsync("import", "videos.jsonl", "--json");
        Assert.Equal((1, """{"imported":2,"unchanged":0,"rejected":1}"""), (first.ExitCode, first.Output.Trim()));
        Assert.Matches(
            @"^brandsafe: videos\.jsonl:2: not valid JSON.*cut short\nbrandsafe: rejected records are kept in .*\n$",
            first.Errors
        );

        var status = await product.JsonAsync("status");
        Assert.Equal("""{"imported":0,"unchanged":2,"rejected":1}""", (await product.RunAsync("import", file, "--json")).Output.Trim());
        Assert.Equal((2, 1, 7), (status["videos"].Number(), status["channels"].Number(), status["events"].Number()));
        Assert.Equal($"{status}", $"{await product.JsonAsync("rebuild")}");

        Assert.Equal(["-hyphen_id1"], (await product.JsonAsync("search", "sourdough"))["results"].Column("video_id"));
        Assert.Equal("safe", (await product.JsonAsync("show", "-hyphen_id1"))["safety"]!["verdict"].Text());
        Assert.Equal(["unsafe"], (await product.JsonAsync("history", "--double_id"))["verdicts"].Column("verdict"));
        Assert.Empty(product.DatabaseProcesses());
    }

    [Fact]
    public async Task Commands_work_beside_a_server_and_keep_titles_as_text()
    {
        const string Title = "=SUM(A1) sourdough \"bread\", recipe \u001b[31m[red]";
        await product.SkipFirstUseAsync();
        var (server, banner) = await product.ServeAsync();
        await product.JsonAsync("import", product.Files.Write("one.json", Given.Resource("-hyphen_id1", Title)));

        var shown = await product.RunAsync("show", "https://youtu.be/-hyphen_id1");
        Assert.StartsWith("=SUM(A1) sourdough \"bread\", recipe  [31m[red]\n", shown.Output);
        Assert.Equal("", shown.Errors);

        Assert.Equal(
            "https://www.youtube.com/watch?v=-hyphen_id1\n",
            (await product.RunAsync("list", "inclusion", "--query", "sourdough", "--format", "urls")).Output
        );
        using var csv = new CsvReader(
            new StringReader((await product.RunAsync("list", "inclusion", "--query", "sourdough", "--format", "csv")).Output),
            CultureInfo.InvariantCulture
        );
        Assert.True(csv.Read() && csv.ReadHeader() && csv.Read());
        Assert.Equal(($"'{Title}", "'-hyphen_id1"), (csv["title"], csv["video_id"]));

        var unknown = await product.RunAsync("show", "aaaaaaaaaaa", "--json");
        Assert.Equal(
            (1, "", "brandsafe: The video aaaaaaaaaaa is not known; import it first.\n"),
            (unknown.ExitCode, unknown.Output, unknown.Errors)
        );
        Assert.Contains($"already being served at {banner["url"]}", (await product.RunAsync("serve")).Errors);

        Assert.Equal(new Outcome(0, "", ""), await Product.InterruptAsync(server));
        Assert.Empty(product.DatabaseProcesses());
    }

    [Fact]
    public async Task The_demo_prints_a_url_and_a_key_that_work()
    {
        await product.SkipFirstUseAsync();
        var (server, demo) = await product.ServeAsync("demo");
        Assert.InRange((await product.JsonAsync("audit", "verify"))["checkpoint"]!["size"].Number(), 600, long.MaxValue);
        using var http = new HttpClient { DefaultRequestHeaders = { { "Authorization", $"Bearer {demo["key"]}" } } };

        var status = JsonNode.Parse(await http.GetStringAsync($"{demo["url"]}/v1/status"))!;

        Assert.Equal((200, 200), (demo["import"]!["imported"].Number(), status["searchable_videos"].Number()));
        Assert.Contains("fiction0001", demo["search"]!["results"].Column("video_id"));
        Assert.Equal(
            ["safe", "risky"],
            demo["videos"]!.AsArray().Select(video => video!["safety"]!["verdict"].Text().Replace("unsafe", "risky"))
        );
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(Path.Combine(product.Data, "admin.key")));
        Assert.Equal(0, (await Product.InterruptAsync(server)).ExitCode);
    }

    [Fact]
    public async Task Classify_gives_a_line_a_video_and_touches_no_data_folder()
    {
        var outcome = await product.RunAsync("classify", Checkout.Sample, "--json");

        var lines = outcome.Output.TrimEnd().Split('\n').Select(line => JsonNode.Parse(line)!.AsObject()).ToList();
        Assert.Equal((0, 200, "fiction0001"), (outcome.ExitCode, lines.Count, lines[0]["video_id"].Text()));
        Assert.Superset(
            "video_id language verdict safety_score risks topic segments evidence".Split(' ').ToHashSet(),
            lines[0].Select(member => member.Key).ToHashSet()
        );
        Assert.False(Directory.Exists(product.Data));
    }

    [Fact]
    public async Task A_segment_can_be_added_from_seed_phrases()
    {
        await product.SkipFirstUseAsync();
        await product.JsonAsync("segments", "add", "sports.kabaddi_league", "kabaddi", "super raid");

        var judged = await product.JsonAsync(
            "classify",
            product.Files.Write("one.json", Given.Resource("aaaaaaaaaaa", "The best kabaddi match highlights"))
        );

        Assert.Contains("sports.kabaddi_league", judged["segments"].Column("name"));
        Assert.Equal(2, (await product.RunAsync("segments", "add", "nonsense.thing", "word")).ExitCode);
        Assert.Single(Directory.GetFiles(Path.Combine(product.Data, "classifier", "segments")));
    }

    [Theory]
    [InlineData("frobnicate", "frobnicate")]
    [InlineData("search", "query is missing")]
    [InlineData("search cats --limt 5", "no option '--limt'")]
    [InlineData("search cats --limit many", "many")]
    [InlineData("show not-an-id", "is not a video id")]
    [InlineData("history aaaaaaaaaaa --as-of 03/03/2026", "is not a time")]
    [InlineData("list both --query cats", "both")]
    [InlineData("serve --urls http://example.com:80", "is not an address")]
    public async Task Wrong_usage_exits_with_2_and_says_why(string arguments, string cause)
    {
        var outcome = await product.RunAsync(arguments.Split(' '));

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(cause, outcome.Errors);
    }

    [Fact]
    public async Task A_bad_connection_string_is_never_echoed()
    {
        product.Settings["BRANDSAFE_DATABASE"] = "postgres://me:hunter2@127.0.0.1/db";

        var outcome = await product.RunAsync("status");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("BRANDSAFE_DATABASE", outcome.Errors);
        Assert.DoesNotContain("hunter2", outcome.Errors);
    }
}
