using BrandSafe.Analysis.Deep;
using BrandSafe.Analysis.Models;
using BrandSafe.Analysis.Risks;
using BrandSafe.Analysis.Tagging;
using BrandSafe.Analysis.Text;
using BrandSafe.Domain;

namespace BrandSafe.Analysis.Packs;

/// <summary>All that is needed to rate videos in one language.</summary>
internal sealed class LanguagePack : IDisposable
{
    private readonly LinearModel ngrams;
    private readonly LinearModel toxicity;
    private readonly Lazy<RiskEncoder> encoder;
    private readonly Lazy<LinearModel> topics;

    public LanguagePack(ModelFolders folders, string language)
    {
        var lexicon = Task.Run(() => new Lexicon(folders, language));
        Code = language;
        Recogniser = Load(PackFiles.Language, LinearModel.Read);
        Tagger = Load(PackFiles.Tagger, Tagger.Read);
        toxicity = Load(PackFiles.Toxicity, LinearModel.Read);
        ngrams = Load(PackFiles.NGrams, LinearModel.Read);
        DeepTrees = Load(PackFiles.Trees, reader => RiskTrees.Read(reader, below: RiskTrees.Read(reader, below: null)));
        encoder = new(() => new RiskEncoder(Load(PackFiles.Encoder, EncoderWeights.Read)));
        topics = new(() => Load(PackFiles.Topics, LinearModel.Read));
        Lexicon = lexicon.GetAwaiter().GetResult();

        T Load<T>(string name, Func<BinaryReader, T> read) =>
            ModelFile.Read(
                folders.Model(language, name) ?? throw new UnavailableException($"The language pack '{language}' has no {name}."),
                read
            );
    }

    public string Code { get; }

    public Lexicon Lexicon { get; }

    public LinearModel Recogniser { get; }

    public Tagger Tagger { get; }

    /// <summary>The deep tier's.</summary>
    public LinearModel Topics => topics.Value;

    public RiskTrees DeepTrees { get; }

    public RiskTrees FastTrees => DeepTrees.Below!;

    /// <param name="features">The document's n-grams; the list is extended.</param>
    public Reading Read(Document document, List<Feature> features, int? youTubeCategory, bool deep)
    {
        var toxic = toxicity.Predict(features);
        var clues = Clues.Gather(document, features, Lexicon.Rules, Lexicon.Segments, youTubeCategory);
        return new Reading(clues, ngrams.Predict(clues.Features), toxic, deep ? encoder.Value.Predict(document) : null);
    }

    public float ToxicityOf(string text) =>
        Odds.Probability(toxicity.Predict(NGrams.Of(Lexicon.Documents.Single(new(Domain.Verdicts.TextField.Comments), text))).Logits[0]);

    public void LoadDeepTier() => _ = (encoder.Value, topics.Value);

    public void Dispose()
    {
        if (encoder.IsValueCreated)
        {
            encoder.Value.Dispose();
        }
    }
}
