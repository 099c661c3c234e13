using System.CommandLine;
using System.Diagnostics;
using BrandSafe.Cli.Display;
using BrandSafe.Cli.Hosting;
using BrandSafe.Ingest;
using BrandSafe.Ingest.Files;

namespace BrandSafe.Cli.Commands;

internal sealed record ImportSummary(long Imported, long Unchanged, long Rejected);

internal static class ImportCommand
{
    // Enough in flight that one batch is judged while another commits, and few enough to bound memory.
    private const int InFlight = 4,
        MostShown = 100;

    public static Command Create()
    {
        var files = new FileOptions();
        return Invocation.Command("import", "Imports and judges videos; returns once they are searchable.", files.All, async run =>
        {
            var clock = Stopwatch.StartNew();
            await using var node = run.Node(fills: true);
            var reader = files.Reader(run, id => node.PostAsync<bool>(NodeRoutes.Knows, id).GetAwaiter().GetResult());
            var summary = await ImportAsync(node, reader, run.Folder, run.Stopping);
            run.Print(summary, _ =>
                Terminal.Line(
                    $"Imported {summary.Imported:N0}, unchanged {summary.Unchanged:N0}, rejected {summary.Rejected:N0}, in "
                        + $"{clock.Elapsed.TotalSeconds:F1} s."
                )
            );
            return summary.Rejected == 0 ? ExitCode.Done : ExitCode.Failed;
        });
    }

    public static Task<ImportSummary> ImportAsync(NodeClient node, FileReader reader, DataFolder folder, CancellationToken stopping) =>
        Terminal.WithProgressAsync(async report =>
        {
            var (imported, unchanged, rejected, kept) = (0L, 0L, 0L, new RejectedRecords(folder.Rejected));
            var sent = new Queue<(HashSet<string> Ids, Task<IntakeResult> Result)>();
            await foreach (var records in RecordBatches.Of(reader, stopping))
            {
                records.OfType<Notice>().ToList().ForEach(notice => Terminal.Warn($"{notice}"));
                foreach (var rejection in records.OfType<Rejection>())
                {
                    kept.Keep(rejection);
                    Reject($"{rejection}");
                }

                // Two records of one video or channel must arrive in the file's order.
                var batch = Observations.Among(records);
                var ids = batch
                    .Videos.Select(video => video.Id.Value)
                    .Concat(batch.Channels.Select(channel => channel.Id.Value))
                    .ToHashSet();
                while (sent.Count >= InFlight || sent.Any(earlier => earlier.Ids.Overlaps(ids)))
                {
                    await FinishOldestAsync();
                }

                sent.Enqueue((ids, node.PostAsync<IntakeResult>(NodeRoutes.Observe, batch)));
            }

            while (sent.Count > 0)
            {
                await FinishOldestAsync();
            }

            kept.Finish(reader.Files);
            kept.Kept.ToList().ForEach(path => Terminal.Warn($"rejected records are kept in {path}; mend them there and import that file"));
            report(null, $"{imported + unchanged:N0} records stored; indexing");
            await node.PostAsync<bool>(NodeRoutes.Sync);
            return new ImportSummary(imported, unchanged, rejected);

            void Reject(string cause)
            {
                if (++rejected <= MostShown + 1)
                {
                    Terminal.Warn(rejected <= MostShown ? cause : "further rejections are counted and kept, but not shown");
                }
            }

            async Task FinishOldestAsync()
            {
                var result = await sent.Dequeue().Result;
                (imported, unchanged) = (imported + result.Imported, unchanged + result.Unchanged);
                result.Refused.ToList().ForEach(Reject);
                report(
                    reader.TotalBytes == 0 ? null : Math.Min(1, (double)reader.BytesRead / reader.TotalBytes),
                    $"{imported + unchanged:N0} records"
                );
            }
        });
}
