using BrandSafe.Domain.Searching;
using BrandSafe.Search.Queries;
using BrandSafe.Search.Results;

namespace BrandSafe.Search.Meaning;

/// <summary>
/// Semantic and hybrid search. It only works out each candidate's relevance; the shards then filter, weigh for safety and page them
/// as they would any other search, so no policy is applied twice in two ways.
/// </summary>
internal sealed class MeaningSearch(Fanout shards, VectorIndex vectors)
{
    /// <summary>How many videos each side puts forward, and so how deep the results go.</summary>
    private const int Candidates = 1000;

    /// <summary>A filter that leaves no more than this is applied first, and the rest compared exactly.</summary>
    private const int ExactUpTo = 6000;

    /// <summary>A little over half, because cosines differ less between results than scaled word scores do.</summary>
    private const double MeaningShare = 0.6;

    /// <param name="keyword">The search as it would be by words alone.</param>
    /// <param name="constraints">What every result must meet.</param>
    public Hits Run(Plan keyword, Condition constraints)
    {
        var query = keyword.Query;
        var bare = query with
        {
            Ranking = new() { Scheme = query.Ranking.Scheme, SafetyLambda = 0 },
            Sort = default,
            OnePerChannel = false,
            CountFacets = false,
        };
        var probe = keyword with { After = null, Query = bare with { Limit = query.Mode == SearchMode.Hybrid ? Candidates : 0 } };
        var byWords = probe.Run(shards);

        var filtered = probe with { Words = [], Statistics = null, Condition = constraints };
        var similarities = Similarities(
            query.Vector!,
            keyword,
            filtered with
            {
                Words = keyword.Words,
            },
            byWords.Plan.Census(shards).Videos
        );
        vectors
            .Similarities(query.Vector!, byWords.Page.Select(hit => hit.Created))
            .ToList()
            .ForEach(pair => similarities[pair.Key] = pair.Value);

        var given =
            query.Mode == SearchMode.Hybrid
                ? Fused(byWords.Page, similarities)
                : similarities.ToDictionary(pair => pair.Key, pair => Math.Max(0, pair.Value));
        var hits = (keyword with { Condition = constraints, Given = given, Statistics = byWords.Statistics }).Run(shards);
        return hits with { TotalIsExact = false, Similarities = similarities };
    }

    // Each side is scaled so that its best candidate has 1. A video that the deep tier has not reached is judged by its words alone.
    private static Dictionary<long, double> Fused(IReadOnlyList<Hit> byWords, Dictionary<long, double> similarities)
    {
        var (nearest, best) = (
            Math.Max(0.01, similarities.Values.DefaultIfEmpty().Max()),
            byWords.Select(hit => hit.Relevance).DefaultIfEmpty().Max()
        );
        var fused = similarities.ToDictionary(pair => pair.Key, pair => MeaningShare * Math.Max(0, pair.Value) / nearest);
        foreach (var hit in byWords)
        {
            var words = best > 0 ? hit.Relevance / best : 0;
            fused[hit.Created] = fused.TryGetValue(hit.Created, out var meaning) ? meaning + ((1 - MeaningShare) * words) : words;
        }

        return fused;
    }

    // The graph knows nothing of filters, so it is asked for as many more as the filter is likely to turn down.
    private Dictionary<long, double> Similarities(float[] vector, Plan keyword, Plan filtered, long corpusSize)
    {
        var passing = (filtered with { Query = filtered.Query with { Limit = 0 } }).Run(shards).Total;
        var all =
            passing <= ExactUpTo
                ? vectors.Similarities(
                    vector,
                    (filtered with { Query = filtered.Query with { Limit = ExactUpTo } }).Run(shards).Page.Select(hit => hit.Created)
                )
                : vectors.Nearest(vector, (int)Math.Min(ExactUpTo * 4, Candidates * corpusSize / passing));
        var best = (
            filtered with
            {
                Query = filtered.Query with { Limit = Candidates },
                Given = all.ToDictionary(pair => pair.Key, pair => pair.Value + 2),
                Started = keyword.Started,
            }
        ).Run(shards);
        return best.Page.ToDictionary(hit => hit.Created, hit => all[hit.Created]);
    }
}
