using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Domain.Policies;

/// <summary>Why a placement is blocked.</summary>
/// <param name="Code">Stable, for programs, such as <c>risk_level</c>, <c>blocked_word</c> or <c>unrated</c>.</param>
/// <param name="Message">For people.</param>
/// <param name="Category">The category at fault, for <c>risk_level</c>.</param>
public sealed record Reason(string Code, string Message, RiskCategory? Category = null);

/// <summary>Whether an advertisement may run on a video.</summary>
/// <param name="Reasons">Every reason to block; empty when allowed.</param>
public sealed record Decision(IReadOnlyList<Reason> Reasons)
{
    /// <summary>True when there is no reason to block.</summary>
    public bool Allowed => Reasons.Count == 0;
}

/// <summary>The one place that applies a policy. Search, lists, pre-bid and audit must all agree with it.</summary>
public static class Suitability
{
    private const int MostTermsNamed = 3;

    private static readonly Decision Allowed = new([]);
    private static readonly Reason BlockedVideo = new("blocked_video", "the video is on the policy's block list");
    private static readonly Reason BlockedChannel = new("blocked_channel", "the channel is on the policy's block list");

    // Unrated also blocks a video in which a risk was found: one in an unsupported language may hold worse that we cannot read.
    private static readonly (Traits Trait, Reason Reason)[] TraitReasons =
    [
        (Traits.Unrated, new("unrated", "the video has no text in a supported language, and the policy allows rated videos only")),
        (Traits.MadeForKids, new("made_for_kids", "the video is made for children")),
        (Traits.Live, new("live", "the video is a live broadcast")),
        (Traits.AgeRestricted, new("age_restricted", "the video is age-restricted")),
        (Traits.CopyrightMatch, new("copyright", "the video matches a registered work")),
        (Traits.Removed, new("removed", "the video has been deleted or made private")),
        (Traits.TextErased, new("text_erased", "the video's text has expired or been erased, so its verdict cannot be confirmed")),
        (Traits.Damaged, new("damaged", "the video's history cannot be read")),
    ];

    /// <summary>Why a channel is blocked, whatever its videos are.</summary>
    public static IReadOnlyList<Reason> OfChannel(ChannelId channel, Region? country, Policy policy) =>
        [
            .. new[]
            {
                policy.BlockLists(channel) ? BlockedChannel : null,
                policy.AllowLists(channel) ? null : SignalReasons.ChannelCountry(country, policy.Rules),
            }.OfType<Reason>(),
        ];

    /// <summary>Why a video is blocked, whatever it shows.</summary>
    public static IReadOnlyList<Reason> OfVideo(VideoId video, Policy policy) => policy.BlockLists(video) ? [BlockedVideo] : [];

    /// <summary>The traits that block a video. An allow list lifts those of taste.</summary>
    public static Traits Refused(PolicyRules rules, bool allowListed) =>
        Traits.Removed
        | Traits.TextErased
        | Traits.Damaged
        | (rules.AllowCopyrightMatches ? 0 : Traits.CopyrightMatch)
        | (
            allowListed
                ? 0
                : (rules.AllowUnrated ? 0 : Traits.Unrated)
                    | (rules.AllowMadeForKids ? 0 : Traits.MadeForKids)
                    | (rules.AllowLive ? 0 : Traits.Live)
                    | (rules.AllowAgeRestricted ? 0 : Traits.AgeRestricted)
        );

    /// <param name="mentioned">Those of the policy's blocked terms that the video has.</param>
    public static Decision Decide(
        in PolicyFacts video,
        IReadOnlyList<BlockedTerm> mentioned,
        Region? channelCountry,
        Policy policy,
        Region? region
    )
    {
        List<Reason>? reasons = null;
        var listed = policy.AllowLists(video.Id, video.Channel);
        var limits = policy.LimitsIn(region);
        for (var category = RiskCategory.Adult; category <= RiskCategory.Misinfo && video.Levels.Bits != 0; category++)
        {
            var (level, limit) = (video.Levels[category], listed ? RiskLevel.High : limits[category]);
            Add(
                level <= limit
                    ? null
                    : new("risk_level", $"{category.Code()} is {level.Code()}; the policy allows up to {limit.Code()}", category)
            );
        }

        var refused = video.Traits & Refused(policy.Rules, listed);
        foreach (var (trait, reason) in TraitReasons)
        {
            Add((refused & trait) != 0 ? reason : null);
        }

        for (var i = 0; !listed && i < Math.Min(MostTermsNamed, mentioned.Count); i++)
        {
            Add(
                new(
                    mentioned[i].Entity ? "blocked_entity" : "blocked_word",
                    $"the video mentions {InvalidInputException.Quote(mentioned[i].Text)}"
                )
            );
        }

        var wrongLanguage = !listed && policy.Rules.Languages.Count > 0 && !policy.Rules.Languages.Contains(video.Language);
        Add(wrongLanguage ? new("language", $"the video's language is {video.Language}") : null);
        if (!listed)
        {
            Add(SignalReasons.Toxic(video.Reception, policy.Rules.Reception));
            Add(SignalReasons.Spam(video.Reception, policy.Rules.Reception));
            Add(SignalReasons.Disliked(video.Reception, policy.Rules.Reception));
            Add(SignalReasons.Velocity(video.ViewsPerHour, policy.Rules.Velocity));
            Add(SignalReasons.Popularity(video.PopularIn, policy.Rules.PopularIn));
            Add(SignalReasons.ChannelCountry(channelCountry, policy.Rules));
            Add(
                !policy.Rules.AllowAgeRestricted && region is { } here && video.AdultsOnlyIn?.Contains(here) == true
                    ? new("regional_rating", $"the ratings board of {here} admits adults only")
                    : null
            );
        }

        Add(policy.BlockLists(video.Id) ? BlockedVideo : null);
        Add(policy.BlockLists(video.Channel) ? BlockedChannel : null);
        Add(
            region is { } place && video.Restriction?.Permits(place) == false
                ? new("region_restricted", $"YouTube does not play the video in {place}")
                : null
        );
        return reasons is null ? Allowed : new Decision(reasons);

        void Add(Reason? reason)
        {
            if (reason is not null)
            {
                (reasons ??= []).Add(reason);
            }
        }
    }
}
