using System.Collections.Immutable;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Copyright;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Observations;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Reviews;
using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Domain.Videos;

public sealed record VideoState : IStreamState<VideoState>
{
    /// <summary>The newest comments stand for all: a viral video has far more than a verdict can name.</summary>
    private const int JudgedComments = 200;

    public static VideoState Initial { get; } = new();

    public bool Exists { get; private init; }

    public VideoFacts Facts => ObservedFacts.Current;

    public Engagement Counts => ObservedCounts.Current;

    public VerdictIssued? Verdict { get; private init; }

    public DateTimeOffset VerdictRecordedAt { get; private init; }

    /// <summary>The deepest tier that has issued or confirmed the verdict.</summary>
    public Tier Tier { get; private init; }

    public ContentHash? FeaturesHash { get; private init; }

    public Override? Override { get; private init; }

    /// <summary>The classifier's, with any override applied. Only for a video that has a verdict.</summary>
    public Assessment Assessment => Override?.ApplyTo(Verdict!.Assessment) ?? Verdict!.Assessment;

    public Audience Audience { get; private init; } = Audience.Unknown;

    public (CopyrightChecked Check, DateTimeOffset RecordedAt)? Copyright { get; private init; }

    public CopyrightStatus CopyrightStatus =>
        Copyright?.Check.Matches switch
        {
            null => CopyrightStatus.NotChecked,
            [] => CopyrightStatus.NoMatch,
            _ => CopyrightStatus.Match,
        };

    public Holdings Holdings { get; private init; } = Holdings.None;

    /// <summary>The time of the latest dated observation of its facts.</summary>
    public DateTimeOffset? SeenAt { get; private init; }

    public DateTimeOffset? RemovedAt { get; private init; }

    /// <summary>There is then too little left to judge. The last verdict stays, but no longer vouches for the video.</summary>
    public bool TitleIsErased => Holdings.IsErased(Facts.TitleHash);

    internal Observed<VideoFacts> ObservedFacts { get; private init; } = Observed<VideoFacts>.Nothing;

    internal Observed<Engagement> ObservedCounts { get; private init; } = Observed<Engagement>.Nothing;

    internal ImmutableHashSet<EngagementSample> Series { get; private init; } = [];

    internal ImmutableList<ContentHash> Comments { get; private init; } = [];

    private DateTimeOffset? CommentsSeenAt { get; init; }
    private ImmutableSortedDictionary<string, Observed<CaptionFacts>> Tracks { get; init; } =
        ImmutableSortedDictionary.Create<string, Observed<CaptionFacts>>(StringComparer.Ordinal);

    /// <summary>What a verdict issued now would judge.</summary>
    public JudgedInputs Inputs() =>
        new(
            new TextHashes(
                Held(Facts.TitleHash),
                Held(Facts.DescriptionHash),
                Held(Facts.TagsHash),
                Held(Facts.ChannelTitleHash),
                [.. Tracks.Values.Select(track => Held(track.Current.Hash)).OfType<ContentHash>()],
                [.. Comments.Where(hash => !Holdings.IsErased(hash)).TakeLast(JudgedComments)]
            ),
            VideoSignals.Of(Facts)
        );

    public Circumstances Circumstances(ChannelPrior? channel) =>
        new(Counts, channel) { Retained = Holdings.AnyErased ? RetainedRisk.Of(Verdict, Inputs().Text, Holdings) : null };

    public bool NeedsVerdict() => Exists && !TitleIsErased && (Verdict?.Inputs != Inputs() || Holdings.IsErased(FeaturesHash));

    public VideoState Apply(IEvent happened, DateTimeOffset recordedAt) =>
        happened switch
        {
            VideoObserved(var when, var facts) => this with
            {
                ObservedFacts = ObservedFacts.Merge(facts, when, recordedAt),
                SeenAt = when.Dated && !(SeenAt > when.ObservedAt) ? when.ObservedAt : SeenAt,
                RemovedAt = when.Dated && when.ObservedAt > RemovedAt ? null : RemovedAt,
            },
            CaptionsAttached(var when, var language, var automatic, var hash) => this with
            {
                Tracks = Tracks.SetItem(TrackKey(language, automatic), Track(language, automatic).Merge(new(hash), when, recordedAt)),
            },
            CommentsSampled(var when, var hashes) when when.ObservedAt < CommentsSeenAt => this with
            {
                Comments = Comments.RemoveRange(hashes.Where(Holdings.IsErased)).InsertRange(0, hashes),
            },
            CommentsSampled(var when, var hashes) => this with
            {
                Comments = Comments.RemoveRange(hashes.Where(Holdings.IsErased)).AddRange(hashes),
                CommentsSeenAt = when.Dated ? when.ObservedAt : CommentsSeenAt,
            },
            EngagementObserved(var when, var counts) => this with
            {
                ObservedCounts = ObservedCounts.Merge(counts, when, recordedAt),
                Series = when.Dated ? Series.Add(new EngagementSample(when.ObservedAt, counts)) : Series,
            },
            VideoTrended trend => this with { Audience = Audience.With(trend) },
            ViewShareObserved share => this with { Audience = Audience.With(share) },
            CopyrightChecked check => this with { Copyright = (check, recordedAt) },
            VideoRemoved(var when) => this with { RemovedAt = when.ObservedAt },
            VerdictIssued verdict => this with
            {
                Verdict = verdict,
                VerdictRecordedAt = recordedAt,
                Tier = verdict.Tier,
                FeaturesHash = verdict.FeaturesHash,
                Override = Override?.After(verdict, recordedAt),
            },
            VerdictConfirmed(_, var features) => this with { Tier = Tier.Deep, FeaturesHash = features },
            VerdictOverridden ruling => this with { Override = new Override(ruling, recordedAt, Verdict!) },
            OverrideLifted => this with { Override = null },
            ContentErased => this,
            _ => throw new ArgumentOutOfRangeException(nameof(happened)),
        } with
        {
            Exists = true,
            Holdings = Holdings.Apply(happened, recordedAt),
        };

    /// <summary>Counts of one moment where there are such, since a ratio of counts from different years means nothing.</summary>
    internal Engagement LatestWith(Func<Engagement, long?> needed) =>
        Series
            .Where(sample => needed(sample.Counts) is not null)
            .MaxBy(sample => (sample.ObservedAt, needed(sample.Counts), sample.Counts.Likes))
            ?.Counts
        ?? Counts;

    internal Observed<CaptionFacts> Track(string language, bool automatic) =>
        Tracks.GetValueOrDefault(TrackKey(language, automatic), Observed<CaptionFacts>.Nothing);

    private ContentHash? Held(ContentHash? hash) => Holdings.IsErased(hash) ? null : hash;

    private static string TrackKey(string language, bool automatic) => automatic ? $"{language} automatic" : language;
}
