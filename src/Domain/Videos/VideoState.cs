using System.Collections.Immutable;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Observations;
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

    internal Observed<VideoFacts> ObservedFacts { get; private init; } = Observed<VideoFacts>.Nothing;

    internal Observed<Engagement> ObservedCounts { get; private init; } = Observed<Engagement>.Nothing;

    internal ImmutableHashSet<EngagementSample> Series { get; private init; } = [];

    internal ImmutableList<ContentHash> Comments { get; private init; } = [];

    private ImmutableSortedDictionary<string, Observed<CaptionFacts>> Tracks { get; init; } =
        ImmutableSortedDictionary.Create<string, Observed<CaptionFacts>>(StringComparer.Ordinal);

    /// <summary>What a verdict issued now would judge.</summary>
    public JudgedInputs Inputs() =>
        new(
            new TextHashes(
                Facts.TitleHash,
                Facts.DescriptionHash,
                Facts.TagsHash,
                Facts.ChannelTitleHash,
                [.. Tracks.Values.Select(track => track.Current.Hash!)],
                [.. Comments.TakeLast(JudgedComments)]
            ),
            VideoSignals.Of(Facts)
        );

    /// <summary>Between the last two dated samples; without those, the mean since it was published.</summary>
    public double? ViewsPerDay() =>
        Series.Where(sample => sample.Counts.Views is not null).OrderBy(sample => sample.ObservedAt).ToList() switch
        {
            [.., var before, var last] when last.ObservedAt > before.ObservedAt => Math.Max(
                0,
                last.Counts.Views!.Value - before.Counts.Views!.Value
            ) / (last.ObservedAt - before.ObservedAt).TotalDays,
            _ => Counts.Views / Math.Max(1, (VerdictRecordedAt - Facts.PublishedAt)?.TotalDays ?? 365),
        };

    public bool NeedsVerdict() => Exists && Verdict?.Inputs != Inputs();

    public VideoState Apply(IEvent happened, DateTimeOffset recordedAt) =>
        happened switch
        {
            VideoObserved(var when, var facts) => this with { Exists = true, ObservedFacts = ObservedFacts.Merge(facts, when, recordedAt) },

            CaptionsAttached(var when, var language, var automatic, var hash) => this with
            {
                Exists = true,
                Tracks = Tracks.SetItem(TrackKey(language, automatic), Track(language, automatic).Merge(new(hash), when, recordedAt)),
            },

            CommentsSampled(_, var hashes) => this with { Exists = true, Comments = Comments.AddRange(hashes) },

            EngagementObserved(var when, var counts) => this with
            {
                Exists = true,
                ObservedCounts = ObservedCounts.Merge(counts, when, recordedAt),
                Series = when.Dated ? Series.Add(new EngagementSample(when.ObservedAt, counts)) : Series,
            },

            VerdictIssued verdict => this with
            {
                Verdict = verdict,
                VerdictRecordedAt = recordedAt,
                Tier = verdict.Tier,
                FeaturesHash = verdict.FeaturesHash,
            },

            VerdictConfirmed(_, var features) => this with { Tier = Tier.Deep, FeaturesHash = features },

            _ => throw new ArgumentOutOfRangeException(nameof(happened)),
        };

    internal Observed<CaptionFacts> Track(string language, bool automatic) =>
        Tracks.GetValueOrDefault(TrackKey(language, automatic), Observed<CaptionFacts>.Nothing);

    private static string TrackKey(string language, bool automatic) => automatic ? $"{language} automatic" : language;
}
