using System.Text.Json.Nodes;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Channels;
using BrandSafe.Grains.Crawling;
using BrandSafe.Grains.Storage;

namespace BrandSafe.Ingest.Crawling;

/// <summary>The calls that fetch channels, and walk their uploads and playlists.</summary>
internal sealed class ChannelCalls(IGrainFactory grains, EventLog log, YouTubeOptions options)
{
    /// <summary>The uploads playlist needs no part: its id is the channel's with UU for UC.</summary>
    private const string Parts = "snippet,statistics";

    /// <summary>Several, since the newest may be deleted before the next walk.</summary>
    private const int Remembered = 10;

    public async Task ChannelsAsync(CrawlStep step)
    {
        var tasks = step.Claim.Tasks;
        var filter =
            step.Task.Kind == CrawlKind.Channel ? ("id", string.Join(',', tasks.Select(task => task.Target)))
            : step.Task.Target.StartsWith('@') ? ("forHandle", step.Task.Target)
            : ("forUsername", step.Task.Target);
        var reply = await step.ListAsync("channels", ("part", Parts), filter, ("maxResults", CrawlKinds.IdsPerCall));
        var problem = await step.RecordAsync(reply);
        var ids = reply.Items().Select(item => ChannelId.TryParse(item.At("id") ?? "")).OfType<ChannelId>().ToList();
        var found = tasks.ToLookup(task => step.Task.Kind == CrawlKind.Handle ? ids.Count > 0 : ids.Exists(id => id.Value == task.Target));
        await Task.WhenAll(
            found[true].Select(task => StartAsync(step, task, step.Task.Kind == CrawlKind.Handle ? ids[0] : ChannelId.Parse(task.Target)))
        );
        await step.Claim.GiveUpAsync(found[false], "there is no such channel");
        await (problem is null ? step.Claim.FinishAsync(found[true]) : step.Claim.GiveUpAsync(found[true], problem));
    }

    public static async Task PlaylistAsync(CrawlStep step)
    {
        var reply = (await PageAsync(step, step.Task.Target, etag: null))!;
        var videos = step.WithinLimit(Videos(reply));
        await step.QueueAsync(videos.Select(id => step.Task.Then(CrawlKind.Video, id.Value, channel: null)));
        await (step.NextPage(reply, videos.Count) is { } next ? step.Claim.ContinueAsync(next) : step.EndAsync());
    }

    /// <summary>
    /// A walk stops at the first upload that an earlier walk has seen. One that is known from a chart or a notice would stop it too soon,
    /// since older ones may still be missing.
    /// </summary>
    public async Task UploadsAsync(CrawlStep step)
    {
        var id = ChannelId.Parse(step.Task.Target);
        var channel = (await log.ReadStreamAsync(StreamKey.Of(id), step.Cancel)).Fold<ChannelState>();
        var goesFurther = step.Task.Priority == CrawlPriority.Requested && channel.LastCrawl is { Whole: false };
        var last = goesFurther ? null : channel.LastCrawl;
        var reply = await EmptyIfAbsentAsync(PageAsync(step, $"UU{id.Value[2..]}", step.Details.PageToken is null ? last?.Etag : null));
        var listed = reply is null ? [] : Videos(reply);
        var unseen = listed.TakeWhile(video => last?.Newest.Contains(video) != true).ToList();
        var taken = step.WithinLimit(unseen);
        var asker = step.Task with
        {
            Details = step.Details with
            {
                Comments = step.Details.Comments ?? channel.Following?.Comments,
                Captions = step.Details.Captions ?? channel.Following?.Captions,
            },
        };
        await step.QueueAsync(taken.Select(video => asker.Then(CrawlKind.Video, video.Value, id)));

        var first = step.Details.FirstPage
            ?? new ChannelCrawled(0, [.. listed.Take(Remembered)], Whole: false, reply is null ? last?.Etag : reply.At("etag"));
        var more = reply?.At("nextPageToken") is not null && unseen.Count == listed.Count;
        if (more && step.NextPage(reply!, taken.Count) is { } next)
        {
            await step.Claim.ContinueAsync(next with { FirstPage = first });
            return;
        }

        var whole = !more && taken.Count == unseen.Count && last?.Whole != false;
        await Grain(id).CrawledAsync(first with { NewUploads = (step.Details.Found ?? 0) + taken.Count, Whole = whole });
        await step.EndAsync();
    }

    public Task UnfollowAsync(CrawlTask task, string reason) => Grain(ChannelId.Parse(task.Target)).UnfollowAsync(reason);

    private static Task<JsonObject?> PageAsync(CrawlStep step, string playlist, string? etag) =>
        step.Api.ListAsync(
            step.Call(
                "playlistItems",
                ("part", "contentDetails"),
                ("playlistId", playlist),
                ("maxResults", CrawlKinds.IdsPerCall),
                ("pageToken", step.Details.PageToken)
            ) with
            {
                IfNoneMatch = etag,
            },
            step.Cancel
        );

    // A channel without uploads has no playlist of them.
    private static async Task<JsonObject?> EmptyIfAbsentAsync(Task<JsonObject?> page)
    {
        try
        {
            return await page;
        }
        catch (ApiException error) when (error.Reason == "playlistNotFound")
        {
            return [];
        }
    }

    private static List<VideoId> Videos(JsonObject page) =>
        [
            .. page.Items()
                .Select(item => VideoId.TryParse(item.At("contentDetails", "videoId") ?? item.At("snippet", "resourceId", "videoId") ?? ""))
                .OfType<VideoId>(),
        ];

    private IChannelGrain Grain(ChannelId id) => grains.GetGrain<IChannelGrain>(id.Value);

    private async Task StartAsync(CrawlStep step, CrawlTask task, ChannelId id)
    {
        if (task.Details.Follow is not { } follow)
        {
            return;
        }

        await (
            follow
                ? Grain(id).FollowAsync(new ChannelFollowed(task.Details.Comments == true, task.Details.Captions == true))
                : Task.CompletedTask
        );
        var walk = task.Then(CrawlKind.Uploads, id.Value, id);
        await step.QueueAsync([
            walk with
            {
                Details = walk.Details with { Limit = task.Details.Limit },
            },
            .. follow && options.WebSub is not null
                ? new[] { new CrawlTask(CrawlKind.Subscribe, id.Value, CrawlPriority.Upload, CrawlDetails.None) }
                : [],
        ]);
    }
}
