using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Observations;
using BrandSafe.Domain.Reviews;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Storage;
using BrandSafe.Projections.Pipeline;

namespace BrandSafe.Projections.History;

/// <summary>One event in a history.</summary>
/// <param name="Stream">Such as <c>video/ID</c>.</param>
/// <param name="Version">Its number in that stream, from 1.</param>
/// <param name="Type">Such as <c>video_observed</c> or <c>verdict_issued</c>.</param>
/// <param name="RecordedAt">When it was recorded.</param>
/// <param name="ObservedAt">For an observation with a time of its own, when it was seen.</param>
/// <param name="Source">For an observation, where it came from.</param>
/// <param name="By">The id of the key used, where one was.</param>
/// <param name="Changes">What it changed.</param>
/// <param name="Verdict">The verdict that it put in force, if it did.</param>
/// <param name="Hash">Its link in the stream's hash chain.</param>
public sealed record TimelineEntry(
    string Stream,
    long Version,
    string Type,
    DateTimeOffset RecordedAt,
    DateTimeOffset? ObservedAt,
    Source? Source,
    string? By,
    IReadOnlyList<FieldChange> Changes,
    VerdictRecord? Verdict,
    string Hash
);

/// <param name="Entries">Oldest first.</param>
public sealed record Timeline(IReadOnlyList<TimelineEntry> Entries);

public sealed record Comparison(string VideoId, IReadOnlyList<FieldChange> Changes);

/// <summary>Tells a video's or a channel's story from the log. Each answer is null for an unknown one.</summary>
public sealed class Timelines(EventLog log, ContentStore contents, Projector projector)
{
    private const int MostVideosOfChannel = 500;

    public async Task<Timeline?> OfVideoAsync(VideoId id, DateTimeOffset? asOf, CancellationToken cancel) =>
        await ReadAsync([StreamKey.Of(id)], cancel) is [var (events, content)]
            ? new Timeline([.. VideoEntries(events.AsOf(asOf), content, _ => true)])
            : null;

    /// <summary>Its own events, and the verdicts on its newest videos.</summary>
    public async Task<Timeline?> OfChannelAsync(ChannelId id, DateTimeOffset? asOf, CancellationToken cancel)
    {
        using var loan = await projector.BorrowAsync(cancel);
        var videos = (await loan.Generation.Models.ChannelVideosAsync([id], cancel))[id]
            .OrderByDescending(video => video.PublishedAt)
            .Take(MostVideosOfChannel);
        var streams = await ReadAsync([StreamKey.Of(id), .. videos.Select(video => StreamKey.Of(video.Facts.Id))], cancel);
        var entries = streams.SelectMany(stream =>
            stream.Events[0].Stream.Kind == StreamKey.VideoKind
                ? VideoEntries(stream.Events.AsOf(asOf), stream.Content, VerdictRecord.IsPutInForceBy)
                : stream
                    .Events.AsOf(asOf)
                    .Steps<ChannelState>()
                    .Select(step =>
                        Entry(step.Event, Snapshot.Of(step.Before, stream.Content).ChangesTo(Snapshot.Of(step.After, stream.Content)), null)
                    )
        );
        return streams.Count == 0 ? null : new Timeline([.. entries.OrderBy(entry => entry.RecordedAt)]);
    }

    /// <param name="to">Null is now.</param>
    public async Task<Comparison?> CompareAsync(VideoId id, DateTimeOffset from, DateTimeOffset? to, CancellationToken cancel) =>
        await ReadAsync([StreamKey.Of(id)], cancel) is [var (events, content)]
            ? new Comparison(
                id.Value,
                Snapshot
                    .Of(events.AsOf(from).Fold<VideoState>(), content)
                    .ChangesTo(Snapshot.Of(events.AsOf(to).Fold<VideoState>(), content))
            )
            : null;

    private static IEnumerable<TimelineEntry> VideoEntries(
        IEnumerable<ChainedEvent> events,
        ContentSet content,
        Func<IEvent, bool> wanted
    ) =>
        events
            .Steps<VideoState>()
            .Where(step => wanted(step.Event.Data))
            .Select(step =>
                Entry(
                    step.Event,
                    Snapshot.Of(step.Before, content).ChangesTo(Snapshot.Of(step.After, content)),
                    VerdictRecord.Of(step.Event, step.After, content)
                )
            );

    private static TimelineEntry Entry(ChainedEvent link, List<FieldChange> changes, VerdictRecord? verdict)
    {
        var seen = (link.Data as IObserved)?.Provenance;
        var (by, more) = link.Data switch
        {
            VerdictOverridden ruling => (ruling.By, null),
            OverrideLifted lifted => (lifted.By, null),
            ContentErased erased => (
                erased.By,
                new FieldChange("erased", null, $"{erased.Hashes.Count} pieces of text, {erased.Cause.Code()}")
            ),
            VideoTrended trend => (null, new FieldChange("trending", null, $"{trend.Region} {trend.Rank}".Trim())),
            ChannelCrawled crawl => (null, new FieldChange("new_uploads", null, $"{crawl.NewUploads}")),
            _ => (default(string), default(FieldChange)),
        };
        return new TimelineEntry(
            link.Stream.Value,
            link.Version,
            EventTypes.NameOf(link.Data),
            link.RecordedAt,
            seen?.Dated == true ? seen.ObservedAt : null,
            seen?.Source,
            by,
            more is null ? changes : [.. changes, more],
            verdict,
            link.Hash.Value
        );
    }

    private async Task<List<(List<ChainedEvent> Events, ContentSet Content)>> ReadAsync(List<StreamKey> wanted, CancellationToken cancel)
    {
        var streams = await log.ReadStreamsAsync(wanted, cancel);
        var content = await contents.ReadAsync(
            streams.ToDictionary(
                events => events.Key,
                events => events.Select(each => each.Data).OfType<IObserved>().SelectMany(each => each.ContentHashes())
            ),
            cancel
        );
        return [.. streams.Select(events => (events.ToList(), content[events.Key]))];
    }
}
