using System.Text.Json;
using System.Text.RegularExpressions;
using BrandSafe.Grains.Crawling;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace BrandSafe.Tests.Crawling;

internal sealed record Call(string Path, string Key, Dictionary<string, string> Query, int Status);

/// <summary>The Data API on loopback: it checks parameters, pages, charges quota and fails as the real one is documented to.</summary>
internal sealed class FakeYouTube : IAsyncDisposable
{
    private readonly Lock gate = new();
    private readonly Dictionary<string, int> spent = [];
    private readonly List<Call> calls = [];
    private WebApplication? server;

    /// <summary>By channel number, its videos' numbers, newest first.</summary>
    public Dictionary<int, List<int>> Uploads { get; } = [];

    public Dictionary<int, string> Titles { get; } = [];

    public int DailyUnits { get; set; } = 10_000;

    /// <summary>Answers a call instead of the API, if it returns true.</summary>
    public Func<HttpContext, Task<bool>> Intercept { get; set; } = _ => Task.FromResult(false);

    public Uri Url => new(server!.Urls.Single());

    public List<Call> Calls
    {
        get
        {
            lock (gate)
            {
                return [.. calls];
            }
        }
    }

    public int UnitsServed =>
        Calls
            .Where(call => call.Status != 403 && call.Path != "search")
            .Sum(call => ApiRules.All.Single(rules => rules.Path == call.Path).Units);

    public static async Task<FakeYouTube> StartAsync(params int[] uploadsByChannel)
    {
        // The ledger goes by the real clock, so a test must not run across the quota's reset.
        var untilReset = QuotaRules.ResetAfter(DateTimeOffset.UtcNow) - DateTimeOffset.UtcNow;
        await Task.Delay(untilReset < TimeSpan.FromMinutes(2) ? untilReset + TimeSpan.FromSeconds(1) : TimeSpan.Zero);
        var api = new FakeYouTube();
        foreach (var (channel, count) in uploadsByChannel.Index())
        {
            api.Uploads[channel] = [.. Enumerable.Range(channel * 1000, count).Reverse()];
        }

        api.server = await LoopbackServer.StartAsync(api.AnswerAsync);
        return api;
    }

    public static async Task<bool> FailAsync(HttpContext http, int status, string reason)
    {
        http.Response.StatusCode = status;
        await http.Response.WriteAsJsonAsync(
            new
            {
                error = new
                {
                    code = status,
                    message = $"Refused, with {http.Request.Query["key"]}.",
                    errors = new[] { new { reason } },
                },
            }
        );
        return true;
    }

    public void NewDay() => spent.Clear();

    public YouTubeOptions Options(params string[] keys) =>
        new()
        {
            BaseUrl = Url,
            Keys = keys is [] ? ["key-one"] : keys,
            RequestsPerSecond = 10_000,
            FirstBackoff = TimeSpan.FromMilliseconds(1),
        };

    public ValueTask DisposeAsync() => server!.DisposeAsync();

    private static int NumberIn(string id) => int.TryParse(id.AsSpan(id.Length - Math.Min(7, id.Length)), out var number) ? number : -1;

    private static object Channel(int number) =>
        new
        {
            kind = "youtube#channel",
            id = Given.ChannelNumber(number).Value,
            snippet = new
            {
                title = $"Channel {number}",
                description = "About us",
                customUrl = $"@channel{number}",
                country = "GB",
            },
            statistics = new { subscriberCount = "12", videoCount = "120" },
        };

    private async Task AnswerAsync(HttpContext http)
    {
        var (query, path) = (
            http.Request.Query,
            Regex.Replace(http.Request.Path.Value!.Replace("/youtube/v3/", ""), "^captions/.+", "captions/{id}")
        );
        var key = query.ContainsKey("key") ? $"{query["key"]}" : $"{http.Request.Headers.Authorization}";
        var rules = ApiRules.All.SingleOrDefault(each => each.Path == path);
        if (await Intercept(http) || rules is null)
        {
            return;
        }

        (int Status, object Body) answer;
        lock (gate)
        {
            var (bucket, limit) = path == "search" ? ($"{key} search", 100) : (key, DailyUnits);
            answer =
                key.StartsWith("bad", StringComparison.Ordinal) ? (400, "keyInvalid")
                : path.StartsWith("captions", StringComparison.Ordinal) && key != "Bearer fresh" ? (401, "authError")
                : (spent[bucket] = spent.GetValueOrDefault(bucket) + rules.Units) > limit ? (403, "quotaExceeded")
                : rules.Refusal(query) is { } reason ? (400, reason)
                : Serve(path, http.Request);
            calls.Add(new Call(path, key, query.ToDictionary(each => each.Key, each => $"{each.Value}"), answer.Status));
        }

        http.Response.StatusCode = answer.Status;
        await (
            answer switch
            {
                (304, _) => Task.CompletedTask,
                (200, string text) => http.Response.WriteAsync(text),
                (200, var body) => http.Response.WriteAsJsonAsync(body),
                var (status, reason) => FailAsync(http, status, $"{reason}"),
            }
        );
    }

