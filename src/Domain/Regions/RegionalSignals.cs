using BrandSafe.Domain.Videos;

namespace BrandSafe.Domain.Regions;

/// <summary>A region on whose trending chart a video has been.</summary>
/// <param name="Region">Its ISO 3166 code.</param>
/// <param name="Days">On how many days it was seen there; a chart without a date counts as one.</param>
/// <param name="LastSeenAt">The start of the last of them, if known.</param>
public sealed record ChartRun(string Region, int Days, DateTimeOffset? LastSeenAt);

/// <summary>A region's part in a video's views, as the operator supplied it.</summary>
/// <param name="Region">Its ISO 3166 code.</param>
/// <param name="Share">From 0 to 1.</param>
public sealed record ViewShare(string Region, double Share);

/// <summary>What ties a video to places. Its channel has a country too, and its safety has YouTube's restriction.</summary>
/// <param name="Location">Where it was recorded, if its uploader says.</param>
/// <param name="Ratings">Ratings boards' certificates, by the Data API's codes, such as <c>fsk18</c>.</param>
/// <param name="AdultsOnlyIn">The regions where one of those admits adults only.</param>
/// <param name="TrendedIn">Longest first.</param>
/// <param name="ViewShares">Largest first.</param>
public sealed record RegionalSignals(
    GeoPoint? Location,
    IReadOnlyList<string> Ratings,
    IReadOnlyList<string> AdultsOnlyIn,
    IReadOnlyList<ChartRun> TrendedIn,
    IReadOnlyList<ViewShare> ViewShares
)
{
    public static RegionalSignals Of(VideoState video) =>
        new(
            video.Facts.Location,
            video.Facts.Ratings ?? [],
            [.. Regions.Ratings.AdultsOnlyIn(video.Facts.Ratings)?.Select(region => region.Value) ?? []],
            [
                .. video
                    .Audience.Charts.GroupBy(chart => chart.Region.Value, chart => chart.Day)
                    .Select(days => new ChartRun(days.Key, days.Count(), days.Max()?.ToDateTime(default, DateTimeKind.Utc)))
                    .OrderByDescending(run => run.Days)
                    .ThenBy(run => run.Region, StringComparer.Ordinal),
            ],
            [
                .. video
                    .Audience.Shares.Select(each => new ViewShare(each.Key.Value, each.Value.Share))
                    .OrderByDescending(each => each.Share)
                    .ThenBy(each => each.Region, StringComparer.Ordinal),
            ]
        );
}
