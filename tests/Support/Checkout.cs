[assembly: System.Runtime.Versioning.SupportedOSPlatform("linux")]

namespace BrandSafe.Tests.Support;

internal static class Checkout
{
    public static string Root { get; } = Find(new DirectoryInfo(AppContext.BaseDirectory));

    public static string Sample => PathTo("samples/videos.jsonl");

    /// <summary>True under `scripts/test faults` and its like, which run one suite at full length.</summary>
    public static bool FullLength => Environment.GetEnvironmentVariable("BRANDSAFE_TEST_FULL") == "1";

    public static bool UpdatesSnapshots => Environment.GetEnvironmentVariable("BRANDSAFE_UPDATE_SNAPSHOTS") == "1";

    public static string PathTo(string relative) => Path.Combine(Root, relative);

    /// <summary>Skips the test where the public data sets are not beside the checkout.</summary>
    public static string RealData(string relative)
    {
        var path = Path.GetFullPath(PathTo($"../shared/data/{relative}"));
        Assert.SkipUnless(Path.Exists(path), $"needs ../shared/data/{relative}");
        return path;
    }

    /// <summary>Compares with a committed file. BRANDSAFE_UPDATE_SNAPSHOTS=1 rewrites it instead.</summary>
    public static void AssertSnapshot(string relative, string actual)
    {
        if (UpdatesSnapshots)
        {
            File.WriteAllText(PathTo(relative), actual);
        }

        Assert.Equal(File.ReadAllText(PathTo(relative)), actual);
    }

    private static string Find(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "BrandSafe.sln")) ? folder.FullName : Find(folder.Parent!);
}

internal sealed class TempFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("brandsafe-test-").FullName;

    public string PathTo(string relative) => Path.Combine(Root, relative);

    public string Write(string name, params string[] lines) =>
        Write(name, System.Text.Encoding.UTF8.GetBytes(string.Concat(lines.Select(line => line + "\n"))));

    public string Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathTo(name))!);
        File.WriteAllBytes(PathTo(name), bytes);
        return PathTo(name);
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}

internal static class Eventually
{
    /// <summary>The limit only keeps a broken test from hanging; it measures nothing.</summary>
    public static async Task TrueAsync(Func<Task<bool>> condition, string what)
    {
        for (var deadline = DateTime.UtcNow.AddMinutes(3); !await condition(); await Task.Delay(25))
        {
            Assert.True(DateTime.UtcNow < deadline, $"Gave up waiting until {what}.");
        }
    }

    public static Task TrueAsync(Func<bool> condition, string what) => TrueAsync(() => Task.FromResult(condition()), what);
}
