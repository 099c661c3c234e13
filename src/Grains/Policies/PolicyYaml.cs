using System.Globalization;
using BrandSafe.Analysis.Packs;
using BrandSafe.Domain;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Signals;
using BrandSafe.Domain.Text;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Grains.Policies;

/// <summary>A policy's rules as docs/policies.md has them written. Every mistake is named with its line.</summary>
public static class PolicyYaml
{
    private const int MostTerms = 15_000,
        LongestTerm = 80;
    private const string DefaultKey = "default";
    private const NumberStyles UnsignedReal = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    private static readonly string[] LevelKeys = [DefaultKey, .. Garm.Categories.Select(Json.Code)];

    /// <param name="source">What to call the text in a message, such as its file's name.</param>
    public static PolicyRules Parse(string yaml, string source)
    {
        var file = YamlFile.Parse(
            yaml,
            source,
            "levels",
            "regions",
            "blocked_words",
            "blocked_entities",
            "allow_list",
            "block_list",
            "languages",
            "made_for_kids",
            "live",
            "age_restricted",
            "unrated",
            "copyright_matches",
            "max_toxic_comment_percent",
            "max_spam_comment_percent",
            "min_like_percent",
            "min_views_per_hour",
            "max_views_per_hour",
            "popular_in",
            "channel_countries",
            "blocked_channel_countries"
        );
        var (defaults, regions) = (new PolicyRules(), file.Map("regions"));
        var overrides = regions
            ?.EachKey(Region.Parse)
            .Select(each => new RegionOverride(each.Value, Levels(regions.Map(each.Key, LevelKeys))))
            .ToList()
            ?? [];
        if (overrides.CountBy(each => each.Region).FirstOrDefault(count => count.Value > 1) is { Value: > 1 } twice)
        {
            throw regions!.Wrong($"the region {twice.Key} is given twice");
        }

        var levels = Levels(file.Map("levels", LevelKeys));
        var rules = new PolicyRules
        {
            Levels = levels with { Default = levels.Default ?? defaults.Levels.Default },
            Regions = [.. overrides.OrderBy(each => each.Region.Value, StringComparer.Ordinal)],
            BlockedTerms =
            [
                .. file.Each("blocked_words", text => Term(text, entity: false))
                    .Concat(file.Each("blocked_entities", text => Term(text, entity: true)))
                    .Distinct(),
            ],
            AllowList = Placements(file.Map("allow_list", "videos", "channels")),
            BlockList = Placements(file.Map("block_list", "videos", "channels")),
            Languages = [.. file.Each("languages", LanguageCode.Parse).Distinct()],
            AllowMadeForKids = Allows("made_for_kids") ?? defaults.AllowMadeForKids,
            AllowLive = Allows("live") ?? defaults.AllowLive,
            AllowAgeRestricted = Allows("age_restricted") ?? defaults.AllowAgeRestricted,
            AllowUnrated = Allows("unrated") ?? defaults.AllowUnrated,
            AllowCopyrightMatches = Allows("copyright_matches") ?? defaults.AllowCopyrightMatches,
            Reception = new(Percent("max_toxic_comment_percent"), Percent("max_spam_comment_percent"), Percent("min_like_percent")),
            Velocity = new(Rate("min_views_per_hour"), Rate("max_views_per_hour")),
            PopularIn = Regions("popular_in"),
            ChannelCountries = Regions("channel_countries"),
            BlockedChannelCountries = Regions("blocked_channel_countries"),
        };
        return !file.Keys.Any() ? throw new InvalidInputException($"{source} is empty.")
            : rules.BlockedTerms.Count > MostTerms ? throw file.Wrong($"there are more than {MostTerms} blocked words and entities")
            : rules.Velocity.MinViewsPerHour > rules.Velocity.MaxViewsPerHour
                ? throw file.Wrong("min_views_per_hour is more than max_views_per_hour, so no video could pass")
            : rules.ChannelCountries.Intersect(rules.BlockedChannelCountries).ToList() is [var both, ..]
                ? throw file.Wrong($"{both} is in both channel_countries and blocked_channel_countries")
            : rules;

        ValueList<Region> Regions(string key) =>
            [.. file.Each(key, Region.Parse).Distinct().OrderBy(region => region.Value, StringComparer.Ordinal)];

        double? Rate(string key) =>
            file.Parsed<double>(
                key,
                text =>
                    double.TryParse(text, UnsignedReal, CultureInfo.InvariantCulture, out var rate) && rate <= VelocityLimits.Highest
                        ? rate
                        : null,
                "a number from 0 to 1e12, without separators"
            );

        int? Percent(string key) =>
            file.Parsed<int>(
                key,
                text => int.TryParse(text.TrimEnd('%'), out var number) && number is >= 0 and <= 100 ? number : null,
                "a whole number from 0 to 100"
            );

        bool? Allows(string key) =>
            file.Parsed<bool>(
                key,
                text =>
                    text.ToLowerInvariant() switch
                    {
                        "allow" => true,
                        "block" => false,
                        _ => null,
                    },
                "allow or block"
            );
    }

