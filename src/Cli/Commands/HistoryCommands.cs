using System.CommandLine;
using BrandSafe.Cli.Display;
using BrandSafe.Cli.Hosting;
using BrandSafe.Domain;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Projections.History;

namespace BrandSafe.Cli.Commands;

internal static class HistoryCommands
{
    public static Command Timeline()
    {
        var subject = new Argument<string>("VIDEO_OR_CHANNEL") { Description = "Its id or URL." };
        var asOf = Invocation.Text("--as-of", "TIME", "Only what was recorded by then.");
        return Invocation.Command("timeline", "Lists all that has been recorded of a video or a channel.", [subject, asOf], async run =>
        {
            var channel = ChannelId.TryParse(run.Value(subject));
            var path = channel is null ? $"/v1/videos/{VideoId.Parse(run.Value(subject))}/timeline" : $"/v1/channels/{channel}/timeline";
            await using var node = run.Node();
            return run.Print(await node.GetAsync<Timeline>(NodeClient.Route(path, ("as_of", run.Value(asOf)))), timeline => timeline
                    .Entries.ToList()
                    .ForEach(entry =>
                    {
                        string?[] notes =
                        [
                            channel is null ? null : entry.Stream,
                            entry.ObservedAt is { } seen ? $"seen {VerdictDisplay.Time(seen)}" : null,
                            entry.Source?.Code(),
                            entry.By is null ? null : $"by {entry.By}",
                        ];
                        Terminal.Line(
                            $"{VerdictDisplay.Time(entry.RecordedAt)}  ",
                            new Piece(entry.Type, Terminal.Bold),
                            new Piece($"  {string.Join(", ", notes.OfType<string>())}", Terminal.Dim)
                        );
                        Show(entry.Changes, "    ");
                        if (entry.Verdict is { } verdict)
                        {
                            VerdictDisplay.Risks(verdict.Risks, verdict.Evidence, "    ");
                        }
                    }));
        });
    }

    public static Command Decision()
    {
        var (video, policy, region) = (VideoCommands.VideoArgument(), PolicyCommand.PolicyOption(), PolicyCommand.RegionOption());
        var asOf = Invocation.Text("--as-of", "TIME", "Default: now.");
        return Invocation.Command(
            "decision",
            "Says what a policy made of a video at a moment, and why.",
            [video, asOf, policy, region],
            async run =>
            {
                var route = NodeClient.Route(
                    $"/v1/videos/{VideoId.Parse(run.Value(video))}/decision",
                    ("as_of", run.Value(asOf)),
                    ("policy_id", run.Value(policy)),
                    ("region", run.Value(region))
                );
                await using var node = run.Node();
                var decision = await node.GetAsync<PastDecision>(route);
                if (decision.AsOf > DateTimeOffset.UtcNow)
                {
                    Terminal.Warn("that time is still to come, so this rests on what is known now");
                }

                return run.Print(decision, _ =>
                {
                    Terminal.Line(
                        new Piece(decision.Allowed ? "Allowed" : decision.Safety is null ? "Not judged" : "Blocked", Terminal.Bold),
                        $" at {VerdictDisplay.Time(decision.AsOf)} by {decision.PolicyId}, version {decision.PolicyVersion}",
                        ListDisplay.Because(decision.Reasons)
                    );
                    if (decision.Safety is { } safety)
                    {
                        Terminal.Line("Verdict then: ", Terminal.Of(safety.Verdict), $", by classifier {safety.ClassifierVersion}");
                        VerdictDisplay.Risks(safety.Risks, safety.Evidence, "    ");
                    }
                });
            }
        );
    }

    public static Command Changes()
    {
        var video = VideoCommands.VideoArgument();
        var (from, to) = (
            Invocation.Text("--from", "TIME", "Default: before it was known."),
            Invocation.Text("--to", "TIME", "Default: now.")
        );
        return Invocation.Command(
            "changes",
            "Says what differs in a video and its verdict between two moments.",
            [video, from, to],
            async run =>
            {
                var route = NodeClient.Route(
                    $"/v1/videos/{VideoId.Parse(run.Value(video))}/changes",
                    ("from", run.Value(from)),
                    ("to", run.Value(to))
                );
                await using var node = run.Node();
                return run.Print(await node.GetAsync<Comparison>(route), comparison =>
                {
                    Show(comparison.Changes, "");
                    if (comparison.Changes.Count == 0)
                    {
                        Terminal.Line("Nothing differs. Its channel and each policy have histories of their own.");
                    }
                });
            }
        );
    }

    public static void Show(IEnumerable<FieldChange> changes, string indent)
    {
        foreach (var (field, from, to) in changes)
        {
            Terminal.Line(
                $"{indent}{field}: ",
                from is null ? "" : $"{InvalidInputException.Quote(from)} -> ",
                to is null ? "(none)" : InvalidInputException.Quote(to)
            );
        }
    }
}
