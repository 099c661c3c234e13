using System.CommandLine;
using BrandSafe.Cli.Display;
using BrandSafe.Domain;
using BrandSafe.Domain.Values;
using BrandSafe.Projections.Exports;

namespace BrandSafe.Cli.Commands;

internal static class ExportCommand
{
    public static Command Create()
    {
        var format = Invocation.Choice<VideoFormat>("--format", "Default: jsonl.");
        var file = Invocation.Text("--out", "FILE", "Default: standard output.");
        var query = Invocation.Text("--query", "Q", "As in a search. Default: every video.");
        var policy = Invocation.Text("--policy", "ID", "Only videos that this policy allows.");
        var limit = Invocation.Number("--limit", "The most videos.");
        var words = Invocation.Number("--chunk-words", $"The most words in a chunk of a transcript. Default: {Transcript.DefaultWords}.");
        var tokens = Invocation.Flag("--tokens", "In jsonl, include each word with its offsets and part of speech.");
        var filters = new FilterOptions();
        return Invocation.Command(
            "export",
            "Writes videos with their verdicts, features and transcripts.",
            [format, file, query, policy, limit, words, tokens, .. filters.All],
            async run =>
            {
                var (chosen, left) = (
                    run.Value(format) ?? VideoFormat.Jsonl,
                    run.Value(limit)?.Within(1, int.MaxValue, "limit") ?? int.MaxValue
                );
                if (run.Json && chosen != VideoFormat.Jsonl && run.Value(file) is null)
                {
                    throw new InvalidInputException(
                        $"--json and --format {chosen.Code()} ask for different output; give one of them, or add --out."
                    );
                }

                var request = new ExportRequest
                {
                    Query = run.Value(query),
                    PolicyId = run.Value(policy),
                    ContextualSegments = filters.Segments(run),
                    Filters = filters.Filters(run),
                    ChunkWords = run.Value(words),
                    Tokens = run.Value(tokens),
                };
                await using var node = run.Node();
                var (page, written) = (await NextAsync(after: null), 0);
                await using (var output = new StreamWriter(run.Value(file) is { } path ? File.Create(path) : Console.OpenStandardOutput()))
                {
                    for (VideoWriter.Begin(output, chosen); ; page = await NextAsync(page.NextCursor))
                    {
                        page.Videos.ToList().ForEach(video => VideoWriter.Write(output, chosen, video));
                        (written, left) = (written + page.Videos.Count, left - page.Videos.Count);
                        if (page.NextCursor is null || left == 0)
                        {
                            break;
                        }
                    }
                }

                return run.Value(file) is null
                    ? ExitCode.Done
                    : run.Print(new { Exported = written }, _ =>
                        Terminal.Line($"Wrote {Terminal.Count(written, "videos")} to {run.Value(file)}.")
                    );

                Task<ExportPage> NextAsync(string? after) =>
                    node.PostAsync<ExportPage>("/v1/exports", request with { After = after, Limit = Math.Min(left, 500) });
            }
        );
    }
}
