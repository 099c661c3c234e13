using System.Numerics.Tensors;
using BrandSafe.Analysis.Deep;
using BrandSafe.Analysis.Languages;
using BrandSafe.Analysis.Packs;
using BrandSafe.Analysis.Rules;
using BrandSafe.Analysis.Text;
using BrandSafe.Analysis.Topics;
using BrandSafe.Domain;
using BrandSafe.Domain.Features;
using BrandSafe.Domain.Segments;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Analysis;

public sealed record Judgement(Assessment Assessment, VideoFeatures Features);

/// <summary>Judges videos. Thread-safe, and deterministic: the same version and inputs give the same judgement.</summary>
public sealed class Classifier : IDisposable
{
    /// <summary>Raise it whenever a change to the code can change a judgement.</summary>
    private const int CodeRevision = 2;

    private readonly Dictionary<string, LanguagePack> packs;
    private readonly Dictionary<string, RuleSet> rulesOnly;
    private readonly Lazy<Embedder> embedder = new(() => new Embedder());
    private readonly Lazy<float[][]> segmentMeanings;

    internal Classifier(ModelFolders folders)
    {
        var languages = folders.Languages().ToLookup(code => folders.Model(code, PackFiles.Trees) is not null);
        packs = languages[true].ToDictionary(code => code, code => new LanguagePack(folders, code));
        rulesOnly = languages[false].ToDictionary(code => code, code => RuleFiles.Load(folders.Yaml(code, "rules")));
        DefaultPack = packs.GetValueOrDefault(ModelFolders.DefaultLanguage)
            ?? throw new UnavailableException("The English models are missing; build BrandSafe again.");
        Detector = new LanguageDetector([.. packs.Values.Select(pack => (pack.Code, pack.Recogniser))]);
        Version = $"{CodeRevision}.{folders.Fingerprint()}";
        segmentMeanings = new(() =>
            [.. Segments.Select(segment => Embed($"{segment.Description} {string.Join(", ", segment.Phrases.Take(12))}"))]
        );
    }

    /// <summary>Names the code, the rules and the models together.</summary>
    public string Version { get; }

    public IReadOnlyList<Segment> Segments => DefaultPack.Lexicon.Segments.All;

    internal LanguagePack DefaultPack { get; }

    internal LanguageDetector Detector { get; }

    /// <param name="operatorFolder">Holds an operator's own rules, segments and models, if they have any.</param>
    /// <exception cref="InvalidInputException">One of those files has a mistake.</exception>
    public static Classifier Load(string? operatorFolder = null) => new(new ModelFolders(ModelFolders.ShippedFolder, operatorFolder));

    /// <summary>The segments alone, which load much faster than the models.</summary>
    public static IReadOnlyList<Segment> LoadSegments(string? operatorFolder = null) =>
        new SegmentSet(new ModelFolders(ModelFolders.ShippedFolder, operatorFolder).Yaml(ModelFolders.DefaultLanguage, "segments")).All;

    public Judgement Judge(VideoText text, VideoSignals signals, Circumstances circumstances, Tier tier = Tier.Fast) =>
        new Trial(this, text, signals, circumstances, tier).Conclude();

    /// <summary>A unit vector that can be compared with videos' embeddings.</summary>
    public float[] Embed(string text) => Embed(DefaultPack.Lexicon.Documents.Single(new(TextField.Title), text));

    /// <summary>Of the title, the description and the start of the captions.</summary>
    public float[] Embed(VideoText text)
    {
        var documents = DefaultPack.Lexicon.Documents;
        return Embed(
            new Document([.. documents.Main(text).Passages, .. documents.CaptionWindows(text).Take(1).SelectMany(window => window.Cues)])
        );
    }

    /// <summary>Loads now what the first deep judgement would.</summary>
    public void LoadDeepTier()
    {
        packs.Values.ToList().ForEach(pack => pack.LoadDeepTier());
        _ = segmentMeanings.Value;
    }

    public void Dispose()
    {
        packs.Values.ToList().ForEach(pack => pack.Dispose());
        if (embedder.IsValueCreated)
        {
            embedder.Value.Dispose();
        }
    }

    /// <summary>The cosine of an embedding with each segment's description and phrases.</summary>
    internal float[] SegmentLikeness(float[] embedding) =>
        Array.ConvertAll(segmentMeanings.Value, meaning => TensorPrimitives.Dot(meaning, embedding));

    /// <summary>Null for a language that cannot be rated.</summary>
    internal LanguagePack? PackFor(string? language) => packs.GetValueOrDefault(language ?? "");

    /// <summary>The rules of a language that has nothing else.</summary>
    internal RuleSet? RulesFor(string? language) => rulesOnly.GetValueOrDefault(language ?? "");

    private float[] Embed(Document document) => embedder.Value.Embed(document);
}
