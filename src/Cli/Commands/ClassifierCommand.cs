using System.CommandLine;
using BrandSafe.Cli.Display;
using BrandSafe.Cli.Hosting;
using BrandSafe.Domain;
using BrandSafe.Domain.Values;
using BrandSafe.Grains.Classifying;
using BrandSafe.GraphQL.Audit;
using BrandSafe.Projections.Rollouts;

namespace BrandSafe.Cli.Commands;

internal static class ClassifierCommand
{
    private const int MostShown = 25;

    public static Command Create()
    {
        var command = Invocation.Command("classifier", "Says which classifier is in use; tries and rolls out others.", [], async run =>
        {
            await using var node = run.Node();
            return run.Print(await node.GetAsync<Rollout>("/v1/rollout"), Show);
        });
        Array.ForEach([DryRun(), RollOut()], command.Add);
        return command;
    }

    private static Argument<string?> FolderArgument() =>
        new("DIR")
        {
            Description = "Rules, segments and models to replace those in the data folder's classifier/. Default: those.",
            Arity = ArgumentArity.ZeroOrOne,
        };

    private static Command DryRun()
    {
        var (folder, limit) = (FolderArgument(), Invocation.Number("--limit", "Judge only this many videos."));
        return Invocation.Command(
            "dry-run",
            "Judges the stored videos in shadow, and says which verdicts would flip.",
            [folder, limit],
            async run =>
            {
                await using var node = run.Node();
                var (version, most, flips, judged) = (
                    await StageAsync(run, node, folder),
                    run.Value(limit) ?? int.MaxValue,
                    new List<Flip>(),
                    0
                );
                await Terminal.WithProgressAsync(async report =>
                {
                    for (var after = ""; after is not null && judged < most;)
                    {
                        var page = await node.GetAsync<ShadowRun>(
                            NodeClient.Route(
                                $"/v1/classifiers/{version}/flips",
                                ("after", after),
                                ("limit", $"{Math.Min(2000, most - judged)}")
                            )
                        );
                        (after, judged) = (page.NextCursor, judged + page.Judged);
                        flips.AddRange(page.Flips);
                        report(judged / Math.Max(1.0, Math.Min(most, judged + page.Remaining)), $"{judged:N0} videos");
                    }

                    return true;
                });
                return run.Print(
                    new
                    {
                        ClassifierVersion = version,
                        Judged = judged,
                        Flips = flips,
                    },
                    _ => Show(version, judged, flips)
                );
            }
        );
    }

    private static Command RollOut()
    {
        var folder = FolderArgument();
        return Invocation.Command(
            "rollout",
            "Puts a classifier in use and judges every video again. Run it again, or a server, to resume.",
            [folder],
            async run =>
            {
                await using var node = run.Node();
                var first = await node.SendJsonAsync<Rollout>(
                    HttpMethod.Put,
                    "/v1/rollout",
                    new StagedClassifier(await StageAsync(run, node, folder))
                );
                var last = await Terminal.WithProgressAsync(async report =>
                {
                    for (
                        Rollout now = first, before = now with { Remaining = long.MaxValue };
                        ;
                        (before, now) = (now, await node.PostAsync<Rollout>(NodeRoutes.Reclassify))
                    )
                    {
                        report(1 - (now.Remaining / Math.Max(1.0, first.Remaining)), $"{now.Remaining:N0} videos left");
                        if (now.Remaining == 0 || now.Remaining >= before.Remaining)
                        {
                            return now;
                        }
                    }
                });
                run.Print(last, Show);
                return last.Remaining == 0 ? ExitCode.Done : ExitCode.Failed;
            }
        );
    }

    private static async Task<string> StageAsync(Invocation run, NodeClient node, Argument<string?> folder)
    {
        var given = run.Optional(folder);
        var files = Classifiers.ReadPack(given ?? run.Folder.Classifier);
        return given is not null && (!Directory.Exists(given) || (files.Length == 0 && Directory.EnumerateFileSystemEntries(given).Any()))
            ? throw new InvalidInputException($"{given} is not a folder with rules/*.yaml, segments/*.yaml or models.")
            : (await node.PostAsync<StagedClassifier>("/v1/classifiers", new ClassifierFiles([.. files]))).ClassifierVersion!;
    }

    private static void Show(Rollout rollout) =>
        Terminal.Line(
            $"Classifier {rollout.ClassifierVersion} is in use. ",
            rollout.Remaining == 0
                ? "It has judged every video."
                : $"{Terminal.Count(rollout.Remaining, "videos")} judged by another; `brandsafe classifier rollout` judges them again."
        );

    private static void Show(string version, int judged, List<Flip> flips)
    {
        var verdicts = flips.FindAll(flip => flip.From != flip.To);
        foreach (var flip in verdicts.Take(MostShown))
        {
            Terminal.Line(
                $"{flip.VideoId}  ",
                Terminal.Of(flip.From),
                " -> ",
                Terminal.Of(flip.To),
                $"  {flip.Title}{(flip.Overridden ? " (overridden)" : "")}"
            );
        }

        verdicts
            .CountBy(flip => $"{flip.From.Code()} -> {flip.To.Code()}")
            .ToList()
            .ForEach(pair => Terminal.Line($"{pair.Key,-20}{pair.Value,8:N0}"));
        Terminal.Line(
            new Piece(
                $"Classifier {version} would flip {verdicts.Count:N0} of {Terminal.Count(judged, "verdicts")}, and change only levels in "
                    + $"{flips.Count - verdicts.Count:N0}.",
                Terminal.Bold
            ),
            verdicts.Count > MostShown ? " --json lists them all." : ""
        );
    }
}
