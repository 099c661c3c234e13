using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.GraphQL.Schema;
using BrandSafe.Projections.Searching;
using BrandSafe.Projections.Videos;
using GreenDonut;
using HotChocolate;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;

namespace BrandSafe.GraphQL.Searching;

/// <summary>Conditions that every result must meet. A video whose value is unknown does not meet a condition on it.</summary>
internal sealed class FiltersInput
{
    /// <summary>ISO 639 codes; a video must be in one of them.</summary>
    public IReadOnlyList<string>? Language { get; set; }

    /// <summary>ISO 3166 codes of where the campaign runs; a video must be suitable in all of them.</summary>
    public IReadOnlyList<string>? Region { get; set; }

    /// <summary>The fewest views.</summary>
    public long? MinViewCount { get; set; }

    /// <summary>The earliest time of publication, inclusive.</summary>
    public DateTimeOffset? PublishedAfter { get; set; }

    internal SearchFilters ToFilters() => new()
    {
        Language = [.. Language ?? []],
        Region = [.. (Region ?? []).Select(Domain.Regions.Region.Parse)],
        MinViewCount = MinViewCount,
        PublishedAfter = PublishedAfter?.ToUniversalTime(),
    };
}

internal sealed class SearchPage(IReadOnlyList<IEdge<SearchResult>> edges, ConnectionPageInfo info, SearchResponse response)
    : Connection<SearchResult>(edges, info, (int)response.TotalMatched)
{
    public SearchResponse Response => response;
}

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class SearchRoots
{
    /// <summary>Videos that match some words and that a policy allows, best first.</summary>
    /// <param name="query">Plain words; matching more of them ranks higher. May be empty if a segment is given.</param>
    /// <param name="policyId"><c>strict</c>, <c>standard</c> (the default), <c>relaxed</c>, or <c>none</c> for no filter.</param>
    /// <param name="contextualSegments">Dotted names; a video must be in one of them.</param>
    /// <param name="filters">Further conditions.</param>
    /// <param name="ranking">How results are ordered.</param>
    [UsePaging]
    public async Task<Connection<SearchResult>> SearchAsync(
        string query,
        string? policyId,
        IReadOnlyList<string>? contextualSegments,
        FiltersInput? filters,
        Ranking? ranking,
        int? first,
        string? after,
        [Service] SearchQueries search,
        CancellationToken cancel)
    {
        var (offset, size) = (Cursors.Offset(after), Cursors.PageSize(first));
        var response = await search.SearchAsync(
            new SearchRequest
            {
                Query = query,
                PolicyId = policyId,
                ContextualSegments = contextualSegments,
                Filters = filters?.ToFilters(),
                Ranking = ranking,
                Offset = offset,
                Limit = Math.Max(1, size),
            },
            cancel);
        var (edges, info) = Cursors.Parts(response.Results, offset, size, response.TotalMatched);
        return new SearchPage(edges, info, response);
    }
}

[ExtendObjectType("SearchConnection")]
internal sealed class SearchConnectionFields
{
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
    public async Task<IReadOnlyList<SegmentScore>> GetContextualScoresAsync([Parent] SearchResult result, SafetyLoader safety, CancellationToken cancel) =>
        (await safety.LoadRequiredAsync(VideoId.Parse(result.VideoId), cancel)).Segments;
}
