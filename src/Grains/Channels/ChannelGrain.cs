using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Grains.Crawling;
using BrandSafe.Grains.Storage;

namespace BrandSafe.Grains.Channels;

/// <summary>Keyed by channel id. Each call completes once its events are durable, and is safe to repeat after a failure.</summary>
[Alias("channel")]
public interface IChannelGrain : IGrainWithStringKey
{
    /// <returns>How many of the observations had something new.</returns>
    [Alias("observe")]
    Task<int> ObserveAsync([Immutable] ChannelObservation[] observations);

    /// <summary>Has its uploads walked on a schedule from now on.</summary>
    [Alias("follow")]
    Task FollowAsync([Immutable] ChannelFollowed following);

    [Alias("unfollow")]
    Task UnfollowAsync(string reason);

    /// <summary>Records the end of a walk, and sets the time of the next.</summary>
    [Alias("crawled")]
    Task CrawledAsync([Immutable] ChannelCrawled crawl);

    /// <returns>How many pieces of content it erased.</returns>
    [Alias("erase")]
    Task<int> EraseAsync([Immutable] EraseContent command);
}

[GrainType("channel")]
internal sealed class ChannelGrain(GroupCommit store, CrawlQueue queue, YouTubeOptions options, TimeProvider clock)
    : Grain,
        IChannelGrain,
        IRemindable
{
    private const string Reminder = "walk";

    /// <summary>The reminder repeats until a walk has ended, so one that is missed or fails is made up for.</summary>
    private static readonly TimeSpan Nagging = TimeSpan.FromMinutes(15);

    private ChannelId Id => ChannelId.Parse(this.GetPrimaryKeyString());

    private Journal<ChannelState> Journal => field ??= new(StreamKey.Of(Id), store, clock);

    public async Task<int> ObserveAsync(ChannelObservation[] observations)
    {
        var draft = await Journal.BeginAsync();
        Array.ForEach(observations, observation => draft.Decide(ChannelDecider.Decide, observation.ToCommand(draft.Content)));
        await Journal.CommitAsync(draft);
        return draft.Events.Count;
    }

    public async Task FollowAsync(ChannelFollowed following)
    {
        await Journal.RunAsync(ChannelDecider.Follow, following);
        await ScheduleAsync();
    }

    public async Task UnfollowAsync(string reason)
    {
        await Journal.RunAsync(ChannelDecider.Unfollow, reason);
        await ScheduleAsync();
    }

    public async Task CrawledAsync(ChannelCrawled crawl)
    {
        await Journal.RunAsync<IEvent>((_, happened) => [happened], crawl);
        await ScheduleAsync();
    }

    public async Task<int> EraseAsync(EraseContent command)
    {
        var draft = await Journal.BeginAsync();
        draft.Decide(ChannelDecider.Erase, command);
        await Journal.CommitAsync(draft);
        return draft.Events.OfType<ContentErased>().Sum(erased => erased.Hashes.Count);
    }

    public async Task ReceiveReminder(string reminderName, TickStatus status) =>
        await ((await Journal.BeginAsync()).State.Following is null ? ScheduleAsync() : queue.AddAsync([CrawlTask.Uploads(Id)]));

    private async Task ScheduleAsync()
    {
        var channel = (await Journal.BeginAsync()).State;
        if (channel.Following is not null)
        {
            await this.RegisterOrUpdateReminder(Reminder, options.ShortestWait * channel.Patience, Nagging);
        }
        else if (await this.GetReminder(Reminder) is { } reminder)
        {
            await this.UnregisterReminder(reminder);
        }
    }
}
