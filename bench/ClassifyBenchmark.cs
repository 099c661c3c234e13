using System.Diagnostics;
using BrandSafe.Analysis;
using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Bench;

/// <summary>One thread, over an even spread of the corpus, features included, after a warm-up.</summary>
internal static class ClassifyBenchmark
{
    private const double FastGoal = 2000;

    public static void Run(Corpus corpus)
    {
        var videos = corpus.Videos();
        using var classifier = Classifier.Load();
        Rate(Tier.Fast, every: 13);
        var fast = Rate(Tier.Fast, every: 5);
        Rate(Tier.Deep, every: 5000);
        Report.Finish(
            new
            {
                FastVideosPerSecond = fast,
                DeepVideosPerSecond = Rate(Tier.Deep, every: 500),
                Goal = FastGoal,
                Ratio = Math.Round(fast / FastGoal, 2),
            }
        );

        double Rate(Tier tier, int every)
        {
            var chosen = videos.Where((_, i) => i % every == 0).ToList();
            var clock = Stopwatch.StartNew();
            chosen.ForEach(video => classifier.Judge(video.Text, VideoSignals.Of(video.Facts), new Circumstances(video.Counts), tier));
            return Math.Round(chosen.Count / clock.Elapsed.TotalSeconds);
        }
    }
}
