using System.Diagnostics;
using BrandSafe.Domain;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Search.Indexing;
using BrandSafe.Search.Native;
using BrandSafe.Search.Results;

namespace BrandSafe.Search.Queries;

/// <summary>A search as the shards take it: the request of native/search/request.h.</summary>
internal sealed record Plan(SearchQuery Query, List<QueryWord> Words, Condition Condition, int ShardCount)
{
    private const int GivenScheme = 4;

    private static readonly string[] FacetPrefixes =
    [
        Tags.VerdictPrefix,
        Tags.LanguagePrefix,
        Tags.SegmentPrefix,
        Tags.RisksFrom(RiskLevel.Medium),
    ];

    public long Started { get; init; } = Stopwatch.GetTimestamp();

    public int? OnlyShard { get; init; }

    public Cursor? After { get; init; }

    /// <summary>Null takes them from the index as it is now.</summary>
    public Statistics? Statistics { get; init; }

    /// <summary>If set, only these videos match, by when they were created, and this is their relevance.</summary>
    public IReadOnlyDictionary<long, double>? Given { get; init; }

    /// <summary>Where the shards are on several nodes, a first round adds up their statistics, and a second scores with the sums.</summary>
    public Hits Run(Fanout shards)
    {
        // Xapian's own schemes take their statistics from the databases at hand.
        var together = Given is null && Query.Ranking.Scheme is not (null or RankingScheme.Bm25fSafety);
        var pooled = shards.IsLocal || together || Statistics is not null || Words.Count == 0 ? Statistics : Census(shards).Pooled(Now);
        var reply = (pooled == Statistics ? this : this with { Statistics = pooled }).Ask(shards, together);
        return together && reply.Failures.Count == ShardCount
            ? throw new UnavailableException("That ranking scheme needs a node that holds every shard.")
            : ToHits(reply);
    }

    /// <summary>Counts the videos and the words, and matches nothing.</summary>
    public Reply Census(Fanout shards) =>
        (
            this with
            {
                Condition = Condition.Nothing,
                After = null,
                Given = null,
                Query = Query with { Limit = 0, CountFacets = false },
            }
        ).Ask(shards, together: false);

    private Reply Ask(Fanout shards, bool together)
    {
        try
        {
            var (replies, missing) = shards.Call(Operation.Search, Write(), Query.Deadline, together);
            var sum = new Reply(Words.Count);
            replies.ForEach(reply => sum.Add(new MessageReader(reply)));
            for (var shard = 0; missing != 0 && shard < ShardCount; shard++)
            {
                sum.Failures.AddRange((missing >> shard & 1) == 1 ? [new ShardFailure(shard, "no node answers for it")] : []);
            }

            return sum;
        }
        catch (SearchEngineException error) when (error.Message == "deadline passed")
        {
            throw new UnavailableException($"The search took longer than {Query.Deadline.TotalSeconds} s. Make it narrower, or try again.");
        }
    }

    private double Now => Statistics?.Now ?? Math.Max(0, Query.Now.ToUnixTimeSeconds());

    private MessageWriter Write()
    {
        var message = new MessageWriter().Number((long)Math.Max(0, (Query.Deadline - Stopwatch.GetElapsedTime(Started)).TotalMilliseconds));
        WriteRanking(message);
        message.Number(Words.Count);
        foreach (var word in Words)
        {
            message.Number(word.Stems.Count);
            foreach (var stem in word.Stems)
            {
                message.Text(stem.Text).Number(stem.MadeBy);
            }

            message.Number(word.Fields).Real(word.Weight);
        }

        message.Optional(Statistics, statistics =>
            Array.ForEach([.. statistics.AverageLengths, .. statistics.Idfs], number => message.Real(number))
        );
        Condition.Write(message);
        message.Number(Given?.Count ?? 0);
        Given?.ToList().ForEach(pair => message.Number(pair.Key).Real(pair.Value));
        message.Optional(
            Query.Sort switch
            {
                _ when Query.LastMeasuredFirst => (int)Column.Measured,
                SortOrder.Velocity => (int)Column.Velocity,
                SortOrder.Views => (int)Column.Views,
                SortOrder.Date => (int)Column.Published,
                _ => null,
            }
        );
        message
            .Number(Query.OnePerChannel ? 1 : 0)
            .Optional(OnlyShard)
            .Optional(After, after => message.Real(after.Key).Real(after.Created));

        // One more than was asked for shows whether another page follows.
        message.Number(Query.Limit == 0 ? 0 : Query.Limit + 1);
        Array.ForEach(Query.CountFacets ? FacetPrefixes : [], prefix => message.Text(prefix));
        return message;
    }

    private void WriteRanking(MessageWriter message)
    {
        const double MostBoost = 100,
            SecondsPerDay = 86_400;
        var (ranking, settings, near) = (Query.Ranking, Query.Settings, Query.Ranking.Near);
        message
            .Number(Given is null ? (int)(ranking.Scheme ?? default) : GivenScheme)
            .Real(settings.K1)
            .Number(settings.SaturateEachField ? 1 : 0);
        foreach (var field in settings.Fields)
        {
            message.Real(field.Weight).Real(field.B).Real(field.K1);
        }

        message
            .Real((ranking.SafetyLambda ?? Ranking.DefaultLambda).Within(0, 1, "safety lambda"))
            .Real((ranking.PopularityBoost ?? 0).Within(0, MostBoost, "popularity boost"))
            .Real((ranking.FreshnessBoost ?? 0).Within(0, MostBoost, "freshness boost"))
            .Real((ranking.FreshnessHalfLifeDays ?? 30).Within(0.01, 36_500, "half-life in days") * SecondsPerDay)
            .Real(Now)
            .Real(near is null ? 0 : (near.Boost ?? 1).Within(0, MostBoost, "boost for nearness"))
            .Real((near?.Latitude ?? 0).Within(-90, 90, "latitude"))
            .Real((near?.Longitude ?? 0).Within(-180, 180, "longitude"))
            .Real((near?.HalfDistanceKm ?? 100).Within(0.01, 20_000, "half distance in km") * 1000);
    }

    private Hits ToHits(Reply reply)
    {
        return new Hits(this, new Statistics(Now, reply.Used.AverageLengths, reply.Used.Idfs), reply.VideosWithWord)
        {
            HasMore = reply.Hits.Count > Query.Limit,
            Page = reply.Hits.Count > Query.Limit ? reply.Hits[..Query.Limit] : reply.Hits,
            Total = reply.Total,
            TotalIsExact = reply.Failures.Count == 0,
            Failures = reply.Failures,
            Facets = Query.CountFacets ? new Facets(Facet(0), Facet(1), Facet(2), Facet(3)) : null,
        };

        List<FacetCount> Facet(int which) =>
            [
                .. reply
                    .Tags.Where(tag => tag.Key.StartsWith(FacetPrefixes[which], StringComparison.Ordinal))
                    .Select(tag => new FacetCount(tag.Key[FacetPrefixes[which].Length..], tag.Value))
                    .OrderByDescending(facet => facet.Count)
                    .ThenBy(facet => facet.Value, StringComparer.Ordinal),
            ];
    }
}
