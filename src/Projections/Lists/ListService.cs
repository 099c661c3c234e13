using BrandSafe.Domain;
using BrandSafe.Domain.Lists;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Lists;
using BrandSafe.Projections.Searching;
using BrandSafe.Search.Queries;

namespace BrandSafe.Projections.Lists;

/// <summary>Makes lists from searches.</summary>
public sealed class ListService(SearchQueries search, IGrainFactory grains)
{
    private const int DefaultInclusions = 1000, LongestCampaignName = 255;

    /// <summary>A page of what the list would hold now. Records nothing.</summary>
    public async Task<(IReadOnlyList<ListItem> Items, long Total)> PreviewAsync(ListKind kind, ListRequest request, int offset, CancellationToken cancel)
    {
        var query = Query(kind, request) with { Offset = SearchQueries.Within(offset, 0, SearchQueries.Deepest, "offset") };
        var (hits, matches) = await search.MatchAsync(query, cancel);
        return (matches.ConvertAll(Item), hits.Total);
    }

    /// <summary>Makes the list, and records it as a new version if its videos have changed.</summary>
    public async Task<ListView> GenerateAsync(ListKind kind, ListRequest request, CancellationToken cancel)
    {
        var query = Query(kind, request);
        var definition = new ListDefinition(
            kind, Storable(request.Campaign, "campaign"), query.Policy!.Id, Storable(query.Text, "query"), [.. query.Segments], query.Filters, query.Limit);
        var (items, total) = await PreviewAsync(kind, request, 0, cancel);
        var id = ListId.Of(definition);
        var version = await grains.GetGrain<IListGrain>(id.Value)
            .GenerateAsync(new GenerateList(definition, query.Policy.Version, [.. items.Select(item => VideoId.Parse(item.VideoId))]));
        return new ListView(id.Value, version, kind, request.Campaign, query.Policy.Id, total, items);
    }

    // These go into an event, and jsonb cannot hold NUL.
    private static string? Storable(string? text, string name) =>
        text?.Contains('\0') == true ? throw new InvalidInputException($"The {name} holds a NUL character.") : text;

    private static ListItem Item(Match match) => new(
        match.Video.VideoId,
        match.Video.Url,
        match.Video.ChannelId,
        match.Video.Title,
        match.Video.ChannelTitle,
        match.Video.ViewCount,
        match.Safety.Verdict,
        match.Safety.SafetyScore,
        match.Reasons);

    private SearchQuery Query(ListKind kind, ListRequest request)
    {
        SearchQueries.Within(request.Campaign?.Length ?? 0, 0, LongestCampaignName, "campaign name's length");

        // An exclusion list that is cut short lets advertisements through, so by default it is as long as Google Ads allows.
        var limit = request.Limit ?? (kind == ListKind.Inclusion ? DefaultInclusions : SearchQueries.Deepest);
        return search.Query(request.Query, SearchQueries.Within(limit, 1, SearchQueries.Deepest, "limit"), request.ContextualSegments, request.Filters) with
        {
            Policy = Policy.Named(request.PolicyId),
            Blocked = kind == ListKind.Exclusion,
            SafetyLambda = kind == ListKind.Inclusion ? Ranking.DefaultLambda : 0,
        };
    }
}
