using System.Text.Json;
using System.Text.Json.Nodes;
using BrandSafe.Domain.Access;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Reviews;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Storage;
using BrandSafe.Grains.Videos;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.Videos;

namespace BrandSafe.Projections.Reviews;

/// <summary>A reviewer's ruling.</summary>
public sealed record OverrideRequest
{
    /// <summary>Why. It is kept for good, so do not quote the video in it.</summary>
    public required string Reason { get; init; }

    /// <summary>First clears every category that is above low.</summary>
    public bool? Safe { get; init; }

    /// <summary>Changes to the levels in force.</summary>
    public IReadOnlyList<CategoryLimit>? Levels { get; init; }

    /// <summary>When the classifier's verdict applies again.</summary>
    public DateTimeOffset? ExpiresAt { get; init; }
}

/// <summary>Why a video awaits review.</summary>
public enum ReviewCause
{
    /// <summary>Its text has changed since its verdict was overridden.</summary>
    Changed,

    /// <summary>It is much watched, and the classifier is unsure of it.</summary>
    Uncertain,
}

/// <summary>A video in the review queue.</summary>
/// <param name="Cause">Why it is there.</param>
/// <param name="Video">The video.</param>
public sealed record ReviewItem(ReviewCause Cause, VideoView Video);

public sealed class ReviewService(
    Projector projector,
    VideoQueries videos,
    EventLog log,
    ContentStore contents,
    IGrainFactory grains,
    TimeProvider clock
)
{
    public Task<SafetyView> OverrideAsync(Caller caller, VideoId id, OverrideRequest request, CancellationToken cancel) =>
        AfterAsync(
            id,
            Grain(id)
                .OverrideAsync(
                    new OverrideVerdict(
                        request.Safe == true,
                        [.. (request.Levels ?? []).OfType<CategoryLimit>()],
                        request.Reason,
                        caller.Id,
                        request.ExpiresAt,
                        clock.GetUtcNow()
                    )
                ),
            cancel
        );

    public Task<SafetyView> LiftAsync(Caller caller, VideoId id, CancellationToken cancel) =>
        AfterAsync(id, Grain(id).LiftOverrideAsync(caller.Id), cancel);

    /// <summary>Outdated overrides, the longest waiting first; then the videos on which a review would count for most.</summary>
    public async Task<List<ReviewItem>> QueueAsync(int? limit, CancellationToken cancel)
    {
        using var loan = await projector.BorrowAsync(cancel);
        var (most, agenda) = ((limit ?? 50).Within(1, 1000, "limit"), loan.Generation.Agenda);
        var changed = await agenda.OutdatedOverridesAsync(most);
        List<VideoId> ids = [.. changed, .. await agenda.MostDoubtfulAsync(most - changed.Count)];
        var (found, safety) = (await videos.VideosAsync(ids, cancel), await videos.SafetyAsync(ids, cancel));
        return
        [
            .. ids.Where(safety.ContainsKey)
                .Select(id => new ReviewItem(
                    changed.Contains(id) ? ReviewCause.Changed : ReviewCause.Uncertain,
                    found[id] with
                    {
                        Safety = safety[id],
                    }
                )),
        ];
    }

    /// <summary>Each override in force, with the text that its reviewer saw, as a line of a labelled set.</summary>
    public async Task<List<JsonObject>> LabelsAsync(CancellationToken cancel)
    {
        using var loan = await projector.BorrowAsync(cancel);
        var streams = await log.ReadStreamsAsync((await loan.Generation.Agenda.OverriddenAsync()).Select(StreamKey.Of), cancel);
        var overridden = streams
            .Select(events => (events.Key, State: events.Fold<VideoState>()))
            .Where(each => each.State.Override is not null)
            .ToList();
        var content = await contents.ReadAsync(
            overridden.ToDictionary(each => each.Key, each => each.State.Override!.Reviewed.Inputs.Text.All().Cast<ContentHash?>()),
            cancel
        );
        return
        [
            .. from each in overridden
            let ruling = each.State.Override!
            let text = ruling.Reviewed.Inputs.Text.Resolve(content[each.Key])
            where text.Title is not null
            select Label(each.Key.Id, each.State.Facts.ChannelId, text, ruling),
        ];
    }

    private static JsonObject Label(string id, ChannelId? channel, VideoText text, Override ruling)
    {
        var signals = ruling.Reviewed.Inputs.Signals;
        var line = new
        {
            kind = "youtube#video",
            id,
            snippet = new
            {
                channelId = channel?.Value,
                title = text.Title,
                description = text.Description,
                tags = text.Tags,
                channelTitle = text.ChannelTitle,
                categoryId = signals.CategoryId,
                defaultAudioLanguage = signals.AudioLanguage,
            },
            captions = text.Captions.Select(track => new
            {
                language = track.Language,
                automatic = track.Automatic,
                cues = track.Cues.Select(cue => new
                {
                    startSeconds = cue.StartMs / 1000.0,
                    endSeconds = cue.EndMs / 1000.0,
                    text = cue.Text,
                }),
            }),
            labels = new
            {
                risks = ruling.Ruling.Levels.ToDictionary(each => each.Category.Code(), each => each.Level),
                sample = "override",
            },
        };
        return JsonSerializer.SerializeToNode(line, Json.Api)!.AsObject();
    }

    private IVideoGrain Grain(VideoId id) => grains.GetGrain<IVideoGrain>(id.Value);

    private async Task<SafetyView> AfterAsync(VideoId id, Task change, CancellationToken cancel)
    {
        await change;
        await projector.SyncAsync(cancel);
        return (await videos.SafetyAsync([id], cancel))[id];
    }
}
