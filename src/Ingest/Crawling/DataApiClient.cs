using System.Collections.Concurrent;
using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Threading.RateLimiting;
using BrandSafe.Grains.Crawling;
using BrandSafe.Ingest.Files;
using Polly;
using Polly.Retry;

namespace BrandSafe.Ingest.Crawling;

/// <param name="Path">After <c>youtube/v3/</c>.</param>
/// <param name="Route">Chooses the key: a channel's id where there is one, so that a channel keeps to one key.</param>
/// <param name="Query">A null value is left out.</param>
internal sealed record ApiCall(CrawlKind Kind, string Path, string Route, params (string Name, object? Value)[] Query)
{
    public string? IfNoneMatch { get; init; }

    public bool NeedsOAuth => Kind is CrawlKind.Captions or CrawlKind.CaptionTrack;
}

/// <summary>Calls the YouTube Data API. Every try is paid for in the ledger first, and waits its turn under the rate limit.</summary>
internal sealed class DataApiClient : IDisposable
{
    /// <summary>A longer wait is left to the queue.</summary>
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(30);

    private static readonly TimeSpan BadKeyRests = TimeSpan.FromMinutes(10);

    private readonly YouTubeOptions options;
    private readonly QuotaLedger ledger;
    private readonly OAuthTokens tokens;
    private readonly FixedWindowRateLimiter rate;
    private readonly ResiliencePipeline retries;
    private readonly ConcurrentDictionary<string, (ApiException Refusal, long Until)> badKeys = new();

    public DataApiClient(YouTubeOptions options, QuotaLedger ledger)
    {
        (this.options, this.ledger, tokens) = (options, ledger, new OAuthTokens(options.OAuthFile, Http));
        rate = new(
            new()
            {
                PermitLimit = options.RequestsPerSecond,
                Window = TimeSpan.FromSeconds(1),
                QueueLimit = 100,
            }
        );
        retries = new ResiliencePipelineBuilder()
            .AddRetry(
                new RetryStrategyOptions
                {
                    ShouldHandle = new PredicateBuilder().Handle<ApiException>(error =>
                        error.Remedy == Remedy.Retry && !(error.RetryAfter > LongestWait)
                    ),
                    MaxRetryAttempts = 3,
                    Delay = options.FirstBackoff,
                    BackoffType = DelayBackoffType.Exponential,
                    UseJitter = true,
                    DelayGenerator = attempt => ValueTask.FromResult((attempt.Outcome.Exception as ApiException)?.RetryAfter),
                }
            )
            .Build();
    }

    // A redirect would carry the key to another host. Google compresses only for an agent that says "gzip".
    public HttpClient Http { get; } =
        new(
            new SocketsHttpHandler
            {
                AllowAutoRedirect = false,
                AutomaticDecompression = DecompressionMethods.GZip,
                PooledConnectionLifetime = TimeSpan.FromMinutes(5),
            }
        )
        {
            Timeout = TimeSpan.FromSeconds(30),
            MaxResponseContentBufferSize = InputFile.LargestWhole,
            DefaultRequestHeaders = { { "User-Agent", "BrandSafe (gzip)" } },
        };

    /// <summary>
    /// Null if it has not changed. Anything else that is not the list that was asked for is a fault, never an empty list.
    /// </summary>
    public async Task<JsonObject?> ListAsync(ApiCall call, CancellationToken cancel)
    {
        if (await SendAsync(call, cancel) is not { } body)
        {
            return null;
        }

        try
        {
            var reply = JsonNode.Parse(body) as JsonObject;
            return
                reply?["items"] is JsonArray
                || (reply is not null && reply["items"] is null && $"{reply["kind"]}".EndsWith("ListResponse", StringComparison.Ordinal))
                ? reply
                : throw new JsonException();
        }
        catch (Exception error) when (error is JsonException or ArgumentException or InvalidOperationException)
        {
            throw new ApiException(Remedy.Retry, "", $"the answer to {call.Kind.Method()} is not a list reply");
        }
    }

    public async Task<byte[]?> SendAsync(ApiCall call, CancellationToken cancel) =>
        await retries.ExecuteAsync(async attempt => await WithAnyKeyAsync(call, attempt), cancel);

