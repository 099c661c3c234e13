using System.Security.Cryptography;
using System.Text;

namespace BrandSafe.Analysis.Packs;

/// <summary>
/// Where rules, segments and models are found: the shipped folder, and then an operator's, whose model files replace the shipped ones
/// and whose rules and segments add to them. Both hold <c>languages/CODE/</c>; an operator's English files may also stand at the top.
/// </summary>
internal sealed class ModelFolders(string shipped, string? operators)
{
    public const string DefaultLanguage = "en";

    public static string ShippedFolder { get; } = Path.Combine(AppContext.BaseDirectory, "models");

    public IEnumerable<string> Languages() =>
        new[] { shipped, operators }
            .OfType<string>()
            .Select(root => Path.Combine(root, "languages"))
            .Where(Directory.Exists)
            .SelectMany(Directory.GetDirectories)
            .Select(folder => Path.GetFileName(folder))
            .Distinct()
            .Order(StringComparer.Ordinal);

    public string? Model(string language, string name) =>
        Folders(language).Select(folder => Path.Combine(folder, name)).LastOrDefault(File.Exists);

    public List<string> Yaml(string language, string kind) =>
        [.. Folders(language).SelectMany(folder => YamlFile.In(Path.Combine(folder, kind)))];

    /// <summary>Changes whenever any file that could change a verdict does.</summary>
    public string Fingerprint()
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var language in Languages())
        {
            var models = PackFiles.All.Select(name => Model(language, name)).OfType<string>();
            foreach (var path in models.Concat(Yaml(language, "rules")).Concat(Yaml(language, "segments")))
            {
                using var file = File.OpenRead(path);
                hash.AppendData(Encoding.UTF8.GetBytes($"{language}/{Path.GetFileName(path)}"));
                hash.AppendData(SHA256.HashData(file));
            }
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset())[..12];
    }

    private IEnumerable<string> Folders(string language)
    {
        yield return Path.Combine(shipped, "languages", language);
        if (operators is not null)
        {
            yield return Path.Combine(operators, "languages", language);
            if (language == DefaultLanguage)
            {
                yield return operators;
            }
        }
    }
}

internal static class PackFiles
{
    public const string Language = "language.model";
    public const string Tagger = "tagger.model";
    public const string Toxicity = "toxicity.model";
    public const string NGrams = "ngrams.model";
    public const string Trees = "trees.model";
    public const string Encoder = "encoder.model";
    public const string Topics = "topics.model";

    public static IReadOnlyList<string> All { get; } = [Language, Tagger, Toxicity, NGrams, Trees, Encoder, Topics];
}
