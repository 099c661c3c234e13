using BrandSafe.Domain.Access;
using BrandSafe.Domain.Lists;
using BrandSafe.Domain.Videos;
using BrandSafe.GraphQL.Schema;
using BrandSafe.GraphQL.Searching;
using BrandSafe.Projections.Lists;
using HotChocolate.Types.Pagination;

namespace BrandSafe.GraphQL.Lists;

/// <summary>Which videos a list is drawn from, and the policy that sorts them.</summary>
internal sealed class ListInput
{
    /// <summary>As in a search. Without it or seeds, every video is considered.</summary>
    public string? Query { get; set; }

    /// <summary>The default is <c>standard</c>.</summary>
    public string? PolicyId { get; set; }

    /// <summary>Dotted names; a video must be in one of them.</summary>
    public IReadOnlyList<string>? ContextualSegments { get; set; }

    /// <summary>Up to 20 videos that the others should resemble.</summary>
    public IReadOnlyList<string>? SeedVideoIds { get; set; }

    /// <summary>Further conditions.</summary>
    public FiltersInput? Filters { get; set; }

    internal ListRequest ToRequest(int? limit) =>
        new()
        {
            Query = Query,
            PolicyId = PolicyId,
            ContextualSegments = ContextualSegments,
            SeedVideoIds = SeedVideoIds?.Select(VideoId.Parse).ToList(),
            Filters = Filters?.ToFilters(),
            Limit = limit,
        };
}

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class ListRoots
{
    /// <summary>The matching videos that the policy allows now. <c>generateList</c> keeps them as a list.</summary>
    /// <param name="input">What the list is drawn from.</param>
    [UsePaging(ConnectionName = "ListItem")]
    public Task<Connection<ListItem>> GetInclusionListAsync(
        ListInput input,
        int? first,
        string? after,
        [GlobalState] Caller caller,
        [Service] ListService lists,
        CancellationToken cancel
    ) =>
        PageAsync(
            lists.PreviewAsync(caller, ListKind.Inclusion, input.ToRequest(Math.Max(1, Cursors.PageSize(first))), after, cancel),
            first,
            after
        );

    /// <summary>The matching videos that the policy blocks now, with the reasons. <c>generateList</c> keeps them as a list.</summary>
    /// <param name="input">What the list is drawn from.</param>
    [UsePaging(ConnectionName = "ListItem")]
    public Task<Connection<ListItem>> GetExclusionListAsync(
        ListInput input,
        int? first,
        string? after,
        [GlobalState] Caller caller,
        [Service] ListService lists,
        CancellationToken cancel
    ) =>
        PageAsync(
            lists.PreviewAsync(caller, ListKind.Exclusion, input.ToRequest(Math.Max(1, Cursors.PageSize(first))), after, cancel),
            first,
            after
        );

    /// <summary>The caller's advertiser's lists, the most lately changed first.</summary>
    public IReadOnlyList<ListView> GetLists([GlobalState] Caller caller, [Service] ListService lists) => lists.All(caller);

    /// <summary>One version of a list.</summary>
    /// <param name="id">The list's id.</param>
    /// <param name="version">The default is the latest, which is first brought up to date.</param>
    /// <param name="asOf">Or the version that was the latest then.</param>
    public Task<ListView> GetListAsync(
        string id,
        int? version,
        DateTimeOffset? asOf,
        [GlobalState] Caller caller,
        [Service] ListService lists,
        CancellationToken cancel
    ) => lists.FindAsync(caller, ListId.Parse(id), version, asOf, cancel);

    /// <summary>What changed between two versions of a list, and why.</summary>
    /// <param name="id">The list's id.</param>
    /// <param name="from">The default is the version before <c>to</c>.</param>
    /// <param name="to">The default is the latest.</param>
    public Task<ListDiff> CompareListAsync(
        string id,
        int? from,
        int? to,
        [GlobalState] Caller caller,
        [Service] ListService lists,
        CancellationToken cancel
    ) => lists.CompareAsync(caller, ListId.Parse(id), from, to, cancel);

    private static async Task<Connection<ListItem>> PageAsync(Task<ListPage> preview, int? first, string? after)
    {
        var page = await preview;
        var (edges, info) = Cursors.Parts(page.Items, page.CursorAt, first, after, page.HasMore);
        return new Connection<ListItem>(edges, info, (int)page.Total);
    }
}

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class ListMutations
{
    /// <summary>Makes a list that refreshes itself from then on. The same request always names the same list.</summary>
    /// <param name="kind">Inclusion or exclusion.</param>
    /// <param name="input">What the list is drawn from.</param>
    /// <param name="of">The default is videos.</param>
    /// <param name="campaign">Your name for it.</param>
    /// <param name="limit">The most items, up to 65,000. The default is 1,000 for inclusion and 65,000 for exclusion.</param>
    public Task<ListView> GenerateListAsync(
        ListKind kind,
        ListInput input,
        ListUnit? of,
        string? campaign,
        int? limit,
        [GlobalState] Caller caller,
        [Service] ListService lists,
        CancellationToken cancel
    ) => lists.GenerateAsync(caller, kind, input.ToRequest(limit) with { Campaign = campaign, Of = of }, cancel);

    /// <summary>Stops a list from refreshing. Its versions are kept, and generating it again revives it.</summary>
    /// <param name="id">The list's id.</param>
    public Task<ListView> ArchiveListAsync(string id, [GlobalState] Caller caller, [Service] ListService lists) =>
        lists.ArchiveAsync(caller, ListId.Parse(id));
}
