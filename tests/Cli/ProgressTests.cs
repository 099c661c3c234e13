using BrandSafe.Cli.Display;

namespace BrandSafe.Tests.Cli;

public sealed class ProgressTests
{
    [Fact]
    public void Slow_work_writes_a_line_every_ten_seconds_and_a_warning_can_be_told_from_it()
    {
        var (clock, lines) = (new SetClock(), new List<string>());
        var progress = new ProgressLines(clock, lines.Add);

        foreach (var (second, share) in new (int, double?)[] { (0, 0), (9, 0.1), (12, 0.25), (21, 0.5), (22, null) })
        {
            clock.Seconds = second;
            progress.Report(share, "2 records");
        }

        Assert.Equal(["[12 s] 25%, 2 records", "[22 s] 2 records"], lines);
        const string Warning = "brandsafe: [draft].jsonl:2: not valid JSON\n";
        Assert.Equal(Warning, Product.WithoutProgress($"brandsafe: {lines[0]}\n{Warning}brandsafe: {lines[1]}\n"));
    }

    private sealed class SetClock : TimeProvider
    {
        public long Seconds { get; set; }

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => Seconds;
    }
}
