using BrandSafe.Analysis.Deep;
using BrandSafe.Analysis.Evaluation;
using BrandSafe.Analysis.Models;
using BrandSafe.Analysis.Packs;
using BrandSafe.Analysis.Risks;
using BrandSafe.Analysis.Topics;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Training.Learners;

namespace BrandSafe.Training.Risks;

/// <summary>
/// Trains the n-gram model and both tiers' trees. The trees must see first-stage scores as they will be on unseen channels, so each
/// video is scored by a model that was trained without its fold.
/// </summary>
internal static class RiskStage
{
    private const int MostForPrior = 8;

    private static readonly LinearLearner Learner = new(c: 4, fewestDocuments: 4) { Emphasis = Outputs.NotSafe };

    public static void Run(Workshop workshop)
    {
        var lexicon = workshop.Lexicon;
        List<Example> examples = [.. workshop.Examples, .. Fragments.Of(workshop.Examples, lexicon)];
        var clues = examples.AsParallel().AsOrdered().Select(each => Gather(each.Document, each.Video)).ToList();
        var linear = examples
            .Zip(clues, (each, found) => new LinearExample(found.Features, Targets.Of(each.Labels), Weight(each)))
            .ToList();

        // The last model leaves out no fold, and is the one that ships.
        var models = Enumerable
            .Range(0, Example.Folds + 1)
            .AsParallel()
            .AsOrdered()
            .Select(fold => Learner.Fit([.. linear.Where((_, i) => examples[i].Fold != fold)]))
            .ToList();
        workshop.Save(PackFiles.NGrams, models[^1].Write);

        var toxicity = workshop.Load(PackFiles.Toxicity, LinearModel.Read);
        var channels = workshop.Corpus.ToLookup(video => video.Facts.ChannelId);
        var cases = examples
            .Zip(clues)
            .Where(pair => pair.First.English)
            .ToList()
            .AsParallel()
            .AsOrdered()
            .Select(
                (pair, number) =>
                {
                    var (example, found) = pair;
                    var reading = new Reading(found, models[example.Fold].Predict(found.Features), toxicity.Predict(found.Features));

                    // Many go without a prior or counts, as a video judged alone does; so their absence says nothing of the source.
                    return new TreeCase(
                        example,
                        reading,
                        new Circumstances(
                            number % 3 == 0 ? Engagement.Unknown : example.Video.Counts,
                            number % 2 == 0 && !example.Invented ? Prior(example) : null
                        )
                    );
                }
            )
            .ToList();
        ReportFirstStage("n-grams", cases, each => each.Reading.NGrams);
        var fast = TreeStage.Fit("fast", cases, below: null);

        using var encoder = new RiskEncoder(workshop.Load(PackFiles.Encoder, EncoderWeights.Read));
        var unseen = cases
            .FindAll(each => each.Example.Fold == 0)
            .AsParallel()
            .AsOrdered()
            .Select(each => each with { Reading = each.Reading with { Encoder = encoder.Predict(each.Example.Document) } })
            .ToList();
        ReportFirstStage("n-grams, fold 0", unseen, each => each.Reading.NGrams);
        ReportFirstStage("encoder, fold 0", unseen, each => each.Reading.Encoder!);
        var deep = TreeStage.Fit("deep", unseen, below: TreeStage.Fit(null, cases.FindAll(each => each.Example.Fold != 0), below: null));
        workshop.Save(PackFiles.Trees, writer =>
        {
            fast.Write(writer);
            deep.Write(writer);
        });

        Clues Gather(Analysis.Text.Document document, VideoObservation video) =>
            Clues.Gather(document, NGrams.Of(document), lexicon.Rules, lexicon.Segments, video.Facts.CategoryId);

        ChannelPrior? Prior(Example example)
        {
            var others = channels[example.Video.Facts.ChannelId]
                .Where(video => video.Id != example.Video.Id)
                .Take(MostForPrior)
                .Select(video => models[example.Fold].Predict(Gather(lexicon.Documents.Main(video.Text), video).Features).Logits)
                .ToList();
            return others.Count == 0
                ? null
                : new ChannelPrior(
                    others.Count,
                    [
                        .. Garm.Categories.Select(category =>
                            others.Average(logits => (double)Odds.Probability(logits[Outputs.AtLeast(category, RiskLevel.Medium)]))
                        ),
                    ]
                );
        }
    }

    public static float Weight(Example example) =>
        example.Invented ? 0.6f
        : example.Typical ? 1.5f
        : 1;

    private static void ReportFirstStage(string name, List<TreeCase> cases, Func<TreeCase, Prediction> model)
    {
        var typical = cases.FindAll(each => each.Example.Typical);
        var auc = Metrics.Auc(typical.Select(each => (each.Example.Labels.NotSafe, (double)model(each).Logits[Outputs.NotSafe])));
        var topic = Metrics.Share(typical, each =>
            each.Example.Labels.Topic == TopicCodes.All.Index().MaxBy(code => model(each).Logits[Outputs.FirstTopic + code.Index]).Item
        );
        Console.WriteLine($"   {name}: not-safe AUC {auc}, topic accuracy {topic}, on {typical.Count} videos of unseen channels");
    }
}
