using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Storage;

namespace BrandSafe.Projections.Pipeline;

/// <summary>A stream that has new events, with the state that all its events lead to.</summary>
/// <param name="News">Its events in this batch.</param>
internal sealed record Change<TState>(StreamKey Stream, TState State, IReadOnlyList<ChainedEvent> History, IReadOnlyList<ChainedEvent> News)
{
    public ContentSet Content { get; init; } = new();

    public long ChangedAt => News[^1].Position;
}

/// <param name="Videos">In order of creation.</param>
/// <param name="LastRecordedAt">When the batch's last event was recorded; null if the batch reached the end of the log.</param>
internal sealed record Changes(
    long Position,
    DateTimeOffset? LastRecordedAt,
    List<(Change<VideoState> Change, VideoId Id, VideoText Text)> Videos,
    List<Change<ChannelState>> Channels
);

/// <summary>
/// Turns the log into whole states. Projections then only overwrite and never read what they wrote, so applying a batch twice is
/// harmless, and a store without transactions or joins can hold them.
/// </summary>
internal sealed class ChangeReader(EventLog log, ContentStore contents)
{
    private const int BatchSize = 3000;

    /// <summary>Null when there is nothing after the position.</summary>
    public async Task<Changes?> ReadAfterAsync(long position, CancellationToken cancel)
    {
        var events = await log.ReadAfterAsync(position, BatchSize, cancel);
        if (events.Count == 0)
        {
            return null;
        }

        // A full batch may end between a video's new text and its new verdict, so its last stream is read whole too.
        var streams = events.GroupBy(each => each.Stream).Select(same => same.ToList()).ToList();
        var partial = streams
            .Select(news => news[0])
            .Where(first => first.Version > 1 || (events.Count == BatchSize && first.Stream == events[^1].Stream));
        var whole = await log.ReadStreamsAsync(partial.Select(first => first.Stream), cancel);

        var videos = Fold<VideoState>(StreamKey.VideoKind).OrderBy(video => video.History[0].Position).ToList();
        var channels = Fold<ChannelState>(StreamKey.ChannelKind).ToList();
        var content = await contents.ReadAsync(
            videos
                .Select(video => (video.Stream, video.State.Verdict!.Inputs.Text.All().Append(video.State.FeaturesHash)))
                .Concat(channels.Select(channel => (channel.Stream, (IEnumerable<ContentHash?>)[channel.State.Facts.TitleHash])))
                .ToDictionary(),
            cancel
        );
        return new Changes(
            events[^1].Position,
            events.Count == BatchSize ? events[^1].RecordedAt : null,
            videos.ConvertAll(video =>
                (
                    video with
                    {
                        Content = content[video.Stream],
                    },
                    VideoId.Parse(video.Stream.Id),
                    video.State.Verdict!.Inputs.Text.Resolve(content[video.Stream])
                )
            ),
            channels.ConvertAll(channel => channel with { Content = content[channel.Stream] })
        );

        IEnumerable<Change<TState>> Fold<TState>(string kind)
            where TState : IStreamState<TState> =>
            from news in streams
            where news[0].Stream.Kind == kind
            let history = whole.Contains(news[0].Stream) ? [.. whole[news[0].Stream]] : news
            select new Change<TState>(news[0].Stream, history.Fold<TState>(), history, news);
    }
}
