using System.Diagnostics;
using BrandSafe.Domain;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Search.Indexing;
using BrandSafe.Search.Native;
using BrandSafe.Search.Results;

namespace BrandSafe.Search.Queries;

/// <summary>One crossing of the ABI: the request of native/search/request.h, and the reply of search.h.</summary>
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

    public Hits Run(Xapian xapian)
    {
        try
        {
            return Read(xapian.Call(Operation.Search, Write()));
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

    private Hits Read(MessageReader reply)
    {
        var total = reply.Number();
        var statistics = new Statistics(Now, new double[IndexedText.Fields.Count], new double[Words.Count]);
        for (var field = 0; field < statistics.AverageLengths.Length; field++)
        {
            statistics.AverageLengths[field] = reply.Real();
        }

        var videosWithWord = new long[Words.Count];
        for (var word = 0; word < Words.Count; word++)
        {
            (statistics.Idfs[word], videosWithWord[word]) = (reply.Real(), reply.Number());
        }

        var (failures, tags, page) = (new List<ShardFailure>(), new List<FacetCount>(), new List<Hit>(Math.Min(Query.Limit + 1, 1024)));
        for (var more = reply.Number(); more > 0; more--)
        {
            failures.Add(new ShardFailure((int)reply.Number(), reply.Text()));
        }

        for (var more = reply.Number(); more > 0; more--)
        {
            tags.Add(new FacetCount(reply.Text(), reply.Number()));
        }

        while (!reply.AtEnd)
        {
            page.Add(
                new Hit(
                    (int)reply.Number(),
                    VideoId.Parse(reply.Text()),
                    reply.Real(),
                    (long)reply.Real(),
                    reply.Real(),
                    reply.Real(),
                    reply.Real()
                )
            );
        }

        return new Hits(this, statistics, videosWithWord)
        {
            HasMore = page.Count > Query.Limit,
            Page = page.Count > Query.Limit ? page[..Query.Limit] : page,
            Total = total,
            TotalIsExact = failures.Count == 0,
            Failures = failures,
            Facets = Query.CountFacets ? new Facets(Facet(0), Facet(1), Facet(2), Facet(3)) : null,
        };

        List<FacetCount> Facet(int which) =>
            [
                .. tags.Where(tag => tag.Value.StartsWith(FacetPrefixes[which], StringComparison.Ordinal))
                    .Select(tag => tag with { Value = tag.Value[FacetPrefixes[which].Length..] })
                    .OrderByDescending(facet => facet.Count),
            ];
    }
}
