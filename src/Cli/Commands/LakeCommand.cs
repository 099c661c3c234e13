using System.CommandLine;
using BrandSafe.Cli.Display;
using BrandSafe.Cli.Hosting;
using BrandSafe.Domain;
using BrandSafe.Domain.Proof;
using BrandSafe.Projections.Lake;

namespace BrandSafe.Cli.Commands;

internal static class LakeCommand
{
    public static Command Create() =>
        new("lake", "Writes the Parquet lake that BRANDSAFE_LAKE names, and restores from it.") { Export(), Restore() };

    private static Command Export() =>
        Invocation.Command("export", "Adds what is new in the log. A server does so by itself.", [], async run =>
        {
            await using var node = run.Node();
            return run.Print(await node.PostAsync<LakeExport>(NodeRoutes.Lake), export =>
                Terminal.Line($"Added {Terminal.Count(export.Events, "events")} to {export.Lake}.")
            );
        });

    private static Command Restore() =>
        Invocation.Command("restore", "Fills a new data folder from the lake, verifies it, and builds its projections.", [], run =>
        {
            var (options, kept) = (new NodeOptions(), new List<Checkpoint>());
            var lake = options.Lake
                ?? throw new InvalidInputException("Set BRANDSAFE_LAKE to the lake's folder, or to s3://BUCKET/PREFIX.");
            return StoreCommands.RestoreAsync(
                run,
                options with
                {
                    Prepare = async database =>
                        kept.AddRange(
                            await LakeRestore.RunAsync(lake, database, run.Folder.Classifiers, run.Stopping) is { } checkpoint
                                ? [checkpoint]
                                : []
                        ),
                },
                kept
            );
        });
}
