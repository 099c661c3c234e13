using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Values;

namespace BrandSafe.Domain.Proof;

/// <param name="Index">Its place among the tree's leaves, from 0.</param>
public sealed record BundledEvent(
    long Index,
    long Position,
    long Version,
    DateTimeOffset RecordedAt,
    string Type,
    JsonElement Data,
    string? PreviousHash,
    string Hash
);

/// <param name="Content">Its text, by hash.</param>
public sealed record BundledStream(string Stream, ValueList<BundledEvent> Events, IReadOnlyDictionary<string, string> Content);

/// <summary>Some streams, with all that is needed to check them without the database.</summary>
/// <param name="Proof">The other nodes of the checkpoint's tree, in hexadecimal.</param>
/// <param name="Signature">Over where each stream ends, since the tree cannot show that nothing was left out.</param>
public sealed record Bundle(int Format, Checkpoint Checkpoint, ValueList<BundledStream> Streams, ValueList<string> Proof, string Signature)
{
    public const int CurrentFormat = 1;

    public Bundle SignedWith(ECDsa key) => this with { Signature = Signatures.Sign(Statement(), key) };

    /// <param name="kept">Checkpoints that the auditor has had from the operator, which show whose key it should be.</param>
    public Verification Verify(IReadOnlyList<Checkpoint> kept)
    {
        var (findings, leaves) = (new List<Finding>(), new Dictionary<long, byte[]>());
        foreach (var (stream, bundled, content) in Streams)
        {
            List<StoredEvent> events =
            [
                .. bundled.Select(each => new StoredEvent(
                    each.Position,
                    stream,
                    each.Version,
                    each.RecordedAt,
                    each.Type,
                    JsonSerializer.SerializeToUtf8Bytes(each.Data, Json.Stored),
                    each.PreviousHash,
                    each.Hash
                )),
            ];
            var texts = content.ToDictionary(
                pair => ContentHash.Parse(pair.Key),
                pair => ContentHash.Of(Encoding.UTF8.GetBytes(pair.Value)).Value == pair.Key
            );
            findings.AddRange([.. StreamCheck.Chain(events), .. StreamCheck.Content(stream, events, texts, mustBeWhole: false)]);
            findings.AddRange(
                events
                    .Where((each, i) => !leaves.TryAdd(bundled[i].Index, each.Leaf().NodeHash()))
                    .Select(each => each.Fault(FindingKind.Inserted, "takes another's place"))
            );
        }

        string?[] faults =
        [
            Checkpoint.IsSigned() ? null : "the checkpoint's signature is wrong",
            Checkpoint.HasRoot(Merkle.RootFrom(Checkpoint.Size, leaves, Proof.Select(node => ContentHash.Parse(node).ToDigest())))
                ? null
                : "the events are not those that the checkpoint covers",
            Signatures.Verify(Statement(), Signature, Checkpoint.PublicKey)
                ? null
                : "streams or their last events have been added, changed or left out",
            kept.All(each => each.IsSigned() && each.PublicKey == Checkpoint.PublicKey)
                ? null
                : "the bundle and the kept checkpoint are not signed by the same key",
            kept.All(each => each.Size != Checkpoint.Size || each.Root == Checkpoint.Root) ? null : "the kept checkpoint is of another log",
        ];
        findings.AddRange(faults.OfType<string>().Select(fault => new Finding(FindingKind.Checkpoint, null, null, null, fault)));
        return new Verification(
            leaves.Count,
            0,
            Streams.Count,
            Streams.Sum(stream => stream.Content.Count),
            Checkpoint,
            [.. findings.Take(Verification.MostFindings)]
        );
    }

    private string Statement() =>
        $"brandsafe bundle {Format}\n{Checkpoint.Root}\n"
        + string.Concat(Streams.Select(each => $"{each.Stream} {each.Events.Count} {(each.Events is [.., var last] ? last.Hash : "")}\n"));
}
