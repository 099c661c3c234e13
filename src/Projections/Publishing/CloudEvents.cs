using BrandSafe.Domain.Events;
using BrandSafe.Domain.Lists;
using BrandSafe.Domain.Reviews;
using BrandSafe.Domain.Videos;
using BrandSafe.Projections.Lists;

namespace BrandSafe.Projections.Publishing;

/// <summary>A CloudEvent 1.0, in its JSON format.</summary>
/// <param name="Id">The same on every delivery.</param>
/// <param name="Sequence">The log's position, padded so that it sorts as text.</param>
internal sealed record CloudEvent(string Id, string Type, string Subject, DateTimeOffset Time, string Sequence, object Data)
{
    public string Specversion { get; } = "1.0";

    public string Source { get; } = "/brandsafe";

    public string Datacontenttype { get; } = "application/json";
}

/// <summary>What the outside world is told of each event. None of it is YouTube's text.</summary>
internal static class CloudEvents
{
    /// <summary>Keeps a message well under a megabyte, even with a reason for every id.</summary>
    private const int IdsInAPart = 2000;

    public static bool ChangesVerdict(IEvent happened) => happened is VerdictIssued or VerdictOverridden or OverrideLifted or VideoRemoved;

    /// <param name="history">Its stream, for an event that changes a verdict.</param>
    public static IEnumerable<(string Topic, CloudEvent Event)> Of(ChainedEvent link, IEnumerable<ChainedEvent> history)
    {
        var id = link.Stream.Id;
        return link.Data switch
        {
            EngagementObserved(var when, var counts) =>
            [
                Message(
                    "engagement",
                    new
                    {
                        VideoId = id,
                        when.ObservedAt,
                        when.Dated,
                        ViewCount = counts.Views,
                        LikeCount = counts.Likes,
                        DislikeCount = counts.Dislikes,
                        CommentCount = counts.Comments,
                    }
                ),
            ],
            ListGenerated list => Parts(list).Select((part, index) => Message("lists", part, index)),
            ListArchived => [Message("lists", new { ListId = id })],

            // A stream that cannot be read is set aside, here as in the projections.
            var happened
                when ChangesVerdict(happened)
                    && history.TakeWhile(each => each.Version <= link.Version).ToList() is var before
                    && before.TrueForAll(each => each.Data is not UnreadableEvent) =>
            [
                Message("verdicts", Verdict(id, before.Fold<VideoState>())),
            ],
            _ => [],
        };

        IEnumerable<object> Parts(ListGenerated list)
        {
            var changes = list.Removed.Select(change => (Added: false, change)).Concat(list.Added.Select(change => (Added: true, change)));
            var parts = changes
                .SelectMany(each => each.change.Ids.Select(item => (each.Added, Item: new ItemChange(item, each.change.Reason))))
                .Chunk(IdsInAPart)
                .DefaultIfEmpty([])
                .ToList();
            return parts.Select(
                (part, index) =>
                    new
                    {
                        ListId = id,
                        list.Version,
                        list.Definition.Advertiser,
                        list.Definition.Campaign,
                        list.Definition.Kind,
                        Of = list.Definition.Unit,
                        list.Definition.PolicyId,
                        list.PolicyVersion,
                        Part = index + 1,
                        Parts = parts.Count,
                        Added = part.Where(each => each.Added).Select(each => each.Item),
                        Removed = part.Where(each => !each.Added).Select(each => each.Item),
                    }
            );
        }

        (string, CloudEvent) Message(string topic, object data, int part = 0) =>
            (
                topic,
                new CloudEvent(
                    part == 0 ? link.Hash.Value : $"{link.Hash}-{part + 1}",
                    $"brandsafe.{EventTypes.NameOf(link.Data)}",
                    id,
                    link.RecordedAt,
                    $"{link.Position:D19}",
                    data
                )
            );
    }

    private static object Verdict(string id, VideoState video) =>
        new
        {
            VideoId = id,
            video.Facts.ChannelId,
            video.Assessment.Verdict,
            video.Assessment.SafetyScore,
            video.Assessment.Risks,
            video.Assessment.Language,
            video.Assessment.Segments,
            video.Verdict!.ClassifierVersion,
            video.Tier,
            Overridden = video.Override is not null,
            Removed = video.RemovedAt is not null,
        };
}
