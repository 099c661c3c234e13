using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Observations;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Domain.Videos;

/// <param name="Facts">Only the fields that the observation added, changed or confirmed.</param>
public sealed record VideoObserved(Provenance Provenance, VideoFacts Facts) : IEvent
{
    public IEnumerable<ContentHash?> ContentHashes() => [Facts.TitleHash, Facts.DescriptionHash, Facts.TagsHash, Facts.ChannelTitleHash];
}

public sealed record CaptionsAttached(Provenance Provenance, string Language, bool Automatic, ContentHash TrackHash) : IEvent
{
    public IEnumerable<ContentHash?> ContentHashes() => [TrackHash];
}

/// <param name="CommentHashes">Only comments not seen before.</param>
public sealed record CommentsSampled(Provenance Provenance, ValueList<ContentHash> CommentHashes) : IEvent
{
    public IEnumerable<ContentHash?> ContentHashes() => CommentHashes;
}

public sealed record EngagementObserved(Provenance Provenance, Engagement Counts) : IEvent;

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
