using BrandSafe.Domain.Verdicts;
using BrandSafe.Search.Indexing;

namespace BrandSafe.Search.Queries;

/// <summary>Turns all of a search but its text into a condition. It applies inside the match, so pages come back full.</summary>
internal static class FilterPlanner
{
    public static Condition Plan(SearchQuery query)
    {
        var filters = query.Filters;
        var blocked = Condition.Or(ReasonsToBlock(query));
        Condition?[] parts =
        [
            (query.Blocked ? blocked : blocked.Not()).Kept(),
            AnyOf(query.Segments.Select(Tags.Segment)),
            AnyOf(filters.Language?.Select(Tags.Language)),
            AnyOf(filters.ChannelIds?.Select(Tags.Channel)),
            AnyOf(query.Except.Select(Tags.Video))?.Not(),
        ];
        return Condition.And(parts.OfType<Condition>());
    }

    /// <summary>These read a number for each video that gets so far, so they go after the words.</summary>
    public static IEnumerable<Condition> Ranges(SearchQuery query)
    {
        var filters = query.Filters;
        (Column Column, double? Least, double? Most)[] ranges =
        [
            (Column.Views, filters.MinViewCount is > 0 and var least ? least : null, filters.MaxViewCount),
            (Column.Published, filters.PublishedAfter?.ToUnixTimeSeconds(), filters.PublishedBefore?.AddTicks(-1).ToUnixTimeSeconds()),
            (Column.Duration, filters.MinDurationSeconds, filters.MaxDurationSeconds),
        ];
        return ranges
            .Where(range => (range.Least ?? range.Most) is not null)
            .Select(range => Condition.Range(range.Column, range.Least, range.Most));
    }

    private static Condition? AnyOf(IEnumerable<string>? tags) => tags?.Any() == true ? Condition.Or(tags.Select(Condition.Tag)) : null;

    // Mirrors Suitability.Decide; a property test holds the two together.
    private static IEnumerable<Condition> ReasonsToBlock(SearchQuery query)
    {
        if (query.Policy is { } policy)
        {
            foreach (var category in Garm.Categories)
            {
                yield return Condition.Tag(Tags.Risk(category, policy.Limit() + 1));
            }

            if (!policy.AllowUnrated)
            {
                yield return Condition.Tag(Tags.Unrated);
            }
        }

        foreach (var region in query.Filters.Region ?? [])
        {
            yield return Condition.Tag(Tags.BlockedIn(region));
            yield return Condition.And([Condition.Tag(Tags.HasAllowedRegions), Condition.Tag(Tags.AllowedIn(region)).Not()]);
        }
    }
}
