using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.GraphQL.Access;
using BrandSafe.GraphQL.Schema;
using BrandSafe.Projections.Searching;
using BrandSafe.Projections.Videos;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;

namespace BrandSafe.GraphQL.Searching;

internal sealed class SearchPage(IReadOnlyList<IEdge<SearchResult>> edges, ConnectionPageInfo info, SearchResponse response)
    : Connection<SearchResult>(edges, info, (int)response.TotalMatched)
{
    public SearchResponse Response => response;
}

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class SearchRoots
{
    private const int DefaultClusters = 5;

    /// <summary>Videos that match a query and that a policy allows, best first.</summary>
    /// <param name="query">
    /// Words, phrases, operators and fields. May be left out if a segment, a channel or a video to resemble is given.
    /// </param>
    /// <param name="likeVideoIds">Up to 20 videos that the results should resemble.</param>
    /// <param name="mode">The default is keyword, or hybrid with <c>likeVideoIds</c>.</param>
    /// <param name="policyId"><c>strict</c>, <c>standard</c> (the default), <c>relaxed</c>, your own, or <c>none</c> for no filter.</param>
    /// <param name="contextualSegments">Dotted names; a video must be in one of them.</param>
    /// <param name="filters">Further conditions.</param>
    /// <param name="ranking">How results are scored.</param>
    /// <param name="sort">The default is by relevance, or by views when there is no query.</param>
    /// <param name="collapseByChannel">Only the first video of each channel.</param>
    /// <param name="synonyms">False matches only the words as typed.</param>
    /// <param name="clusterCount">Into how many groups <c>clusters</c> divides the page. The default is 5.</param>
    [UsePaging]
    public async Task<Connection<SearchResult>> SearchAsync(
        string? query,
        IReadOnlyList<string>? likeVideoIds,
        SearchMode? mode,
        string? policyId,
        IReadOnlyList<string>? contextualSegments,
        FiltersInput? filters,
        Ranking? ranking,
        SortOrder? sort,
        bool? collapseByChannel,
        bool? synonyms,
        int? clusterCount,
        int? first,
        string? after,
        IResolverContext context,
        [Service] SearchQueries search
    )
    {
        var request = new SearchRequest
        {
            Query = query ?? "",
            LikeVideoIds = likeVideoIds?.Select(VideoId.Parse).ToList(),
            Mode = mode,
            PolicyId = policyId,
            ContextualSegments = contextualSegments,
            Filters = filters?.ToFilters(),
            Ranking = ranking,
            Sort = sort,
            CollapseByChannel = collapseByChannel,
            Synonyms = synonyms,
            After = after,
            Limit = Math.Max(1, Cursors.PageSize(first)),

            // These cost more than the search itself, so they are worked out only when asked for.
            Snippets = ResultsSelect("snippets"),
            Explain = ResultsSelect("explanation"),
            Facets = context.IsSelected("facets"),
            Clusters = context.IsSelected("clusters") ? clusterCount ?? DefaultClusters : null,
        };
        var response = await search.SearchAsync(context.Caller(), request, context.RequestAborted);
        var (edges, info) = Cursors.Parts(response.Results, response.CursorAt, first, after, response.NextCursor is not null);
        return new SearchPage(edges, info, response);

        bool ResultsSelect(string field) =>
            context.Select("nodes").IsSelected(field) || context.Select("edges").Select("node").IsSelected(field);
    }

    /// <summary>A query with its last word completed from the words of titles, commonest first.</summary>
    /// <param name="query">What has been typed so far.</param>
    /// <param name="limit">The default is 10.</param>
    public Task<IReadOnlyList<string>> GetCompletionsAsync(
        string query,
        int? limit,
        [Service] SearchQueries search,
        CancellationToken cancel
    ) => search.CompleteAsync(query, limit, cancel);
}

[ExtendObjectType("SearchConnection")]
internal sealed class SearchConnectionFields
{
    /// <summary>
    /// False when a shard failed, a wildcard was cut short, or the search was by meaning; the total is then a least number.
    /// </summary>
    public bool GetTotalIsExact([Parent] SearchPage page) => page.Response.TotalIsExact;

    /// <summary>The query with its rare words corrected, on the first page; null if there is nothing to correct.</summary>
    public string? GetDidYouMean([Parent] SearchPage page) => page.Response.DidYouMean;

    /// <summary>Counts over all matches.</summary>
    public Facets GetFacets([Parent] SearchPage page) => page.Response.Facets!;

    /// <summary>This page's results, grouped by subject, the largest group first.</summary>
    public IReadOnlyList<Cluster> GetClusters([Parent] SearchPage page) => page.Response.Clusters!;

    /// <summary>How long the search took, in milliseconds.</summary>
    public double GetTookMs([Parent] SearchPage page) => page.Response.TookMs;

    /// <summary>Which shards took part.</summary>
    public ShardStats GetShardStats([Parent] SearchPage page) => page.Response.ShardStats;
}

[ExtendObjectType<SearchResult>]
internal sealed class SearchResultFields
{
    /// <summary>All that is known of the video.</summary>
    public Task<VideoView> GetVideoAsync([Parent] SearchResult result, VideoLoader videos, CancellationToken cancel) =>
        videos.LoadRequiredAsync(VideoId.Parse(result.VideoId), cancel);

    /// <summary>The segments that it is in, best first.</summary>
    [BindMember(nameof(SearchResult.ContextualScores))]
    public async Task<IReadOnlyList<SegmentScore>> GetContextualScoresAsync(
        [Parent] SearchResult result,
        SafetyLoader safety,
        CancellationToken cancel
    ) => (await safety.LoadRequiredAsync(VideoId.Parse(result.VideoId), cancel)).Segments;
}
