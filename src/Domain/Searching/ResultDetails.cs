using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Domain.Searching;

/// <summary>A part of a video that is searched.</summary>
public enum SearchField
{
    /// <summary>The title.</summary>
    Title,

    /// <summary>The description.</summary>
    Description,

    /// <summary>All caption tracks.</summary>
    Captions,

    /// <summary>The tags.</summary>
    Tags,

    /// <summary>The names found in the text.</summary>
    Entities,
}

/// <summary>A range of a snippet's text, in UTF-16 code units.</summary>
/// <param name="Start">Where it starts.</param>
/// <param name="End">Where it ends, exclusive.</param>
public sealed record Highlight(int Start, int End);

/// <summary>A passage that matches the query.</summary>
/// <param name="Field">Where it comes from.</param>
/// <param name="Text">Plain text, never markup.</param>
/// <param name="Highlights">The matching words within the text.</param>
/// <param name="TimeSeconds">The moment in the video, for captions.</param>
public sealed record Snippet(TextField Field, string Text, IReadOnlyList<Highlight> Highlights, double? TimeSeconds);

/// <summary>A word's part in one field.</summary>
/// <param name="Field">The field.</param>
/// <param name="Count">How often the word is in it.</param>
/// <param name="Length">The field's length in words.</param>
/// <param name="AverageLength">The average over the videos that have this field.</param>
/// <param name="Weight">The field's weight.</param>
/// <param name="Frequency">The count, normalised for length.</param>
public sealed record FieldScore(SearchField Field, int Count, int Length, double AverageLength, double Weight, double Frequency);

/// <summary>What one word of the query added.</summary>
/// <param name="Word">As folded.</param>
/// <param name="Weight">1, or less for a synonym.</param>
/// <param name="Idf">Higher for a rarer word.</param>
/// <param name="Score">Its weight, times its idf, times its saturated frequency.</param>
/// <param name="Fields">The fields that have it.</param>
public sealed record WordScore(string Word, double Weight, double Idf, double Score, IReadOnlyList<FieldScore> Fields);

/// <summary>A score in its parts: relevance, times the safety prior, times the boost.</summary>
/// <param name="Relevance">In a BM25F keyword search, the sum of the words' scores.</param>
/// <param name="SafetyPrior">1 - lambda * (1 - safety).</param>
/// <param name="Boost">The product of any boosts; 1 without them.</param>
/// <param name="Similarity">The cosine with the query's meaning, in a search by meaning.</param>
/// <param name="Words">BM25F's parts; empty under another scheme.</param>
public sealed record Explanation(double Relevance, double SafetyPrior, double Boost, double? Similarity, IReadOnlyList<WordScore> Words);

/// <summary>How many matches have one value.</summary>
/// <param name="Value">A verdict, language code, segment name or category.</param>
/// <param name="Count">The number of matching videos.</param>
public sealed record FacetCount(string Value, long Count);

/// <summary>Counts over all matches, not only this page. Each list has its commonest value first.</summary>
/// <param name="Verdicts">By verdict.</param>
/// <param name="Languages">By language.</param>
/// <param name="Segments">By segment.</param>
/// <param name="Risks">By category, at medium or above.</param>
public sealed record Facets(
    IReadOnlyList<FacetCount> Verdicts,
    IReadOnlyList<FacetCount> Languages,
    IReadOnlyList<FacetCount> Segments,
    IReadOnlyList<FacetCount> Risks
);

/// <summary>Results of one page that are about the same thing.</summary>
/// <param name="Label">The words that set them apart.</param>
/// <param name="VideoIds">In the order of the results.</param>
public sealed record Cluster(string Label, IReadOnlyList<string> VideoIds);

/// <summary>A shard that could not be searched.</summary>
/// <param name="Shard">Its number, from 0.</param>
/// <param name="Cause">What went wrong.</param>
public sealed record ShardFailure(int Shard, string Cause);
