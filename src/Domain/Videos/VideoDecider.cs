using BrandSafe.Domain.Content;
using BrandSafe.Domain.Copyright;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Observations;
using BrandSafe.Domain.Values;

namespace BrandSafe.Domain.Videos;

public abstract record VideoCommand;

/// <param name="DescriptionIsExcerpt">It then stands in only until the whole is known.</param>
internal sealed record ObserveVideo(Provenance Provenance, VideoFacts Facts, bool DescriptionIsExcerpt = false) : VideoCommand;

internal sealed record AttachCaptions(Provenance Provenance, string Language, bool Automatic, ContentHash TrackHash) : VideoCommand;

internal sealed record SampleComments(Provenance Provenance, ValueList<ContentHash> CommentHashes) : VideoCommand;

internal sealed record ObserveEngagement(Provenance Provenance, Engagement Counts) : VideoCommand;

internal sealed record ObserveTrend(VideoTrended Trend) : VideoCommand;

internal sealed record ObserveViewShare(ViewShareObserved Share) : VideoCommand;

internal sealed record RemoveVideo(Provenance Provenance) : VideoCommand;

public sealed record RecordCopyright(CopyrightChecked Check) : VideoCommand;

public sealed record IssueVerdict(VerdictIssued Verdict) : VideoCommand;

public static class VideoDecider
{
    public static IReadOnlyList<IEvent> Decide(VideoState video, VideoCommand command) =>
        command switch
        {
            ObserveVideo(var when, var facts, true) when video.Inputs().Text.Description is not null => Observe(
                video,
                when,
                facts with
                {
                    DescriptionHash = null,
                }
            ),
            ObserveVideo(var when, var facts, _) => Observe(video, when, facts),
            AttachCaptions(var when, var language, var automatic, var hash) => video.Track(language, automatic) is var track
            && (track.News(new CaptionFacts(hash), when) is not null || (track.Current.Hash == hash && HasExpired(video, hash)))
                ? [new CaptionsAttached(when, language, automatic, hash)]
                : [],
            SampleComments(var when, var hashes) => hashes.Except(video.Comments.Where(hash => !HasExpired(video, hash))).ToList()
                is [_, ..] unseen
                ? [new CommentsSampled(when, [.. unseen])]
                : [],
            ObserveEngagement(var when, var counts) => IsNewSample(video, when, counts) ? [new EngagementObserved(when, counts)] : [],
            ObserveTrend(var trend) => video.Audience.Knows(trend) ? [] : [trend],
            ObserveViewShare(var share) => video.Audience.Knows(share) ? [] : [share],
            RemoveVideo(var when) => video is { Exists: true, RemovedAt: null } && !(when.ObservedAt < video.SeenAt)
                ? [new VideoRemoved(when)]
                : [],
            RecordCopyright(var check) => video.Exists && video.Copyright?.Check != check ? [check] : [],
            IssueVerdict(var verdict) => Issue(video, verdict),
            _ => throw new ArgumentOutOfRangeException(nameof(command)),
        };

    public static IReadOnlyList<IEvent> Erase(VideoState video, EraseContent command) =>
        video.Holdings.Erase(command, going => video.Verdict?.Inputs.Text.All().Any(going.Contains) == false ? video.FeaturesHash : null);

    // Text that only expired may be supplied again. What someone had erased comes back only with a newer observation.
    private static bool HasExpired(VideoState video, ContentHash? hash) => video.Holdings.ErasureOf(hash) == ErasureCause.Expired;

    private static IReadOnlyList<IEvent> Observe(VideoState video, Provenance when, VideoFacts facts) =>
        video.Holdings.AnyErased && facts.Hashes().Intersect(video.Facts.Hashes()).Any(hash => HasExpired(video, hash))
            ? [new VideoObserved(when, facts)]
        : video.ObservedFacts.News(facts, when) is { } news ? [new VideoObserved(when, news)]
        : [];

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
            var held when video.NeedsVerdict() || held.ClassifierVersion != verdict.ClassifierVersion => [verdict],
            _ when verdict.Tier <= video.Tier => [],
            var held when held.Assessment.AgreesWith(verdict.Assessment) =>
            [
                new VerdictConfirmed(verdict.ClassifierVersion, verdict.FeaturesHash),
            ],
            _ => [verdict],
        };
}
