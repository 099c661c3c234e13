using BrandSafe.Analysis.Evaluation;
using BrandSafe.Analysis.Topics;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Ingest.Files;

namespace BrandSafe.Tests.Analysis;

public sealed class QualityTests
{
    [Fact]
    public void The_deep_tier_keeps_its_quality_on_held_out_channels()
    {
        var path = Checkout.RealData("labelled/videos.jsonl.gz");
        var labels = Labels.Read(path).ToDictionary();
        var heldOut = new FileReader([path], TimeProvider.System)
            .Read()
            .Cast<VideoRecord>()
            .Select(record => record.Video)
            .Where(ChannelSplit.IsHeldOut);

        var report = EvaluationReport.Measure(
            Given.Classifier,
            [.. heldOut.Select(video => (video, labels[video.Id]))],
            Tier.Deep,
            default
        );

        Assert.InRange(report.NotSafe.Classifier.F1!.Value, 0.80, 1);
        Assert.InRange(report.NotSafe.Auc!.Value, 0.91, 1);
        Assert.InRange(report.UnsafeCaught!.Value, 0.90, 1);
        Assert.InRange(report.RandomSafeBlocked!.Value, 0, 0.07);

        // The goal is 0.83, which the model card reports as missed. This only guards against getting worse.
        Assert.InRange(report.TopicAccuracy!.Value, 0.795, 1);
    }

    [Fact]
    public void The_metrics_match_values_worked_out_on_paper()
    {
        (bool Truth, double Score)[] cases = [(true, 0.9), (true, 0.5), (false, 0.5), (false, 0.1)];

        Assert.Equal(0.875, Metrics.Auc(cases));
        Assert.Equal(0.05, Metrics.CalibrationError(cases));
        Assert.Equal(new Confusion(2, 0.6667, 1, 0.8), Confusion.Of(cases.Select(each => (each.Truth, each.Score >= 0.5))));
    }

    [Fact]
    public void Every_tier_1_topic_and_at_least_150_deeper_segments_exist_under_real_iab_ids()
    {
        var rows = File.ReadLines(Checkout.RealData("taxonomy/iab-content-taxonomy-3.1.tsv"))
            .Skip(2)
            .Select(line => line.Split('\t'))
            .ToList();
        var byDepth = Given.Classifier.Segments.ToLookup(segment => segment.Name.Contains('.'));

        Assert.Equal(
            rows.Where(row => row[1].Length == 0).Select(row => row[0]).ToHashSet(),
            byDepth[false].Select(segment => segment.IabId).ToHashSet()
        );
        Assert.Subset(rows.Select(row => row[0]).ToHashSet(), byDepth[true].Select(segment => segment.IabId).ToHashSet());
        Assert.True(byDepth[true].Count() >= 150);
    }

    [Fact]
    public void Every_topic_has_a_segment_and_every_segment_a_description_and_phrases()
    {
        Assert.Equal(TopicCodes.All.ToHashSet(), Given.Classifier.Segments.Select(segment => segment.Topic).OfType<string>().ToHashSet());
        Assert.All(Given.Classifier.Segments, segment =>
            Assert.True(segment.Description.Length > 10 && segment.Phrases.Count > 0, segment.Name)
        );
    }

    [Fact]
    public void The_shipped_models_are_under_40_megabytes() =>
        Assert.InRange(
            new DirectoryInfo(Checkout.PathTo("models")).GetFiles("*", SearchOption.AllDirectories).Sum(file => file.Length),
            1,
            40_000_000
        );
}
