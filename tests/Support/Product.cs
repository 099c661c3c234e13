using System.Diagnostics;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using BrandSafe.Cli.Hosting;

namespace BrandSafe.Tests.Support;

internal sealed record Outcome(int ExitCode, string Output, string Errors)
{
    public JsonNode Json => JsonNode.Parse(Output.Length > 0 ? Output : throw new InvalidOperationException(Errors))!;
}

/// <summary>Runs ./brandsafe as a user would, on a data folder of its own.</summary>
internal sealed partial class Product : IDisposable
{
    private readonly List<Process> started = [];

    public TempFolder Files { get; } = new();

    /// <summary>Has a space and a quote, and is too long for a socket's path.</summary>
    public string Data => Files.PathTo($"someone's data {new string('x', 110)}");

    public Dictionary<string, string?> Settings { get; } = new() { ["BRANDSAFE_DEEP_TIER"] = "off" };

    /// <summary>For a test that is not about a folder's first use, which is slow.</summary>
    public Task SkipFirstUseAsync() => BlankDatabase.ProvideAsync(new DataFolder(Data));

    /// <summary>PostgreSQL and its watchdog both name the data folder on their command lines.</summary>
    public List<int> DatabaseProcesses() =>
        [
            .. Directory
                .GetDirectories("/proc")
                .Select(folder => int.TryParse(Path.GetFileName(folder), out var id) ? id : 0)
                .Where(id => id > 0 && CommandLineOf(id).Contains($"{Data}/postgres", StringComparison.Ordinal)),
        ];

    public Process Start(params string[] arguments)
    {
        var start = new ProcessStartInfo(Checkout.PathTo("brandsafe"), arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = Files.Root,
        };
        start
            .Environment.Keys.Where(name => name.StartsWith("BRANDSAFE_", StringComparison.Ordinal))
            .ToList()
            .ForEach(name => start.Environment.Remove(name));
        start.Environment["BRANDSAFE_DATA"] = Data;
        Settings.ToList().ForEach(setting => start.Environment[setting.Key] = setting.Value);
        started.Add(Process.Start(start)!);
        return started[^1];
    }

    public static async Task<Outcome> FinishAsync(Process process)
    {
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(5));
        return new Outcome(process.ExitCode, await output, WithoutProgress(await errors));
    }

    /// <summary>Whether a command reports its progress depends on how busy the machine is, which no test may.</summary>
    public static string WithoutProgress(string errors) => ProgressLine().Replace(errors, "");

    public static Task<Outcome> InterruptAsync(Process process)
    {
        // Not SIGINT, which a test runner started in the background passes on as ignored; the program treats the two alike.
        const int Terminate = 15;
        Assert.Equal(0, Posix.Signal(process.Id, Terminate));
        return FinishAsync(process);
    }

    public Task<Outcome> RunAsync(params string[] arguments)
    {
        var process = Start(arguments);
        process.StandardInput.Close();
        return FinishAsync(process);
    }

    /// <summary>Runs a command with --json that must succeed.</summary>
    public async Task<JsonNode> JsonAsync(params string[] arguments)
    {
        var outcome = await RunAsync([.. arguments, "--json"]);
        Assert.True(outcome.ExitCode == 0, outcome.Errors);
        return outcome.Json;
    }

    public async Task<(Process Process, JsonNode Banner)> ServeAsync(string command = "serve")
    {
        var process = Start(command, "--urls", "http://127.0.0.1:0", "--json");
        var banner = await process.StandardOutput.ReadLineAsync();
        return (process, JsonNode.Parse(banner ?? throw new InvalidOperationException(await process.StandardError.ReadToEndAsync()))!);
    }

    public void Dispose()
    {
        foreach (var process in started)
        {
            process.Kill();
            process.WaitForExit();
            process.Dispose();
        }

        SpinWait.SpinUntil(() => DatabaseProcesses().Count == 0, TimeSpan.FromSeconds(30));
        Files.Dispose();
    }

    [GeneratedRegex(@"^brandsafe: \[\d+ s\] .*\n", RegexOptions.Multiline)]
    private static partial Regex ProgressLine();

    private static string CommandLineOf(int process)
    {
        try
        {
            return File.ReadAllText($"/proc/{process}/cmdline");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }
}
