using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using BrandSafe.Domain.Text;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Crawling;
using BrandSafe.Ingest.Captions;

namespace BrandSafe.Ingest.Crawling;

/// <summary>The calls that fetch videos and their words.</summary>
internal static class VideoCalls
{
    /// <summary>All that we read. The snippet says whether a video is live.</summary>
    public const string Parts = "snippet,contentDetails,statistics,status,recordingDetails";

    public static async Task VideosAsync(CrawlStep step)
    {
        var tasks = step.Claim.Tasks;
        var reply = await step.ListAsync("videos", ("part", Parts), ("id", string.Join(',', tasks.Select(task => task.Target))));
        var found = reply.Items().ToLookup(item => item.At("id"));
        reply["requestedIds"] = new JsonArray([.. tasks.Select(task => (JsonNode)task.Target)]);
        var problem = await RecordAsync(step, reply, item => tasks.FirstOrDefault(task => task.Target == item.At("id")));
        var absent = tasks.Where(task => !found.Contains(task.Target)).ToList();

        // An absent video rests, or an ad server that keeps asking would have it fetched for ever.
        await step.Claim.GiveUpAsync(absent.Where(task => task.Priority != CrawlPriority.Requested), cause: null);
        await step.Claim.GiveUpAsync(
            absent.Where(task => task.Priority == CrawlPriority.Requested),
            "the video is private, deleted or unknown"
        );
        var fetched = tasks.Except(absent).ToList();
        await step.Claim.GiveUpAsync(fetched.Take(problem is null ? 0 : 1), $"in its batch, {problem}");
        await step.Claim.FinishAsync(fetched.Skip(problem is null ? 0 : 1));
    }

    /// <param name="askedBy">The task that says what else to fetch of a video.</param>
    public static async Task<string?> RecordAsync(CrawlStep step, JsonObject reply, Func<JsonObject, CrawlTask?> askedBy)
    {
        var next = new List<CrawlTask>();
        foreach (var item in reply.Items())
        {
            // The API leaves the key out when there are none, which would leave the old tags standing.
            (item["snippet"] as JsonObject)?.TryAdd("tags", new JsonArray());
            if (askedBy(item) is { } task && VideoId.TryParse(item.At("id") ?? "") is { } id)
            {
                var hasComments = item.At("statistics", "commentCount") is not (null or "0");
                next.AddRange(
                    task.Details.Comments == true && hasComments ? [task.Then(CrawlKind.Comments, id.Value, item.Channel())] : []
                );
                next.AddRange(task.Details.Captions == true ? [task.Then(CrawlKind.Captions, id.Value, item.Channel())] : []);
            }
        }

        var problem = await step.RecordAsync(reply);
        await step.QueueAsync(next);
        step.VideosFetched = reply.Items().Count;
        return problem;
    }

    public static async Task CommentsAsync(CrawlStep step) =>
        await step.EndAsync(
            await step.RecordAsync(
                await step.ListAsync(
                    "commentThreads",
                    ("part", "snippet"),
                    ("videoId", step.Task.Target),
                    ("maxResults", 100),
                    ("order", "time"),
                    ("textFormat", "plainText")
                )
            )
        );

    /// <summary>
    /// A download costs 200 units. So take one track a language, English first, and the uploader's own where there is one.
    /// </summary>
    public static async Task CaptionsAsync(CrawlStep step)
    {
        var tracks = (await step.ListAsync("captions", ("part", "snippet"), ("videoId", step.Task.Target)))
            .Items()
            .Where(track =>
                track.At("id") is not null && track.At("snippet", "isDraft") != "true" && track.At("snippet", "status") is null or "serving"
            )
            // A forced track has only the lines that are in another language.
            .Where(track => !"forced".Equals(track.At("snippet", "trackKind"), StringComparison.OrdinalIgnoreCase))
            .Select(track =>
                (
                    Id: track.At("id")!,
                    Language: track.At("snippet", "language"),
                    Automatic: "asr".Equals(track.At("snippet", "trackKind"), StringComparison.OrdinalIgnoreCase)
                )
            )
            .OrderBy(track => LanguageCode.Of(track.Language) != "en")
            .ThenBy(track => track.Automatic)
            .DistinctBy(track => LanguageCode.Of(track.Language))
            .Take(CrawlKinds.MostTracks);
        await step.QueueAsync(
            tracks.Select(track => new CrawlTask(
                CrawlKind.CaptionTrack,
                track.Id,
                step.Task.Priority,
                new()
                {
                    Video = VideoId.Parse(step.Task.Target),
                    Language = track.Language,
                    Automatic = track.Automatic,
                    Channel = step.Details.Channel,
                }
            ))
        );
        await step.EndAsync();
    }

    public static async Task CaptionTrackAsync(CrawlStep step)
    {
        var body = await step.Api.SendAsync(step.Call($"captions/{Uri.EscapeDataString(step.Task.Target)}", ("tfmt", "vtt")), step.Cancel);
        var track = ParsedCaptions.Parse(Encoding.UTF8.GetString(body!)).ToTrack(step.Details.Language, step.Details.Automatic == true);
        var cues = track.Cues.Select(cue => new
        {
            startSeconds = cue.StartMs / 1000.0,
            endSeconds = cue.EndMs / 1000.0,
            text = cue.Text,
        });
        var video = new
        {
            kind = "youtube#video",
            id = $"{step.Details.Video}",
            captions = new[]
            {
                new
                {
                    language = track.Language,
                    automatic = track.Automatic,
                    cues,
                },
            },
        };
        await step.EndAsync(
            track.Cues.Count == 0 ? "the track has no words" : await step.RecordAsync(JsonSerializer.SerializeToNode(video)!.AsObject())
        );
    }
}
