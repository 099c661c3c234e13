using System.Collections.Immutable;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Domain.Regions;

/// <summary>Where a video is watched, as far as that is known.</summary>
public sealed record Audience(
    ImmutableHashSet<(Region Region, DateOnly? Day)> Charts,
    ImmutableDictionary<Region, ViewShareObserved> Shares
)
{
    public static Audience Unknown { get; } = new([], []);

    /// <summary>Where it has trended, or has a tenth of its views or more; null for nowhere.</summary>
    public ValueList<Region>? PopularIn()
    {
        var regions = Charts.Select(chart => chart.Region).Union(Shares.Where(each => each.Value.Share >= 0.1).Select(each => each.Key));
        return regions.Any() ? [.. regions.OrderBy(region => region.Value, StringComparer.Ordinal)] : null;
    }

    /// <summary>A chart is read many times a day, and counts once.</summary>
    internal bool Knows(VideoTrended trend) => Charts.Contains(Key(trend));

    internal bool Knows(ViewShareObserved share) =>
        Shares.GetValueOrDefault(share.Region) is { } held
        && (
            (held.Share == share.Share && !(share.Provenance.Dated && share.Provenance.ObservedAt > held.Provenance.ObservedAt))
            || (share.Provenance.ObservedAt < held.Provenance.ObservedAt && (held.Provenance.Dated || share.Provenance.Dated))
        );

    internal Audience With(VideoTrended trend) => this with { Charts = Charts.Add(Key(trend)) };

    internal Audience With(ViewShareObserved share) => this with { Shares = Shares.SetItem(share.Region, share) };

    private static (Region, DateOnly?) Key(VideoTrended trend) =>
        (trend.Region, trend.Provenance.Dated ? DateOnly.FromDateTime(trend.Provenance.ObservedAt.UtcDateTime) : null);
}
