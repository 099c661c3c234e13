using System.CommandLine;
using BrandSafe.Cli.Display;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Projections.History;
using BrandSafe.Projections.Videos;

namespace BrandSafe.Cli.Commands;

internal static class VideoCommands
{
    public static Command Show()
    {
        var video = VideoArgument();
        return Invocation.Command("show", "Shows a video and explains its verdict.", [video], async run =>
        {
            var id = VideoId.Parse(run.Value(video));
            await using var node = run.Node();
            return run.Print(await node.GetAsync<VideoView>($"/v1/videos/{id}"), VerdictDisplay.Video);
        });
    }

    public static Command History()
    {
        var video = VideoArgument();
        var asOf = Invocation.Text("--as-of", "TIME", "Only verdicts recorded by then. UTC unless a zone is given.");
        return Invocation.Command("history", "Lists a video's verdicts, oldest first.", [video, asOf], async run =>
        {
            var id = VideoId.Parse(run.Value(video));
            var query = run.Value(asOf) is { } time ? $"?as_of={Times.Parse(time).UtcDateTime:O}" : "";
            await using var node = run.Node();
            return run.Print(await node.GetAsync<VerdictHistory>($"/v1/videos/{id}/history{query}"), ShowHistory);
        });
    }

    public static Argument<string> VideoArgument() => new("VIDEO") { Description = "Its id, or any usual URL of it." };

    private static void ShowHistory(VerdictHistory history)
    {
        foreach (var record in history.Verdicts)
        {
            Terminal.Line(
                $"{VerdictDisplay.Time(record.RecordedAt)}  ",
                Terminal.Of(record.Verdict, 7),
                $"  safety {record.SafetyScore:F2}  ",
                new Piece($"classifier {record.ClassifierVersion}, {record.Tier.Code()} tier, event {record.Hash[..12]}", Terminal.Dim)
            );
            VerdictDisplay.Override(record.Override, "    ");
            VerdictDisplay.Risks(record.Risks, record.Evidence, "    ");
        }

        if (history is { Verdicts: [], AsOf: { } time })
        {
            Terminal.Line($"{history.VideoId} had no verdict yet at {VerdictDisplay.Time(time)}.");
        }
    }
}
