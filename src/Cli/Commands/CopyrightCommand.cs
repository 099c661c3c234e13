using System.CommandLine;
using BrandSafe.Cli.Display;
using BrandSafe.Cli.Hosting;
using BrandSafe.Domain.Copyright;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Copyright;
using BrandSafe.Projections.Copyright;

namespace BrandSafe.Cli.Commands;

/// <summary>Files are fingerprinted in the command's own process, so their size has no limit.</summary>
internal static class CopyrightCommand
{
    public static Command Create()
    {
        var command = Invocation.Command(
            "copyright",
            "Lists and registers reference works, and checks videos against them.",
            [],
            async run =>
            {
                await using var node = run.Node();
                return run.Print(await node.GetAsync<WorkList>("/v1/works"), list => list.Works.ToList().ForEach(Show));
            }
        );
        Array.ForEach([Register(), Withdraw(), Check()], command.Add);
        return command;
    }

    private static Argument<string> WorkArgument() => new("WORK") { Description = "A name for the work: letters, digits, - and _." };

    private static Argument<string> FileArgument() => new("FILE") { Description = "Sound, picture or both. Only its fingerprint is kept." };

    private static Command Register()
    {
        var (id, file, title, owner) = (
            WorkArgument(),
            FileArgument(),
            Invocation.Text("--title", "TEXT", "Its title."),
            Invocation.Text("--owner", "TEXT", "The rights holder.")
        );
        return Invocation.Command(
            "register",
            "Registers a work, and flags the checked videos that match it.",
            [id, file, title, owner],
            async run =>
            {
                var request = new Submission(
                    StreamKey.OfWork(run.Value(id)).Id,
                    await ReadAsync(run, file),
                    run.Value(title),
                    run.Value(owner)
                );
                await using var node = run.Node();
                return run.Print(await node.PostAsync<Work>(NodeRoutes.Work, request), Show);
            }
        );
    }

    private static Command Withdraw()
    {
        var id = WorkArgument();
        return Invocation.Command("withdraw", "Withdraws a work, and its matches with it.", [id], async run =>
        {
            await using var node = run.Node();
            return run.Print(
                await node.SendJsonAsync<Work>(HttpMethod.Delete, $"/v1/works/{StreamKey.OfWork(run.Value(id)).Id}", null),
                work => Terminal.Line($"Withdrew {work.Id}.")
            );
        });
    }

    private static Command Check()
    {
        var (video, file) = (VideoCommands.VideoArgument(), FileArgument());
        return Invocation.Command(
            "check",
            "Checks a video's media against the works, now and as more are registered.",
            [video, file],
            async run =>
            {
                var request = new Submission(VideoId.Parse(run.Value(video)).Value, await ReadAsync(run, file), null, null);
                await using var node = run.Node();
                return run.Print(await node.PostAsync<CopyrightCheck>(NodeRoutes.Media, request), SignalDisplay.Copyright);
            }
        );
    }

    private static Task<Fingerprint> ReadAsync(Invocation run, Argument<string> file) =>
        MediaReader.Default.ReadAsync(run.Value(file), run.Value(file), run.Stopping);

    private static void Show(Work work) =>
        Terminal.Line(
            $"{work.Id}  {VerdictDisplay.Clock((int)work.Seconds)}  in {Terminal.Count(work.MatchedVideos, "videos")}  "
                + $"{work.Title}  {work.Owner}".TrimEnd()
        );
}
