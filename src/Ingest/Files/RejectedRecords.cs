using System.Text;
using BrandSafe.Domain.Content;
using BrandSafe.Grains.Storage;
using BrandSafe.Ingest.Tables;

namespace BrandSafe.Ingest.Files;

/// <summary>
/// Keeps rejected records as files that can be mended and imported: one for each file that they came from, under its name. Importing
/// either file again replaces what was kept of it.
/// </summary>
public sealed class RejectedRecords(string folder) : ITextKeeper
{
    private readonly Dictionary<string, (string Path, string? Header)> writing = [];

    /// <summary>The files that this import has kept records in.</summary>
    public IEnumerable<string> Kept => writing.Values.Select(each => each.Path);

    public void Keep(Rejection rejection)
    {
        if (rejection.Kept is not var (header, line))
        {
            return;
        }

        var isNew = !writing.TryGetValue(rejection.File, out var file);
        if (isNew)
        {
            file.Path = PathFor(rejection.File, header is null ? ".jsonl" : ".csv");
            Directory.CreateDirectory(Path.GetDirectoryName(file.Path)!);
        }

        using var output = new FileStream(Aside(file.Path), isNew ? FileMode.Create : FileMode.Append);
        output.Write(header != file.Header ? [.. Encoding.UTF8.GetBytes(header ?? ""), .. line] : line);
        writing[rejection.File] = (file.Path, header);
    }

    /// <summary>Call it once all that was not rejected is durable.</summary>
    public void Finish(IEnumerable<string> filesRead)
    {
        foreach (var file in filesRead.Where(file => Directory.Exists(folder) && file != InputFile.StandardInput))
        {
            Array.ForEach([PathFor(file, ".jsonl"), PathFor(file, ".csv")], Delete);
        }

        foreach (var (source, (path, _)) in writing)
        {
            File.Move(Aside(path), path, overwrite: true);

            // A record without a time of its own counts as seen when its file was written.
            File.SetLastWriteTimeUtc(path, File.Exists(source) ? File.GetLastWriteTimeUtc(source) : DateTime.UtcNow);
        }
    }

    public Task EraseAsync(IReadOnlyCollection<string> ids, CancellationToken cancel)
    {
        var wanted = System.Buffers.SearchValues.Create([.. ids], StringComparison.Ordinal);
        foreach (var path in All())
        {
            // Latin-1 leaves every byte as it is.
            var text = File.ReadAllText(path, Encoding.Latin1);
            var records = (
                path.Contains(".csv", StringComparison.Ordinal)
                    ? DelimitedRows.RawRecords(text)
                    : text.Split('\n').SkipLast(1).Select(line => $"{line}\n")
            ).ToLookup(record => record.AsSpan().ContainsAny(wanted));
            if (records[true].Any())
            {
                var written = File.GetLastWriteTimeUtc(path);
                File.WriteAllBytes(path, Encoding.Latin1.GetBytes(string.Concat(records[false])));
                File.SetLastWriteTimeUtc(path, written);
            }
        }

        return Task.CompletedTask;
    }

    // A kept file has its source's time, so it is its folder that says when it was kept.
    public Task ExpireAsync(Retention retention, DateTimeOffset now, CancellationToken cancel)
    {
        Array.ForEach(
            Array.FindAll(All(), path => Directory.GetLastWriteTimeUtc(Path.GetDirectoryName(path)!) + retention.Files < now),
            Delete
        );
        return Task.CompletedTask;
    }

    private static string Aside(string path) => Path.Combine(Path.GetDirectoryName(path)!, $".{Path.GetFileName(path)}");

    private static void Delete(string path)
    {
        if (File.Exists(path))
        {
            File.Delete(path);
            if (!Directory.EnumerateFileSystemEntries(Path.GetDirectoryName(path)!).Any())
            {
                Directory.Delete(Path.GetDirectoryName(path)!);
            }
        }
    }

    private string[] All() => Directory.Exists(folder) ? Directory.GetFiles(folder, "*", SearchOption.AllDirectories) : [];

    private string PathFor(string source, string extension)
    {
        var full = source == FileReader.StandardInputName ? $"/{Guid.NewGuid()}/input" : Path.GetFullPath(source);
        var name = Path.GetFileName(full);
        return full.StartsWith(folder + "/", StringComparison.Ordinal)
            ? full
            : Path.Combine(
                folder,
                ContentHash.Of(Encoding.UTF8.GetBytes(full)).Value[..8],
                string.Concat(name.Split('.')[0].EnumerateRunes().Take(50)) + "-rejected" + extension
            );
    }
}
