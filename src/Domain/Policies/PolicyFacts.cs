using System.Text.Json.Serialization;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Copyright;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Signals;
using BrandSafe.Domain.Text;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Domain.Policies;

/// <summary>A level for each category, in three bits each.</summary>
public readonly record struct RiskLevels(long Bits)
{
    public const int BitCount = 3 * Garm.CategoryCount;

    public RiskLevel this[RiskCategory category] => (RiskLevel)((Bits >> (3 * (int)category)) & 7);

    public static RiskLevels Of(Func<RiskCategory, RiskLevel> levelOf) =>
        new(Garm.Categories.Sum(category => (long)levelOf(category) << (3 * (int)category)));

    public RiskLevel Highest()
    {
        long highest = 0;
        for (var rest = Bits; rest != 0; rest >>= 3)
        {
            highest = Math.Max(highest, rest & 7);
        }

        return (RiskLevel)highest;
    }
}

/// <summary>Those of the facts that are yes or no. What is not known to be so counts as not so.</summary>
[Flags]
public enum Traits
{
    None = 0,
    Unrated = 1,
    MadeForKids = 2,
    Live = 4,
    AgeRestricted = 8,
    CopyrightMatch = 16,
    Removed = 32,
    TextErased = 64,

    /// <summary>One of its events cannot be read.</summary>
    Damaged = 128,
}

/// <summary>All that a policy may ask about a video, but for the blocked words that it mentions and its channel's country.</summary>
public readonly record struct PolicyFacts(
    VideoId Id,
    ChannelId? Channel,
    RiskLevels Levels,
    Traits Traits,
    string Language,
    RegionRestriction? Restriction
)
{
    /// <summary>Where a ratings board admits adults only.</summary>
    public ValueList<Region>? AdultsOnlyIn { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public Reception Reception { get; init; }

    /// <summary>Over the day up to its newest count.</summary>
    public double? ViewsPerHour { get; init; }

    public ValueList<Region>? PopularIn { get; init; }

    public static PolicyFacts Of(VideoId id, VideoFacts facts, Assessment assessment) =>
        new(
            id,
            facts.ChannelId,
            RiskLevels.Of(category => assessment.Risks[category].Level),
            (assessment.Rated ? 0 : Traits.Unrated)
                | (facts.MadeForKids == true ? Traits.MadeForKids : 0)
                | (facts.Live is LiveStatus.Live or LiveStatus.Upcoming ? Traits.Live : 0)
                | (facts.AgeRestricted == true ? Traits.AgeRestricted : 0),
            assessment.Language,
            facts.RegionRestriction
        )
        {
            AdultsOnlyIn = Ratings.AdultsOnlyIn(facts.Ratings),
        };

    public static PolicyFacts Of(VideoId id, VideoState video)
    {
        var facts = Of(id, video.Facts, video.Assessment);
        return facts with
        {
            Traits =
                facts.Traits
                | (video.RemovedAt is null ? 0 : Traits.Removed)
                | (video.TitleIsErased ? Traits.TextErased : 0)
                | (video.CopyrightStatus == CopyrightStatus.Match ? Traits.CopyrightMatch : 0),
            Reception = Reception.Of(video),
            ViewsPerHour = new Momentum(video.Series, video.Facts.PublishedAt).Over(Momentum.Day)?.ViewsPerHour,
            PopularIn = video.Audience.PopularIn(),
        };
    }

    public static PolicyFacts Damaged(VideoId id) =>
        new(id, null, default, Traits.Damaged | Traits.Unrated, LanguageCode.Undetermined, null);

    public bool IsRated() => (Traits & Traits.Unrated) == 0;

    public Verdict Verdict() => Assessment.VerdictOf(Levels.Highest(), IsRated());
}
