using System.CommandLine;
using BrandSafe.Cli.Display;
using BrandSafe.Cli.Hosting;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Proof;
using BrandSafe.Grains.Storage;
using BrandSafe.GraphQL.Audit;
using BrandSafe.Projections.Upkeep;

namespace BrandSafe.Cli.Commands;

internal static class StoreCommands
{
    public static Command Erase()
    {
        var subjects = Invocation.Several("VIDEO_OR_CHANNEL", "Its id or URL. A channel's videos go with it.");
        subjects.Arity = ArgumentArity.ZeroOrMore;
        var commenters = FilterOptions.Repeatable("--commenter", "CHANNEL", "Erase this person's comments.");
        var scrub = Invocation.Flag("--scrub", "Also rewrite the files whose free space holds the old bytes. As slow as a rebuild.");
        return Invocation.Command("erase", "Erases text for good. Verdicts and history stay.", [subjects, commenters, scrub], async run =>
        {
            var isChannel = run.Value(subjects).ToLookup(subject => ChannelId.TryParse(subject) is not null);
            var request = new ErasureRequest
            {
                VideoIds = [.. isChannel[false]],
                ChannelIds = [.. isChannel[true]],
                CommenterIds = run.Value(commenters),
                Scrub = run.Value(scrub),
            };
            await using var node = run.Node();
            return run.Print(await node.PostAsync<Erasure>("/v1/erasures", request), erasure =>
                Terminal.Line(
                    erasure.Streams == 0
                        ? "There was no such text to erase."
                        : $"Erased {Terminal.Count(erasure.Contents, "texts")} of {erasure.Streams:N0} videos or channels."
                )
            );
        });
    }

    public static Command Backup()
    {
        var file = new Argument<string>("FILE") { Description = "A new zip file. It holds the signing key, so keep it private." };
        return Invocation.Command("backup", "Saves all that cannot be rebuilt, also while a server runs.", [file], async run =>
        {
            var path = Path.GetFullPath(run.Value(file));
            await using var node = Directory.Exists(run.Folder.Root) || Settings.Database is not null
                ? run.Node()
                : throw new CommandFailedException($"There is no data folder at {run.Folder.Root} to back up.");
            var manifest = await node.PostAsync<BackupManifest>(
                NodeRoutes.Backup,
                Path.Exists(path) ? throw new CommandFailedException($"{path} exists already.") : path
            );
            return run.Print(
                new
                {
                    File = path,
                    manifest.Events,
                    manifest.CreatedAt,
                },
                _ => Terminal.Line($"Saved {Terminal.Count(manifest.Events, "events")} to {path}.")
            );
        });
    }

    public static Command Restore()
    {
        var file = new Argument<string>("FILE") { Description = "What `brandsafe backup` wrote." };
        return Invocation.Command(
            "restore",
            "Fills a new data folder from a backup, verifies it, and builds its projections.",
            [file],
            async run =>
            {
                var path = File.Exists(run.Value(file))
                    ? run.Value(file)
                    : throw new CommandFailedException($"{run.Value(file)}: no such file");
                var options = new NodeOptions
                {
                    Prepare = database => Grains.Storage.Backup.RestoreAsync(database, path, run.Folder.Root, run.Stopping),
                };
                return await RestoreAsync(run, options, []);
            }
        );
    }

    public static async Task<int> RestoreAsync(Invocation run, NodeOptions options, List<Checkpoint> kept)
    {
        await using var own = await Node.TryStartAsync(run.Folder, server: null, options, run.Stopping)
            ?? throw new CommandFailedException($"{run.Folder.Root} is in use. Restore into a new data folder.");
        await using var node = run.Node();
        var verification = await Terminal.WithProgressAsync(async report =>
        {
            report(null, "verifying and indexing");
            // The lake keeps no leaves, so they are made again; its checkpoint then shows that they are the same.
            await (kept.Count > 0 ? node.GetAsync<Checkpoint>("/v1/checkpoint") : Task.CompletedTask);
            var outcome = await node.PostAsync<Verification>("/v1/verifications", new VerificationRequest(kept));
            await node.PostAsync<bool>(NodeRoutes.Sync);
            return outcome;
        });
        return AuditCommand.Show(run, verification);
    }
}
