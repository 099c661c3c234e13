using BrandSafe.Domain;
using BrandSafe.Domain.Lists;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Lists;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.Searching;
using BrandSafe.Search.Queries;

namespace BrandSafe.Projections.Lists;

/// <param name="CursorAt">The cursor after the item at an index.</param>
public sealed record ListPage(IReadOnlyList<ListItem> Items, long Total, bool HasMore, Func<int, string> CursorAt);

/// <summary>Makes lists from searches.</summary>
public sealed class ListService
{
    /// <summary>The longest exclusion list that Google Ads takes.</summary>
    private const int Longest = 65_000;

    private const int DefaultInclusions = 1000,
        LongestCampaignName = 255;

    private readonly Projector projector;
    private readonly Matcher matcher;
    private readonly IGrainFactory grains;

    internal ListService(Projector projector, Matcher matcher, IGrainFactory grains) =>
        (this.projector, this.matcher, this.grains) = (projector, matcher, grains);

    /// <summary>A page of what the list would hold now. Records nothing.</summary>
    public async Task<ListPage> PreviewAsync(ListKind kind, ListRequest request, string? after, CancellationToken cancel)
    {
        using var loan = await projector.BorrowAsync(cancel);
        var (hits, matches) = await Matcher.RunAsync(loan.Generation, Query(kind, request) with { After = after }, withText: false, cancel);

        // A search can show what it has and say what is missing; a list would be uploaded as if it were whole.
        return hits.Failures is [var failure, ..]
            ? throw new UnavailableException($"Shard {failure.Shard} cannot be searched, so the list would be incomplete: {failure.Cause}")
            : new ListPage(matches.ConvertAll(Item), hits.Total, hits.HasMore, index => hits.CursorOf(matches[index].Hit));
    }

    /// <summary>Makes the list, and records it as a new version if its videos have changed.</summary>
    public async Task<ListView> GenerateAsync(ListKind kind, ListRequest request, CancellationToken cancel)
    {
        var query = Query(kind, request);
        var definition = new ListDefinition(
            kind,
            Storable(request.Campaign, "campaign"),
            query.Policy!.Id,
            Storable(query.Text, "query"),
            [.. query.Segments],
            query.Filters,
            query.Limit
        );
        var page = await PreviewAsync(kind, request, after: null, cancel);
        var id = ListId.Of(definition);
        var version = await grains
            .GetGrain<IListGrain>(id.Value)
            .GenerateAsync(new GenerateList(definition, query.Policy.Version, [.. page.Items.Select(item => VideoId.Parse(item.VideoId))]));
        return new ListView(id.Value, version, kind, request.Campaign, query.Policy.Id, page.Total, page.Items);
    }

    // These go into an event, and jsonb cannot hold NUL.
    private static string? Storable(string? text, string name) =>
        text?.Contains('\0') == true ? throw new InvalidInputException($"The {name} holds a NUL character.") : text;

    private static ListItem Item(Match match) =>
        new(
            match.Video.VideoId,
            match.Video.Url,
            match.Video.ChannelId,
            match.Video.Title,
            match.Video.ChannelTitle,
            match.Video.ViewCount,
            match.Safety.Verdict,
            match.Safety.SafetyScore,
            match.Reasons
        );

    private SearchQuery Query(ListKind kind, ListRequest request)
    {
        request.Campaign?.Length.Within(0, LongestCampaignName, "campaign name's length");

        // An exclusion list that is cut short lets advertisements through, so by default it is as long as it can be.
        var limit = request.Limit ?? (kind == ListKind.Inclusion ? DefaultInclusions : Longest);
        return matcher.Query(request.Query, limit.Within(1, Longest, "limit"), request.ContextualSegments, request.Filters) with
        {
            Policy = Policy.Named(request.PolicyId),
            Blocked = kind == ListKind.Exclusion,
            Ranking = new Ranking { SafetyLambda = kind == ListKind.Inclusion ? null : 0 },
        };
    }
}
