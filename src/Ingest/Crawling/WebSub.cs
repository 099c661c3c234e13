using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Crawling;
using BrandSafe.Grains.Storage;
using Microsoft.AspNetCore.Http;

namespace BrandSafe.Ingest.Crawling;

/// <summary>Upload notices from YouTube's hub. A notice is only a hint to fetch: nothing that it says is recorded.</summary>
public sealed partial class WebSub(YouTubeOptions options, EventLog log, CrawlQueue queue)
{
    public const string Path = "/websub";

    private const string TopicPrefix = "https://www.youtube.com/xml/feeds/videos.xml?channel_id=";
    private const int LargestNotice = 1 << 20;

    private static readonly TimeSpan Lease = TimeSpan.FromDays(5),
        RenewAfter = TimeSpan.FromDays(4);

    /// <summary>The hub checks by GET that we want a subscription, and sends notices by POST.</summary>
    public async Task HandleAsync(HttpContext http)
    {
        if (options.WebSub is null)
        {
            http.Response.StatusCode = StatusCodes.Status404NotFound;
        }
        else
        {
            await (HttpMethods.IsGet(http.Request.Method) ? ConfirmAsync(http) : ReceiveAsync(http, options.WebSub.Secret));
        }
    }

    internal async Task SubscribeAsync(CrawlStep step)
    {
        if (options.WebSub is not { } hub || !await IsFollowedAsync(ChannelId.Parse(step.Task.Target)))
        {
            await step.EndAsync();
            return;
        }

        using var form = new FormUrlEncodedContent(
            new Dictionary<string, string>
            {
                ["hub.mode"] = "subscribe",
                ["hub.topic"] = TopicPrefix + step.Task.Target,
                ["hub.callback"] = hub.Callback.AbsoluteUri,
                ["hub.secret"] = hub.Secret,
                ["hub.lease_seconds"] = $"{Lease.TotalSeconds}",
            }
        );
        try
        {
            using var response = await step.Api.Http.PostAsync(hub.Hub, form, step.Cancel);
            response.EnsureSuccessStatusCode();
            await step.Claim.ContinueAsync(step.Details, RenewAfter);
        }
        catch (Exception error) when (error is HttpRequestException or TaskCanceledException && !step.Cancel.IsCancellationRequested)
        {
            await step.Claim.PostponeAsync($"the hub failed: {error.Message}", TimeSpan.FromMinutes(5));
        }
    }

    private static bool IsSigned(string header, string secret, byte[] body) =>
        header.Split('=') is [var method and ("sha1" or "sha256" or "sha384" or "sha512"), var given]
        && CryptographicOperations.FixedTimeEquals(
            Encoding.ASCII.GetBytes(given.ToLowerInvariant()),
            Encoding.ASCII.GetBytes(
                Convert.ToHexStringLower(
                    CryptographicOperations.HmacData(new(method.ToUpperInvariant()), Encoding.UTF8.GetBytes(secret), body)
                )
            )
        );

    // Entries and deleted entries both name their video so.
    [GeneratedRegex("(?<=yt:video:|<yt:videoId>)[A-Za-z0-9_-]{11}(?![A-Za-z0-9_-])")]
    private static partial Regex Videos();

    private async Task ConfirmAsync(HttpContext http)
    {
        var (query, topic) = (http.Request.Query, $"{http.Request.Query["hub.topic"]}");
        var channel = topic.StartsWith(TopicPrefix, StringComparison.Ordinal) ? ChannelId.TryParse(topic[TopicPrefix.Length..]) : null;
        var agreed = channel is { } id && query["hub.mode"] == (await IsFollowedAsync(id) ? "subscribe" : "unsubscribe");
        (http.Response.StatusCode, http.Response.ContentType) = (
            agreed ? StatusCodes.Status200OK : StatusCodes.Status404NotFound,
            "application/octet-stream"
        );
        await http.Response.WriteAsync(agreed ? $"{query["hub.challenge"]}" : "");
    }

    private async Task ReceiveAsync(HttpContext http, string secret)
    {
        var body = new byte[Math.Min(http.Request.ContentLength ?? LargestNotice, LargestNotice)];
        body = body[..await http.Request.Body.ReadAtLeastAsync(body, body.Length, throwOnEndOfStream: false, http.RequestAborted)];
        var signed = IsSigned($"{http.Request.Headers["X-Hub-Signature"]}", secret, body);
        await queue.AddAsync(
            signed
                ? Videos()
                    .Matches(Encoding.UTF8.GetString(body))
                    .Select(id => CrawlTask.Video(VideoId.Parse(id.Value), CrawlPriority.Upload))
                : []
        );

        // The protocol has a wrongly signed notice acknowledged too, and ignored.
        http.Response.StatusCode = StatusCodes.Status204NoContent;
    }

    private async Task<bool> IsFollowedAsync(ChannelId id) =>
        (await log.ReadStreamAsync(StreamKey.Of(id))).Fold<ChannelState>().Following is not null;
}
