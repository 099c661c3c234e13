namespace BrandSafe.Domain.Policies;

/// <summary>How much a channel's judgement rests on.</summary>
public enum EvidenceStrength
{
    /// <summary>In effect, fewer than three videos.</summary>
    Thin,

    /// <summary>In effect, three to nine videos.</summary>
    Some,

    /// <summary>In effect, ten videos or more.</summary>
    Strong,
}

/// <summary>How a channel's known videos fare under a policy.</summary>
/// <param name="Videos">How many are known.</param>
/// <param name="UnsuitableVideos">How many of them the policy blocks.</param>
/// <param name="UnsuitableShare">Their share from 0 to 1, weighted to recent and much-watched videos.</param>
/// <param name="Evidence">How many videos the share in effect rests on.</param>
/// <param name="Reasons">Why the channel is blocked; empty when it is allowed.</param>
public sealed record ChannelDecision(
    int Videos,
    int UnsuitableVideos,
    double UnsuitableShare,
    EvidenceStrength Evidence,
    IReadOnlyList<Reason> Reasons
)
{
    /// <summary>True when there is no reason to block.</summary>
    public bool Allowed => Reasons.Count == 0;
}

public readonly record struct CatalogueEntry(DateTimeOffset? PublishedAt, long? Views, bool Floor, IReadOnlyList<Reason> Reasons);

public static class ChannelSuitability
{
    private const double MostUnsuitable = 0.1,
        HalfLifeDays = 180,
        LeastRecency = 0.05;

    /// <param name="catalogue">At least one video.</param>
    /// <param name="own">Why it is blocked whatever its videos are.</param>
    public static ChannelDecision Decide(IReadOnlyList<CatalogueEntry> catalogue, IReadOnlyList<Reason> own)
    {
        // Age counts from the channel's newest video, so that a judgement changes only when the channel does.
        var newest = catalogue.Max(video => video.PublishedAt);
        var weights = catalogue
            .Select(video =>
                Math.Pow(100.0 + (video.Views ?? 0), 0.25)
                * Math.Max(LeastRecency, Math.Pow(0.5, ((newest - video.PublishedAt)?.TotalDays ?? 0) / HalfLifeDays))
            )
            .ToList();
        var share = catalogue.Zip(weights).Sum(pair => pair.First.Reasons.Count > 0 ? pair.Second : 0) / weights.Sum();
        var inEffect = Math.Round(Math.Pow(weights.Sum(), 2) / weights.Sum(weight => weight * weight));

        var commonest = catalogue
            .SelectMany(video => video.Reasons)
            .CountBy(reason => reason)
            .OrderByDescending(pair => pair.Value)
            .FirstOrDefault()
            .Key;
        Reason?[] reasons =
        [
            .. own,
            catalogue.Any(video => video.Floor) ? new("floor_video", "the channel has a video at floor") : null,
            own.Count == 0 && share > MostUnsuitable
                ? new(
                    "unsuitable_share",
                    $"over {MostUnsuitable * 100}% of the channel is unsuitable, most often because {commonest.Message}",
                    commonest.Category
                )
                : null,
        ];
        return new ChannelDecision(
            catalogue.Count,
            catalogue.Count(video => video.Reasons.Count > 0),
            Math.Round(share, 3),
            inEffect >= 10 ? EvidenceStrength.Strong
                : inEffect >= 3 ? EvidenceStrength.Some
                : EvidenceStrength.Thin,
            [.. reasons.OfType<Reason>()]
        );
    }
}
