using System.CommandLine;
using BrandSafe.Analysis;
using BrandSafe.Cli.Display;
using BrandSafe.Cli.Hosting;
using BrandSafe.Grains.Copyright;
using BrandSafe.Grains.Proof;
using BrandSafe.Grains.Storage;

namespace BrandSafe.Cli.Commands;

internal sealed record Diagnosis(string Check, bool Ok, bool Required, string Detail);

internal static class DoctorCommand
{
    /// <summary>PostgreSQL's write-ahead log alone can grow to this.</summary>
    private const long LeastFreeBytes = 2L << 30;

    public static Command Create() =>
        Invocation.Command(
            "doctor",
            "Checks this machine and the settings, and says how to mend what is wrong.",
            [],
            async run =>
            {
                Diagnosis[] checks =
                [
                    await TryAsync("settings", () => Task.FromResult(CheckSettings())),
                    await TryAsync("libraries", () => Task.FromResult(SystemLibraries.Require())),
                    await TryAsync("classifier", () => Task.FromResult(CheckClassifier(run.Folder))),
                    await TryAsync("postgresql", () => CheckDatabaseAsync(run.Folder)),
                    await TryAsync("data folder", () => Task.FromResult(CheckFolder(run.Folder))),
                    await TryAsync("ffmpeg", () => CheckFfmpegAsync(run.Stopping), required: false),
                ];
                run.Print(new { Checks = checks }, _ =>
                    Array.ForEach(checks, each =>
                        Terminal.Line($"{(each.Ok ? "ok" : each.Required ? "FAILED" : "absent"),-7}{each.Check,-13}{each.Detail}")
                    )
                );
                return checks.All(each => each.Ok || !each.Required) ? ExitCode.Done : ExitCode.Failed;
            },
            checksFirst: false
        );

    private static async Task<Diagnosis> TryAsync(string name, Func<Task<string>> check, bool required = true)
    {
        try
        {
            return new(name, true, required, await check());
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return new(name, false, required, error.Message);
        }
    }

    private static string CheckSettings()
    {
        var given = SettingNames.RefuseUnknown();
        _ = (new NodeOptions(), new ServerOptions(new(null), () => "", Settings.DeepTier), Settings.Shards, Settings.Ranking);
        _ = Settings.SigningKey is { } pem ? new SigningKey("", pem).PublicKey : null;
        return given is [] ? "all at their defaults" : string.Join(", ", given);
    }

    private static string CheckClassifier(DataFolder folder)
    {
        using var classifier = Classifier.Load(folder.Classifier);
        return $"version {classifier.Version}, with embeddings of {classifier.Embed("a check").Length} numbers";
    }

    private static async Task<string> CheckDatabaseAsync(DataFolder folder)
    {
        if (Settings.Database is not { } given)
        {
            var made = Path.Combine(folder.Postgres, "PG_VERSION");
            return new PostgresPrograms(File.Exists(made) ? (await File.ReadAllTextAsync(made)).Trim() : null).Folder;
        }
        await using var database = Node.DataSource(given);
        return $"version {await database.ScalarAsync<string>("show server_version")}, at BRANDSAFE_DATABASE";
    }

    // Makes nothing, so that asking leaves no trace.
    private static string CheckFolder(DataFolder folder)
    {
        var nearest = folder.Root;
        while (!Path.Exists(nearest))
        {
            nearest = Path.GetDirectoryName(nearest)!;
        }
        File.Create(Path.Combine(nearest, $".{Guid.NewGuid():N}"), 1, System.IO.FileOptions.DeleteOnClose).Dispose();
        var free = new DriveInfo(nearest).AvailableFreeSpace;
        return free >= LeastFreeBytes
            ? $"{folder.Root}, with {free >> 30} GB free"
            : throw new IOException($"{folder.Root} has only {free >> 20} MB free.");
    }

    private static async Task<string> CheckFfmpegAsync(CancellationToken cancel)
    {
        // Five seconds, as a WAV file.
        byte[] silence =
        [
            .. "RIFF"u8,
            255,
            255,
            255,
            255,
            .. "WAVEfmt "u8,
            16,
            0,
            0,
            0,
            1,
            0,
            1,
            0,
            64,
            31,
            0,
            0,
            128,
            62,
            0,
            0,
            2,
            0,
            16,
            0,
            .. "data"u8,
            255,
            255,
            255,
            255,
            .. new byte[80_000],
        ];
        await MediaReader.Default.ReadAsync(silence, cancel);
        return "fingerprints media, for copyright checks";
    }
}
