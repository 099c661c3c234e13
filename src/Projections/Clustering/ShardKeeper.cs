using System.Formats.Tar;
using BrandSafe.Domain;
using BrandSafe.Grains.Hosting;
using BrandSafe.Projections.Lake;
using BrandSafe.Projections.Pipeline;
using Microsoft.Extensions.Logging;

namespace BrandSafe.Projections.Clustering;

/// <summary>Takes on the shards that fall to this node, from a snapshot where there is one, and gives up those that no longer do.</summary>
internal sealed partial class ShardKeeper(
    Projector projector,
    Peers peers,
    ProjectionOptions options,
    ILogger<ShardKeeper> logger,
    LakeStore? lake = null
)
{
    private ClusterOptions Cluster => options.Cluster!;

    public long AssignedHere(int shardCount) =>
        Enumerable.Range(0, shardCount).Where(shard => Owners(shard).Any(node => node.Name == Cluster.Name)).Sum(shard => 1L << shard);

    public async Task ArrangeAsync(CancellationToken cancel)
    {
        if (projector.Live is null || peers.All.Count == 0)
        {
            return;
        }

        using var loan = await projector.BorrowAsync(cancel, evenIfBehind: true);
        var (live, index) = (loan.Generation, loan.Generation.Index);

        // A shard is given up only once all its new owners answer for it.
        var handedOver = Enumerable
            .Range(0, index.ShardCount)
            .Where(shard => Owners(shard).All(node => (node.Serves(live.Name) >> shard & 1) == 1))
            .Sum(shard => 1L << shard);
        var wanted = AssignedHere(index.ShardCount) | (index.Local.Held & ~handedOver);
        foreach (var part in index.Local.Lacking(wanted))
        {
            await FetchAsync(live, part, cancel);
        }

        await (
            wanted == index.Local.Held && index.Local.HoldsVectors
                ? Task.CompletedTask
                : projector.WhilePausedAsync(_ => live.Workers.RunAsync(() => index.Local.Hold(wanted)), cancel)
        );
    }

    /// <summary>A tar file of one shard, or of the embeddings, at a commit. The files hold their own position in the log.</summary>
    public async Task WriteSnapshotAsync(string generation, int part, Stream output, CancellationToken cancel)
    {
        using var loan = projector.Borrow(generation);
        var copy = Path.Combine(options.ShardFolder, generation, $"snapshot-{Guid.NewGuid():N}");
        try
        {
            await projector.WhilePausedAsync(
                live =>
                    live.Workers.RunAsync(() =>
                        (
                            live == loan.Generation ? live : throw new UnavailableException("That generation is not live.")
                        ).Index.Local.CopyTo(part, copy)
                    ),
                cancel
            );
            await TarFile.CreateFromDirectoryAsync(copy, output, includeBaseDirectory: false, cancel);
        }
        finally
        {
            Directory.Delete(Directory.CreateDirectory(copy).FullName, recursive: true);
        }
    }

    [LoggerMessage(LogLevel.Information, "Part {Part} of the index starts from a snapshot of {Source}.")]
    private static partial void LogSnapshot(ILogger logger, int part, string source);

    private IEnumerable<NodeReport> Owners(int shard) =>
        Peers.Ranked(peers.All.Where(node => node.Roles.HasFlag(Roles.Index)), shard).Take(Cluster.ShardCopies);

    // With no snapshot to be had, the part is built from the log's start.
    private async Task FetchAsync(Generation live, int part, CancellationToken cancel)
    {
        var holders = peers.Others.Where(node =>
            node.Generation == live.Name && (part == live.Index.Local.VectorPart ? node.IsReady : (node.Shards >> part & 1) == 1)
        );
        var sources = holders
            .Select(node =>
                (
                    node.Name,
                    Open: (Func<Task<Stream?>>)(
                        async () =>
                            await (
                                await peers.CallAsync(node, $"{PeerService.Snapshot}?generation={live.Name}&part={part}", [], cancel)
                            ).Content.ReadAsStreamAsync(cancel)
                    )
                )
            )
            .Append(("the lake", async () => lake is null ? null : await lake.OpenAsync(LakeLayout.Snapshot(live.Name, part), cancel)));
        foreach (var (name, open) in sources)
        {
            var folder = Directory.CreateDirectory(Path.Combine(options.ShardFolder, live.Name, $"arriving-{Guid.NewGuid():N}")).FullName;
            try
            {
                await using var snapshot = await open();
                if (snapshot is not null)
                {
                    await TarFile.ExtractToDirectoryAsync(snapshot, folder, overwriteFiles: false, cancel);
                    live.Index.Local.Adopt(part, folder);
                    LogSnapshot(logger, part, name);
                    return;
                }
            }
            catch (Exception error) when (error is HttpRequestException or IOException or InvalidDataException or UnavailableException)
            {
                // The next source may do.
            }
            finally
            {
                Directory.Delete(Directory.CreateDirectory(folder).FullName, recursive: true);
            }
        }
    }
}
