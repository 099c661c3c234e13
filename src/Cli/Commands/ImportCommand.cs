using System.CommandLine;
using System.Diagnostics;
using System.Threading.Channels;
using BrandSafe.Cli.Display;
using BrandSafe.Cli.Hosting;
using BrandSafe.Domain.Videos;
using BrandSafe.Ingest;
using BrandSafe.Ingest.Files;

namespace BrandSafe.Cli.Commands;

internal sealed record ImportSummary(long Imported, long Unchanged, long Rejected);

internal static class ImportCommand
{
    // Enough in flight that one batch is judged while another commits, and few enough to bound memory.
    private const int BatchSize = 400,
        BatchBytes = 4 << 20,
        InFlight = 3;

    public static Command Create()
    {
        var paths = Invocation.Several(
            "PATH",
            "Files or folders of Data API videos: JSON or JSON Lines, gzipped or not. - is standard input."
        );
        return Invocation.Command("import", "Imports and judges videos; returns once they are searchable.", [paths], async run =>
        {
            var clock = Stopwatch.StartNew();
            await using var node = run.Node();
            var summary = await ImportAsync(node, run.Value(paths), run.Stopping);
            run.Print(summary, _ =>
                Terminal.Line(
                    $"Imported {summary.Imported:N0}, unchanged {summary.Unchanged:N0}, "
                        + $"rejected {summary.Rejected:N0}, in {clock.Elapsed.TotalSeconds:F1} s."
                )
            );
            return summary.Rejected == 0 ? ExitCode.Done : ExitCode.Failed;
        });
    }

    public static Task<ImportSummary> ImportAsync(NodeClient node, IEnumerable<string> paths, CancellationToken stopping) =>
        Terminal.WithProgressAsync(async report =>
        {
            var reader = new FileReader(paths, TimeProvider.System);
            var (imported, unchanged, rejected) = (0L, 0L, 0L);
            var sent = new Queue<(HashSet<VideoId> Ids, Task<IntakeResult> Result)>();
            await foreach (var records in Batches(reader, stopping).ReadAllAsync(stopping))
            {
                foreach (var rejection in records.OfType<Rejection>())
                {
                    Terminal.Warn($"{rejection}");
                    rejected++;
                }

                // Two records of one video must arrive in the file's order.
                var videos = records.OfType<VideoRecord>().Select(record => record.Video).ToList();
                var ids = videos.Select(video => video.Id).ToHashSet();
                while (sent.Count >= InFlight || sent.Any(batch => batch.Ids.Overlaps(ids)))
                {
                    await FinishOldestAsync();
                }

                sent.Enqueue((ids, node.PostAsync<IntakeResult>(NodeRoutes.Observe, videos)));
            }

            while (sent.Count > 0)
            {
                await FinishOldestAsync();
            }

            report(null, $"{imported + unchanged:N0} videos stored; indexing");
            await node.PostAsync<bool>(NodeRoutes.Sync);
            return new ImportSummary(imported, unchanged, rejected);

            async Task FinishOldestAsync()
            {
                var result = await sent.Dequeue().Result;
                (imported, unchanged) = (imported + result.Imported, unchanged + result.Unchanged);
                report(
                    reader.TotalBytes == 0 ? null : Math.Min(1, (double)reader.BytesRead / reader.TotalBytes),
                    $"{imported + unchanged:N0} videos"
                );
            }
        });

    /// <summary>Reads on a thread of its own, so that Ctrl-C is heard even while a pipe has nothing to say.</summary>
    public static ChannelReader<List<FileRecord>> Batches(FileReader reader, CancellationToken stopping)
    {
        var batches = Channel.CreateBounded<List<FileRecord>>(1);
        var thread = new Thread(() =>
        {
            try
            {
                var (batch, size) = (new List<FileRecord>(), 0L);
                foreach (var record in reader.Read())
                {
                    batch.Add(record);
                    size += (record as VideoRecord)?.Video.Text.Length() ?? 0;
                    if (batch.Count == BatchSize || size >= BatchBytes)
                    {
                        Send(batch);
                        (batch, size) = ([], 0);
                    }
                }

                Send(batch);
                batches.Writer.Complete();
            }
            catch (Exception error)
            {
                batches.Writer.Complete(error);
            }
        })
        {
            IsBackground = true,
            Name = "file reader",
        };
        thread.Start();
        return batches.Reader;

        void Send(List<FileRecord> batch) => batches.Writer.WriteAsync(batch, stopping).AsTask().Wait(stopping);
    }
}
