using System.Text.Json;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;

namespace BrandSafe.Domain.Proof;

/// <summary>An event as the database has it, believed in nothing.</summary>
/// <param name="Data">Its JSON.</param>
public sealed record StoredEvent(
    long Position,
    string Stream,
    long Version,
    DateTimeOffset RecordedAt,
    string Type,
    byte[] Data,
    string? PreviousHash,
    string? Hash
)
{
    public Leaf Leaf() => new(Position, Stream, Version, Hash ?? "");

    public Finding Fault(FindingKind kind, string how) => new(kind, Stream, Version, Position, $"event {Version} of {Stream} {how}");

    public bool HasItsHash()
    {
        try
        {
            using var json = JsonDocument.Parse(Data);
            var previous = PreviousHash is null ? null : ContentHash.Parse(PreviousHash);
            return HashChain.Hash(new StreamKey(Stream), Version, Type, RecordedAt, previous, json.RootElement).Value == Hash;
        }
        catch (Exception error) when (error is JsonException or InvalidInputException or InvalidOperationException or OverflowException)
        {
            return false;
        }
    }
}

public static class StreamCheck
{
    /// <param name="events">Of one stream, by version.</param>
    public static IEnumerable<Finding> Chain(IReadOnlyList<StoredEvent> events)
    {
        for (var i = 0; i < events.Count; i++)
        {
            var (next, last) = (events[i], i == 0 ? null : events[i - 1]);
            var expected = (last?.Version ?? 0) + 1;
            var fault =
                !next.HasItsHash() ? next.Fault(FindingKind.Edited, "does not match its hash")
                : next.Version > expected
                    ? new Finding(FindingKind.Deleted, next.Stream, expected, null, $"event {expected} of {next.Stream} is missing")
                : next.Version < expected ? next.Fault(FindingKind.Inserted, "is there twice")
                : next.PreviousHash != last?.Hash ? next.Fault(FindingKind.Edited, "does not follow from the event before it")
                : next.Position < last?.Position ? next.Fault(FindingKind.Reordered, "stands before an earlier one")
                : null;
            if (fault is not null)
            {
                yield return fault;
            }
        }
    }

    /// <summary>The content that a stream's events name and have not erased.</summary>
    public static IEnumerable<Holding> Held(IEnumerable<StoredEvent> events) =>
        events.Aggregate(Holdings.None, (held, next) => held.Apply(EventTypes.Read(next.Type, next.Data), next.RecordedAt)).Held();

    /// <param name="stored">The stream's content, and whether each piece has the hash that it is kept under.</param>
    public static IEnumerable<Finding> Content(
        string stream,
        IEnumerable<StoredEvent> events,
        IReadOnlyDictionary<ContentHash, bool> stored,
        bool mustBeWhole
    )
    {
        var held = Held(events).Select(holding => holding.Hash).ToHashSet();
        return
        [
            .. stored.Where(each => !each.Value).Select(each => Fault(FindingKind.ContentAltered, each.Key, "has been altered")),
            .. stored
                .Keys.Where(hash => !held.Contains(hash))
                .Select(hash => Fault(FindingKind.ContentUnexpected, hash, "was erased, or never recorded")),
            .. held.Where(hash => mustBeWhole && !stored.ContainsKey(hash))
                .Select(hash => Fault(FindingKind.ContentMissing, hash, "is gone, though it was never erased")),
        ];

        Finding Fault(FindingKind kind, ContentHash hash, string how) =>
            new(kind, stream, null, null, $"the text {hash} of {stream} {how}");
    }
}
