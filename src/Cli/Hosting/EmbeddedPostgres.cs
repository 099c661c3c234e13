using System.Diagnostics;
using Microsoft.Win32.SafeHandles;

namespace BrandSafe.Cli.Hosting;

/// <summary>A PostgreSQL of our own, with no TCP port: its only socket is inside its private folder.</summary>
internal sealed class EmbeddedPostgres : IAsyncDisposable
{
    /// <summary>
    /// Runs PostgreSQL ("$@") for as long as our end of standard input stays open, and starts it again if it dies. The kernel closes
    /// that pipe even after kill -9, so no server is ever left behind. Its own session keeps Ctrl-C from reaching it before we drain.
    /// </summary>
    private const string Watchdog = """
        log=$1; shift
        exec 3<&0 </dev/null >>"$log" 2>&1
        trap 'stopping=1; kill -INT "$server"' USR1
        { read -r _ <&3; kill -USR1 $$; } &
        while [ -z "$stopping" ]; do
            "$@" 3<&- &
            server=$!
            [ -z "$stopping" ] || kill -INT "$server"
            wait "$server"
            [ -n "$stopping" ] || { echo "server ended"; sleep 0.3; }
        done
        while kill -INT "$server" 2>/dev/null; do sleep 0.02; done
        """;

    // Sized for a laptop. Durability stays at its defaults: a commit is on disk before it is acknowledged.
    private static readonly string[] Tuning =
    [
        "listen_addresses=",
        "unix_socket_directories=.",
        "shared_buffers=192MB",
        "max_wal_size=2GB",
        "checkpoint_timeout=15min",
        "wal_level=minimal",
        "max_wal_senders=0",
        "wal_init_zero=off",
        // A recycled segment would keep erased text.
        "wal_recycle=off",
        "jit=off",
        "max_parallel_workers_per_gather=0",
        "log_checkpoints=off",
        "log_min_error_statement=panic",
        "log_error_verbosity=terse",
    ];

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(10);

    private readonly Process watchdog;
    private readonly SafeFileHandle cluster;

    private EmbeddedPostgres(Process watchdog, SafeFileHandle cluster) => (this.watchdog, this.cluster) = (watchdog, cluster);

    public string ConnectionString => $"Host={Posix.ShortPath(cluster)};Username=brandsafe;Database=postgres;Maximum Pool Size=32";

    /// <summary>The caller must hold the data folder's lock.</summary>
    public static async Task<EmbeddedPostgres> StartAsync(string folder, CancellationToken cancel, bool? useNamespace = null)
    {
        var versionFile = Path.Combine(folder, "PG_VERSION");
        var programs = new PostgresPrograms(File.Exists(versionFile) ? File.ReadAllText(versionFile).Trim() : null, useNamespace);
        if (!Directory.Exists(folder))
        {
            await CreateAsync(programs, folder);
        }

        await StopLeftoverAsync(folder, cancel);
        programs.TakeOwnership(folder);
        File.SetUnixFileMode(folder, DataFolder.Private);
        var log = $"{folder}.log";
        File.Delete(log);
        var command = programs.Command("postgres", ["-D", folder, .. Tuning.SelectMany(setting => new[] { "-c", setting })]);
        var server = new EmbeddedPostgres(
            PostgresPrograms.Start(["setsid", "sh", "-c", Watchdog, "brandsafe-postgres", log, .. command]),
            Posix.OpenFolder(folder)
        );
        try
        {
            await WaitUntilReadyAsync(folder, log, cancel);
            return server;
        }
        catch
        {
            await server.DisposeAsync();
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        watchdog.StandardInput.Close();
        await watchdog.WaitForExitAsync();
        watchdog.Dispose();
        cluster.Dispose();
    }

    // Made aside and then renamed, so that an interrupted start leaves no half of a cluster.
    private static async Task CreateAsync(PostgresPrograms programs, string folder)
    {
        foreach (var abandoned in Directory.GetDirectories(Path.GetDirectoryName(folder)!, $"{Path.GetFileName(folder)}.new-*"))
        {
            using var remove = PostgresPrograms.Start(["rm", "-rf", abandoned]);
            await remove.WaitForExitAsync();
        }

        var aside = Directory.CreateDirectory($"{folder}.new-{Environment.ProcessId}", DataFolder.Private).FullName;
        programs.TakeOwnership(aside);
        using var initdb = PostgresPrograms.Start(
            programs.Command(
                "initdb",
                "-D",
                aside,
                "--username=brandsafe",
                "--auth=trust",
                "--encoding=UTF8",
                "--locale=C",
                "--data-checksums"
            )
        );
        var errors = await initdb.StandardError.ReadToEndAsync();
        await initdb.WaitForExitAsync();
        Directory.Move(
            initdb.ExitCode == 0 ? aside : throw new CommandFailedException($"PostgreSQL could not be set up: {errors.Trim()}"),
            folder
        );
    }

    // After kill -9 the last node's server may still be stopping. A process that only has its old id is left alone.
    private static async Task StopLeftoverAsync(string folder, CancellationToken cancel)
    {
        while (PidFile(folder) is [var first, ..] && int.TryParse(first, out var process))
        {
            if (!IsServerOf(process, folder))
            {
                File.Delete(Path.Combine(folder, ".s.PGSQL.5432.lock"));
                File.WriteAllLines(Path.Combine(folder, "postmaster.pid"), [$"{int.MaxValue}", .. PidFile(folder).Skip(1).Take(6)]);
                return;
            }

            _ = Posix.Signal(process, Posix.Interrupt);
            await Task.Delay(Tick * 5, cancel);
        }

        if (PidFile(folder) is [] or [""])
        {
            File.Delete(Path.Combine(folder, "postmaster.pid"));
        }
    }

    private static bool IsServerOf(int process, string folder)
    {
        try
        {
            return File.ReadAllText($"/proc/{process}/cmdline").Contains($"postgres\0-D\0{folder}\0", StringComparison.Ordinal);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    // Recovery after a crash takes as long as it takes; only a server that keeps ending is given up on.
    private static async Task WaitUntilReadyAsync(string folder, string log, CancellationToken cancel)
    {
        const int StatusLine = 7,
            MostEndings = 10;
        while (PidFile(folder).ElementAtOrDefault(StatusLine)?.Trim() != "ready")
        {
            var lines = Lines(log);
            if (lines.Count(line => line == "server ended") >= MostEndings)
            {
                throw new CommandFailedException(
                    $"PostgreSQL does not start: "
                        + $"{lines.LastOrDefault(line => line.Contains("FATAL") || line.Contains("PANIC")) ?? lines[0]} (see {log})"
                );
            }

            await Task.Delay(Tick, cancel);
        }
    }

    private static string[] PidFile(string folder) => Lines(Path.Combine(folder, "postmaster.pid"));

    private static string[] Lines(string path)
    {
        try
        {
            return File.Exists(path) ? File.ReadAllLines(path) : [];
        }
        catch (FileNotFoundException)
        {
            return [];
        }
    }
}