    /// <summary>Reads back as the same rules.</summary>
    public static string Write(PolicyRules rules)
    {
        string?[] lines =
        [
            $"levels: {Levels(rules.Levels)}",
            rules.Regions.Count == 0 ? null : "regions:",
            .. rules.Regions.Select(each => $"  {each.Region}: {Levels(each.Levels)}"),
            List("blocked_words", rules.BlockedTerms.Where(term => !term.Entity).Select(term => term.Text)),
            List("blocked_entities", rules.BlockedTerms.Where(term => term.Entity).Select(term => term.Text)),
            .. Placements("allow_list", rules.AllowList),
            .. Placements("block_list", rules.BlockList),
            List("languages", rules.Languages),
            Flag("made_for_kids", rules.AllowMadeForKids),
            Flag("live", rules.AllowLive),
            Flag("age_restricted", rules.AllowAgeRestricted),
            Flag("unrated", rules.AllowUnrated),
            Flag("copyright_matches", rules.AllowCopyrightMatches),
            Limit("max_toxic_comment_percent", rules.Reception.MaxToxicCommentPercent),
            Limit("max_spam_comment_percent", rules.Reception.MaxSpamCommentPercent),
            Limit("min_like_percent", rules.Reception.MinLikePercent),
            Limit("min_views_per_hour", rules.Velocity.MinViewsPerHour),
            Limit("max_views_per_hour", rules.Velocity.MaxViewsPerHour),
            List("popular_in", rules.PopularIn.Select(region => region.Value)),
            List("channel_countries", rules.ChannelCountries.Select(region => region.Value)),
            List("blocked_channel_countries", rules.BlockedChannelCountries.Select(region => region.Value)),
        ];
        return string.Concat(lines.OfType<string>().Select(line => line + "\n"));

        static string? Limit(string key, double? limit) =>
            limit is null ? null : string.Create(CultureInfo.InvariantCulture, $"{key}: {limit}");

        static string Flag(string key, bool allowed) => $"{key}: {(allowed ? "allow" : "block")}";

        static string? List(string key, IEnumerable<string> items) =>
            items.Any() ? $"{key}: [{string.Join(", ", items.Select(item => $"'{item.Replace("'", "''")}'"))}]" : null;

        static string?[] Placements(string key, Placements list) =>
            list == Domain.Policies.Placements.None
                ? []
                :
                [
                    $"{key}:",
                    List("  videos", list.Videos.Select(id => id.Value)),
                    List("  channels", list.Channels.Select(id => id.Value)),
                ];
    }

    private static string Levels(LevelLimits limits)
    {
        var pairs = limits.Categories.Select(each => $"{each.Category.Code()}: {each.Level.Code()}");
        return "{" + string.Join(", ", limits.Default is { } level ? pairs.Prepend($"{DefaultKey}: {level.Code()}") : pairs) + "}";
    }

    private static LevelLimits Levels(YamlFile? map) =>
        new(
            Level(map, DefaultKey),
            [
                .. Garm
                    .Categories.Select(category => Level(map, category.Code()) is { } level ? new CategoryLimit(category, level) : null)
                    .OfType<CategoryLimit>(),
            ]
        );

    private static RiskLevel? Level(YamlFile? map, string key) =>
        map?.Parsed<RiskLevel>(
            key,
            text => Json.FromCode<RiskLevel>(text) is < RiskLevel.Floor and var level ? level : null,
            "none, low, medium or high (no policy allows floor)"
        );

    private static Placements Placements(YamlFile? map) =>
        new([.. map?.Each("videos", VideoId.Parse).Distinct() ?? []], [.. map?.Each("channels", ChannelId.Parse).Distinct() ?? []]);

    private static BlockedTerm Term(string text, bool entity) =>
        text.Length > LongestTerm || text.Any(char.IsControl) || text.Contains('*') || Folding.FoldWord(text).Length == 0
            ? throw new InvalidInputException(
                $"{InvalidInputException.Quote(text)} is not a word or phrase of up to {LongestTerm} characters, without *"
            )
        : text.Contains(", ") || text.Contains(" OR ") || text.Contains(" AND ")
            ? throw new InvalidInputException($"{InvalidInputException.Quote(text)} would be one phrase; give each word an item of its own")
        : new BlockedTerm(text.Trim(), entity);
}
