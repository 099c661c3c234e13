using System.Security.Cryptography;
using Microsoft.Win32.SafeHandles;

[assembly: System.Runtime.Versioning.SupportedOSPlatform("linux")]

namespace BrandSafe.Cli.Hosting;

/// <summary>The layout of a data folder, described in docs/storage.md.</summary>
internal sealed class DataFolder(string path)
{
    public const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    private const string SocketName = "node.sock";

    public string Root { get; } = Path.GetFullPath(path);

    public string Postgres => Path.Combine(Root, "postgres");

    public string Shards => Path.Combine(Root, "shards");

    /// <summary>An operator's own rules, segments and models.</summary>
    public string Classifier => Path.Combine(Root, "classifier");

    /// <summary>A copy of those for each version that has been used or tried.</summary>
    public string Classifiers => Path.Combine(Root, "classifiers");

    public string Spool => Path.Combine(Root, "spool");

    public string Rejected => Path.Combine(Root, "rejected");

    public string Synonyms => Path.Combine(Root, "synonyms.txt");

    public string KeyFile => Path.Combine(Root, "admin.key");

    public string SigningKey => Path.Combine(Root, "signing.key");

    public string Checkpoint => Path.Combine(Root, "checkpoint.json");

    private string Run => Path.Combine(Root, "run");

    public static DataFolder InHome(string name) =>
        new(
            Path.Combine(
                Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
                "brandsafe",
                name
            )
        );

    public static string SocketIn(SafeFileHandle run) => Path.Combine(Posix.ShortPath(run), SocketName);

    /// <summary>The folder that holds the node's socket, and whose lock the node holds. Only its owner can enter it.</summary>
    public SafeFileHandle OpenRunFolder()
    {
        try
        {
            Directory.CreateDirectory(Root, Private);
            Directory.CreateDirectory(Run, Private);
            File.SetUnixFileMode(Run, Private);
            return Posix.OpenFolder(Run);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new CommandFailedException($"Cannot use {Root} as a data folder: {error.Message}");
        }
    }

    /// <summary>The files that a backup holds, relative to the folder.</summary>
    public IEnumerable<string> Irreplaceable() =>
        new[] { Classifier, Classifiers }
            .Where(Directory.Exists)
            .SelectMany(folder => Directory.GetFiles(folder, "*", SearchOption.AllDirectories))
            .Concat(new[] { SigningKey, KeyFile, Synonyms }.Where(File.Exists))
            .Select(file => Path.GetRelativePath(Root, file));

    /// <summary>The key from the environment; else the folder's own, which the first call makes.</summary>
    public string AdminKey()
    {
        if (Settings.AdminKey is { } given)
        {
            return given;
        }

        if (File.Exists(KeyFile) && File.ReadAllText(KeyFile).Trim() is { Length: > 0 } stored)
        {
            return stored;
        }

        var key = "bs_" + RandomNumberGenerator.GetHexString(48, lowercase: true);
        var ownerOnly = new FileStreamOptions
        {
            Mode = FileMode.Create,
            Access = FileAccess.Write,
            UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite,
        };
        using var writer = new StreamWriter(KeyFile, ownerOnly);
        writer.WriteLine(key);
        return key;
    }
}
