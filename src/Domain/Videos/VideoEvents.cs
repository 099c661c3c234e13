using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Observations;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Domain.Videos;

/// <param name="Facts">Only the fields that the observation added, changed or confirmed.</param>
public sealed record VideoObserved(Provenance Provenance, VideoFacts Facts) : IObserved
{
    public IEnumerable<ContentHash?> ContentHashes() => Facts.Hashes();
}

public sealed record CaptionsAttached(Provenance Provenance, string Language, bool Automatic, ContentHash TrackHash) : IObserved
{
    public IEnumerable<ContentHash?> ContentHashes() => [TrackHash];
}

/// <param name="CommentHashes">Only comments that are not held already.</param>
public sealed record CommentsSampled(Provenance Provenance, ValueList<ContentHash> CommentHashes) : IObserved
{
    public IEnumerable<ContentHash?> ContentHashes() => CommentHashes;
}

public sealed record EngagementObserved(Provenance Provenance, Engagement Counts) : IObserved;

/// <summary>It was on a region's trending chart.</summary>
/// <param name="Rank">From 1, where the source gives it.</param>
public sealed record VideoTrended(Provenance Provenance, Region Region, int? Rank) : IObserved;

/// <param name="Share">From 0 to 1.</param>
public sealed record ViewShareObserved(Provenance Provenance, Region Region, double Share) : IObserved;

/// <summary>It is deleted or private. A later dated observation brings it back.</summary>
public sealed record VideoRemoved(Provenance Provenance) : IObserved;

/// <param name="FeaturesHash">Features are derived from the text, so they are erasable content too.</param>
public sealed record VerdictIssued(
    string ClassifierVersion,
    Tier Tier,
    JudgedInputs Inputs,
    Circumstances Circumstances,
    Assessment Assessment,
    ContentHash FeaturesHash
) : IEvent
{
    public IEnumerable<ContentHash?> ContentHashes() => [FeaturesHash];
}

/// <summary>The deep tier agreed with the verdict in force, and only added to its features.</summary>
public sealed record VerdictConfirmed(string ClassifierVersion, ContentHash FeaturesHash) : IEvent
{
    public IEnumerable<ContentHash?> ContentHashes() => [FeaturesHash];
}
