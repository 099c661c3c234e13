using System.Collections.Immutable;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Observations;
using BrandSafe.Domain.Values;

namespace BrandSafe.Domain.Content;

/// <summary>Why text was erased.</summary>
public enum ErasureCause
{
    /// <summary>It was not seen again within the time that it may be kept.</summary>
    Expired,

    /// <summary>Someone asked.</summary>
    Requested,
}

/// <summary>The content is deleted in the same transaction.</summary>
/// <param name="By">The id of the key used; null for expiry.</param>
public sealed record ContentErased(ErasureCause Cause, ValueList<ContentHash> Hashes, string? By) : IEvent;

/// <summary>How long text may be kept.</summary>
/// <param name="Api">From when it was last fetched.</param>
/// <param name="Files">From when it was last imported; null is for ever.</param>
public sealed record Retention(TimeSpan Api, TimeSpan? Files);

/// <summary>A piece of content that has not been erased.</summary>
/// <param name="Source">Where it last came from; null for what we derived from other content.</param>
public sealed record Holding(ContentHash Hash, Source? Source, DateTimeOffset Since)
{
    public bool HasExpired(Retention retention, DateTimeOffset now) =>
        Source is { } source && Since + (source == Observations.Source.Api ? retention.Api : retention.Files) <= now;
}

/// <summary>The content that a stream's events have named, old versions included, and which of it is gone.</summary>
public sealed class Holdings
{
    private readonly ImmutableStack<(IEvent Event, DateTimeOffset RecordedAt)> named;
    private readonly ImmutableDictionary<ContentHash, ErasureCause> erased;

    private Holdings(ImmutableStack<(IEvent, DateTimeOffset)> named, ImmutableDictionary<ContentHash, ErasureCause> erased) =>
        (this.named, this.erased) = (named, erased);

    public static Holdings None { get; } = new([], []);

    public bool AnyErased => !erased.IsEmpty;

    /// <summary>Null for content that is still held, or never was.</summary>
    public ErasureCause? ErasureOf(ContentHash? hash) => hash is not null && erased.TryGetValue(hash, out var cause) ? cause : null;

    public bool IsErased(ContentHash? hash) => ErasureOf(hash) is not null;

    /// <summary>An event that names erased content stores it again.</summary>
    public Holdings Apply(IEvent happened, DateTimeOffset recordedAt) =>
        happened switch
        {
            ContentErased(var cause, var hashes, _) => new(named, erased.SetItems(hashes.Select(hash => KeyValuePair.Create(hash, cause)))),
            _ when !happened.ContentHashes().Any() => this,
            _ => new(
                named.Push((happened, recordedAt)),
                AnyErased ? erased.RemoveRange(happened.ContentHashes().OfType<ContentHash>()) : erased
            ),
        };

    public IEnumerable<Holding> Held() =>
        named
            .SelectMany(each =>
                each.Event.ContentHashes()
                    .OfType<ContentHash>()
                    .Where(hash => !IsErased(hash))
                    .Select(hash =>
                        (each.Event as IObserved)?.Provenance is { Source: Source.Api } fetched
                            ? new Holding(hash, Source.Api, fetched.ObservedAt)
                            : new Holding(hash, each.Event is IObserved ? Source.File : null, each.RecordedAt)
                    )
            )
            .DistinctBy(holding => holding.Hash);

    /// <summary>
    /// What we derived quotes the text, so it goes too, unless <paramref name="keep"/> says that none of its sources did.
    /// </summary>
    internal IReadOnlyList<IEvent> Erase(EraseContent command, Func<HashSet<ContentHash>, ContentHash?> keep)
    {
        var text = Held()
            .Where(holding =>
                holding.Source is not null
                && (
                    command.Expiry is { } retention
                        ? holding.HasExpired(retention, command.Now)
                        : command.Only?.Contains(holding.Hash) != false
                )
            )
            .Select(holding => holding.Hash)
            .ToList();
        var kept = keep([.. text]);
        var derived = Held().Where(holding => holding.Source is null && holding.Hash != kept).Select(holding => holding.Hash);
        var cause = command.Expiry is null ? ErasureCause.Requested : ErasureCause.Expired;
        return text.Count == 0 ? [] : [new ContentErased(cause, [.. text, .. derived], command.By)];
    }
}

/// <summary>Erases what has expired, or else what someone asks for.</summary>
/// <param name="Only">Null asks for all of the stream's text.</param>
public sealed record EraseContent(DateTimeOffset Now, Retention? Expiry, string? By, ValueList<ContentHash>? Only);
