namespace BrandSafe.Projections.Lake;

/// <summary>Where the lake's files are. A file is written whole or not at all, and replaces any of its name.</summary>
public abstract class LakeStore(string place) : IDisposable
{
    public string Place => place;

    /// <param name="place">A folder, or s3://BUCKET/PREFIX.</param>
    /// <param name="endpoint">For S3 elsewhere than at Amazon.</param>
    public static LakeStore At(string place, Uri? endpoint) =>
        place.StartsWith("s3://", StringComparison.Ordinal) ? new S3Lake(place, endpoint) : new FolderLake(Path.GetFullPath(place));

    /// <param name="content">Must be able to seek.</param>
    public abstract Task WriteAsync(string path, Stream content, CancellationToken cancel);

    /// <summary>Null if there is no such file.</summary>
    public abstract Task<Stream?> OpenAsync(string path, CancellationToken cancel);

    /// <summary>The files in a folder and below.</summary>
    public abstract Task<List<(string Path, DateTimeOffset WrittenAt)>> ListAsync(string folder, CancellationToken cancel);

    public abstract Task DeleteAsync(string path, CancellationToken cancel);

    public virtual void Dispose() => GC.SuppressFinalize(this);
}

internal sealed class FolderLake(string root) : LakeStore(root)
{
    public override async Task WriteAsync(string path, Stream content, CancellationToken cancel)
    {
        var target = Path.Combine(Place, path);
        var aside = Path.Combine(Directory.CreateDirectory(Path.GetDirectoryName(target)!).FullName, $".{Path.GetFileName(target)}.part");
        await using (var file = File.Create(aside))
        {
            await content.CopyToAsync(file, cancel);
            file.Flush(flushToDisk: true);
        }

        File.Move(aside, target, overwrite: true);
    }

    public override Task<Stream?> OpenAsync(string path, CancellationToken cancel) =>
        Task.FromResult<Stream?>(File.Exists(Path.Combine(Place, path)) ? File.OpenRead(Path.Combine(Place, path)) : null);

    public override Task<List<(string Path, DateTimeOffset WrittenAt)>> ListAsync(string folder, CancellationToken cancel) =>
        Task.FromResult<List<(string, DateTimeOffset)>>([
            .. (
                Directory.Exists(Path.Combine(Place, folder))
                    ? Directory.GetFiles(Path.Combine(Place, folder), "*", new EnumerationOptions { RecurseSubdirectories = true })
                    : []
            ).Select(file => (Path.GetRelativePath(Place, file), new DateTimeOffset(File.GetLastWriteTimeUtc(file)))),
        ]);

    public override Task DeleteAsync(string path, CancellationToken cancel)
    {
        File.Delete(Path.Combine(Place, path));
        return Task.CompletedTask;
    }
}
