using BrandSafe.Domain.Proof;
using Npgsql;

namespace BrandSafe.Grains.Proof;

/// <summary>Checks the stored leaves against the checkpoints, and the log against the leaves.</summary>
internal sealed class TreeCheck(NpgsqlTransaction snapshot)
{
    private const int BlocksAtOnce = 32,
        MostKept = 10_000;

    private readonly List<Leaf> missing = [],
        extra = [];

    public List<Finding> Findings { get; } = [];

    public long Events { get; private set; }

    public long Unsigned { get; private set; }

    /// <param name="checkpoints">With good signatures.</param>
    public async Task RunAsync(IEnumerable<Checkpoint> checkpoints, CancellationToken cancel)
    {
        var (due, tree, position) = (
            new Queue<Checkpoint>(checkpoints.Where(each => each.Size > 0).OrderBy(each => each.Size)),
            new Merkle(),
            long.MinValue
        );
        var (lastGood, broken) = (0L, false);
        for (
            var number = -1L;
            await LeafBlock.ReadAsync(snapshot, $"number > $1 order by number limit {BlocksAtOnce}", number) is [.., var last] blocks;
            number = last.Number
        )
        {
            cancel.ThrowIfCancellationRequested();
            var leaves = blocks.SelectMany(block => block.Leaves).ToList();
            var upTo = leaves.Select(leaf => leaf.Position).Append(position).Max();
            var reading = StoredEvents.LeavesAsync(snapshot, position, upTo, int.MaxValue);
            foreach (var leaf in leaves)
            {
                tree.Add(leaf.NodeHash());
                while (due.TryPeek(out var next) && next.Size == tree.Size && due.Dequeue() is var checkpoint)
                {
                    if (checkpoint.HasRoot(tree.Root()))
                    {
                        lastGood = leaf.Position;
                    }
                    else if (!broken)
                    {
                        broken = true;
                        Fault(
                            leaf.Position,
                            $"the log was rewritten between positions {lastGood + 1} and {leaf.Position}: it no longer leads to the "
                                + $"checkpoint of {checkpoint.CreatedAt:u}"
                        );
                    }
                }
            }

            var logged = await reading;
            missing.AddRange(leaves.Except(logged).Take(MostKept - missing.Count));
            extra.AddRange(logged.Except(leaves).Take(MostKept - extra.Count));
            (Events, position) = (Events + logged.Count, upTo);
        }

        if (due.LastOrDefault() is { } beyond)
        {
            Fault(
                position < 0 ? null : position,
                $"the checkpoint of {beyond.CreatedAt:u} covers {beyond.Size} events, but the signed log now ends after {tree.Size}"
            );
        }

        // An event that was moved past the end is among the unsigned ones.
        while (await StoredEvents.LeavesAsync(snapshot, position, long.MaxValue, MostKept) is [.., var last] newer)
        {
            extra.AddRange(newer.IntersectBy(missing.Select(leaf => leaf.Hash), leaf => leaf.Hash));
            (Events, Unsigned, position) = (Events + newer.Count, Unsigned + newer.Count, last.Position);
        }

        await NameDifferencesAsync();
    }

    private void Fault(long? position, string message) => Findings.Add(new Finding(FindingKind.Checkpoint, null, null, position, message));

    private async Task NameDifferencesAsync()
    {
        var present = await StoredEvents.OfStreamsAsync(snapshot, missing.Select(leaf => leaf.Stream).Distinct());
        var (moved, replaced) = (extra.ToLookup(leaf => leaf.Hash), extra.ToLookup(leaf => leaf.Position));
        var (hashes, places) = (missing.Select(leaf => leaf.Hash).ToHashSet(), missing.Select(leaf => leaf.Position).ToHashSet());
        foreach (var leaf in missing)
        {
            var (kind, how) =
                moved.Contains(leaf.Hash)
                    ? (
                        FindingKind.Reordered,
                        $"has been moved to position {moved[leaf.Hash].First().Position}, as event {moved[leaf.Hash].First().Version}"
                    )
                : replaced.Contains(leaf.Position) ? (FindingKind.Edited, "has been replaced")
                : !present.Contains(leaf.Stream) ? (FindingKind.StreamRemoved, "is gone, with its whole stream")
                : present[leaf.Stream].Last().Version < leaf.Version ? (FindingKind.CutShort, "is gone from its stream's end")
                : (FindingKind.Deleted, "is missing");
            Findings.Add(Of(leaf, kind, how));
        }

        Findings.AddRange(
            extra
                .Where(leaf => !hashes.Contains(leaf.Hash) && !places.Contains(leaf.Position))
                .Select(leaf => Of(leaf, FindingKind.Inserted, "was not there when the log was signed"))
        );

        static Finding Of(Leaf leaf, FindingKind kind, string how) =>
            new(kind, leaf.Stream, leaf.Version, leaf.Position, $"event {leaf.Version} of {leaf.Stream} {how}");
    }
}
