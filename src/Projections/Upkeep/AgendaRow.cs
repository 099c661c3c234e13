using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Observations;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Projections.Pipeline;

namespace BrandSafe.Projections.Upkeep;

/// <summary>What decides when a video or channel next needs attention. Null means that it needs none of that kind.</summary>
internal sealed record AgendaRow(StreamKey Stream)
{
    public ChannelId? Channel { get; init; }

    /// <summary>How much a wrong verdict would cost, times how likely one is.</summary>
    public double? Doubt { get; init; }

    public bool AwaitsDeepTier { get; init; }

    public string? Classifier { get; init; }

    /// <summary>False once someone has had its text erased, which crawling must not undo.</summary>
    public bool MayFetch { get; init; }

    public bool Removed { get; init; }

    public DateTimeOffset? FetchedAt { get; init; }

    public DateTimeOffset? OldestApiText { get; init; }

    public DateTimeOffset? OldestFileText { get; init; }

    public DateTimeOffset? OverriddenAt { get; init; }

    public DateTimeOffset? OverrideExpiresAt { get; init; }

    public DateTimeOffset? ReviewSince { get; init; }

    public double? ViewsPerDay { get; init; }

    public DateTimeOffset? CountedAt { get; init; }

    public DateTimeOffset? SurgedAt { get; init; }
    public string? Fault { get; init; }

    public static AgendaRow Of(VideoChange change)
    {
        var (video, assessment) = (change.State, change.State.Verdict!.Assessment);
        var uncertainty = assessment.Rated ? 0.25 + (4 * assessment.SafetyScore * (1 - assessment.SafetyScore)) : 0.01;
        var (judgeable, velocity) = (
            video is { TitleIsErased: false, RemovedAt: null },
            (change.Signals.Day ?? change.Signals.Week ?? change.Signals.Month)?.ViewsPerHour * 24 ?? LifetimeViewsPerDay(video)
        );
        return Of(change.Stream, video.Holdings, video.Facts.TitleHash) with
        {
            Channel = video.Facts.ChannelId,
            Doubt = judgeable ? Math.Log10(10 + (velocity ?? 0)) * uncertainty : null,
            AwaitsDeepTier = judgeable && video.Tier == Tier.Fast,
            Classifier = judgeable ? video.Verdict!.ClassifierVersion : null,
            Removed = video.RemovedAt is not null,
            FetchedAt = LastFetch(change.History.Select(each => (each.Data as VideoObserved)?.Provenance)),
            OverriddenAt = video.Override?.RecordedAt,
            OverrideExpiresAt = video.Override?.Ruling.ExpiresAt,
            ReviewSince = judgeable ? video.Override?.OutdatedAt : null,
            ViewsPerDay = velocity,
            CountedAt = video.SeenAt,
            SurgedAt = judgeable && change.Signals.Surging ? change.Signals.MeasuredAt : null,
        };
    }

    // Fetching a video confirms its channel's name, but not the rest; so only a channel that has more is fetched by itself.
    public static AgendaRow Of(Change<ChannelState> change) =>
        Of(change.Stream, change.State.Holdings, change.State.Facts.TitleHash) with
        {
            FetchedAt = LastFetch(
                change.History.Select(each =>
                    each.Data is ChannelObserved { Facts.DescriptionHash: not null } seen ? seen.Provenance : null
                )
            ),
        };

    private static double? LifetimeViewsPerDay(VideoState video) =>
        video.Counts.Views / Math.Max(1, (video.VerdictRecordedAt - video.Facts.PublishedAt)?.TotalDays ?? 365);

    private static DateTimeOffset? LastFetch(IEnumerable<Provenance?> observations) =>
        observations.Max(when => when is { Source: Source.Api } ? when.ObservedAt : default(DateTimeOffset?));

    private static AgendaRow Of(StreamKey stream, Holdings holdings, ContentHash? title)
    {
        var held = holdings.Held().ToLookup(holding => holding.Source, holding => (DateTimeOffset?)holding.Since);
        return new AgendaRow(stream)
        {
            MayFetch = holdings.ErasureOf(title) != ErasureCause.Requested,
            OldestApiText = held[Source.Api].Min(),
            OldestFileText = held[Source.File].Min(),
        };
    }
}
