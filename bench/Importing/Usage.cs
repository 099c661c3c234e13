using System.Diagnostics;
using System.Globalization;

namespace BrandSafe.Bench.Importing;

/// <summary>What a command and its PostgreSQL have used, sampled from /proc.</summary>
internal sealed record Usage(double OwnSeconds, double DatabaseSeconds, long PeakMegabytes, long DatabasePeakMegabytes)
{
    private const double TicksPerSecond = 100;

    /// <summary>Returns when the command ends.</summary>
    public static Usage Watch(Process command, string postgresFolder)
    {
        var (ticks, peak, databasePeak) = (new Dictionary<string, long>(), 0L, 0L);
        while (!command.WaitForExit(1000))
        {
            var postmaster = Read(Path.Combine(postgresFolder, "postmaster.pid")).Split('\n')[0];
            var database = Read($"/proc/{postmaster}/task/{postmaster}/children").Split(' ', StringSplitOptions.RemoveEmptyEntries);
            foreach (var process in database.Append($"{command.Id}"))
            {
                var used = Read($"/proc/{process}/stat").Split(')')[^1].Split(' ').Skip(12).Take(2).Sum(long.Parse);
                ticks[process] = Math.Max(used, ticks.GetValueOrDefault(process));
            }
            peak = Math.Max(peak, Kilobytes($"/proc/{command.Id}/status", "VmHWM:"));
            databasePeak = Math.Max(databasePeak, database.Sum(process => Kilobytes($"/proc/{process}/smaps_rollup", "Pss:")));
        }
        var own = ticks[$"{command.Id}"];
        return new Usage(own / TicksPerSecond, (ticks.Values.Sum() - own) / TicksPerSecond, peak / 1024, databasePeak / 1024);
    }

    private static long Kilobytes(string file, string field) =>
        Read(file)
            .Split('\n')
            .Where(line => line.StartsWith(field, StringComparison.Ordinal))
            .Sum(line => long.Parse(line[field.Length..^2], CultureInfo.InvariantCulture));

    // A process can end at any moment.
    private static string Read(string file)
    {
        try
        {
            return File.ReadAllText(file);
        }
        catch (IOException)
        {
            return "";
        }
    }
}
