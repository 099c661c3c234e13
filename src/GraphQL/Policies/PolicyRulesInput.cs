using System.Text.Json;
using BrandSafe.Domain;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Grains.Policies;

namespace BrandSafe.GraphQL.Policies;

/// <summary>The highest level allowed, for a category or by default, in a region or everywhere.</summary>
internal sealed class LevelLimitInput
{
    /// <summary>Up to high: no policy allows floor.</summary>
    public RiskLevel Level { get; set; }

    /// <summary>Null is every category that has no limit of its own.</summary>
    public RiskCategory? Category { get; set; }

    /// <summary>An ISO 3166 code; null is everywhere.</summary>
    public string? Region { get; set; }
}

/// <summary>Videos and channels, by id or URL.</summary>
internal sealed class PlacementsInput
{
    /// <summary>Videos.</summary>
    public IReadOnlyList<string>? Videos { get; set; }

    /// <summary>Channels.</summary>
    public IReadOnlyList<string>? Channels { get; set; }
}

/// <summary>A policy's rules. What is left out is as in the standard policy.</summary>
internal sealed class PolicyRulesInput
{
    /// <summary>The highest levels allowed.</summary>
    public IReadOnlyList<LevelLimitInput>? Levels { get; set; }

    /// <summary>Words and phrases that block a video, in any of their inflections.</summary>
    public IReadOnlyList<string>? BlockedWords { get; set; }

    /// <summary>The same, but only where they are found as a name.</summary>
    public IReadOnlyList<string>? BlockedEntities { get; set; }

    /// <summary>Allowed whatever the other rules say, but never at floor, on a copyright match or when also block-listed.</summary>
    public PlacementsInput? AllowList { get; set; }

    /// <summary>Always blocked.</summary>
    public PlacementsInput? BlockList { get; set; }

    /// <summary>ISO 639 codes; if any are given, other languages are blocked.</summary>
    public IReadOnlyList<string>? Languages { get; set; }

    /// <summary>The default is true.</summary>
    public bool? AllowMadeForKids { get; set; }

    /// <summary>The default is true.</summary>
    public bool? AllowLive { get; set; }

    /// <summary>The default is true.</summary>
    public bool? AllowAgeRestricted { get; set; }

    /// <summary>The default is false.</summary>
    public bool? AllowUnrated { get; set; }

    /// <summary>The default is false.</summary>
    public bool? AllowCopyrightMatches { get; set; }

    /// <summary>From 0 to 100. A video without judged comments passes.</summary>
    public int? MaxToxicCommentPercent { get; set; }

    /// <summary>From 0 to 100. A video without judged comments passes.</summary>
    public int? MaxSpamCommentPercent { get; set; }

    /// <summary>From 0 to 100, of likes and dislikes together. A video whose dislikes are unknown passes.</summary>
    public int? MinLikePercent { get; set; }

    /// <summary>Over the 24 hours up to a video's newest count. Above 0, it blocks a video whose velocity is unknown.</summary>
    public double? MinViewsPerHour { get; set; }

    /// <summary>Over the same span. A video whose velocity is unknown passes.</summary>
    public double? MaxViewsPerHour { get; set; }

    /// <summary>ISO 3166 codes; if any are given, a video must have trended, or have a tenth of its views, in one of them.</summary>
    public IReadOnlyList<string>? PopularIn { get; set; }

    /// <summary>ISO 3166 codes; if any are given, channels of other countries are blocked, and those of no known country.</summary>
    public IReadOnlyList<string>? ChannelCountries { get; set; }

    /// <summary>ISO 3166 codes of countries whose channels are blocked. A channel of no known country passes.</summary>
    public IReadOnlyList<string>? BlockedChannelCountries { get; set; }

    internal static PolicyRules Read(string? yaml, PolicyRulesInput? rules) =>
        (yaml, rules) switch
        {
            (not null, null) => PolicyYaml.Parse(yaml, "yaml"),
            (null, not null) => PolicyYaml.Parse(rules.ToJson(), "rules"),
            _ => throw new InvalidInputException("Give the policy either as yaml or as rules."),
        };

    private static string? Flag(bool? allowed) =>
        allowed switch
        {
            true => "allow",
            false => "block",
            null => null,
        };

    private static Dictionary<string, RiskLevel> Limits(IEnumerable<LevelLimitInput> limits) =>
        limits
            .GroupBy(limit => limit.Category?.Code() ?? "default")
            .ToDictionary(
                same => same.Key,
                same =>
                    same.Count() == 1 ? same.First().Level : throw new InvalidInputException($"The level for {same.Key} is given twice.")
            );

    // JSON is YAML, so both forms go through one reader and one set of checks.
    private string ToJson()
    {
        var byRegion = (Levels ?? []).ToLookup(limit => limit.Region?.ToUpperInvariant());
        return JsonSerializer.Serialize(
            new
            {
                Levels = Limits(byRegion[null]),
                Regions = byRegion.Where(same => same.Key is not null).ToDictionary(same => same.Key!, Limits),
                BlockedWords,
                BlockedEntities,
                AllowList,
                BlockList,
                Languages,
                MadeForKids = Flag(AllowMadeForKids),
                Live = Flag(AllowLive),
                AgeRestricted = Flag(AllowAgeRestricted),
                Unrated = Flag(AllowUnrated),
                CopyrightMatches = Flag(AllowCopyrightMatches),
                MaxToxicCommentPercent,
                MaxSpamCommentPercent,
                MinLikePercent,
                MinViewsPerHour,
                MaxViewsPerHour,
                PopularIn,
                ChannelCountries,
                BlockedChannelCountries,
            },
            Json.Stored
        );
    }
}
