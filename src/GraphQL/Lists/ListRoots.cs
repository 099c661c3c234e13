using BrandSafe.Domain.Lists;
using BrandSafe.Domain.Videos;
using BrandSafe.GraphQL.Schema;
using BrandSafe.GraphQL.Searching;
using BrandSafe.Projections.Lists;
using BrandSafe.Projections.Videos;
using GreenDonut;
using HotChocolate;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;

namespace BrandSafe.GraphQL.Lists;

/// <summary>Which videos a list is drawn from, and the policy that sorts them.</summary>
internal sealed class ListInput
{
    /// <summary>As in a search. Without it, every video is considered.</summary>
    public string? Query { get; set; }

    /// <summary><c>strict</c>, <c>standard</c> (the default) or <c>relaxed</c>.</summary>
    public string? PolicyId { get; set; }

    /// <summary>Dotted names; a video must be in one of them.</summary>
    public IReadOnlyList<string>? ContextualSegments { get; set; }

    /// <summary>Further conditions.</summary>
    public FiltersInput? Filters { get; set; }

    internal ListRequest ToRequest(int? limit) =>
        new()
        {
            Query = Query,
            PolicyId = PolicyId,
            ContextualSegments = ContextualSegments,
            Filters = Filters?.ToFilters(),
            Limit = limit,
        };
}

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class ListRoots
{
    /// <summary>The matching videos that the policy allows now. <c>generateList</c> records them as a version.</summary>
    /// <param name="input">What the list is drawn from.</param>
    [UsePaging(ConnectionName = "ListItem")]
    public Task<Connection<ListItem>> GetInclusionListAsync(
        ListInput input,
        int? first,
        string? after,
        [Service] ListService lists,
        CancellationToken cancel
    ) => PreviewAsync(ListKind.Inclusion, input, first, after, lists, cancel);

    /// <summary>The matching videos that the policy blocks now, with the reasons. <c>generateList</c> records them as a version.</summary>
    /// <param name="input">What the list is drawn from.</param>
    [UsePaging(ConnectionName = "ListItem")]
    public Task<Connection<ListItem>> GetExclusionListAsync(
        ListInput input,
        int? first,
        string? after,
        [Service] ListService lists,
        CancellationToken cancel
    ) => PreviewAsync(ListKind.Exclusion, input, first, after, lists, cancel);

    private static async Task<Connection<ListItem>> PreviewAsync(
        ListKind kind,
        ListInput input,
        int? first,
        string? after,
        ListService lists,
        CancellationToken cancel
    )
    {
        var page = await lists.PreviewAsync(kind, input.ToRequest(Math.Max(1, Cursors.PageSize(first))), after, cancel);
        var (edges, info) = Cursors.Parts(page.Items, page.CursorAt, first, after, page.HasMore);
        return new Connection<ListItem>(edges, info, (int)page.Total);
    }
}

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class ListMutations
{
    /// <summary>Makes a list, and records it as a new version if its videos have changed since the same request was last made.</summary>
    /// <param name="kind">Inclusion or exclusion.</param>
    /// <param name="input">What the list is drawn from.</param>
    /// <param name="campaign">Your name for it.</param>
    /// <param name="limit">The most videos, up to 65,000. The default is 1,000 for inclusion and 65,000 for exclusion.</param>
    public Task<ListView> GenerateListAsync(
        ListKind kind,
        ListInput input,
        string? campaign,
        int? limit,
        [Service] ListService lists,
        CancellationToken cancel
    ) => lists.GenerateAsync(kind, input.ToRequest(limit) with { Campaign = campaign }, cancel);
}

[ExtendObjectType<ListView>]
internal sealed class ListFields
{
    /// <summary>Its videos, the most relevant first.</summary>
    [BindMember(nameof(ListView.Items))]
    [UsePaging(ConnectionName = "ListItem")]
    public Connection<ListItem> GetItems([Parent] ListView list, int? first, string? after) => Cursors.PageOf(list.Items, first, after);

    /// <summary>The URLs of all its videos, ready to paste into an ad platform.</summary>
    public IEnumerable<string> GetUrls([Parent] ListView list) => list.Items.Select(item => item.Url);
}

[ExtendObjectType<ListItem>]
internal sealed class ListItemFields
{
    /// <summary>All that is known of the video.</summary>
    public Task<VideoView> GetVideoAsync([Parent] ListItem item, VideoLoader videos, CancellationToken cancel) =>
        videos.LoadRequiredAsync(VideoId.Parse(item.VideoId), cancel);
}
