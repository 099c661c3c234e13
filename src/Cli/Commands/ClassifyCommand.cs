using System.CommandLine;
using BrandSafe.Analysis;
using BrandSafe.Cli.Display;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Ingest.Files;

namespace BrandSafe.Cli.Commands;

internal sealed record Classification(
    VideoId VideoId,
    string Language,
    Verdict Verdict,
    bool Rated,
    double SafetyScore,
    RiskProfile Risks,
    string? Topic,
    IReadOnlyList<SegmentScore> Segments,
    IReadOnlyList<EvidenceView> Evidence,
    Tier Tier,
    string ClassifierVersion
);

internal static class ClassifyCommand
{
    public static Command Create()
    {
        var files = new FileOptions();
        var deep = Invocation.Flag("--deep", "Run the deep tier too: more accurate, and far slower.");
        return Invocation.Command("classify", "Judges the videos in files, and stores nothing.", [.. files.All, deep], async run =>
        {
            var batches = RecordBatches.Of(files.Reader(run, _ => false), run.Stopping);
            using var classifier = Classifier.Load(run.Folder.Classifier);
            var (tier, exitCode) = (run.Value(deep) ? Tier.Deep : Tier.Fast, ExitCode.Done);
            await foreach (var records in batches)
            {
                records.OfType<Notice>().ToList().ForEach(notice => Terminal.Warn($"{notice}"));
                foreach (var rejection in records.OfType<Rejection>())
                {
                    Terminal.Warn($"{rejection}");
                    exitCode = ExitCode.Failed;
                }

                var judged = records
                    .OfType<VideoRecord>()
                    .ToList()
                    .AsParallel()
                    .AsOrdered()
                    .WithCancellation(run.Stopping)
                    .Select(record => (record.Video.Text.Title, Answer: Classify(classifier, record.Video, tier)));
                foreach (var (title, answer) in judged)
                {
                    run.Print(answer, _ =>
                    {
                        Terminal.Line($"{answer.VideoId}  ", Terminal.Of(answer.Verdict, 7), $"  {answer.SafetyScore:F2}  {title}");
                        VerdictDisplay.Risks(answer.Risks, answer.Evidence, "             ");
                    });
                }
            }

            return exitCode;
        });
    }

    private static Classification Classify(Classifier classifier, VideoObservation video, Tier tier)
    {
        var found = classifier.Judge(video.Text, VideoSignals.Of(video.Facts), new Circumstances(video.Counts), tier).Assessment;
        return new Classification(
            video.Id,
            found.Language,
            found.Verdict,
            found.Rated,
            found.SafetyScore,
            found.Risks,
            found.Topic,
            found.Segments,
            EvidenceView.Of(found, video.Text),
            tier,
            classifier.Version
        );
    }
}
