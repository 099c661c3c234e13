using System.Diagnostics;
using BrandSafe.Domain;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Segments;
using BrandSafe.Domain.Text;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.Videos;
using BrandSafe.Search.Queries;

namespace BrandSafe.Projections.Searching;

/// <param name="Reasons">Why the query's policy and regions block it; empty if they do not.</param>
internal sealed record Match(Hit Hit, VideoView Video, SafetyView Safety, IReadOnlyList<Reason> Reasons);

public sealed class SearchQueries(Projector projector, SegmentCatalog segments)
{
    public const int DefaultLimit = 20, LargestPage = 1000;

    /// <summary>As deep as the longest list.</summary>
    internal const int Deepest = 65_000;

    public async Task<SearchResponse> SearchAsync(SearchRequest request, CancellationToken cancel)
    {
        var started = Stopwatch.GetTimestamp();
        if (request.Query is null || (string.IsNullOrWhiteSpace(request.Query) && request.ContextualSegments is not [_, ..]))
        {
            throw new InvalidInputException("The query is missing. It may be empty only when a segment is given.");
        }

        if (request.Ranking?.Scheme is { } scheme and not Ranking.DefaultScheme)
        {
            throw new InvalidInputException($"There is no ranking scheme {InvalidInputException.Quote(scheme)}; use {Ranking.DefaultScheme}.");
        }

        var query = Query(request.Query, Within(request.Limit ?? DefaultLimit, 1, LargestPage, "limit"), request.ContextualSegments, request.Filters) with
        {
            Offset = Within(request.Offset ?? 0, 0, Deepest, "offset"),
            Policy = Policy.NoneId.Equals(request.PolicyId, StringComparison.OrdinalIgnoreCase) ? null : Policy.Named(request.PolicyId),
            SafetyLambda = Within(request.Ranking?.SafetyLambda ?? Ranking.DefaultLambda, 0, 1, "safety lambda"),
        };
        var (hits, matches) = await MatchAsync(query, cancel);
        return new SearchResponse(
            matches.ConvertAll(Result),
            hits.Total,
            Math.Round(Stopwatch.GetElapsedTime(started).TotalMilliseconds, 2),
            new ShardStats(hits.ShardsQueried, matches.DistinctBy(match => match.Hit.Shard).Count()));
    }

    internal static T Within<T>(T value, T least, T most, string name)
        where T : System.Numerics.INumber<T> =>
        value >= least && value <= most ? value : throw new InvalidInputException($"The {name} is {value}; it must be from {least} to {most}.");

    /// <summary>Checks and normalises the parts that searches and lists share.</summary>
    internal SearchQuery Query(string? text, int limit, IReadOnlyList<string>? segmentNames, SearchFilters? filters) =>
        new(string.IsNullOrWhiteSpace(text) ? null : text, limit)
        {
            Segments = [.. (segmentNames ?? []).Select(name => segments.Named(name ?? "").Name)],
            Filters = (filters ?? new()) with
            {
                Language = filters?.Language is { Count: > 0 } languages ? [.. languages.Select(Language)] : null,
                Region = filters?.Region is { Count: > 0 } regions ? regions : null,
                MinViewCount = filters?.MinViewCount is { } views ? Within(views, 0, long.MaxValue, "least view count") : null,
            },
        };

    internal async Task<(Hits Hits, List<Match> Matches)> MatchAsync(SearchQuery query, CancellationToken cancel)
    {
        using var loan = await projector.BorrowAsync(cancel);
        var hits = loan.Generation.Shards.Search(query);
        var matches = new List<Match>();
        foreach (var chunk in hits.Page.Chunk(LargestPage))
        {
            var videos = await loan.Generation.Models.VideosAsync(chunk.Select(hit => hit.Id), cancel);
            var safety = await loan.Generation.Models.SafetyAsync(chunk.Select(hit => hit.Id), cancel);
            matches.AddRange(chunk.Where(hit => videos.ContainsKey(hit.Id) && safety.ContainsKey(hit.Id))
                .Select(hit => new Match(hit, videos[hit.Id] with { Description = null, Tags = null }, safety[hit.Id], Reasons(query, safety[hit.Id]))));
        }

        // The read model can be a moment ahead of the shards. A video that has just turned unsuitable must not slip through.
        return (hits, matches.FindAll(match => match.Reasons.Count > 0 == query.Blocked));
    }

    private static List<Reason> Reasons(SearchQuery query, SafetyView safety)
    {
        IEnumerable<Region?> regions = query.Filters.Region?.Cast<Region?>() ?? [null];
        return [.. regions.SelectMany(region => safety.Decide(query.Policy ?? Policy.Relaxed, region).Reasons)
            .Where(reason => query.Policy is not null || reason.Category is null).Distinct()];
    }

    private static string Language(string tag) =>
        LanguageCode.Of(tag) ?? (tag == LanguageCode.Undetermined
            ? tag
            : throw new InvalidInputException($"{InvalidInputException.Quote(tag)} is not a language; use an ISO 639 code such as en."));

    private static SearchResult Result(Match match) => new(
        match.Video.VideoId,
        match.Video.ChannelId,
        match.Video.Title,
        match.Video.ChannelTitle,
        match.Video.ViewCount,
        Math.Round(match.Hit.Score, 6),
        match.Safety.Verdict,
        match.Safety.PolicyFlags,
        match.Safety.Segments.ToDictionary(segment => segment.Name, segment => segment.Score));
}
