using BrandSafe.Domain;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Search.Indexing;
using BrandSafe.Search.Words;

namespace BrandSafe.Search.Queries;

/// <summary>Turns a request into one query tree, so that every filter applies inside the match and pages come back full.</summary>
internal static class QueryPlanner
{
    private const int LongestQuery = 2000;

    public static Node Plan(SearchQuery query)
    {
        var node = query.Text is null ? Node.Everything : Words(query.Text);
        node = Conditions(query).Aggregate(node, (narrowed, condition) => narrowed.Where(condition));
        var blocked = Node.Or(ReasonsToBlock(query));
        return query.Blocked ? node.Where(blocked) : node.Without(blocked);
    }

    private static Node Words(string text)
    {
        if (text.Length > LongestQuery)
        {
            throw new InvalidInputException($"The query has {text.Length} characters; the limit is {LongestQuery}.");
        }

        var words = WordScanner.Scan(text);
        Stemmer.English.StemInPlace([words]);

        // In an unspaced script a pair of characters is the unit of meaning; a single one counts only when it stands alone.
        var paired = words.Where(word => word.Overlaps).ToList();
        return Node.Or(words
            .Where(word => word.Overlaps || !paired.Exists(pair => pair.Start <= word.Start && word.End <= pair.End))
            .Select(word => word.Text).Distinct().Select(Node.Term));
    }

    private static IEnumerable<Node> Conditions(SearchQuery query)
    {
        if (query.Segments.Count > 0)
        {
            yield return Node.Or(query.Segments.Select(name => Node.Term(Terms.Segment(name))));
        }

        if (query.Filters.Language is { Count: > 0 } languages)
        {
            yield return Node.Or(languages.Select(code => Node.Term(Terms.Language(code))));
        }

        if (query.Filters.MinViewCount is > 0 and var views)
        {
            yield return Node.Range(ValueSlot.Views, views, double.MaxValue);
        }

        if (query.Filters.PublishedAfter is { } time)
        {
            yield return Node.Range(ValueSlot.PublishedAt, time.ToUnixTimeSeconds(), double.MaxValue);
        }
    }

    // Mirrors Suitability.Decide; a property test holds the two together.
    private static IEnumerable<Node> ReasonsToBlock(SearchQuery query)
    {
        if (query.Policy is { } policy)
        {
            for (var level = policy.Limit() + 1; level <= RiskLevel.Floor; level++)
            {
                foreach (var category in Garm.Categories)
                {
                    yield return Node.Term(Terms.Risk(category, level));
                }
            }

            if (!policy.AllowUnrated)
            {
                yield return Node.Term(Terms.Unrated);
            }
        }

        foreach (var region in query.Filters.Region ?? [])
        {
            yield return Node.Term(Terms.BlockedIn(region));
            yield return Node.Term(Terms.HasAllowedRegions).Without(Node.Term(Terms.AllowedIn(region)));
        }
    }
}
