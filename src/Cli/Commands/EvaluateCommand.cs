using System.CommandLine;
using BrandSafe.Analysis;
using BrandSafe.Analysis.Evaluation;
using BrandSafe.Cli.Display;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Ingest.Files;

namespace BrandSafe.Cli.Commands;

internal static class EvaluateCommand
{
    /// <summary>Where the labelled set lies beside a checkout.</summary>
    private static readonly string DefaultSet = Path.GetFullPath(
        Path.Combine(AppContext.BaseDirectory, "../../../shared/data/labelled/videos.jsonl.gz")
    );

    public static Command Create()
    {
        var file = new Argument<string>("FILE")
        {
            Description = "JSON Lines of videos, each with a 'labels' key.",
            DefaultValueFactory = _ => "",
        };
        var all = Invocation.Flag("--all-channels", "Use every video, not only those of held-out channels: for a set never trained on.");
        return Invocation.Command("evaluate", "Measures both tiers against labelled videos, beside a keyword list.", [file, all], run =>
        {
            var path = run.Value(file) is { Length: > 0 } given ? given : DefaultSet;
            if (!File.Exists(path))
            {
                throw new CommandFailedException($"There is no labelled set at {path}; name a file of labelled videos.");
            }

            var labels = Labels.Read(path).GroupBy(row => row.Id).ToDictionary(same => same.Key, same => same.Last().Labels);
            var labelled = new FileReader([path], TimeProvider.System)
                .Read()
                .Select(record => (record as VideoRecord)?.Video ?? throw new CommandFailedException($"{record}"))
                .Where(video => run.Value(all) || ChannelSplit.IsHeldOut(video))
                .Select(video => (video, labels[video.Id]))
                .ToList();
            if (labelled.Count == 0)
            {
                throw new CommandFailedException("No video in the file is of a held-out channel. Add --all-channels to use them all.");
            }

            using var classifier = Classifier.Load(run.Folder.Classifier);
            var reports = Enum.GetValues<Tier>()
                .ToDictionary(tier => tier.Code(), tier => EvaluationReport.Measure(classifier, labelled, tier, run.Stopping));
            return Task.FromResult(run.Print(reports, _ => reports.Values.ToList().ForEach(Show)));
        });
    }

    private static void Show(EvaluationReport report)
    {
        Terminal.Line(
            new Piece($"The {report.Tier.Code()} tier of classifier {report.ClassifierVersion}", Terminal.Bold),
            $", on {report.Videos:N0} rated videos ({report.Unrated:N0} unrated ones left out)"
        );
        Terminal.Line(
            new Piece(
                "At medium or above   videos  precision  recall     F1    AUC  calibration error | keywords: precision  recall     F1",
                Terminal.Dim
            )
        );
        foreach (var (name, (ours, auc, error, keywords)) in report.Categories.Append(new("any (not safe)", report.NotSafe)))
        {
            Terminal.Line(
                $"{name,-20} {ours.Positives,6}  {ours.Precision,9:F3}  {ours.Recall,6:F3}  {ours.F1,5:F3}  "
                    + $"{auc,5:F3}  {error,17:F3} | "
                    + $"{keywords.Precision,19:F3}  {keywords.Recall,6:F3}  {keywords.F1,5:F3}"
            );
        }

        Terminal.Line(
            $"Unsafe videos kept out of safe: {report.UnsafeCaught:P1}. "
                + $"Called unsafe: precision {report.Unsafe.Precision:F3}, recall {report.Unsafe.Recall:F3}."
        );
        Terminal.Line($"Randomly sampled safe videos blocked: {report.RandomSafeBlocked:P1}. Topic accuracy: {report.TopicAccuracy:F3}.");
        Terminal.Line();
    }
}
