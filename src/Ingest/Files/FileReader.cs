using BrandSafe.Domain.Observations;
using BrandSafe.Domain.Values;
using BrandSafe.Ingest.JsonFiles;

namespace BrandSafe.Ingest.Files;

/// <summary>Streams the records of files and folders in bounded memory. Whatever cannot be read becomes a rejection.</summary>
public sealed class FileReader
{
    private readonly List<string> files = [];
    private readonly List<Rejection> unreadable = [];
    private readonly TimeProvider clock;

    /// <param name="paths">Files, folders (read recursively, in name order, without hidden files), or "-" for standard input.</param>
    public FileReader(IEnumerable<string> paths, TimeProvider clock)
    {
        this.clock = clock;
        foreach (var path in paths)
        {
            if (Directory.Exists(path))
            {
                AddFolder(path);
            }
            else if (path == InputFile.StandardInput || File.Exists(path))
            {
                files.Add(path);
            }
            else
            {
                unreadable.Add(new Rejection(path, null, "no such file or folder"));
            }
        }

        TotalBytes = files.Where(File.Exists).Sum(file => new FileInfo(file).Length);
    }

    public long TotalBytes { get; }

    public long BytesRead { get; private set; }

    public IEnumerable<FileRecord> Read() => unreadable.Concat(files.SelectMany(path => Guarded(path, ReadFile(path))));

    private static IEnumerable<FileRecord> Guarded(string path, IEnumerable<FileRecord> records)
    {
        using var each = records.GetEnumerator();
        Rejection? fault = null;
        while (TryMove())
        {
            yield return each.Current;
        }

        if (fault is not null)
        {
            yield return fault;
        }

        bool TryMove()
        {
            try
            {
                return each.MoveNext();
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidDataException)
            {
                var cause =
                    error is InvalidDataException
                        ? "the gzip data is damaged or cut short; records before the damage were read"
                        : error.Message;
                fault = new Rejection(path, null, cause);
                return false;
            }
        }
    }

    private void AddFolder(string folder)
    {
        try
        {
            foreach (var entry in new DirectoryInfo(folder).GetFileSystemInfos().OrderBy(entry => entry.Name, StringComparer.Ordinal))
            {
                var path = Path.Combine(folder, entry.Name);
                if (entry.Name.StartsWith('.'))
                {
                    continue;
                }

                if (entry is FileInfo)
                {
                    files.Add(path);
                }
                else if (entry.LinkTarget is null)
                {
                    AddFolder(path);
                }
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            unreadable.Add(new Rejection(folder, null, error.Message));
        }
    }

    private IEnumerable<FileRecord> ReadFile(string path)
    {
        using var file = InputFile.Open(path, clock.GetUtcNow());
        var before = BytesRead;
        var undated = new Provenance(Source.File, file.WrittenAt.ToMicroseconds(), Dated: false);
        foreach (var record in JsonFile.Read(path == InputFile.StandardInput ? "standard input" : path, file.Text, undated, clock))
        {
            BytesRead = before + file.BytesRead;
            yield return record;
        }

        BytesRead = before + file.BytesRead;
    }
}
