using System.Diagnostics;
using BrandSafe.Bench.PreBid;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Bench;

internal static class AuditBenchmark
{
    private const double LeastEventsPerSecond = 20_000,
        MostHistoryMs = 20;

    /// <param name="data">A data folder that holds the corpus; null imports it.</param>
    public static void Run(Corpus corpus, string checkout, string? data)
    {
        var folder = Directory.CreateTempSubdirectory("brandsafe-bench-").FullName;
        try
        {
            using var server = new Server(checkout, data ?? folder);
            _ = data is null ? server.Run(["import", .. corpus.Files]) : null;
            var events = server.Run("status")["events"]!.GetValue<long>();
            var clock = Stopwatch.StartNew();
            server.Run("audit", "verify");
            var rate = events / clock.Elapsed.TotalSeconds;

            var ids = corpus.Videos().Where((_, i) => i % 170 == 0).Select(video => video.Id).ToList();
            server.Serve();
            var times = ids.ConvertAll(HistoryMs).Skip(20).Order().ToList();
            Report.Finish(
                new
                {
                    Events = events,
                    VerifiedPerSecond = Math.Round(rate),
                    HistoryMs = new
                    {
                        Mean = Math.Round(times.Average(), 2),
                        P99 = Math.Round(times[times.Count * 99 / 100], 2),
                        Limit = MostHistoryMs,
                    },
                    Goal = LeastEventsPerSecond,
                    Ratio = Math.Round(rate / LeastEventsPerSecond, 2),
                }
            );

            double HistoryMs(VideoId id)
            {
                clock.Restart();
                server.Call($"/v1/videos/{id}/history");
                return clock.Elapsed.TotalMilliseconds;
            }
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }
}