    private (int, object) Serve(string path, HttpRequest request)
    {
        var (query, all) = (request.Query, Uploads.Values.SelectMany(videos => videos));
        var ids = $"{query["id"]}{query["forHandle"].ToString().Replace("@channel", "")}".Split(',').Select(NumberIn);
        return path switch
        {
            "videos" when query.ContainsKey("chart") => Page("video", all.Take(60).Select(Video)),
            "videos" => List("video", ids.Where(id => Uploads.GetValueOrDefault(id / 1000)?.Contains(id) == true).Select(Video)),
            "channels" => ids.Any(Uploads.ContainsKey)
                ? Page("channel", ids.Where(Uploads.ContainsKey).Select(Channel))
                : (200, new { kind = "youtube#channelListResponse" }),
            "playlistItems" => Uploads.GetValueOrDefault(NumberIn($"{query["playlistId"]}")) is [_, ..] videos
                ? Page("playlistItem", videos.Select(id => new { contentDetails = new { videoId = Given.Id(id).Value } }))
                : (404, "playlistNotFound"),
            "search" => Page(
                "search",
                all.Select(id => new
                {
                    id = new { videoId = Given.Id(id).Value },
                    snippet = new { channelId = Given.ChannelNumber(id / 1000).Value },
                })
            ),
            "commentThreads" => NumberIn($"{query["videoId"]}") % 2 == 1
                ? (403, "commentsDisabled")
                : List(
                    "commentThread",
                    [
                        new
                        {
                            snippet = new
                            {
                                videoId = $"{query["videoId"]}",
                                topLevelComment = new { id = "c", snippet = new { textDisplay = "Lovely" } },
                            },
                        },
                    ]
                ),
            "videoCategories" => List("videoCategory", [new { id = "10", snippet = new { title = "Music", assignable = true } }]),
            "captions" => List(
                "caption",
                [
                    new
                    {
                        id = "track=1",
                        snippet = new
                        {
                            language = "en",
                            trackKind = "asr",
                            status = "serving",
                        },
                    },
                ]
            ),
            _ => (200, "WEBVTT\n\n00:01.000 --> 00:02.000\nspoken marzipan\n"),
        };

        (int, object) List(string kind, IEnumerable<object> items, string? nextPageToken = null)
        {
            var etag = $"e{JsonSerializer.Serialize(items).GetHashCode(StringComparison.Ordinal)}";
            return (
                request.Headers.IfNoneMatch == etag ? 304 : 200,
                new
                {
                    kind = $"youtube#{kind}ListResponse",
                    etag,
                    nextPageToken,
                    items = items.ToList(),
                }
            );
        }

        (int, object) Page(string kind, IEnumerable<object> items)
        {
            var (from, size) = (
                int.TryParse(query["pageToken"].ToString().TrimStart('p'), out var at) ? at : 0,
                int.TryParse(query["maxResults"], out var most) ? most : 5
            );
            return List(kind, items.Skip(from).Take(size), items.Skip(from + size).Any() ? $"p{from + size}" : null);
        }
    }

    private object Video(int number) =>
        new
        {
            kind = "youtube#video",
            id = Given.Id(number).Value,
            snippet = new
            {
                title = Titles.GetValueOrDefault(number, "Growing tomatoes in the garden"),
                channelId = Given.ChannelNumber(number / 1000).Value,
                channelTitle = $"Channel {number / 1000}",
                defaultAudioLanguage = "en",
            },
            statistics = new { viewCount = $"{number}", commentCount = "1" },
        };
}
