using System.IO.Compression;
using BrandSafe.Analysis.Evaluation;
using BrandSafe.Analysis.Languages;
using BrandSafe.Analysis.Models;
using BrandSafe.Analysis.Packs;
using BrandSafe.Analysis.Tagging;
using BrandSafe.Analysis.Text;
using BrandSafe.Domain;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Ingest.Files;

namespace BrandSafe.Training;

/// <param name="Fold">Fold 0 is kept from the encoder, so that the deep trees can learn how far to trust it.</param>
internal sealed record Example(VideoObservation Video, Labels Labels, Document Document, bool English, int Fold)
{
    public const int Folds = 5;

    /// <summary>Written or cut to teach something, and so no fair measure of anything.</summary>
    public bool Invented => Labels.Sample is "contrast" or Risks.Fragments.Sample;

    /// <summary>Chosen at random or by keyword, as evaluation sets are, rather than mined for being hard or rare.</summary>
    public bool Typical => !Invented && Labels.Sample?.StartsWith("mined", StringComparison.Ordinal) != true;
}

/// <summary>What the stages share: the data, and the models written so far. Held-out channels never get in.</summary>
internal sealed class Workshop(string checkout, string sets, string[] labelledFiles, string? output)
{
    public const int Seed = 20261;

    private const string Language = ModelFolders.DefaultLanguage;

    private readonly ModelFolders folders = new(Path.Combine(checkout, "models"), output);

    public string? Output => output;

    public string Checkout => checkout;

    public Lexicon Lexicon => field ??= new Lexicon(folders, Language);

    /// <summary>Only videos-*: the reserved file is for judging the product.</summary>
    public List<VideoObservation> Corpus =>
        field ??= [
            .. Videos(Directory.GetFiles(Set("corpus"), "videos-*").Order(StringComparer.Ordinal))
                .Where(video => !ChannelSplit.IsHeldOut(video)),
        ];

    public List<Example> Examples => field ??= ReadExamples();

    public string Set(string path) => Path.Combine(sets, path);

    public IEnumerable<string> Lines(string path)
    {
        using var reader = new StreamReader(new GZipStream(File.OpenRead(Set(path)), CompressionMode.Decompress));
        while (reader.ReadLine() is { } line)
        {
            yield return line;
        }
    }

    public void Save(string name, Action<BinaryWriter> write)
    {
        var path = Path.Combine(output ?? Path.Combine(checkout, "models", "languages", Language), name);
        ModelFile.Write(path, write);
        Console.WriteLine($"   wrote {name}, {new FileInfo(path).Length / 1e6:F1} MB");
    }

    public T Load<T>(string name, Func<BinaryReader, T> read) =>
        ModelFile.Read(folders.Model(Language, name) ?? throw new UnavailableException($"Train {name} first."), read);

    private static IEnumerable<VideoObservation> Videos(IEnumerable<string> paths) =>
        new FileReader(paths, TimeProvider.System)
            .Read()
            .Select(record => (record as VideoRecord)?.Video ?? throw new InvalidInputException($"{record}"));

    private List<Example> ReadExamples()
    {
        string[] whole = [Set("labelled/videos.jsonl.gz"), Path.Combine(checkout, "training", "contrast.jsonl"), .. labelledFiles];
        var videos = Corpus.Concat(Videos(whole)).GroupBy(video => video.Id).ToDictionary(same => same.Key, same => same.Last());
        var labels = whole
            .Prepend(Path.Combine(checkout, "training", "labels.jsonl"))
            .SelectMany(Labels.Read)
            .GroupBy(row => row.Id)
            .Select(same => same.Last());
        var detector = new LanguageDetector([(Language, Load(PackFiles.Language, LinearModel.Read))]);
        var (tagger, documents) = (Load(PackFiles.Tagger, Tagger.Read), Lexicon.Documents);
        var examples = labels
            .Where(row => videos.TryGetValue(row.Id, out var video) && (row.Labels.Sample == "contrast" || !ChannelSplit.IsHeldOut(video)))
            .AsParallel()
            .AsOrdered()
            .Select(row =>
            {
                var video = videos[row.Id];
                var document = documents.Main(video.Text);
                Analysis.Trial.Annotate(tagger, document.Passages);
                var english = detector.Detect(document, NGrams.Of(document), VideoSignals.Of(video.Facts)).Code == Language;
                return new Example(video, row.Labels, document, english, ChannelSplit.Fold(video, Example.Folds));
            })
            .ToList();
        Console.WriteLine(
            $"   {examples.Count} labelled videos: {examples.Count(each => each.English)} English, "
                + $"{examples.Count(each => each.Invented)} invented"
        );
        return examples;
    }
}
