using BrandSafe.Domain.Videos;

namespace BrandSafe.Domain.Signals;

/// <summary>How fast a video gained views in a span that ends at its newest sample.</summary>
/// <param name="ViewsPerHour">The mean over the span. A count that fell gives 0.</param>
/// <param name="Hours">The span, which is less than was asked for where the samples do not reach so far back.</param>
public sealed record Velocity(double ViewsPerHour, double Hours);

/// <summary>A policy's limits on the day's velocity. An unknown one fails a minimum above 0, and passes a maximum.</summary>
public sealed record VelocityLimits(double? MinViewsPerHour = null, double? MaxViewsPerHour = null)
{
    /// <summary>Far above any real velocity.</summary>
    public const double Highest = 1e12;
}

/// <summary>A video's views over time, as straight lines between the samples that have a count.</summary>
internal sealed class Momentum(IEnumerable<EngagementSample> series, DateTimeOffset? publishedAt)
{
    public const int Day = 24,
        Week = 7 * Day,
        Month = 30 * Day;

    // Over a longer gap, a line says little about the span that is asked for; under an hour, a count's own lag dominates.
    private const double LongestGapInSpans = 3,
        LeastHours = 1;
    private const double SurgeViewsPerHour = 1000,
        SurgeFactor = 3;

    private readonly List<(DateTimeOffset At, double Views)> samples =
    [
        .. series
            .Where(sample => sample.Counts.Views is not null)
            .GroupBy(sample => sample.ObservedAt, (at, same) => (At: at, Views: (double)same.Max(sample => sample.Counts.Views)!))
            .OrderBy(sample => sample.At),
    ];

    public DateTimeOffset? MeasuredAt => samples is [.., var last] ? last.At : null;

    /// <summary>Null where the samples cannot tell.</summary>
    public Velocity? Over(int hours) => Between(samples.Count - 1, hours);

    /// <summary>True when the last day was fast, and three times as fast as the week before it. A new video had no views before.</summary>
    public bool IsSurging()
    {
        var dayBefore = MeasuredAt?.AddHours(-Day);
        var usual = publishedAt >= dayBefore ? 0 : Between(samples.FindLastIndex(sample => sample.At <= dayBefore), Week)?.ViewsPerHour;
        return Over(Day)?.ViewsPerHour is >= SurgeViewsPerHour and var lately && lately >= SurgeFactor * usual;
    }

    private Velocity? Between(int last, int hours)
    {
        if (last < 0)
        {
            return null;
        }
        var end = samples[last];
        List<(double Age, double Views)> points =
        [
            .. publishedAt < samples[0].At ? new[] { ((end.At - publishedAt.Value).TotalHours, 0.0) } : [],
            .. samples[..(last + 1)].Select(sample => ((end.At - sample.At).TotalHours, sample.Views)),
        ];
        var inside = points.FindIndex(point => point.Age <= hours);
        var (start, before) = (points[inside], points[Math.Max(0, inside - 1)]);
        if (inside > 0 && before.Age - start.Age <= LongestGapInSpans * hours)
        {
            start = (hours, start.Views + ((before.Views - start.Views) * (hours - start.Age) / (before.Age - start.Age)));
        }
        return start.Age < LeastHours
            ? null
            : new Velocity(Math.Round(Math.Max(0, end.Views - start.Views) / start.Age, 3), Math.Round(start.Age, 3));
    }
}
