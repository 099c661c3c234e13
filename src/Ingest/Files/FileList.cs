using BrandSafe.Ingest.Captions;

namespace BrandSafe.Ingest.Files;

/// <summary>The files that some paths stand for, and which of them belong together.</summary>
internal sealed class FileList
{
    /// <summary>What downloaders leave beside their records. In a folder, these are passed over.</summary>
    private static readonly HashSet<string> Media = new(
        ".mp4 .mkv .webm .mov .flv .m4a .mp3 .opus .ogg .wav .jpg .jpeg .png .webp .gif .part .ytdl .description .nfo .md".Split(' '),
        StringComparer.OrdinalIgnoreCase
    );

    private readonly Dictionary<string, ILookup<string, string>> captionsByFolder = [];

    /// <param name="paths">Files, folders (read recursively, in name order, without hidden files), or "-" for standard input.</param>
    public FileList(IEnumerable<string> paths)
    {
        foreach (var path in paths)
        {
            if (Directory.Exists(path))
            {
                AddFolder(path);
            }
            else if (path == InputFile.StandardInput || File.Exists(path))
            {
                Files.Add(path);
            }
            else
            {
                Remarks.Add(new Rejection(path, null, "no such file or folder"));
            }
        }

        var attached = Files.SelectMany(CaptionsBeside).Select(Path.GetFullPath).ToHashSet();

        // Captions go last, so that their videos are known by then.
        Files = [.. Files.Where(file => !attached.Contains(Path.GetFullPath(file))).OrderBy(file => CaptionName.StemOf(file) is not null)];
    }

    public List<string> Files { get; } = [];

    public List<FileRecord> Remarks { get; } = [];

    /// <summary>For NAME.info.json, the files NAME.LANGUAGE.vtt and the like.</summary>
    public IEnumerable<string> CaptionsBeside(string file)
    {
        var (folder, name) = (Path.GetDirectoryName(file) is { Length: > 0 } parent ? parent : ".", Path.GetFileName(file));
        if (!name.EndsWith(CaptionName.InfoSuffix, StringComparison.OrdinalIgnoreCase))
        {
            return [];
        }

        if (!captionsByFolder.TryGetValue(folder, out var captions))
        {
            captionsByFolder[folder] = captions = Directory
                .GetFiles(folder, "*", new EnumerationOptions { IgnoreInaccessible = true })
                .Order(StringComparer.Ordinal)
                .ToLookup(each => CaptionName.StemOf(each) ?? "/");
        }

        return captions[name[..^CaptionName.InfoSuffix.Length]];
    }

    private void AddFolder(string folder)
    {
        try
        {
            var entries = new DirectoryInfo(folder)
                .GetFileSystemInfos()
                .Where(entry => !entry.Name.StartsWith('.'))
                .ToLookup(entry => entry is FileInfo && Media.Contains(entry.Extension));
            foreach (var entry in entries[false].OrderBy(entry => entry.Name, StringComparer.Ordinal))
            {
                if (entry is FileInfo)
                {
                    Files.Add(Path.Combine(folder, entry.Name));
                }
                else if (entry.LinkTarget is null)
                {
                    AddFolder(Path.Combine(folder, entry.Name));
                }
            }

            if (entries[true].FirstOrDefault() is { } first)
            {
                Remarks.Add(new Notice(folder, $"passed over media and notes, such as {first.Name}: {entries[true].Count()} in all"));
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Remarks.Add(new Rejection(folder, null, error.Message));
        }
    }
}
