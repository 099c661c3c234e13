using BrandSafe.Domain;
using BrandSafe.Domain.Channels;
using BrandSafe.Grains.Crawling;
using BrandSafe.Grains.Storage;

namespace BrandSafe.Ingest.Crawling;

/// <summary>Works through the crawl queue, one call at a time.</summary>
public sealed class Crawler(
    CrawlQueue queue,
    QuotaLedger ledger,
    YouTubeOptions options,
    IReplySink sink,
    WebSub notices,
    EventLog log,
    IGrainFactory grains,
    TimeProvider clock
) : IDisposable
{
    private readonly Lazy<DataApiClient> api = new(() => new DataApiClient(options, ledger));
    private readonly ChannelCalls channels = new(grains, log, options);
    private readonly SemaphoreSlim turn = new(1);

    // Only a channel's owner may download its captions, and each refusal is charged for.
    private readonly Dictionary<ChannelId, DateTimeOffset> captionsRefusedUntil = [];
    private long pausedUntil;

    /// <summary>Since this node started.</summary>
    public long VideosFetched { get; private set; }

    /// <summary>Makes the most urgent call. False if there is none, or none can be made now.</summary>
    public async Task<bool> StepAsync(CrawlPriority least, CancellationToken cancel)
    {
        await turn.WaitAsync(cancel);
        try
        {
            if (options.Keys.Count == 0 || Environment.TickCount64 < pausedUntil)
            {
                return false;
            }

            await using var claim = await queue.ClaimAsync(least, await ledger.ParkedAsync());
            if (claim is not null)
            {
                var step = new CrawlStep(claim, api.Value, queue, sink, clock, cancel);
                await CallAsync(step);
                await claim.CommitAsync();
                VideosFetched += step.VideosFetched;
            }

            return claim is not null;
        }
        finally
        {
            turn.Release();
        }
    }

    public void Dispose()
    {
        turn.Dispose();
        (api.IsValueCreated ? api.Value : null)?.Dispose();
    }

    private async Task CallAsync(CrawlStep step)
    {
        try
        {
            await (
                step.Task.Kind switch
                {
                    CrawlKind.Categories => DiscoveryCalls.CategoriesAsync(step),
                    CrawlKind.Chart => DiscoveryCalls.ChartAsync(step),
                    CrawlKind.Search => DiscoveryCalls.SearchAsync(step),
                    CrawlKind.Handle or CrawlKind.Channel => channels.ChannelsAsync(step),
                    CrawlKind.Uploads => channels.UploadsAsync(step),
                    CrawlKind.Playlist => ChannelCalls.PlaylistAsync(step),
                    CrawlKind.Video => VideoCalls.VideosAsync(step),
                    CrawlKind.Comments => VideoCalls.CommentsAsync(step),
                    CrawlKind.Captions
                    or CrawlKind.CaptionTrack
                        when step.Details.Channel is { } channel && captionsRefusedUntil.GetValueOrDefault(channel) > clock.GetUtcNow() =>
                        step.EndAsync("the OAuth account may not download this channel's captions"),
                    CrawlKind.Captions => VideoCalls.CaptionsAsync(step),
                    CrawlKind.CaptionTrack => VideoCalls.CaptionTrackAsync(step),
                    _ => notices.SubscribeAsync(step),
                }
            );
        }
        catch (ApiException error)
        {
            await RecoverAsync(step, error);
        }
        catch (Exception error)
            when (error is InvalidInputException or DamagedStreamException or InvalidOperationException or ArgumentException
                && error is not ObjectDisposedException
            )
        {
            // A reply that cannot be used must not be fetched over and over, ahead of all else.
            await step.Claim.PostponeAsync(error.Message, TimeSpan.FromHours(1));
        }
    }

    private async Task RecoverAsync(CrawlStep step, ApiException error)
    {
        switch (error.Remedy, error.Reason)
        {
            case (Remedy.AwaitReset, _):
                // The ledger now parks this kind of work.
                break;
            case (Remedy.ChangeToken, _):
                await step.Claim.PostponeAsync(error.Message, TimeSpan.FromMinutes(10));
                break;
            case (Remedy.Retry or Remedy.ChangeKey, _):
                // The next call would meet the same, and cost as much.
                var wait = error.RetryAfter ?? options.FirstBackoff * 30;
                pausedUntil = Environment.TickCount64 + (long)Math.Min(wait.TotalMilliseconds, TimeSpan.MillisecondsPerDay);
                await step.Claim.PostponeAsync(error.Message, error.Remedy == Remedy.Retry ? wait : TimeSpan.Zero);
                break;
            case (_, "invalidPageToken") when step.Details.PageToken is not null:
                await step.Claim.ContinueAsync(
                    step.Details with
                    {
                        PageToken = null,
                        Found = null,
                        FirstPage = null,
                    },
                    after: options.FirstBackoff * 30
                );
                break;
            case (_, "forbidden") when step is { Task.Kind: CrawlKind.CaptionTrack, Details.Channel: { } channel }:
                captionsRefusedUntil[channel] = clock.GetUtcNow().AddDays(1);
                await step.EndAsync(error.Message);
                break;
            case (_, "commentsDisabled"):
            case (_, "videoChartNotFound" or "notFound") when step.Details.Category is not null:
                await step.Claim.GiveUpAsync(step.Claim.Tasks, cause: null);
                break;
            case (_, "channelSuspended" or "channelClosed" or "playlistItemsNotAccessible") when step.Task.Kind == CrawlKind.Uploads:
                await channels.UnfollowAsync(step.Task, error.Reason);
                await step.EndAsync(error.Message);
                break;
            default:
                // Fifty videos are not given up for what may be one's fault, or the service's.
                await (
                    step.Task.Kind == CrawlKind.Video
                        ? step.Claim.PostponeAsync(error.Message, TimeSpan.FromMinutes(10))
                        : step.EndAsync(error.Message)
                );
                break;
        }
    }
}
