using BrandSafe.Domain.Access;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Searching;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.Policies;
using BrandSafe.Projections.Videos;

namespace BrandSafe.Projections.Searching;

/// <summary>Its fields are described in docs/signals.md.</summary>
public sealed record TrendingRequest
{
    public IReadOnlyList<string>? ContextualSegments { get; init; }
    public Region? Region { get; init; }
    public string? PolicyId { get; init; }
    public DateTimeOffset? MeasuredAfter { get; init; }
    public int? Limit { get; init; }
}

/// <summary>The videos that are gaining views fastest.</summary>
/// <param name="MeasuredAfter">Only videos that were counted since then are in it.</param>
/// <param name="Videos">Fastest first, by <c>signals.day</c>.</param>
public sealed record Trending(DateTimeOffset MeasuredAfter, IReadOnlyList<VideoView> Videos);

public sealed class TrendingQuery(Projector projector, Matcher matcher, PolicyBook book, TimeProvider clock)
{
    /// <summary>Counted back from the newest count that there is, so that an archive has its chart too.</summary>
    private static readonly TimeSpan Lately = TimeSpan.FromDays(2);

    public async Task<Trending> GetAsync(Caller caller, TrendingRequest request, CancellationToken cancel)
    {
        using var loan = await projector.BorrowAsync(cancel);
        var (live, now) = (loan.Generation, clock.GetUtcNow());
        var policy = Policy.NoneId.Equals(request.PolicyId, StringComparison.OrdinalIgnoreCase)
            ? null
            : await projector.ApplyAsync(live, book.Resolve(caller, request.PolicyId), cancel);
        var since = request.MeasuredAfter ?? (live.Index.LastMeasuredBy(now) ?? now) - Lately;
        var search = new SearchRequest
        {
            ContextualSegments = request.ContextualSegments,
            Filters = new() { Region = request.Region is { } region ? [region] : null, MinViewsPerHour = 1 },
            Sort = SortOrder.Velocity,
            Limit = request.Limit,
        };
        var query = await matcher.QueryAsync(search, live.Models, cancel) with
        {
            Policy = policy?.Filter,
            MeasuredAfter = since,
            NotOnlyPopularOutside = request.Region,
        };
        var ids = live.Index.Search(query).Whole().Page.Select(hit => hit.Id).Distinct().ToList();
        var (videos, safety, facts) = (
            await live.Models.VideosAsync(ids, cancel),
            await live.Models.SafetyAsync(ids, cancel),
            await live.Models.StandingAsync(ids, cancel)
        );
        var allowed = ids.Where(id =>
            videos.ContainsKey(id) && safety.ContainsKey(id) && policy?.Reasons(facts[id], query.Filters.Region) is null or []
        );
        return new Trending(since, [.. allowed.Select(id => videos[id] with { Safety = safety[id] })]);
    }
}
