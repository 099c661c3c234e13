using System.Text.Json.Nodes;
using BrandSafe.Grains.Crawling;

namespace BrandSafe.Ingest.Crawling;

/// <summary>One claim's call, and what all kinds of call do with their answers.</summary>
internal sealed class CrawlStep(
    CrawlClaim claim,
    DataApiClient api,
    CrawlQueue queue,
    IReplySink sink,
    TimeProvider clock,
    CancellationToken cancel
)
{
    public CrawlClaim Claim => claim;

    public CrawlTask Task => claim.Tasks[0];

    public CrawlDetails Details => Task.Details;

    public DataApiClient Api => api;

    public CancellationToken Cancel => cancel;

    public int VideosFetched { get; set; }

    public ApiCall Call(string path, params (string Name, object? Value)[] query) =>
        new(Task.Kind, path, Details.Channel?.Value ?? Task.Target, query);

    public async Task<JsonObject> ListAsync(string path, params (string Name, object? Value)[] query) =>
        (await api.ListAsync(Call(path, query), cancel))!;

    /// <summary>Durable at once, and before this task ends; so a crash between the two repeats a call and loses nothing.</summary>
    public Task QueueAsync(IEnumerable<CrawlTask> tasks) => queue.AddAsync(tasks);

    /// <returns>Why any of its records were rejected; null if none was.</returns>
    public async Task<string?> RecordAsync(JsonObject reply)
    {
        reply["observedAt"] = $"{clock.GetUtcNow().UtcDateTime:O}";
        return await sink.AcceptAsync(reply, cancel) is [_, ..] causes ? string.Join("; ", causes.Distinct().Take(3)) : null;
    }

    public Task EndAsync(string? problem = null) =>
        problem is null ? claim.FinishAsync(claim.Tasks) : claim.GiveUpAsync(claim.Tasks, problem);

    /// <summary>The details for the next page; null after the last, or at the limit.</summary>
    public CrawlDetails? NextPage(JsonObject reply, int taken) =>
        reply.At("nextPageToken") is { Length: > 0 } token && token != Details.PageToken && !((Details.Found ?? 0) + taken >= Details.Limit)
            ? Details with
            {
                PageToken = token,
                Found = (Details.Found ?? 0) + taken,
            }
            : null;

    /// <summary>As many as the limit still allows.</summary>
    public List<T> WithinLimit<T>(IEnumerable<T> items) => [.. items.Take((Details.Limit ?? int.MaxValue) - (Details.Found ?? 0))];
}
