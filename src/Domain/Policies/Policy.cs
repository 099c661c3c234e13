using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Signals;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Domain.Policies;

/// <summary>A level in one category.</summary>
/// <param name="Category">The category.</param>
/// <param name="Level">The level.</param>
public sealed record CategoryLimit(RiskCategory Category, RiskLevel Level);

/// <summary>The highest levels allowed. Where it is silent, a wider rule applies.</summary>
public sealed record LevelLimits(RiskLevel? Default, ValueList<CategoryLimit> Categories)
{
    public RiskLevel? For(RiskCategory category) => Categories.FirstOrDefault(limit => limit.Category == category)?.Level ?? Default;
}

public sealed record RegionOverride(Region Region, LevelLimits Levels);

public sealed record Placements(ValueList<VideoId> Videos, ValueList<ChannelId> Channels)
{
    public static Placements None { get; } = new([], []);
}

/// <summary>A word or phrase that blocks a video: anywhere in its text, or among the names found in it.</summary>
public sealed record BlockedTerm(string Text, bool Entity);

/// <summary>An advertiser's taste, as docs/policies.md describes it. The defaults are the standard policy.</summary>
public sealed record PolicyRules
{
    public LevelLimits Levels { get; init; } = new(RiskLevel.Medium, []);

    public ValueList<RegionOverride> Regions { get; init; } = [];

    public ValueList<BlockedTerm> BlockedTerms { get; init; } = [];

    public Placements AllowList { get; init; } = Placements.None;

    public Placements BlockList { get; init; } = Placements.None;

    /// <summary>Empty allows any.</summary>
    public ValueList<string> Languages { get; init; } = [];

    public bool AllowMadeForKids { get; init; } = true;

    public bool AllowLive { get; init; } = true;

    public bool AllowAgeRestricted { get; init; } = true;

    public bool AllowUnrated { get; init; }

    public bool AllowCopyrightMatches { get; init; }

    public ReceptionLimits Reception { get; init; } = new();

    public VelocityLimits Velocity { get; init; } = new();

    /// <summary>A video must be popular in one of them. Empty allows any.</summary>
    public ValueList<Region> PopularIn { get; init; } = [];

    /// <summary>Empty allows any, and an unknown one.</summary>
    public ValueList<Region> ChannelCountries { get; init; } = [];

    public ValueList<Region> BlockedChannelCountries { get; init; } = [];
}

/// <summary>One version of a policy, with its rules laid out for looking up.</summary>
/// <param name="advertiser">Null for a built-in policy.</param>
public sealed class Policy(string? advertiser, string id, int version, PolicyRules rules)
{
    /// <summary>The policy id that turns filtering off, where that is allowed.</summary>
    public const string NoneId = "none";

    private readonly RiskLevels limits = Limits(rules.Levels, null);
    private readonly Dictionary<Region, RiskLevels> regional = rules.Regions.ToDictionary(
        each => each.Region,
        each => Limits(rules.Levels, each.Levels)
    );
    private readonly (HashSet<VideoId> Videos, HashSet<ChannelId> Channels) allowed = (
        [.. rules.AllowList.Videos],
        [.. rules.AllowList.Channels]
    );
    private readonly (HashSet<VideoId> Videos, HashSet<ChannelId> Channels) blocked = (
        [.. rules.BlockList.Videos],
        [.. rules.BlockList.Channels]
    );

    public static Policy Strict { get; } = new(null, "strict", 1, new() { Levels = new(RiskLevel.Low, []) });

    public static Policy Standard { get; } = new(null, "standard", 1, new());

    public static Policy Relaxed { get; } = new(null, "relaxed", 1, new() { Levels = new(RiskLevel.High, []), AllowUnrated = true });

    public static IReadOnlyList<Policy> BuiltIn { get; } = [Strict, Standard, Relaxed];

    public string? Advertiser => advertiser;

    public string Id => id;

    public int Version => version;

    public PolicyRules Rules => rules;

    /// <summary>The channels' countries that it allows or blocks. With none, it has no need to know any.</summary>
    public IReadOnlyList<Region> NamedCountries { get; } = [.. rules.ChannelCountries, .. rules.BlockedChannelCountries];

    /// <summary>True if it needs more than a video's own facts: what it mentions, or its channel's country.</summary>
    public bool LooksUp => rules.BlockedTerms.Count + NamedCountries.Count > 0;

    /// <summary>The highest level allowed in each category. Floor never is.</summary>
    public RiskLevels LimitsIn(Region? region) => region is { } place && regional.TryGetValue(place, out var own) ? own : limits;

    public bool AllowLists(VideoId video, ChannelId? channel) => allowed.Videos.Contains(video) || AllowLists(channel);

    internal bool AllowLists(ChannelId? channel) => channel is { } id && allowed.Channels.Contains(id);

    internal bool BlockLists(VideoId video) => blocked.Videos.Contains(video);

    public bool BlockLists(ChannelId? channel) => channel is { } id && blocked.Channels.Contains(id);

    private static RiskLevels Limits(LevelLimits everywhere, LevelLimits? here) =>
        RiskLevels.Of(category =>
            (RiskLevel)Math.Min((int)RiskLevel.High, (int)(here?.For(category) ?? everywhere.For(category) ?? RiskLevel.Medium))
        );
}
