using BrandSafe.Analysis.Packs;
using BrandSafe.Analysis.Tagging;
using BrandSafe.Domain.Features;

namespace BrandSafe.Training.Tagging;

/// <summary>Trains the part-of-speech and entity taggers, on the sets' training and development parts only.</summary>
internal static class TaggerStage
{
    private const string Treebank = "nlp/ud-ewt/en_ewt-ud-train.conllu.gz";

    private static readonly string[] Tweets =
    [
        "wnut17/train",
        "wnut17/dev",
        "broad-twitter/a",
        "broad-twitter/b",
        "broad-twitter/e",
        "broad-twitter/g",
        "broad-twitter/h",
    ];

    public static void Run(Workshop workshop)
    {
        var split = TaggedSets.PartsOfSpeech(workshop.Lines(Treebank), contractions: false).ToList();
        var whole = TaggedSets
            .PartsOfSpeech(workshop.Lines(Treebank), contractions: true)
            .Where((sentence, i) => sentence.Tags.Length < split[i].Tags.Length);
        var partsOfSpeech = PerceptronLearner.Fit(
            WithHeadlines([.. split, .. whole], every: 6),
            TokenPack.PartsOfSpeech.Count,
            missMargin: 0
        );

        var named = WithHeadlines(
            [
                .. Tweets.SelectMany(name => TaggedSets.Entities(workshop.Lines($"nlp/{name}.conll.gz"), wordColumn: 0)),
                .. TaggedSets.Entities(workshop.Lines("nlp/uner-ewt/dev.iob2.gz"), wordColumn: 1),
            ],
            every: 2
        );
        named.ForEach(example => example.Sentence.PartsOfSpeech = partsOfSpeech.Tag(example.Sentence));
        workshop.Save(
            PackFiles.Tagger,
            new Tagger(partsOfSpeech, PerceptronLearner.Fit(named, Tagger.EntityTagCount, missMargin: 12)).Write
        );
    }

    // Titles are often in Title Case or capitals, which the sets hardly have.
    private static List<(TaggerSentence Sentence, int[] Tags)> WithHeadlines(List<TaggedSentence> sentences, int every) =>
        [
            .. sentences.Select(sentence => (sentence.ToInput(), sentence.Tags)),
            .. sentences
                .Where((_, i) => i % every == 0)
                .Select(
                    (sentence, i) =>
                        (
                            sentence.ToInput(word => i % 4 == 0 ? word.ToUpperInvariant() : char.ToUpperInvariant(word[0]) + word[1..]),
                            sentence.Tags
                        )
                ),
        ];
}
