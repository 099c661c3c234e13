using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Signals;
using BrandSafe.Domain.Values;

namespace BrandSafe.Domain.Policies;

/// <summary>A policy's rules on signals beyond text. Both what a rule asks for and what it keeps out must be known to be so.</summary>
internal static class SignalReasons
{
    public static Reason? Toxic(Reception video, ReceptionLimits limits) =>
        video.ToxicComments > limits.MaxToxicCommentPercent
            ? new("toxic_comments", $"more than {limits.MaxToxicCommentPercent}% of the video's comments are toxic")
            : null;

    public static Reason? Spam(Reception video, ReceptionLimits limits) =>
        video.SpamComments > limits.MaxSpamCommentPercent
            ? new("spam_comments", $"more than {limits.MaxSpamCommentPercent}% of the video's comments are spam")
            : null;

    public static Reason? Disliked(Reception video, ReceptionLimits limits) =>
        video.Likes < limits.MinLikePercent
            ? new("disliked", $"fewer than {limits.MinLikePercent}% of the video's likes and dislikes are likes")
            : null;

    public static Reason? Velocity(double? viewsPerHour, VelocityLimits limits) =>
        (viewsPerHour, limits) switch
        {
            (null, ( > 0 and var least, _)) => new("velocity", $"the video is not known to gain {Rate(least)}"),
            ({ } known, ({ } least, _)) when known < least => new("velocity", $"the video gains fewer than {Rate(least)}"),
            ({ } known, (_, { } most)) when known > most => new("velocity", $"the video gains more than {Rate(most)}"),
            _ => null,
        };

    public static Reason? Popularity(ValueList<Region>? popularIn, ValueList<Region> wanted) =>
        wanted.Count == 0 || popularIn?.Any(wanted.Contains) == true
            ? null
            : new("popularity", "the video is not known to be popular in any of the policy's regions");

    public static Reason? ChannelCountry(Region? country, PolicyRules rules)
    {
        var (only, blocked) = (rules.ChannelCountries, rules.BlockedChannelCountries);
        return country switch
        {
            _ when only.Count + blocked.Count == 0 => null,
            null => only.Count > 0 ? new("channel_country", "the channel's country is not known") : null,
            { } any when any == Region.Unreadable => new("damaged", "the channel's history cannot be read, so its country is in doubt"),
            { } known => blocked.Contains(known) || (only.Count > 0 && !only.Contains(known))
                ? new("channel_country", $"the channel's country is {known}")
                : null,
        };
    }

    private static string Rate(double limit) => limit == 1 ? "1 view an hour" : $"{limit:#,0.#########} views an hour";
}
