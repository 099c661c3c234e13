using System.Diagnostics;
using BrandSafe.Domain;
using BrandSafe.Domain.Access;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.Policies;
using BrandSafe.Search.Meaning;
using BrandSafe.Search.Results;

namespace BrandSafe.Projections.Searching;

public sealed class SearchQueries(Projector projector, Matcher matcher, PolicyBook book)
{
    public const int DefaultLimit = 20,
        LargestPage = 1000;

    private const int MostClusters = 20,
        MostCompletions = 50;

    public async Task<SearchResponse> SearchAsync(Caller caller, SearchRequest request, CancellationToken cancel)
    {
        if (
            string.IsNullOrWhiteSpace(request.Query)
            && request is not ({ LikeVideoIds: [_, ..] } or { ContextualSegments: [_, ..] } or { Filters.ChannelIds: [_, ..] })
        )
        {
            throw new InvalidInputException(
                "The query is missing. It may be empty only when a segment, a channel or a video to resemble is given."
            );
        }

        using var loan = await projector.BorrowAsync(cancel);
        var (started, live) = (Stopwatch.GetTimestamp(), loan.Generation);
        var policy = Policy.NoneId.Equals(request.PolicyId, StringComparison.OrdinalIgnoreCase)
            ? null
            : await projector.ApplyAsync(live, book.Resolve(caller, request.PolicyId), cancel);
        var query = await matcher.QueryAsync(request, live.Models, cancel) with { Policy = policy?.Filter };
        var hits = live.Index.Search(query);

        var ids = hits.Page.Select(hit => hit.Id).ToList();
        var reading = (Videos: live.Models.VideosAsync(ids, cancel), Safety: live.Models.SafetyAsync(ids, cancel));
        var (facts, videos, safety) = (await live.Models.StandingAsync(ids, cancel), await reading.Videos, await reading.Safety);
        var captions = request is { Snippets: true } or { Explain: true } ? await live.Models.CaptionsAsync(ids, cancel) : [];
        var features = request is { Explain: true } or { Clusters: not null } ? await live.Models.FeaturesAsync(ids, cancel) : [];

        // The read model can be a moment ahead of the shards, and a video that has just turned unsuitable must not slip through. One
        // that is moving between shards can be in both.
        var page = hits
            .Page.DistinctBy(hit => hit.Id)
            .Where(hit =>
                videos.ContainsKey(hit.Id)
                && safety.ContainsKey(hit.Id)
                && facts.TryGetValue(hit.Id, out var known)
                && policy?.Reasons(known, query.Filters.Region) is null or []
            )
            .ToList();
        return new SearchResponse(
            page.ConvertAll(Result),
            hits.Total,
            hits.TotalIsExact,
            hits.HasMore ? hits.CursorOf(hits.Page[^1]) : null,
            request is { After: null, LikeVideoIds: null or [] } ? live.Index.DidYouMean(hits) : null,
            hits.Facets,
            request.Clusters?.Within(1, MostClusters, "number of clusters") is { } count
                ? Likeness.Clusters(page.ConvertAll(Subject), count)
                : null,
            Math.Round(Stopwatch.GetElapsedTime(started).TotalMilliseconds, 2),
            new ShardStats(hits.ShardsQueried, page.DistinctBy(hit => hit.Shard).Count(), hits.Failures)
        )
        {
            CursorAt = index => hits.CursorOf(page[index]),
        };

        VideoText Text(Hit hit) => videos[hit.Id].Text() with { Captions = captions.GetValueOrDefault(hit.Id) ?? [] };

        Subject Subject(Hit hit) => new(hit.Id, Text(hit), features.GetValueOrDefault(hit.Id)?.EmbeddingVector());

        SearchResult Result(Hit hit)
        {
            var (video, verdict) = (videos[hit.Id], safety[hit.Id]);
            var entities = features.GetValueOrDefault(hit.Id)?.Entities.Select(each => each.Text) ?? [];
            return new SearchResult(
                video.VideoId,
                video.ChannelId,
                video.Title,
                video.ChannelTitle,
                video.ViewCount,
                video.PublishedAt,
                Math.Round(hit.Score, 6),
                verdict.Verdict,
                verdict.PolicyFlags,
                verdict.Segments.ToDictionary(segment => segment.Name, segment => segment.Score),
                request.Snippets == true ? hits.Snippets(Text(hit), verdict.Language) : null,
                request.Explain == true ? hits.Explain(hit, Text(hit), entities, verdict.Language) : null
            );
        }
    }

    /// <summary>The query with its last word completed, commonest first.</summary>
    public async Task<IReadOnlyList<string>> CompleteAsync(string query, int? limit, CancellationToken cancel)
    {
        using var loan = await projector.BorrowAsync(cancel);
        return loan.Generation.Index.Complete(query, (limit ?? 10).Within(1, MostCompletions, "limit"));
    }
}
