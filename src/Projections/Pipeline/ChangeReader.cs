using BrandSafe.Domain;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Storage;

namespace BrandSafe.Projections.Pipeline;

/// <summary>
/// Turns the log into whole states. Projections then only overwrite and never read what they wrote, so applying a batch twice is
/// harmless, and a store without transactions or joins can hold them.
/// </summary>
internal sealed class ChangeReader(EventLog log, ContentStore contents)
{
    private const int BatchSize = 3000;

    /// <summary>
    /// Each stream as it stood at the batch's end, so that every node makes the same of it. Null when there is nothing more.
    /// </summary>
    public async Task<Changes?> ReadAfterAsync(long position, CancellationToken cancel, long upTo = long.MaxValue)
    {
        var (events, more) = await WholeCommitsAsync(position, cancel);
        events.RemoveAll(each => each.Position > upTo);
        if (events.Count == 0)
        {
            return null;
        }

        var streams = events
            .Where(each => each.Stream.Kind is StreamKey.VideoKind or StreamKey.ChannelKind)
            .GroupBy(each => each.Stream)
            .Select(same => same.ToList())
            .ToList();
        var partial = streams.Select(news => news[0]).Where(first => first.Version > 1);
        var whole = await log.ReadStreamsAsync(partial.Select(first => first.Stream), cancel);
        var damaged = new List<Damage>();
        var (videos, channels) = (Fold<VideoState>(StreamKey.VideoKind), Fold<ChannelState>(StreamKey.ChannelKind));
        var content = await contents.ReadAsync(
            videos
                .Select(video => (video.Stream, Hashes(video.State)))
                .Concat(channels.Select(channel => (channel.Stream, channel.State.Facts.Hashes())))
                .ToDictionary(),
            cancel
        );
        return new Changes(
            events[^1].Position,
            more ? events[^1].RecordedAt : null,
            [
                .. videos
                    .OrderBy(video => video.CreatedAt)
                    .Select(video =>
                        Guarded(video.History, video.News, () => new VideoChange(video with { Content = content[video.Stream] }))
                    )
                    .OfType<VideoChange>(),
            ],
            channels.ConvertAll(channel => channel with { Content = content[channel.Stream] }),
            damaged
        );

        List<Change<TState>> Fold<TState>(string kind)
            where TState : IStreamState<TState> =>
            [
                .. (
                    from news in streams
                    where news[0].Stream.Kind == kind
                    let history = whole.Contains(news[0].Stream)
                        ? [.. whole[news[0].Stream].Where(each => each.Position <= events[^1].Position)]
                        : news
                    select Guarded(history, news, () => new Change<TState>(news[0].Stream, history.Fold<TState>(), history, news))
                ).OfType<Change<TState>>(),
            ];

        // The work is pure, so a failure is the stream's own and would be the same on every try.
        T? Guarded<T>(IReadOnlyList<ChainedEvent> history, IReadOnlyList<ChainedEvent> news, Func<T> work)
            where T : class
        {
            try
            {
                return work();
            }
            catch (Exception error) when (error is not OutOfMemoryException)
            {
                var cause =
                    error is DamagedStreamException
                        ? error.Message
                        : $"{news[0].Stream} holds something that cannot be applied ({error.GetType().Name}).";
                damaged.Add(new Damage(news[0].Stream, history[0].Position, news[^1].Position, cause));
                return null;
            }
        }
    }

    private static IEnumerable<ContentHash?> Hashes(VideoState video) =>
        [.. video.Verdict?.Inputs.Text.All() ?? [], video.FeaturesHash, video.Facts.ChaptersHash];

    // A full batch may end between a video's new text and its new verdict, so its last stream is left to the next.
    private async Task<(List<ChainedEvent> Events, bool More)> WholeCommitsAsync(long position, CancellationToken cancel)
    {
        for (var limit = BatchSize; ; limit *= 2)
        {
            var events = await log.ReadAfterAsync(position, limit, cancel);
            var whole = events.Count < limit ? events.Count : events.FindLastIndex(each => each.Stream != events[^1].Stream) + 1;
            if (whole > 0 || events.Count == 0)
            {
                return (events[..whole], events.Count == limit);
            }
        }
    }
}
