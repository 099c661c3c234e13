using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Observations;
using BrandSafe.Domain.Values;

namespace BrandSafe.Domain.Videos;

public abstract record VideoCommand;

public sealed record ObserveVideo(Provenance Provenance, VideoFacts Facts) : VideoCommand;

public sealed record AttachCaptions(Provenance Provenance, string Language, bool Automatic, ContentHash TrackHash) : VideoCommand;

public sealed record SampleComments(Provenance Provenance, ValueList<ContentHash> CommentHashes) : VideoCommand;

public sealed record ObserveEngagement(Provenance Provenance, Engagement Counts) : VideoCommand;

public sealed record IssueVerdict(VerdictIssued Verdict) : VideoCommand;

public static class VideoDecider
{
    public static IReadOnlyList<IEvent> Decide(VideoState video, VideoCommand command) =>
        command switch
        {
            ObserveVideo(var when, var facts) => video.ObservedFacts.News(facts, when) is { } news ? [new VideoObserved(when, news)] : [],

            AttachCaptions(var when, var language, var automatic, var hash) => video
                .Track(language, automatic)
                .News(new CaptionFacts(hash), when)
                is null
                ? []
                : [new CaptionsAttached(when, language, automatic, hash)],

            SampleComments(var when, var hashes) => hashes.Except(video.Comments).ToList() is [_, ..] unseen
                ? [new CommentsSampled(when, [.. unseen])]
                : [],

            ObserveEngagement(var when, var counts) => IsNewSample(video, when, counts) ? [new EngagementObserved(when, counts)] : [],

            IssueVerdict(var verdict) => Issue(video, verdict),

            _ => throw new ArgumentOutOfRangeException(nameof(command)),
        };

    // A dated sample belongs in the series even when it is too old to change the current counts.
    private static bool IsNewSample(VideoState video, Provenance when, Engagement counts) =>
        when.Dated
            ? counts != Engagement.Unknown && !video.Series.Contains(new EngagementSample(when.ObservedAt, counts))
            : video.ObservedCounts.News(counts, when) is not null;

    private static IReadOnlyList<IEvent> Issue(VideoState video, VerdictIssued verdict) =>
        video.Verdict switch
        {
            // The text has changed since it was judged.
            _ when verdict.Inputs != video.Inputs() => [],
            null => [verdict],
            var held when held.Inputs != verdict.Inputs || held.ClassifierVersion != verdict.ClassifierVersion => [verdict],
            _ when verdict.Tier <= video.Tier => [],
            var held when held.Assessment.AgreesWith(verdict.Assessment) =>
            [
                new VerdictConfirmed(verdict.ClassifierVersion, verdict.FeaturesHash),
            ],
            _ => [verdict],
        };
}
