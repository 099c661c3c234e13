using System.Text.Json.Nodes;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Text;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Crawling;

namespace BrandSafe.Ingest.Crawling;

/// <summary>The calls that find videos with no channel to start from.</summary>
internal static class DiscoveryCalls
{
    public static async Task SearchAsync(CrawlStep step)
    {
        var wanted = step.Details;
        var reply = await step.ListAsync(
            "search",
            ("part", "snippet"),
            ("type", "video"),
            ("safeSearch", "none"),
            ("maxResults", CrawlKinds.IdsPerCall),
            ("q", wanted.Query),
            ("topicId", wanted.TopicId),
            ("regionCode", wanted.Region),
            ("publishedAfter", wanted.PublishedAfter),
            ("publishedBefore", wanted.PublishedBefore),
            ("pageToken", wanted.PageToken)
        );
        var found = step.WithinLimit(reply.Items().Where(item => VideoId.TryParse(item.At("id", "videoId") ?? "") is not null));
        await step.QueueAsync(found.Select(item => step.Task.Then(CrawlKind.Video, item.At("id", "videoId")!, item.Channel())));
        await TurnPageAsync(step, reply, found, problem: null);
    }

    public static async Task ChartAsync(CrawlStep step)
    {
        var reply = await step.ListAsync(
            "videos",
            ("part", VideoCalls.Parts),
            ("chart", "mostPopular"),
            ("maxResults", CrawlKinds.IdsPerCall),
            ("regionCode", step.Details.Region),
            ("videoCategoryId", step.Details.Category),
            ("pageToken", step.Details.PageToken)
        );
        var found = step.WithinLimit(reply.Items()).ConvertAll(item => item.DeepClone().AsObject());
        reply["items"] = new JsonArray([.. found]);
        reply["trendingRegion"] = $"{step.Details.Region}";
        reply["firstRank"] = step.Details.Category is null ? (step.Details.Found ?? 0) + 1 : null;
        await TurnPageAsync(step, reply, found, await VideoCalls.RecordAsync(step, reply, _ => step.Task));
    }

    public static async Task CategoriesAsync(CrawlStep step)
    {
        var (wanted, region) = (Folding.FoldWord(step.Details.Category), step.Details.Region);
        var all = (await step.ListAsync("videoCategories", ("part", "snippet"), ("regionCode", region)))
            .Items()
            .FindAll(item => item.At("snippet", "assignable") == "true");
        var chosen = all.FindAll(item => wanted == "all" || Folding.FoldWord(item.At("snippet", "title")) == wanted);
        await step.QueueAsync(
            chosen.Select(item => new CrawlTask(
                CrawlKind.Chart,
                $"{region} {item.At("id")}",
                step.Task.Priority,
                step.Details with
                {
                    Category = item.At("id"),
                }
            ))
        );
        await step.EndAsync(
            chosen.Count > 0
                ? null
                : $"there is no such category; they are {string.Join(", ", all.Select(item => item.At("snippet", "title")))}"
        );
    }

    private static async Task TurnPageAsync(CrawlStep step, JsonObject reply, List<JsonObject> found, string? problem)
    {
        var channels = step.Details.Follow == true ? found.Select(Replies.Channel).OfType<ChannelId>() : [];
        await step.QueueAsync(
            channels
                .Select(id => step.Task.Then(CrawlKind.Channel, id.Value, id))
                .Select(task => task with { Details = task.Details with { Follow = true, Limit = step.Details.Limit } })
        );
        await (found.Count > 0 && step.NextPage(reply, found.Count) is { } next ? step.Claim.ContinueAsync(next) : step.EndAsync(problem));
    }
}
