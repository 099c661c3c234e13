using System.Runtime.InteropServices;

namespace BrandSafe.Cli.Hosting;

/// <summary>The shared libraries that the packed program expects of the system.</summary>
internal static class SystemLibraries
{
    private static readonly (string File, string Package)[] Needed =
    [
        ("libxapian.so.30", "libxapian30"),
        ("libcld2_full.so.0", "libcld2-0"),
        ("libgomp.so.1", "libgomp1"),
    ];

    /// <summary>Fails with the command that installs those that are missing.</summary>
    public static string Require() =>
        Needed.Where(each => !NativeLibrary.TryLoad(each.File, out _)).Select(each => each.Package).ToList() is [_, ..] missing
            ? throw new CommandFailedException(
                $"Some libraries are missing. On Debian or Ubuntu, run: sudo apt-get install {string.Join(' ', missing)}"
            )
            : string.Join(", ", Needed.Select(each => each.File));
}
