using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Domain.Copyright;

/// <summary>A rights holder's reference work, new or replacing the one of its id.</summary>
public sealed record WorkRegistered(string? Title, string? Owner, double Seconds, ContentHash FingerprintHash, string By) : IEvent
{
    public IEnumerable<ContentHash?> ContentHashes() => [FingerprintHash];
}

public sealed record WorkWithdrawn(string By) : IEvent;

/// <summary>A video's sound and picture, replacing any before. It has a stream of its own, which outlives the video's text.</summary>
public sealed record MediaSubmitted(double Seconds, ContentHash FingerprintHash, string By) : IEvent
{
    public IEnumerable<ContentHash?> ContentHashes() => [FingerprintHash];
}

/// <summary>In the video's stream: all that its media matches, as of now.</summary>
/// <param name="Seconds">How much media there was.</param>
public sealed record CopyrightChecked(ContentHash FingerprintHash, double Seconds, ValueList<CopyrightMatch> Matches) : IEvent;

/// <summary>What of a media file is compared.</summary>
public enum Track
{
    /// <summary>Its sound.</summary>
    Audio,

    /// <summary>Its frames.</summary>
    Picture,
}

/// <summary>A stretch of a video that is in a registered work.</summary>
/// <param name="WorkId">The work.</param>
/// <param name="Track">What matched.</param>
/// <param name="VideoStartSeconds">Where it starts in the video.</param>
/// <param name="WorkStartSeconds">Where it starts in the work.</param>
/// <param name="Seconds">How long it lasts.</param>
/// <param name="Confidence">1 where the fingerprints are the same; 0 would be chance.</param>
public sealed record CopyrightMatch(
    string WorkId,
    Track Track,
    double VideoStartSeconds,
    double WorkStartSeconds,
    double Seconds,
    double Confidence
);

/// <summary>Whether a video is in a registered work.</summary>
public enum CopyrightStatus
{
    /// <summary>No media has been submitted, so nothing is known.</summary>
    NotChecked,

    /// <summary>Its media matches none of the registered works.</summary>
    NoMatch,

    /// <summary>Its media matches one or more.</summary>
    Match,
}

/// <summary>The last check of a video's media.</summary>
/// <param name="Status">Its outcome.</param>
/// <param name="CheckedAt">When that outcome was recorded. Later works are checked too, and change it only if they match.</param>
/// <param name="Seconds">How much media there was.</param>
/// <param name="Matches">The evidence.</param>
public sealed record CopyrightCheck(
    CopyrightStatus Status,
    DateTimeOffset? CheckedAt,
    double? Seconds,
    IReadOnlyList<CopyrightMatch> Matches
)
{
    public static CopyrightCheck Of(VideoState video) =>
        new(video.CopyrightStatus, video.Copyright?.RecordedAt, video.Copyright?.Check.Seconds, video.Copyright?.Check.Matches ?? []);
}
