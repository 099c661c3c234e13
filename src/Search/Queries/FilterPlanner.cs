using BrandSafe.Domain.Copyright;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Search.Indexing;

namespace BrandSafe.Search.Queries;

/// <summary>Turns all of a search but its text into a condition. It applies inside the match, so pages come back full.</summary>
internal static class FilterPlanner
{
    public static Condition Plan(SearchQuery query)
    {
        var filters = query.Filters;
        var blocked = query.Policy is null ? Condition.Or(filters.Region?.Select(PolicyFilter.Restricted) ?? []) : BlockedBy(query.Policy);
        Condition?[] parts =
        [
            query.Blocked ? blocked : blocked.Not(),
            query.AlsoBlockedBy is null ? null : BlockedBy(query.AlsoBlockedBy),
            AnyOf(query.Segments.Select(Tags.Segment)),
            AnyOf(filters.Language?.Select(Tags.Language)),
            AnyOf(filters.ChannelIds?.Select(Tags.Channel)),
            AnyOf(filters.PopularIn?.Select(Tags.PopularIn)),
            query.NotOnlyPopularOutside is { } region
                ? Condition.Or([Condition.Tag(Tags.PopularIn(region)), Condition.Tag(Tags.HasAudience).Not()])
                : null,
            query.AmongChannels is { } channels ? Condition.OfChannels(channels) : null,
            filters.Copyright is { } status ? Having(status) : null,
            query.Except.Count == 0 ? null : Condition.OfVideos(query.Except).Not(),
        ];
        return Condition.And(parts.OfType<Condition>());

        Condition BlockedBy(PolicyFilter policy) =>
            Condition.Or((filters.Region?.Cast<Region?>() ?? []).DefaultIfEmpty().Select(policy.Blocked));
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
            (Column.Velocity, filters.MinViewsPerHour, filters.MaxViewsPerHour),
            (Column.Measured, query.MeasuredAfter?.ToUnixTimeSeconds(), query.MeasuredBy?.ToUnixTimeSeconds()),
            (Column.ToxicComments, null, filters.MaxToxicCommentPercent),
            (Column.SpamComments, null, filters.MaxSpamCommentPercent),
            (Column.Likes, filters.MinLikePercent, null),
        ];
        return ranges
            .Where(range => (range.Least ?? range.Most) is not null)
            .Select(range => Condition.Range(range.Column, range.Least, range.Most));
    }

    public static Condition Having(CopyrightStatus status)
    {
        var (matched, known) = (Condition.Tag(Tags.Of(Traits.CopyrightMatch).Single()), Condition.Tag(Tags.CopyrightChecked));
        return status == CopyrightStatus.Match ? matched
            : status == CopyrightStatus.NoMatch ? Condition.And([known, matched.Not()])
            : known.Not();
    }

    private static Condition? AnyOf(IEnumerable<string>? tags) => tags?.Any() == true ? Condition.Or(tags.Select(Condition.Tag)) : null;
}
