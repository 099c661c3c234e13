using BrandSafe.Domain.Videos;

namespace BrandSafe.Domain.Signals;

/// <summary>What follows from a video's counts and comments. Null is unknown or hidden, never zero.</summary>
/// <param name="MeasuredAt">The time of the newest dated view count, at which the three spans end.</param>
/// <param name="Day">Over 24 hours.</param>
/// <param name="Week">Over 7 days.</param>
/// <param name="Month">Over 30 days.</param>
/// <param name="Surging">Whether that day had 1,000 views an hour or more, and three times the rate of the week before.</param>
/// <param name="LikesPerView">Likes divided by views.</param>
/// <param name="LikeShare">Likes divided by likes and dislikes, where a source had both.</param>
/// <param name="CommentsPerMinute">Comments for each minute of the video's length.</param>
/// <param name="CommentsJudged">How many comments the two shares rest on.</param>
/// <param name="ToxicCommentShare">The share with a toxicity above 0.7.</param>
/// <param name="SpamCommentShare">The share that looks like spam.</param>
public sealed record EngagementSignals(
    DateTimeOffset? MeasuredAt,
    Velocity? Day,
    Velocity? Week,
    Velocity? Month,
    bool Surging,
    double? LikesPerView,
    double? LikeShare,
    double? CommentsPerMinute,
    int CommentsJudged,
    double? ToxicCommentShare,
    double? SpamCommentShare
)
{
    public static EngagementSignals Of(VideoState video)
    {
        var (momentum, comments) = (new Momentum(video.Series, video.Facts.PublishedAt), video.Verdict?.Assessment.Comments);
        var (seen, votes) = (
            video.LatestWith(counts => counts.Likes + counts.Views),
            video.LatestWith(counts => counts.Likes + counts.Dislikes)
        );
        return new(
            momentum.MeasuredAt,
            momentum.Over(Momentum.Day),
            momentum.Over(Momentum.Week),
            momentum.Over(Momentum.Month),
            momentum.IsSurging(),
            Ratio(seen.Likes, seen.Views),
            Ratio(votes.Likes, (double?)votes.Likes + votes.Dislikes),
            Ratio(video.Counts.Comments, video.Facts.DurationSeconds / 60.0),
            comments?.Judged ?? 0,
            Ratio(comments?.Toxic, comments?.Judged),
            Ratio(comments?.Spam, comments?.Judged)
        );
    }

    private static double? Ratio(double? part, double? whole) => whole > 0 && part is { } known ? Math.Round(known / whole.Value, 6) : null;
}
