namespace BrandSafe.Cli.Display;

/// <summary>Progress for a log. Each line starts with the time taken, so that a script can tell it from a warning.</summary>
internal sealed class ProgressLines(TimeProvider clock, Action<string> write)
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(10);

    private readonly long started = clock.GetTimestamp();
    private TimeSpan due = Pause;

    public void Report(double? share, string text)
    {
        var taken = clock.GetElapsedTime(started);
        if (taken >= due)
        {
            write($"[{taken.TotalSeconds:F0} s] {(share is null ? text : $"{share * 100:F0}%, {text}")}");
            due = taken + Pause;
        }
    }
}
