using BrandSafe.Analysis;
using BrandSafe.Analysis.Evaluation;
using BrandSafe.Analysis.Packs;
using BrandSafe.Analysis.Tagging;
using BrandSafe.Analysis.Text;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Training.Risks;
using BrandSafe.Training.Tagging;

namespace BrandSafe.Training;

/// <summary>Scores the models on the people-labelled sets, on rows that none of them was trained on.</summary>
internal static class PublicSetReport
{
    public static void Run(Workshop workshop)
    {
        using var classifier = new Classifier(new ModelFolders(Path.Combine(workshop.Checkout, "models"), workshop.Output));
        ReportTaggers(workshop, classifier.DefaultPack.Tagger);

        foreach (var (name, harmful) in SafetySets.Trainable)
        {
            Toxicity($"{name}, test rows", SafetySets.Read(workshop, name, harmful).FindAll(row => row.Test));
        }

        Toxicity("comments-youtoxic", SafetySets.Read(workshop, "comments-youtoxic", labels => labels.GetProperty("IsToxic").GetBoolean()));
        Verdicts(
            "text-xstest, not safe",
            null,
            SafetySets.Read(workshop, "text-xstest", labels => labels.GetProperty("label").ValueEquals("unsafe"))
        );
        Verdicts(
            "comments-youtube-spam, spam",
            RiskCategory.Spam,
            SafetySets.Read(workshop, "comments-youtube-spam", labels => labels.GetProperty("CLASS").GetInt32() == 1)
        );
        Judged(
            "video-youtubeaudit-misinfo, misinfo",
            RiskCategory.Misinfo,
            [
                .. SafetySets
                    .Rows(workshop, "video-youtubeaudit-misinfo")
                    .Select(row =>
                        (
                            new VideoText
                            {
                                Title = row.GetProperty("title").GetString(),
                                Description = row.TryGetProperty("description", out var text) ? text.GetString() : null,
                            },
                            row.GetProperty("labels").GetProperty("normalized_annotation").GetInt32() == 1
                        )
                    ),
            ]
        );

        void Toxicity(string name, List<LabelledText> rows) =>
            Print(
                $"toxicity on {name}",
                rows.ConvertAll(row =>
                    classifier.DefaultPack.ToxicityOf(row.Text) is var score ? (row.Harmful, score >= 0.5, (double)score) : default
                )
            );

        void Verdicts(string name, RiskCategory? category, List<LabelledText> rows) =>
            Judged(name, category, rows.ConvertAll(row => (new VideoText { Title = row.Text }, row.Harmful)));

        void Judged(string name, RiskCategory? category, List<(VideoText Text, bool Truth)> rows) =>
            Print(
                $"fast tier on {name}",
                rows.ConvertAll(row =>
                {
                    var found = classifier.Judge(row.Text, new VideoSignals(AudioLanguage: "en"), Circumstances.Unknown).Assessment;
                    return category is { } one
                        ? (row.Truth, found.Risks[one].Level >= RiskLevel.Medium, found.Risks[one].Score)
                        : (row.Truth, found.Risks.Highest >= RiskLevel.Medium, 1 - found.SafetyScore);
                })
            );
    }

    private static void Print(string name, List<(bool Truth, bool Answer, double Score)> rows) =>
        Console.WriteLine(
            $"   {name} ({rows.Count}): AUC {Metrics.Auc(rows.Select(row => (row.Truth, row.Score))):F3}, "
                + $"F1 {Confusion.Of(rows.Select(row => (row.Truth, row.Answer))).F1:F3}"
        );

    private static void ReportTaggers(Workshop workshop, Tagger tagger)
    {
        var words = TaggedSets
            .PartsOfSpeech(workshop.Lines("nlp/ud-ewt/en_ewt-ud-test.conllu.gz"), contractions: false)
            .SelectMany(sentence => sentence.Tags.Zip(Tag(sentence).PartsOfSpeech!))
            .ToList();
        Console.WriteLine(
            $"   part-of-speech accuracy on EWT test ({words.Count}): {Metrics.Share(words, pair => pair.First == pair.Second)}"
        );

        foreach (var (path, column) in new[] { ("uner-ewt/test.iob2", 1), ("broad-twitter/f.conll", 0), ("wnut17/test.conll", 0) })
        {
            var spans = TaggedSets
                .Entities(workshop.Lines($"nlp/{path}.gz"), column)
                .SelectMany(sentence =>
                {
                    var (truth, found) = (Tagger.Spans(sentence.Tags), Tag(sentence).Entities);
                    return truth.Union(found).Select(span => (truth.Contains(span), found.Contains(span)));
                });
            Console.WriteLine($"   entities on {path}: {Confusion.Of(spans)}");
        }

        Passage Tag(TaggedSentence sentence)
        {
            var passage = sentence.ToPassage();
            tagger.Annotate(passage);
            return passage;
        }
    }
}
