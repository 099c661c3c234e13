using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Segments;
using BrandSafe.Domain.Text;
using BrandSafe.Domain.Values;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.Videos;
using BrandSafe.Search.Queries;
using BrandSafe.Search.Results;
using BrandSafe.Search.Scoring;

namespace BrandSafe.Projections.Searching;

/// <param name="Reasons">Why the query's policy and regions block it; empty if they do not.</param>
internal sealed record Match(Hit Hit, VideoView Video, SafetyView Safety, IReadOnlyList<Reason> Reasons);

/// <summary>What searches and lists share: building a query, running it, and reading its hits' videos.</summary>
internal sealed class Matcher(SegmentCatalog segments, ProjectionOptions options, TimeProvider clock)
{
    private const int MostInAFilter = 1000,
        ReadAtOnce = 1000;

    private readonly RankingSettings settings = RankingSettings.Parse(options.Ranking);
    private readonly Lazy<Synonyms> synonyms = new(() => Synonyms.Load(options.SynonymsFile), LazyThreadSafetyMode.PublicationOnly);

    public SearchQuery Query(string? text, int limit, IReadOnlyList<string>? segmentNames, SearchFilters? filters) =>
        new(string.IsNullOrWhiteSpace(text) ? null : text, limit)
        {
            Segments = [.. (segmentNames ?? []).Select(name => segments.Named(name ?? "").Name).Distinct()],
            Filters = Normalised(filters ?? new()),
            Settings = settings,
            Synonyms = synonyms.Value,
            Now = clock.GetUtcNow(),

            // With no words to be relevant to, what a planner wants first is reach.
            Sort = string.IsNullOrWhiteSpace(text) ? SortOrder.Views : SortOrder.Relevance,
        };

    /// <param name="withText">False drops descriptions and tags as they are read, which a long list has no room for.</param>
    public static async Task<(Hits Hits, List<Match> Matches)> RunAsync(
        Generation live,
        SearchQuery query,
        bool withText,
        CancellationToken cancel
    )
    {
        var hits = live.Index.Search(query);
        var matches = new List<Match>();

        // A video that is moving between shards can be in both for a moment.
        foreach (var chunk in hits.Page.DistinctBy(hit => hit.Id).Chunk(ReadAtOnce))
        {
            var reading = live.Models.VideosAsync(chunk.Select(hit => hit.Id), cancel);
            var (safety, videos) = (await live.Models.SafetyAsync(chunk.Select(hit => hit.Id), cancel), await reading);
            matches.AddRange(
                from hit in chunk
                where videos.ContainsKey(hit.Id) && safety.ContainsKey(hit.Id)
                let video = withText ? videos[hit.Id] : videos[hit.Id] with { Description = null, Tags = null }
                select new Match(hit, video, safety[hit.Id], Reasons(query, safety[hit.Id]))
            );
        }

        // The read model can be a moment ahead of the shards. A video that has just turned unsuitable must not slip through.
        return (hits, matches.FindAll(match => match.Reasons.Count > 0 == query.Blocked));
    }

    private static List<Reason> Reasons(SearchQuery query, SafetyView safety)
    {
        var regions = query.Filters.Region?.Cast<Region?>() ?? [null];
        return
        [
            .. regions
                .SelectMany(region => safety.Decide(query.Policy ?? Policy.Relaxed, region).Reasons)
                .Where(reason => query.Policy is not null || reason.Category is null)
                .Distinct(),
        ];
    }

    // An empty list is no condition, and is stored as none, so that the same request always names the same list.
    private static SearchFilters Normalised(SearchFilters filters) =>
        filters with
        {
            Language = OrNull(filters.Language?.Select(LanguageCode.Parse)),
            Region = OrNull(filters.Region),
            ChannelIds = OrNull(filters.ChannelIds),
            MinViewCount = filters.MinViewCount?.Within(0, filters.MaxViewCount ?? long.MaxValue, "least view count"),
            MinDurationSeconds = filters.MinDurationSeconds?.Within(0, filters.MaxDurationSeconds ?? int.MaxValue, "least duration"),
        };

    private static ValueList<T>? OrNull<T>(IEnumerable<T>? values) =>
        values?.Distinct().ToList() is { } all && all.Count.Within(0, MostInAFilter, "number of values in a filter") > 0 ? [.. all] : null;
}