    public void Dispose()
    {
        Http.Dispose();
        rate.Dispose();
    }

    // Each key has its own order of channels, so adding or losing a key moves only that key's share.
    private IEnumerable<string> KeysFor(ApiCall call) =>
        call.NeedsOAuth ? options.Keys.Take(1) : options.Keys.OrderBy(key => QuotaLedger.NameOf(key + call.Route), StringComparer.Ordinal);

    private async Task<byte[]?> WithAnyKeyAsync(ApiCall call, CancellationToken cancel)
    {
        var (price, refusals) = (options.Quota.PriceOf(call.Kind.Method()!), new List<ApiException>());
        foreach (var key in KeysFor(call))
        {
            if (badKeys.TryGetValue(key, out var bad) && Environment.TickCount64 < bad.Until)
            {
                refusals.Add(bad.Refusal);
                continue;
            }

            try
            {
                return await WithKeyAsync(call, key, price, cancel);
            }
            catch (ApiException error) when (error.Remedy is Remedy.AwaitReset or Remedy.ChangeKey)
            {
                refusals.Add(error);
                if (error.Remedy == Remedy.ChangeKey)
                {
                    badKeys[key] = (error, Environment.TickCount64 + (long)BadKeyRests.TotalMilliseconds);
                }
                else if (error.Reason.Length > 0)
                {
                    await ledger.MarkSpentAsync(key, price.Bucket);
                }
            }
        }

        throw refusals.MaxBy(refusal => refusal.Remedy == Remedy.ChangeKey)!;
    }

    private async Task<byte[]?> WithKeyAsync(ApiCall call, string key, Price price, CancellationToken cancel)
    {
        for (var renewed = false; ; renewed = true)
        {
            try
            {
                var token = call.NeedsOAuth ? await tokens.GetAsync(cancel) : null;
                using var turn = await rate.AcquireAsync(1, cancel);
                return await ledger.TryChargeAsync(key, price)
                    ? await GetAsync(call, key, token, cancel)
                    : throw new ApiException(Remedy.AwaitReset, "", "today's quota is spent");
            }
            catch (ApiException error) when (error is { Remedy: Remedy.ChangeToken, Reason: not "oauth" } && call.NeedsOAuth && !renewed)
            {
                tokens.Forget();
            }
            catch (Exception error)
                when (error is HttpRequestException or InvalidDataException
                    || (error is TaskCanceledException && !cancel.IsCancellationRequested)
                )
            {
                throw new ApiException(Remedy.Retry, "", $"{options.BaseUrl.Host} cannot be reached: {error.GetBaseException().Message}");
            }
        }
    }

    private async Task<byte[]?> GetAsync(ApiCall call, string key, string? token, CancellationToken cancel)
    {
        var query = call
            .Query.Append((Name: "key", Value: token is null ? key : null))
            .Where(each => each.Value is not null)
            .Select(each =>
                $"{each.Name}={Uri.EscapeDataString(each.Value is DateTimeOffset time ? $"{time.UtcDateTime:s}Z" : $"{each.Value}")}"
            );
        var root = options.BaseUrl.AbsoluteUri.TrimEnd('/');
        using var request = new HttpRequestMessage(
            HttpMethod.Get,
            $"{root}{(root.EndsWith("/youtube/v3", StringComparison.Ordinal) ? "" : "/youtube/v3")}/{call.Path}?{string.Join('&', query)}"
        );
        request.Headers.Authorization = token is null ? null : new("Bearer", token);
        if (call.IfNoneMatch is { } tag)
        {
            request.Headers.TryAddWithoutValidation("If-None-Match", tag);
        }

        using var response = await Http.SendAsync(request, cancel);
        var (body, after) = (await response.Content.ReadAsByteArrayAsync(cancel), response.Headers.RetryAfter);
        var wait = after?.Delta ?? (after?.Date - DateTimeOffset.UtcNow);
        return response.StatusCode == HttpStatusCode.NotModified && call.IfNoneMatch is not null ? null
            : response.IsSuccessStatusCode ? body
            : throw ApiException.Of((int)response.StatusCode, body, token ?? key, wait > TimeSpan.Zero ? wait : null);
    }
}
