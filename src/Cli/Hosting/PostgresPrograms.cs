using System.Diagnostics;

namespace BrandSafe.Cli.Hosting;

/// <summary>Finds the system's PostgreSQL binaries, and a way to run them: they refuse to run as root.</summary>
internal sealed class PostgresPrograms
{
    private const string Nobody = "65534";

    private readonly string[] prefix;

    /// <param name="version">The major version that a cluster needs; null for the newest.</param>
    public PostgresPrograms(string? version, bool? useNamespace = null)
    {
        const string Debian = "/usr/lib/postgresql";
        var versioned = (Directory.Exists(Debian) ? Directory.GetDirectories(Debian) : [])
            .Where(each => version is null || Path.GetFileName(each) == version)
            .OrderByDescending(each => int.TryParse(Path.GetFileName(each), out var major) ? major : 0)
            .Select(each => Path.Combine(each, "bin"));
        Folder = versioned
            .Concat((Environment.GetEnvironmentVariable("PATH") ?? "").Split(':'))
            .FirstOrDefault(each => File.Exists(Path.Combine(each, "initdb")))
            ?? throw new CommandFailedException(
                version is null
                    ? "PostgreSQL is not installed. On Debian or Ubuntu, run: sudo apt-get install postgresql"
                    : $"This data folder needs PostgreSQL {version}. On Debian or Ubuntu, run: sudo apt-get install postgresql-{version}"
            );

        // In a user namespace root appears as nobody but keeps its files. Where containers forbid those, it really becomes nobody.
        string[] inNamespace = ["unshare", "-U", $"--map-user={Nobody}", $"--map-group={Nobody}"];
        ChangesUser = Posix.IsRoot && !(useNamespace ?? Succeeds([.. inNamespace, "true"]));
        prefix =
            !Posix.IsRoot ? []
            : !ChangesUser ? inNamespace
            :
            [
                "setpriv",
                $"--reuid={Nobody}",
                $"--regid={Nobody}",
                "--clear-groups",
                "--inh-caps=+dac_override",
                "--ambient-caps=+dac_override",
            ];
    }

    public string Folder { get; }

    private bool ChangesUser { get; }

    public static Process Start(IReadOnlyList<string> command)
    {
        var start = new ProcessStartInfo(command[0], command.Skip(1))
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = "/",
        };

        // The user's own PG* settings are for their other databases, and keys are not PostgreSQL's business.
        start
            .Environment.Keys.Where(name =>
                name.StartsWith("PG", StringComparison.Ordinal) || name.StartsWith("BRANDSAFE_", StringComparison.Ordinal)
            )
            .ToList()
            .ForEach(name => start.Environment.Remove(name));
        start.Environment["LC_ALL"] = "C";
        return Process.Start(start)!;
    }

    public string[] Command(string program, params string[] arguments) => [.. prefix, Path.Combine(Folder, program), .. arguments];

    /// <summary>PostgreSQL insists on owning its folder.</summary>
    public void TakeOwnership(string cluster)
    {
        if (Posix.IsRoot)
        {
            Succeeds([
                "find",
                cluster,
                "-maxdepth",
                "0",
                "!",
                "-uid",
                ChangesUser ? Nobody : "0",
                "-exec",
                "chown",
                "-R",
                ChangesUser ? $"{Nobody}:{Nobody}" : "0:0",
                "{}",
                "+",
            ]);
        }
    }

    private static bool Succeeds(string[] command)
    {
        try
        {
            using var process = Start(command);
            process.WaitForExit();
            return process.ExitCode == 0;
        }
        catch (System.ComponentModel.Win32Exception)
        {
            return false;
        }
    }
}
