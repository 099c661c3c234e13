using BrandSafe.Domain.Content;

namespace BrandSafe.Domain.Events;

/// <summary>Something that happened. An event never holds YouTube's text, only hashes of it.</summary>
public interface IEvent
{
    /// <summary>The content that must be stored in the same transaction as this event.</summary>
    IEnumerable<ContentHash?> ContentHashes() => [];
}

/// <summary>The state of one stream: a pure fold over its events.</summary>
public interface IStreamState<out TSelf>
    where TSelf : IStreamState<TSelf>
{
    static abstract TSelf Initial { get; }

    TSelf Apply(IEvent happened, DateTimeOffset recordedAt);
}
