using System.Runtime.InteropServices;

namespace BrandSafe.Cli.Hosting;

/// <summary>
/// An import is a fifth faster with a collector that uses every core, and pre-bid's tail is longer with it. The runtime reads that choice
/// only at its start, so an import starts again, in the same process.
/// </summary>
internal static partial class BulkRuntime
{
    private const string Marker = "DOTNET_gcServer";

    // In hexadecimal. Each heap has a youngest generation of its own, so there are few; a thread that spins takes a core from judging.
    private static readonly string[] Settings =
    [
        $"{Marker}=1",
        "DOTNET_GCDynamicAdaptationMode=0",
        "DOTNET_GCHeapCount=4",
        "DOTNET_GCNoAffinitize=1",
        "DOTNET_gcConcurrent=0",
        "DOTNET_ThreadPool_UnfairSemaphoreSpinLimit=0",
    ];

    /// <summary>Returns only if that is done, the user has chosen otherwise, or it cannot be done.</summary>
    public static void Enter()
    {
        if (Environment.GetEnvironmentVariable(Marker) is not null || Environment.ProcessPath is not { } program)
        {
            return;
        }

        // The runtime's debugging pipes, which it would have removed on exit.
        try
        {
            Array.ForEach(Directory.GetFiles(Path.GetTempPath(), $"clr-debug-pipe-{Environment.ProcessId}-*"), File.Delete);
            Array.ForEach(Directory.GetFiles(Path.GetTempPath(), $"dotnet-diagnostic-{Environment.ProcessId}-*"), File.Delete);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // They are empty, and do no harm.
        }

        _ = Execute(program, [.. Entries("cmdline"), null], [.. Entries("environ"), .. Settings, null]);

        static string[] Entries(string file) => File.ReadAllText($"/proc/self/{file}").Split('\0')[..^1];
    }

    [LibraryImport("libc", EntryPoint = "execve", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Execute(string program, string?[] arguments, string?[] environment);
}
