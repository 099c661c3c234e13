using BrandSafe.Domain.Videos;

namespace BrandSafe.Domain.Signals;

/// <summary>How many of a video's comments were judged, and what was found.</summary>
public sealed record CommentCounts(int Judged, int Toxic, int Spam);

/// <summary>
/// How viewers took a video, in whole percent. Each is rounded against the video, so a limit holds exactly. Null is unknown.
/// </summary>
public readonly record struct Reception(byte? ToxicComments, byte? SpamComments, byte? Likes)
{
    public static Reception Of(VideoState video)
    {
        var (comments, votes) = (video.Verdict?.Assessment.Comments, video.LatestWith(counts => counts.Likes + counts.Dislikes));
        return new(
            RoundedUp(comments?.Toxic, comments?.Judged),
            RoundedUp(comments?.Spam, comments?.Judged),
            (byte?)(100 - RoundedUp(votes.Dislikes, (decimal?)votes.Likes + votes.Dislikes))
        );
    }

    private static byte? RoundedUp(decimal? part, decimal? whole) => whole > 0 ? (byte)Math.Ceiling(100 * part!.Value / whole.Value) : null;
}

/// <summary>A policy's limits on <see cref="Reception"/>. What is unknown breaks none.</summary>
public sealed record ReceptionLimits(int? MaxToxicCommentPercent = null, int? MaxSpamCommentPercent = null, int? MinLikePercent = null);
