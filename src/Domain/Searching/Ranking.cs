namespace BrandSafe.Domain.Searching;

/// <summary>How relevance is worked out. Whichever is chosen, it is then multiplied by the safety prior and any boosts.</summary>
public enum RankingScheme
{
    /// <summary>BM25F over title, description, captions, tags and entities.</summary>
    Bm25fSafety,

    /// <summary>Xapian's BM25, summed over the weighted fields.</summary>
    Bm25,

    /// <summary>Xapian's PL2, summed over the weighted fields.</summary>
    Pl2,

    /// <summary>Xapian's traditional probabilistic weighting, summed over the weighted fields.</summary>
    Traditional,
}

/// <summary>What a query is matched against.</summary>
public enum SearchMode
{
    /// <summary>The words of the videos.</summary>
    Keyword,

    /// <summary>Their meaning. Finds only videos that the deep tier has reached.</summary>
    Semantic,

    /// <summary>Both, with the scores combined.</summary>
    Hybrid,
}

/// <summary>The order of results.</summary>
public enum SortOrder
{
    /// <summary>Highest score first.</summary>
    Relevance,

    /// <summary>Most viewed first.</summary>
    Views,

    /// <summary>Newest first.</summary>
    Date,

    /// <summary>Most views an hour first, over the 24 hours up to each video's newest count.</summary>
    Velocity,
}

/// <summary>How results are scored.</summary>
public sealed record Ranking
{
    public const double DefaultLambda = 0.5;

    /// <summary>The default is BM25F.</summary>
    public RankingScheme? Scheme { get; init; }

    /// <summary>From 0 to 1: the share of its score that a wholly unsafe video loses. The default is 0.5.</summary>
    public double? SafetyLambda { get; init; }

    /// <summary>From 0 to 100. A score gains a tenth of this share for each digit of its video's views.</summary>
    public double? PopularityBoost { get; init; }

    /// <summary>From 0 to 100: the share that a brand-new video's score gains.</summary>
    public double? FreshnessBoost { get; init; }

    /// <summary>The age at which that gain has halved. The default is 30.</summary>
    public double? FreshnessHalfLifeDays { get; init; }

    /// <summary>Favours videos recorded near a point.</summary>
    public NearBoost? Near { get; init; }
}

/// <summary>Favours videos recorded near a point.</summary>
public sealed record NearBoost
{
    /// <summary>Degrees north.</summary>
    public required double Latitude { get; init; }

    /// <summary>Degrees east.</summary>
    public required double Longitude { get; init; }

    /// <summary>From 0 to 100: the share that a score gains at the point itself. The default is 1.</summary>
    public double? Boost { get; init; }

    /// <summary>The distance at which that gain has halved. The default is 100.</summary>
    public double? HalfDistanceKm { get; init; }
}
