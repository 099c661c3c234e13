using BrandSafe.Analysis.Deep;
using BrandSafe.Analysis.Evaluation;
using BrandSafe.Analysis.Models;
using BrandSafe.Analysis.Packs;
using BrandSafe.Analysis.Risks;
using BrandSafe.Analysis.Topics;
using BrandSafe.Training.Learners;

namespace BrandSafe.Training.Risks;

/// <summary>Trains the deep tier's topic model, which sees a video's n-grams and its embedding together.</summary>
internal static class TopicStage
{
    public static void Run(Workshop workshop)
    {
        using var embedder = new Embedder();
        var (lexicon, examples) = (workshop.Lexicon, workshop.Examples.FindAll(each => each is { English: true, Labels.Topic: not null }));
        var linear = examples
            .AsParallel()
            .AsOrdered()
            .Select(each => new LinearExample(
                TopicModel.Features(
                    Clues.Gather(each.Document, NGrams.Of(each.Document), lexicon.Rules, lexicon.Segments, each.Video.Facts.CategoryId),
                    embedder.Embed(each.Document)
                ),
                Targets.Of(each.Labels)[Outputs.FirstTopic..],
                RiskStage.Weight(each)
            ))
            .ToList();

        // The first leaves out fold 0, to be measured on it; the second ships.
        var models = new[] { 0, Example.Folds }
            .AsParallel()
            .AsOrdered()
            .Select(fold => new LinearLearner(c: 2.5f, fewestDocuments: 5).Fit([.. linear.Where((_, i) => examples[i].Fold != fold)]))
            .ToList();
        var unseen = examples.Zip(linear).Where(pair => pair.First is { Fold: 0, Typical: true }).ToList();
        var accuracy = Metrics.Share(unseen, pair =>
            pair.First.Labels.Topic == TopicCodes.All[models[0].Predict(pair.Second.Features).Logits.Index().MaxBy(each => each.Item).Index]
        );
        Console.WriteLine($"   topic accuracy {accuracy}, without the encoder, on {unseen.Count} videos of unseen channels");
        workshop.Save(PackFiles.Topics, models[1].Write);
    }
}
