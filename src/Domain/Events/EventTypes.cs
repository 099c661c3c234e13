using BrandSafe.Domain.Access;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Lists;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Domain.Events;

/// <summary>The stored name of each event. These names are part of the data format and never change.</summary>
public static class EventTypes
{
    public static IReadOnlyDictionary<string, Type> ByName { get; } =
        new Dictionary<string, Type>
        {
            ["video_observed"] = typeof(VideoObserved),
            ["captions_attached"] = typeof(CaptionsAttached),
            ["comments_sampled"] = typeof(CommentsSampled),
            ["engagement_observed"] = typeof(EngagementObserved),
            ["verdict_issued"] = typeof(VerdictIssued),
            ["verdict_confirmed"] = typeof(VerdictConfirmed),
            ["channel_observed"] = typeof(ChannelObserved),
            ["list_generated"] = typeof(ListGenerated),
            ["list_archived"] = typeof(ListArchived),
            ["policy_revised"] = typeof(PolicyRevised),
            ["key_created"] = typeof(KeyCreated),
            ["key_revoked"] = typeof(KeyRevoked),
            ["operation_registered"] = typeof(OperationRegistered),
        };

    private static readonly Dictionary<Type, string> Names = ByName.ToDictionary(pair => pair.Value, pair => pair.Key);

    public static string NameOf(IEvent happened) => Names[happened.GetType()];
}
