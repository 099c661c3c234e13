using BrandSafe.Domain.Copyright;
using BrandSafe.Domain.Values;
using BrandSafe.Projections.Searching;
using BrandSafe.Projections.Videos;

namespace BrandSafe.Cli.Display;

internal static class SignalDisplay
{
    public static void Video(VideoView video)
    {
        var signals = video.Signals;
        Row(
            "Audience",
            [
                signals.Day is { } day
                    ? $"{day.ViewsPerHour:#,0.0##} views an hour{(signals.Surging ? ", surging," : "")} at "
                        + $"{VerdictDisplay.Time(signals.MeasuredAt!.Value)}"
                    : null,
                signals.LikeShare is { } share ? $"{share * 100:F0}% likes" : null,
                signals.CommentsJudged > 0
                    ? $"of {signals.CommentsJudged} comments, {signals.ToxicCommentShare * 100:F0}% toxic and "
                        + $"{signals.SpamCommentShare * 100:F0}% spam"
                    : null,
            ]
        );
        Row(
            "Regions",
            [
                Some("trended in", video.Regions.TrendedIn.Select(run => run.Region)),
                Some("watched in", video.Regions.ViewShares.Select(each => $"{each.Region} {each.Share * 100:0.#}%")),
                Some("adults only in", video.Regions.AdultsOnlyIn),
                Some("blocked in", video.Safety?.RegionRestriction?.Blocked?.Select(region => region.Value)),
                Some("plays only in", video.Safety?.RegionRestriction?.Allowed?.Select(region => region.Value)),
            ]
        );
        Copyright(video.Copyright);

        static string? Some(string what, IEnumerable<string>? regions) =>
            regions?.Any() == true ? $"{what} {string.Join(' ', regions)}" : null;
    }

    public static void Copyright(CopyrightCheck check)
    {
        Row("Copyright", [check.Status.Code().Replace('_', ' ')]);
        foreach (var match in check.Matches)
        {
            var (from, to, there) = (
                Clock(match.VideoStartSeconds),
                Clock(match.VideoStartSeconds + match.Seconds),
                Clock(match.WorkStartSeconds)
            );
            Row("", [$"{match.Track.Code()} from {from} to {to} is {match.WorkId} from {there} (confidence {match.Confidence:F2})"]);
        }

        static string Clock(double seconds) => VerdictDisplay.Clock((int)Math.Round(seconds));
    }

    public static void Trending(Trending chart)
    {
        foreach (var video in chart.Videos)
        {
            Terminal.Line(
                $"{video.Signals.Day?.ViewsPerHour,10:N0}/h  {video.VideoId}  ",
                Terminal.Of(video.Safety!.Verdict, 7),
                $"  {video.Title}"
            );
        }
        var count = chart.Videos.Count == 0 ? "Nothing; this needs dated view counts" : "By views an hour over a day, among videos counted";
        Terminal.Line(new Piece($"{count} since {VerdictDisplay.Time(chart.MeasuredAfter)}.", Terminal.Dim));
    }

    private static void Row(string label, string?[] parts)
    {
        if (string.Join("; ", parts.OfType<string>()) is { Length: > 0 } text)
        {
            Terminal.Line($"{label,-10}", text);
        }
    }
}
