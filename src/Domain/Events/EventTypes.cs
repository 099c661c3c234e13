using System.Text.Json;
using BrandSafe.Domain.Access;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Classifiers;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Copyright;
using BrandSafe.Domain.Lists;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Reviews;
using BrandSafe.Domain.Values;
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
            ["video_trended"] = typeof(VideoTrended),
            ["view_share_observed"] = typeof(ViewShareObserved),
            ["video_removed"] = typeof(VideoRemoved),
            ["copyright_checked"] = typeof(CopyrightChecked),
            ["work_registered"] = typeof(WorkRegistered),
            ["work_withdrawn"] = typeof(WorkWithdrawn),
            ["media_submitted"] = typeof(MediaSubmitted),
            ["content_erased"] = typeof(ContentErased),
            ["verdict_overridden"] = typeof(VerdictOverridden),
            ["override_lifted"] = typeof(OverrideLifted),
            ["channel_followed"] = typeof(ChannelFollowed),
            ["channel_unfollowed"] = typeof(ChannelUnfollowed),
            ["channel_crawled"] = typeof(ChannelCrawled),
            ["verdict_issued"] = typeof(VerdictIssued),
            ["verdict_confirmed"] = typeof(VerdictConfirmed),
            ["channel_observed"] = typeof(ChannelObserved),
            ["list_generated"] = typeof(ListGenerated),
            ["list_archived"] = typeof(ListArchived),
            ["policy_revised"] = typeof(PolicyRevised),
            ["classifier_rolled_out"] = typeof(ClassifierRolledOut),
            ["key_created"] = typeof(KeyCreated),
            ["key_revoked"] = typeof(KeyRevoked),
            ["operation_registered"] = typeof(OperationRegistered),
        };

    private static readonly Dictionary<Type, string> Names = ByName.ToDictionary(pair => pair.Value, pair => pair.Key);

    public static string NameOf(IEvent happened) => (happened as UnreadableEvent)?.Type ?? Names[happened.GetType()];

    /// <summary>An <see cref="UnreadableEvent"/> if the type is unknown or the JSON does not fit it.</summary>
    public static IEvent Read(string type, ReadOnlySpan<byte> json)
    {
        try
        {
            return ByName.TryGetValue(type, out var known)
                ? JsonSerializer.Deserialize(json, known, Json.Stored) as IEvent ?? new UnreadableEvent(type, "it is empty")
                : new UnreadableEvent(type, "this version does not know its type");
        }
        catch (Exception error) when (error is JsonException or InvalidInputException or InvalidOperationException)
        {
            return new UnreadableEvent(type, $"its data is wrong at {(error as JsonException)?.Path ?? "$"}");
        }
    }
}
