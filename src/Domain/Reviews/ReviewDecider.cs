using BrandSafe.Domain.Events;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Domain.Reviews;

/// <param name="Safe">First clears every category that is above low.</param>
/// <param name="Levels">Changes to the levels in force.</param>
public sealed record OverrideVerdict(
    bool Safe,
    ValueList<CategoryLimit> Levels,
    string Reason,
    string By,
    DateTimeOffset? ExpiresAt,
    DateTimeOffset Now
);

public static class ReviewDecider
{
    private const int LongestReason = 2000;

    public static IReadOnlyList<IEvent> Override(VideoState video, OverrideVerdict command)
    {
        var risks = Known(video).Assessment.Risks;
        var mistake =
            string.IsNullOrWhiteSpace(command.Reason) ? "An override needs a reason."
            : command.ExpiresAt <= command.Now ? "The override's expiry has already passed."
            : !command.Safe && command.Levels.Count == 0 ? "An override needs some levels, or to say that the video is safe."
            : command.Safe && command.Levels.Any(each => each.Level > RiskLevel.Low) ? "A safe video has no level above low."
            : command.Levels.DistinctBy(each => each.Category).Count() < command.Levels.Count ? "A category is given twice."
            : null;
        var ruling = new VerdictOverridden(
            [
                .. Garm
                    .Categories.Select(category => new CategoryLimit(category, Level(category)))
                    .Where(each => each.Level > RiskLevel.None),
            ],
            Storable.Text(command.Reason.Trim(), LongestReason, "reason"),
            command.By,
            command.ExpiresAt?.ToMicroseconds()
        );
        return mistake is not null ? throw new InvalidInputException(mistake)
            : video.Override is { OutdatedAt: null } held && held.Ruling == ruling ? []
            : [ruling];

        RiskLevel Level(RiskCategory category) =>
            command.Levels.FirstOrDefault(each => each.Category == category)?.Level
            ?? (command.Safe && risks[category].Level > RiskLevel.Low ? RiskLevel.None : risks[category].Level);
    }

    public static IReadOnlyList<IEvent> Lift(VideoState video, string by) => Known(video).Override is null ? [] : [new OverrideLifted(by)];

    public static IReadOnlyList<IEvent> Expire(VideoState video, DateTimeOffset now) =>
        video.Override?.Ruling.ExpiresAt <= now ? [new OverrideLifted(By: null)] : [];

    private static VideoState Known(VideoState video) =>
        video.Verdict is null ? throw new NotFoundException("The video is not known; import it first.") : video;
}
