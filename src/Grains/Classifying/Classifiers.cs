using System.Text;
using System.Text.RegularExpressions;
using BrandSafe.Analysis;
using BrandSafe.Domain;
using BrandSafe.Domain.Classifiers;
using BrandSafe.Domain.Segments;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Storage;

namespace BrandSafe.Grains.Classifying;

/// <summary>The classifier that is in use, and the other versions that are installed.</summary>
/// <param name="liveFolder">The operator's own rules, segments and models.</param>
/// <param name="archive">Has a copy of that folder for each version that has been used or tried, for replaying its verdicts.</param>
public sealed partial class Classifiers(string liveFolder, string archive) : IDisposable
{
    /// <summary>Tells an operator's files from the shipped ones in <see cref="Files"/>.</summary>
    public const string OwnFiles = "own";

    private readonly Lock gate = new();
    private readonly Dictionary<string, Classifier?> loaded = [];
    private volatile Classifier? live;

    public SegmentCatalog Segments { get; } = new(() => Classifier.LoadSegments(liveFolder));

    public string LiveVersion => Live.Version;

    /// <summary>How many of the log's rollouts this data folder has taken in.</summary>
    public int InstalledRollouts => File.Exists(Marker) && int.TryParse(File.ReadAllText(Marker), out var count) ? count : 0;

    internal Classifier Live => live ?? LoadLive();

    private string Marker => Path.Combine(archive, "rollouts");

    public static PackFile[] ReadPack(string folder) =>
        [
            .. (Directory.Exists(folder) ? Directory.GetFiles(folder, "*", SearchOption.AllDirectories) : [])
                .Select(file => Path.GetRelativePath(folder, file))
                .Where(path => PackPath().IsMatch(path))
                .Order(StringComparer.Ordinal)
                .Select(path => new PackFile(path, File.ReadAllBytes(Path.Combine(folder, path)))),
        ];

    /// <summary>Null if that version is not installed.</summary>
    public PackFile[]? PackOf(string version) => Find(version) is null ? null : ReadPack(Path.Combine(archive, version));

    /// <summary>The operator's files of every version that is kept, and the shipped models under the version in use.</summary>
    public IEnumerable<(string Version, string Path, string Source)> Files()
    {
        var (version, shipped) = (LiveVersion, Path.Combine(AppContext.BaseDirectory, "models"));
        var own = (Directory.Exists(archive) ? Directory.GetDirectories(archive) : []).Where(folder =>
            VersionForm().IsMatch(Path.GetFileName(folder))
        );
        return own.SelectMany(folder => In(folder, Path.GetFileName(folder), OwnFiles)).Concat(In(shipped, version, "shipped"));

        static IEnumerable<(string, string, string)> In(string folder, string version, string kind) =>
            Directory
                .GetFiles(folder, "*", SearchOption.AllDirectories)
                .Select(file => (version, $"{kind}/{Path.GetRelativePath(folder, file)}", file));
    }

    /// <summary>Checks some files, and keeps them as a version that can judge but is not in use.</summary>
    /// <exception cref="InvalidInputException">One of them has a mistake.</exception>
    public string Stage(IReadOnlyList<PackFile> pack)
    {
        var aside = Path.Combine(archive, $"staging-{Guid.NewGuid():N}");
        try
        {
            Directory.CreateDirectory(aside);
            Write(pack, aside);
            using var candidate = Classifier.Load(aside);
            lock (gate)
            {
                Keep(candidate.Version, pack);
                return candidate.Version;
            }
        }
        catch (Exception error) when (error is InvalidInputException or InvalidDataException or EndOfStreamException)
        {
            throw new InvalidInputException(error.Message.Replace(aside + "/", "", StringComparison.Ordinal));
        }
        finally
        {
            Directory.Delete(aside, recursive: true);
        }
    }

    /// <summary>Puts a rolled-out pack in use. What it replaces stays in the archive.</summary>
    public void Install(IReadOnlyList<PackFile> pack, int rollouts)
    {
        lock (gate)
        {
            if (InstalledRollouts >= rollouts)
            {
                return;
            }

            if (Directory.Exists(liveFolder))
            {
                Directory.Move(liveFolder, Path.Combine(Directory.CreateDirectory(archive).FullName, $"replaced-{Guid.NewGuid():N}"));
            }

            Write(pack, liveFolder);
            DurableFile.Write(Marker, Encoding.ASCII.GetBytes($"{rollouts}"));
            live = null;
            Segments.Reload();
        }
    }

    /// <summary>Null if that version is not installed: its files are missing, or it had other shipped models or code.</summary>
    public Assessment? Judge(string version, VideoText text, VideoSignals signals, Circumstances circumstances, Tier tier) =>
        Find(version) is { } classifier ? circumstances.Complete(classifier.Judge(text, signals, circumstances, tier).Assessment) : null;

    public void Dispose() => loaded.Values.ToList().ForEach(classifier => classifier?.Dispose());

    private static void Write(IReadOnlyList<PackFile> pack, string folder)
    {
        Directory.CreateDirectory(folder);
        foreach (var (path, body) in pack)
        {
            var file = PackPath().IsMatch(path)
                ? Path.Combine(folder, path)
                : throw new InvalidInputException(
                    $"{InvalidInputException.Quote(path)} is not a classifier's file, such as rules/mine.yaml or segments/mine.yaml."
                );
            Directory.CreateDirectory(Path.GetDirectoryName(file)!);
            File.WriteAllBytes(file, body);
        }
    }

    [GeneratedRegex(@"^(languages/[a-z]{2,3}/)?((rules|segments)/[^/\0]{1,200}\.ya?ml|[a-z]+\.model)\z")]
    private static partial Regex PackPath();

    [GeneratedRegex(@"^[0-9]+\.[0-9a-f]+\z")]
    private static partial Regex VersionForm();

    // A classifier is never freed while the node runs, since a judgement may be under way on it.
    private Classifier? Find(string version)
    {
        if (version == Live.Version || !VersionForm().IsMatch(version))
        {
            return version == Live.Version ? Live : null;
        }

        lock (gate)
        {
            if (!loaded.TryGetValue(version, out var found))
            {
                // Without a folder, this is the shipped classifier by itself.
                var candidate = Classifier.Load(Path.Combine(archive, version));
                loaded[version] = found = candidate.Version == version ? candidate : null;
                (found is null ? candidate : null)?.Dispose();
            }

            return found;
        }
    }

    private Classifier LoadLive()
    {
        lock (gate)
        {
            if (live is null)
            {
                var classifier = Classifier.Load(liveFolder);
                Keep(classifier.Version, ReadPack(liveFolder));
                live = loaded[$"{classifier.Version} in use {loaded.Count}"] = classifier;
            }

            return live;
        }
    }

    private void Keep(string version, IReadOnlyList<PackFile> pack)
    {
        var folder = Path.Combine(archive, version);
        if (pack.Count > 0 && !Directory.Exists(folder))
        {
            Write(pack, $"{folder}.new");
            Directory.Move($"{folder}.new", folder);
            loaded.Remove(version);
        }
    }
}
