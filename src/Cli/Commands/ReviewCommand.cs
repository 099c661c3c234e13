using System.CommandLine;
using BrandSafe.Cli.Display;
using BrandSafe.Domain;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.GraphQL.Audit;
using BrandSafe.Projections.Reviews;
using BrandSafe.Projections.Videos;

namespace BrandSafe.Cli.Commands;

internal static class ReviewCommand
{
    public static Command Create()
    {
        var limit = Invocation.Number("--limit", "Default: 50.");
        var command = Invocation.Command("review", "Lists the review queue, and overrides verdicts.", [limit], async run =>
        {
            await using var node = run.Node();
            return run.Print(await node.GetAsync<ReviewQueue>($"/v1/reviews?limit={run.Value(limit)}"), queue =>
                queue
                    .Items.ToList()
                    .ForEach(item =>
                        Terminal.Line(
                            $"{item.Video.VideoId}  {item.Cause.Code(),-10} ",
                            Terminal.Of(item.Video.Safety!.Verdict, 7),
                            $"  {item.Video.Title}"
                        )
                    )
            );
        });
        Array.ForEach([Override(), Lift(), Labels()], command.Add);
        return command;
    }

    private static Command Override()
    {
        var (video, safe) = (VideoCommands.VideoArgument(), Invocation.Flag("--safe", "Clear every category that is above low."));
        var levels = FilterOptions.Repeatable("--level", "CATEGORY=LEVEL", "Such as hate=high.");
        var reason = Invocation.Text("--reason", "TEXT", "Why. It is kept for good.");
        var expires = Invocation.Text("--expires-at", "TIME", "When the classifier's verdict applies again.");
        reason.Required = true;
        return Invocation.Command(
            "override",
            "Puts your levels in the place of the classifier's.",
            [video, safe, levels, reason, expires],
            run =>
                SendAsync(
                    run,
                    HttpMethod.Put,
                    video,
                    new OverrideRequest
                    {
                        Reason = run.Value(reason)!,
                        Safe = run.Value(safe),
                        Levels = run.Value(levels)?.Select(Level).ToList(),
                        ExpiresAt = run.Time(expires),
                    }
                )
        );
    }

    private static Command Lift()
    {
        var video = VideoCommands.VideoArgument();
        return Invocation.Command("lift", "Puts the classifier's verdict back in force.", [video], run =>
            SendAsync(run, HttpMethod.Delete, video, null)
        );
    }

    private static Command Labels() =>
        Invocation.Command("labels", "Prints the overrides as training labels, in JSON Lines.", [], async run =>
        {
            await using var node = run.Node();
            (await node.GetAsync<LabelList>("/v1/labels")).Labels.ToList().ForEach(Terminal.Json);
            return ExitCode.Done;
        });

    private static CategoryLimit Level(string text) =>
        text.Split('=') is [var name, var value]
        && (Json.FromCode<RiskCategory>(name), Json.FromCode<RiskLevel>(value)) is ({ } category, { } level)
            ? new CategoryLimit(category, level)
            : throw new InvalidInputException(
                $"{InvalidInputException.Quote(text)} is not like hate=high. Categories: {Json.AllCodes<RiskCategory>()}. Levels: "
                    + $"{Json.AllCodes<RiskLevel>()}."
            );

    private static async Task<int> SendAsync(Invocation run, HttpMethod method, Argument<string> video, OverrideRequest? request)
    {
        var id = VideoId.Parse(run.Value(video));
        await using var node = run.Node();
        if (request is null && (await node.GetAsync<SafetyView>($"/v1/videos/{id}/safety")).Override is null)
        {
            Terminal.Warn($"{id} has no override to lift");
        }

        return run.Print(await node.SendJsonAsync<SafetyView>(method, $"/v1/videos/{id}/override", request), safety =>
        {
            Terminal.Line($"{id} is now ", Terminal.Of(safety.Verdict));
            VerdictDisplay.Risks(safety.Risks, safety.Evidence, "    ");
        });
    }
}
