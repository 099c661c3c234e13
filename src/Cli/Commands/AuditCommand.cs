using System.CommandLine;
using System.Text.Json;
using BrandSafe.Cli.Display;
using BrandSafe.Cli.Hosting;
using BrandSafe.Domain;
using BrandSafe.Domain.Proof;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.GraphQL.Audit;
using BrandSafe.Projections.History;

namespace BrandSafe.Cli.Commands;

internal static class AuditCommand
{
    public static Command Create() =>
        new("audit", "Replays and proves history.")
        {
            HistoryCommands.Timeline(),
            HistoryCommands.Decision(),
            HistoryCommands.Changes(),
            Replay(),
            Checkpoint(),
            Verify(),
            Export(),
        };

    public static int Show(Invocation run, Verification verification, int keptCheckpoints = 0)
    {
        run.Print(verification, _ =>
        {
            verification
                .Findings.ToList()
                .ForEach(each =>
                    Terminal.Line($"{each.Kind.Code(),-19}{each.Message}{(each.Position is { } at ? $" (position {at})" : "")}")
                );
            Terminal.Line(
                new Piece(verification.Intact ? "Intact: " : "NOT INTACT: ", Terminal.Bold),
                $"checked {Terminal.Count(verification.Events, "events")} in {Terminal.Count(verification.Streams, "streams")}, and "
                    + $"{Terminal.Count(verification.Contents, "texts")}."
            );
            if (verification.Checkpoint is { } latest)
            {
                Terminal.Line(
                    $"The latest checkpoint covers {verification.Events - verification.UnsignedEvents:N0} of the events. It was signed "
                        + $"{VerdictDisplay.Time(latest.CreatedAt)} by the key {Signatures.Fingerprint(latest.PublicKey)}."
                );
            }

            if (verification.Intact && keptCheckpoints > 0)
            {
                Terminal.Line($"It agrees with the {(keptCheckpoints == 1 ? "checkpoint" : "checkpoints")} that you kept.");
            }
        });
        return verification.Intact ? ExitCode.Done : ExitCode.Failed;
    }

    private static Command Replay()
    {
        var videos = Invocation.Several("VIDEO", "Its id, or any usual URL of it.");
        var asOf = Invocation.Text("--as-of", "TIME", "Only the verdict that was in force then.");
        return Invocation.Command(
            "replay",
            "Judges the stored inputs again, and confirms each recorded verdict.",
            [videos, asOf],
            async run =>
            {
                var (ids, confirmed) = (run.Value(videos).Select(VideoId.Parse).ToList(), true);
                await using var node = run.Node();
                foreach (var id in ids)
                {
                    var replay = await node.GetAsync<VideoReplay>(NodeClient.Route($"/v1/videos/{id}/replay", ("as_of", run.Value(asOf))));
                    confirmed &= replay.Verdicts.Count > 0 && replay.Verdicts.All(each => each.Outcome == ReplayOutcome.Confirmed);
                    run.Print(replay, _ =>
                        replay
                            .Verdicts.ToList()
                            .ForEach(each =>
                                Terminal.Line(
                                    $"{id}  {VerdictDisplay.Time(each.RecordedAt)}  ",
                                    Terminal.Of(each.Verdict, 7),
                                    $"  {each.Outcome.Code()}: {each.Message}"
                                )
                            )
                    );
                    if (replay.Verdicts.Count == 0)
                    {
                        Terminal.Warn($"{id} had no verdict yet");
                    }
                }

                return confirmed ? ExitCode.Done : ExitCode.Failed;
            }
        );
    }

    private static Command Checkpoint() =>
        Invocation.Command("checkpoint", "Prints a signed checkpoint over the whole log, as JSON, to keep.", [], async run =>
        {
            await using var node = run.Node();
            return run.Print(await node.GetAsync<Checkpoint>("/v1/checkpoint"), Terminal.Json);
        });

    private static Command Verify()
    {
        var bundle = new Argument<string?>("BUNDLE")
        {
            Description = "Check this file instead, without any database.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var checkpoints = FilterOptions.Repeatable("--checkpoint", "FILE", "A checkpoint that you have kept.");
        return Invocation.Command(
            "verify",
            "Checks that no event or text has been altered, and names any that has.",
            [bundle, checkpoints],
            async run =>
            {
                var kept = (run.Value(checkpoints) ?? []).Select(path => Read<Checkpoint, Checkpoint>(path, each => each)).ToList();
                if (run.Optional(bundle) is { } path)
                {
                    return Show(
                        run,
                        Read<Bundle, Verification>(path, file =>
                            file.Format == Bundle.CurrentFormat
                                ? file.Verify(kept)
                                : throw new JsonException($"Its format is {file.Format}; upgrade to read it.")
                        ),
                        kept.Count
                    );
                }

                await using var node = run.Node();
                var verification = await node.PostAsync<Verification>("/v1/verifications", new VerificationRequest(kept));

                // A mistyped folder is empty, and must not pass an audit.
                return verification is { Intact: true, Events: 0 }
                    ? throw new CommandFailedException($"{run.Folder.Root} has no history to verify. Is it the right data folder?")
                    : Show(run, verification, kept.Count);
            }
        );
    }

    private static Command Export()
    {
        var videos = Invocation.Several("VIDEO", "Its id, or any usual URL of it.");
        videos.Arity = ArgumentArity.ZeroOrMore;
        var campaign = Invocation.Text("--campaign", "NAME", "Every list of this name, with its policy and all that has been on it.");
        var lists = FilterOptions.Repeatable("--list", "LIST", "The same for one list.");
        var (noMembers, noText) = (
            Invocation.Flag("--no-members", "Leave out what has been on the lists."),
            Invocation.Flag("--no-text", "Leave out YouTube's text.")
        );
        var file = Invocation.Text("--out", "FILE", "Default: standard output.");
        return Invocation.Command(
            "export",
            "Writes a bundle of histories that verifies offline.",
            [videos, campaign, lists, noMembers, noText, file],
            async run =>
            {
                await using var node = run.Node();
                var request = new BundleRequest
                {
                    VideoIds = run.Value(videos),
                    Campaign = run.Value(campaign),
                    ListIds = run.Value(lists),
                    Members = !run.Value(noMembers),
                    Text = !run.Value(noText),
                };
                var bundle = await node.PostAsync<Bundle>("/v1/bundles", request);
                if (run.Value(file) is not { } path)
                {
                    return run.Print(bundle, Terminal.Json);
                }

                await File.WriteAllBytesAsync(path, JsonSerializer.SerializeToUtf8Bytes(bundle, Json.Wire), run.Stopping);
                return run.Print(new { File = path, Streams = bundle.Streams.Count }, _ =>
                    Terminal.Line($"Wrote {Terminal.Count(bundle.Streams.Count, "streams")} to {path}.")
                );
            }
        );
    }

    private static TResult Read<T, TResult>(string path, Func<T, TResult> use)
    {
        try
        {
            return use(JsonSerializer.Deserialize<T>(File.ReadAllText(path), Json.Whole) ?? throw new JsonException("It is empty."));
        }
        catch (Exception error) when (error is JsonException or InvalidInputException or InvalidOperationException or ArgumentException)
        {
            // The serialiser's own message would name our types.
            var cause = error.Message.Contains(typeof(T).Namespace!, StringComparison.Ordinal)
                ? "Its fields are not those of one. A bundle is the argument, and a checkpoint follows --checkpoint."
                : error.Message.Split(" Path:")[0];
            throw new CommandFailedException($"{path} is not a {typeof(T).Name.ToLowerInvariant()}: {cause}");
        }
    }
}
