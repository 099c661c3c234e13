using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Observations;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Domain.Channels;

/// <param name="Facts">Only the fields that the observation added, changed or confirmed.</param>
public sealed record ChannelObserved(Provenance Provenance, ChannelFacts Facts) : IObserved
{
    public IEnumerable<ContentHash?> ContentHashes() => Facts.Hashes();
}

/// <summary>From now on the channel's uploads are walked on a schedule.</summary>
/// <param name="Comments">Whether its new videos' comments are fetched too.</param>
/// <param name="Captions">The same for their captions.</param>
public sealed record ChannelFollowed(bool Comments, bool Captions) : IEvent;

/// <param name="Reason">Who asked, or what the API said.</param>
public sealed record ChannelUnfollowed(string Reason) : IEvent;

/// <summary>A walk of the channel's uploads has ended.</summary>
/// <param name="Newest">Its first few uploads, at any of which the next walk stops; empty if they have not changed.</param>
/// <param name="Whole">False if a limit cut the walk short, so that older uploads have never been seen.</param>
/// <param name="Etag">Of its first page.</param>
public sealed record ChannelCrawled(int NewUploads, ValueList<VideoId> Newest, bool Whole, string? Etag) : IEvent;
