using System.Diagnostics;
using BrandSafe.Domain;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Videos;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.ReadModels;
using BrandSafe.Search;
using BrandSafe.Search.Meaning;
using BrandSafe.Search.Queries;

namespace BrandSafe.Projections.Searching;

public sealed class SearchQueries
{
    public const int DefaultLimit = 20,
        LargestPage = 1000;

    private const int MostSeeds = 20,
        MostClusters = 20,
        MostCompletions = 50;

    private readonly Projector projector;
    private readonly Matcher matcher;
    private readonly Embeddings embeddings;

    internal SearchQueries(Projector projector, Matcher matcher, Embeddings embeddings) =>
        (this.projector, this.matcher, this.embeddings) = (projector, matcher, embeddings);

    public async Task<SearchResponse> SearchAsync(SearchRequest request, CancellationToken cancel)
    {
        using var loan = await projector.BorrowAsync(cancel);
        var (started, live) = (Stopwatch.GetTimestamp(), loan.Generation);
        var query = await QueryAsync(request, live.Models, cancel);
        var (hits, matches) = await Matcher.RunAsync(live, query, withText: true, cancel);

        var ids = matches.ConvertAll(match => match.Hit.Id);
        var captions = request is { Snippets: true } or { Explain: true } ? await live.Models.CaptionsAsync(ids, cancel) : [];
        var features = request is { Explain: true } or { Clusters: not null } ? await live.Models.FeaturesAsync(ids, cancel) : [];
        return new SearchResponse(
            matches.ConvertAll(Result),
            hits.Total,
            hits.TotalIsExact,
            hits.HasMore ? hits.CursorOf(hits.Page[^1]) : null,
            request is { After: null, LikeVideoIds: null or [] } ? live.Index.DidYouMean(hits) : null,
            hits.Facets,
            request.Clusters?.Within(1, MostClusters, "number of clusters") is { } count
                ? Likeness.Clusters(matches.ConvertAll(Subject), count)
                : null,
            Math.Round(Stopwatch.GetElapsedTime(started).TotalMilliseconds, 2),
            new ShardStats(hits.ShardsQueried, matches.DistinctBy(match => match.Hit.Shard).Count(), hits.Failures)
        )
        {
            CursorAt = index => hits.CursorOf(matches[index].Hit),
        };

        VideoText Text(Match match) => match.Video.Text() with { Captions = captions.GetValueOrDefault(match.Hit.Id) ?? [] };

        Subject Subject(Match match) => new(match.Hit.Id, Text(match), features.GetValueOrDefault(match.Hit.Id)?.EmbeddingVector());

        SearchResult Result(Match match) =>
            new(
                match.Video.VideoId,
                match.Video.ChannelId,
                match.Video.Title,
                match.Video.ChannelTitle,
                match.Video.ViewCount,
                match.Video.PublishedAt,
                Math.Round(match.Hit.Score, 6),
                match.Safety.Verdict,
                match.Safety.PolicyFlags,
                match.Safety.Segments.ToDictionary(segment => segment.Name, segment => segment.Score),
                request.Snippets == true ? hits.Snippets(Text(match), match.Safety.Language) : null,
                request.Explain == true
                    ? hits.Explain(
                        match.Hit,
                        Text(match),
                        features.GetValueOrDefault(match.Hit.Id)?.Entities.Select(each => each.Text) ?? [],
                        match.Safety.Language
                    )
                    : null
            );
    }

    /// <summary>The query with its last word completed, commonest first.</summary>
    public async Task<IReadOnlyList<string>> CompleteAsync(string query, int? limit, CancellationToken cancel)
    {
        using var loan = await projector.BorrowAsync(cancel);
        return loan.Generation.Index.Complete(query, (limit ?? 10).Within(1, MostCompletions, "limit"));
    }

    private async Task<SearchQuery> QueryAsync(SearchRequest request, IReadModels models, CancellationToken cancel)
    {
        var seeds = await SeedsAsync(request.LikeVideoIds ?? [], models, cancel);
        if (
            string.IsNullOrWhiteSpace(request.Query)
            && seeds.Count == 0
            && request is not ({ ContextualSegments: [_, ..] } or { Filters.ChannelIds: [_, ..] })
        )
        {
            throw new InvalidInputException(
                "The query is missing. It may be empty only when a segment, a channel or a video to resemble is given."
            );
        }

        var text = seeds.Count == 0 ? request.Query : $"{request.Query} {Likeness.KeyWords(seeds)}";
        var query = matcher.Query(
            text,
            (request.Limit ?? DefaultLimit).Within(1, LargestPage, "limit"),
            request.ContextualSegments,
            request.Filters
        );
        var mode = request.Mode ?? (seeds.Count > 0 ? SearchMode.Hybrid : SearchMode.Keyword);
        return query with
        {
            Policy = Policy.NoneId.Equals(request.PolicyId, StringComparison.OrdinalIgnoreCase) ? null : Policy.Named(request.PolicyId),
            Ranking = request.Ranking ?? new(),
            Sort = request.Sort ?? (seeds.Count > 0 ? SortOrder.Relevance : query.Sort),
            After = request.After,
            Synonyms = request.Synonyms == false ? null : query.Synonyms,
            OnePerChannel = request.CollapseByChannel == true,
            CountFacets = request.Facets == true,
            Except = seeds.ConvertAll(seed => seed.Id),
            Mode = mode,
            Vector = mode == SearchMode.Keyword ? null : Meaning(request.Query, seeds),
        };
    }

    private float[] Meaning(string? query, List<Subject> seeds)
    {
        var words = SearchIndex.SubjectOf(query ?? "");
        List<float[]> parts =
        [
            .. seeds.Select(seed => seed.Embedding ?? embeddings.Of(seed.Text)),
            .. words.Length > 0 ? [embeddings.Of(words)] : Array.Empty<float[]>(),
        ];
        return parts.Count > 0
            ? Likeness.Centre(parts)
            : throw new InvalidInputException("A search by meaning needs some words, or a video to resemble.");
    }

    private static async Task<List<Subject>> SeedsAsync(IReadOnlyList<VideoId> ids, IReadModels models, CancellationToken cancel)
    {
        if (ids.Count.Within(0, MostSeeds, "number of videos to resemble") == 0)
        {
            return [];
        }

        var (videos, features) = (await models.VideosAsync(ids, cancel), await models.FeaturesAsync(ids, cancel));
        return
        [
            .. ids.Select(id =>
                videos.TryGetValue(id, out var video)
                    ? new Subject(id, video.Text(), features.GetValueOrDefault(id)?.EmbeddingVector())
                    : throw new InvalidInputException($"The video {id} is not known; import it first.")
            ),
        ];
    }
}
