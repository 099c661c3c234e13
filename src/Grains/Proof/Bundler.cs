using System.Text.Json;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Proof;
using BrandSafe.Domain.Values;
using BrandSafe.Grains.Storage;
using Npgsql;

namespace BrandSafe.Grains.Proof;

/// <summary>Packs streams with the proof that they are in the signed log.</summary>
public sealed class Bundler(NpgsqlDataSource database, Notary notary, ContentStore contents)
{
    public async Task<Bundle> BundleAsync(IReadOnlyList<StreamKey> streams, bool withText)
    {
        await notary.SealAsync();
        var (checkpoint, events, blocks, roots) = await database.SnapshotAsync(async snapshot =>
        {
            var stored = await StoredEvents.OfStreamsAsync(snapshot, streams.Select(stream => stream.Value).Distinct());
            var ends = await snapshot.QueryAsync($"select last_position from {LeafBlock.Table} order by number", [], row =>
                row.GetInt64(0)
            );
            var signed = stored.SelectMany(same => same).Where(each => each.Position <= ends.LastOrDefault()).ToList();
            var numbers = signed
                .Select(each => (long)(ends.BinarySearch(each.Position) is var at && at < 0 ? ~at : at))
                .Distinct()
                .ToArray();
            return (
                (await Notary.ReadAsync(snapshot, "order by size desc limit 1"))[0],
                signed.ToLookup(each => each.Stream),
                (await LeafBlock.ReadAsync(snapshot, "number = any($1)", numbers)).ToDictionary(block => block.Number),
                await LeafBlock.RootsAsync(snapshot)
            );
        });
        var indexes = blocks
            .Values.SelectMany(block => block.Leaves.Select((leaf, i) => (leaf.Position, (block.Number * LeafBlock.Size) + i)))
            .ToDictionary();
        var texts = events.ToDictionary(
            same => new StreamKey(same.Key),
            same =>
                StreamCheck
                    .Held(withText ? same : [])
                    .Where(held => held.Source is not null)
                    .Select(held => (ContentHash?)held.Hash)
                    .ToList()
                    .AsEnumerable()
        );
        var content = await contents.ReadAsync(texts);
        ValueList<BundledStream> bundled =
        [
            .. events
                .OrderBy(same => same.Key, StringComparer.Ordinal)
                .Select(same => new BundledStream(
                    same.Key,
                    [
                        .. same.Select(each => new BundledEvent(
                            indexes.GetValueOrDefault(each.Position),
                            each.Position,
                            each.Version,
                            each.RecordedAt,
                            each.Type,
                            JsonSerializer.Deserialize<JsonElement>(each.Data),
                            each.PreviousHash,
                            each.Hash ?? ""
                        )),
                    ],
                    texts[new(same.Key)]
                        .Where(hash => content[new(same.Key)].Contains(hash!))
                        .ToDictionary(hash => hash!.Value, hash => content[new(same.Key)].ReadText(hash)!)
                )),
        ];
        var proof = Merkle.Prove(
            checkpoint.Size,
            [.. bundled.SelectMany(stream => stream.Events).Select(each => each.Index).Order()],
            Subtree
        );
        return notary.Key.Use(
            new Bundle(Bundle.CurrentFormat, checkpoint, bundled, [.. proof.Select(Convert.ToHexStringLower)], "").SignedWith
        );

        // A range is whole blocks, or lies within a block that has a wanted leaf.
        byte[] Subtree(long from, long count) =>
            count <= LeafBlock.Size && blocks.TryGetValue(from / LeafBlock.Size, out var block)
                ? block.Root((int)(from % LeafBlock.Size), (int)count)
                : Merkle.RootOf(roots.Skip((int)(from / LeafBlock.Size)).Take((int)((count + LeafBlock.Size - 1) / LeafBlock.Size)));
    }
}
