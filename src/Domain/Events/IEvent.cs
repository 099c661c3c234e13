using BrandSafe.Domain.Content;
using BrandSafe.Domain.Observations;

namespace BrandSafe.Domain.Events;

/// <summary>Something that happened. An event never holds YouTube's text, only hashes of it.</summary>
public interface IEvent
{
    /// <summary>The content that must be stored in the same transaction as this event.</summary>
    IEnumerable<ContentHash?> ContentHashes() => [];
}

/// <summary>An event that records what a source said.</summary>
public interface IObserved : IEvent
{
    Provenance Provenance { get; }
}

/// <summary>Stands for a stored event that cannot be read. No state accepts it.</summary>
public sealed record UnreadableEvent(string Type, string Cause) : IEvent;

/// <summary>The state of one stream: a pure fold over its events.</summary>
public interface IStreamState<out TSelf>
    where TSelf : IStreamState<TSelf>
{
    static abstract TSelf Initial { get; }

    TSelf Apply(IEvent happened, DateTimeOffset recordedAt);
}
