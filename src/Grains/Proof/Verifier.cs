using BrandSafe.Domain.Content;
using BrandSafe.Domain.Proof;
using BrandSafe.Grains.Hosting;
using BrandSafe.Grains.Storage;
using Npgsql;

namespace BrandSafe.Grains.Proof;

/// <summary>Checks the whole log and its content, as they stood at one moment, while writing goes on.</summary>
public sealed class Verifier(NpgsqlDataSource database, Notary notary, Workers workers) : IDisposable
{
    private const int StreamsAtOnce = 2000;

    private readonly SemaphoreSlim turn = new(1);

    /// <param name="kept">Checkpoints that an auditor has kept. Their keys are trusted, beside ours.</param>
    public async Task<Verification> VerifyAsync(IReadOnlyList<Checkpoint> kept, CancellationToken cancel)
    {
        await turn.WaitAsync(cancel);
        try
        {
            // Read before the snapshot is taken, so that it cannot be newer.
            List<Checkpoint> outside = [.. kept, .. notary.Kept() is { } own ? [own] : Array.Empty<Checkpoint>()];
            return await database.SnapshotAsync(snapshot =>
                VerifyAsync(snapshot, outside, [notary.Key.PublicKey, .. kept.Select(each => each.PublicKey)], cancel)
            );
        }
        finally
        {
            turn.Release();
        }
    }

    public void Dispose() => turn.Dispose();

    /// <summary>Each piece of the streams' content, and whether it has the hash that it is kept under.</summary>
    internal static async Task<ILookup<string, (ContentHash Hash, bool Matches)>> ContentAsync(
        NpgsqlTransaction snapshot,
        IEnumerable<string> streams
    ) =>
        (
            await snapshot.QueryAsync(
                $"""
                select owner, hash, sha256(body) = hash from unnest($1::text[]) as wanted (id)
                cross join lateral (select * from {StoreSchema.Name}.content where owner = wanted.id offset 0) c
                """,
                [streams.ToArray()],
                row => (Owner: row.GetString(0), Hash: ContentHash.FromDigest(row.GetFieldValue<byte[]>(1)), Matches: row.GetBoolean(2))
            )
        ).ToLookup(row => row.Owner, row => (row.Hash, row.Matches));

    private static IEnumerable<Finding> Check(
        string stream,
        long version,
        List<StoredEvent> events,
        IEnumerable<(ContentHash, bool)> content
    ) =>
        events.Count == 0 ? [new Finding(FindingKind.StreamRemoved, stream, 1, null, $"{stream} has lost all its events")]
        : StreamCheck.Chain(events).ToList() is [_, ..] broken ? broken
        : events.Count < version
            ?
            [
                new Finding(
                    FindingKind.CutShort,
                    stream,
                    events.Count + 1,
                    null,
                    $"event {events.Count + 1} of {stream} is gone from its stream's end"
                ),
            ]
        : events.Count > version ? [events[^1].Fault(FindingKind.Inserted, "was not appended by BrandSafe")]
        : StreamCheck.Content(stream, events, content.ToDictionary(), mustBeWhole: true);

    private async Task<Verification> VerifyAsync(
        NpgsqlTransaction snapshot,
        List<Checkpoint> outside,
        HashSet<string> trusted,
        CancellationToken cancel
    )
    {
        var checkpoints = (await Notary.ReadAsync(snapshot, ""))
            .Union(outside)
            .ToLookup(each => trusted.Contains(each.PublicKey) && each.IsSigned());
        var tree = new TreeCheck(snapshot);
        await tree.RunAsync(checkpoints[true], cancel);
        List<Finding> findings =
        [
            .. checkpoints[false]
                .Select(each => new Finding(
                    FindingKind.Checkpoint,
                    null,
                    null,
                    null,
                    $"the checkpoint of {each.CreatedAt:u} is not signed by a known key"
                )),
            .. tree.Findings,
        ];
        var (streams, events, contents, checking) = (0L, 0L, 0L, new Queue<Task<List<Finding>>>());
        for (var after = ""; await StreamsAsync(after) is [.., var last] page; after = last.Id)
        {
            var (stored, content) = (
                await StoredEvents.OfStreamsAsync(snapshot, page.Select(each => each.Id)),
                await ContentAsync(snapshot, page.Select(each => each.Id))
            );
            (streams, events, contents) = (
                streams + page.Count,
                events + stored.Sum(same => same.Count()),
                contents + content.Sum(same => same.Count())
            );
            checking.Enqueue(
                workers.RunAsync(() =>
                    page.SelectMany(each => Check(each.Id, each.Version, [.. stored[each.Id]], content[each.Id])).ToList()
                )
            );
            await CollectAsync(leave: Environment.ProcessorCount);
        }

        await CollectAsync(leave: 0);
        findings.AddRange(events == tree.Events ? [] : await OrphansAsync());
        return new Verification(
            tree.Events,
            tree.Unsigned,
            streams,
            contents,
            checkpoints[true].MaxBy(each => each.Size),
            [
                .. findings
                    .DistinctBy(each =>
                        each.Version is null ? each : (object)(each.Stream, each.Kind == FindingKind.StreamRemoved ? 1 : each.Version)
                    )
                    .Take(Verification.MostFindings),
            ]
        );

        async Task CollectAsync(int leave)
        {
            while (checking.Count > leave)
            {
                findings.AddRange((await checking.Dequeue()).Take(Math.Max(0, (Verification.MostFindings * 2) - findings.Count)));
            }
        }

        Task<List<(string Id, long Version)>> StreamsAsync(string after) =>
            snapshot.QueryAsync(
                $"select id, version from {StoreSchema.Name}.mt_streams where id > $1 and strpos(id, '/') > 0 order by id limit "
                    + $"{StreamsAtOnce}",
                [after],
                row => (row.GetString(0), row.GetInt64(1)),
                cancel
            );

        Task<List<Finding>> OrphansAsync() =>
            snapshot.QueryAsync(
                $"""
                select coalesce(stream_id, ''), version, seq_id from {EventLog.Events}
                where not exists (select from {StoreSchema.Name}.mt_streams where id = stream_id and strpos(id, '/') > 0)
                    limit {Verification.MostFindings}
                """,
                [],
                row => new Finding(
                    FindingKind.Inserted,
                    row.GetString(0),
                    row.GetInt64(1),
                    row.GetInt64(2),
                    $"the event at position {row.GetInt64(2)} belongs to no stream"
                ),
                cancel
            );
    }
}
