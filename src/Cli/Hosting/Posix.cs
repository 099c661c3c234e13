using System.ComponentModel;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace BrandSafe.Cli.Hosting;

internal static partial class Posix
{
    public const int Interrupt = 2;

    private const int ReadOnlyCloseOnExec = 0x80000,
        ExclusiveWithoutWaiting = 6;

    public static bool IsRoot => GetEffectiveUser() == 0;

    public static SafeFileHandle OpenFolder(string path) =>
        Open(path, ReadOnlyCloseOnExec) is >= 0 and var descriptor
            ? new SafeFileHandle(descriptor, ownsHandle: true)
            : throw new IOException($"Cannot open {path}: {new Win32Exception().Message}");

    /// <summary>A short name for an open folder. A socket's path holds 107 bytes, and a data folder may lie deeper than that.</summary>
    public static string ShortPath(SafeFileHandle folder) => $"/proc/self/fd/{folder.DangerousGetHandle()}";

    /// <summary>The kernel lets go when the handle closes, however the process ends.</summary>
    public static bool TryLock(SafeFileHandle handle) => Lock(handle, ExclusiveWithoutWaiting) == 0;

    [LibraryImport("libc", EntryPoint = "kill")]
    public static partial int Signal(int process, int signal);

    [LibraryImport("libc", EntryPoint = "geteuid")]
    private static partial uint GetEffectiveUser();

    [LibraryImport("libc", EntryPoint = "flock")]
    private static partial int Lock(SafeFileHandle handle, int operation);

    [LibraryImport("libc", EntryPoint = "open", StringMarshalling = StringMarshalling.Utf8, SetLastError = true)]
    private static partial int Open(string path, int flags);
}
