namespace BrandSafe.Grains.Storage;

public static class DurableFile
{
    /// <summary>After a crash, the file is whole or as it was. Only its owner can read it.</summary>
    /// <param name="overwrite">False leaves a file that is there already.</param>
    public static void Write(string path, ReadOnlySpan<byte> bytes, bool overwrite = true)
    {
        var aside = Path.Combine(Directory.CreateDirectory(Path.GetDirectoryName(path)!).FullName, $".{Guid.NewGuid():N}");
        try
        {
            using (var file = Create(aside))
            {
                file.Write(bytes);
                file.Flush(flushToDisk: true);
            }

            File.Move(aside, path, overwrite);
        }
        catch (IOException) when (!overwrite && File.Exists(path))
        {
            // Someone else was first.
        }
        finally
        {
            File.Delete(aside);
        }
    }

    /// <summary>A new file that only its owner can read.</summary>
    public static FileStream Create(string path) =>
        OperatingSystem.IsWindows()
            ? throw new PlatformNotSupportedException()
            : new FileStream(
                path,
                new FileStreamOptions
                {
                    Mode = FileMode.CreateNew,
                    Access = FileAccess.ReadWrite,
                    UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite,
                }
            );
}
