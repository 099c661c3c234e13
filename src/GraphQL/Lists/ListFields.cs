using System.Runtime.CompilerServices;
using System.Threading.RateLimiting;
using BrandSafe.Domain.Lists;
using BrandSafe.Domain.Videos;
using BrandSafe.GraphQL.Access;
using BrandSafe.GraphQL.Schema;
using BrandSafe.Projections.Lists;
using BrandSafe.Projections.Videos;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;
using Microsoft.AspNetCore.Http;

namespace BrandSafe.GraphQL.Lists;

[ExtendObjectType<ListView>(IgnoreProperties = [nameof(ListView.Ids)])]
internal sealed class ListFields
{
    /// <summary>Its items, described as they stand now.</summary>
    [BindMember(nameof(ListView.Items))]
    [UsePaging(ConnectionName = "ListItem")]
    public async Task<Connection<ListItem>> GetItemsAsync(
        [Parent] ListView list,
        int? first,
        string? after,
        [Service] ListService lists,
        CancellationToken cancel
    )
    {
        var page = Cursors.PageOf(list.Ids, first, after);
        var items = await lists.ItemsAsync(list, page.Edges.Select(edge => edge.Node), cancel);
        return new Connection<ListItem>(
            [.. items.Zip(page.Edges, (item, edge) => new Edge<ListItem>(item, edge.Cursor))],
            page.Info,
            list.Ids.Count
        );
    }

    /// <summary>The whole list for an ad platform, in as many files as its limits need.</summary>
    /// <param name="format">The platform's format.</param>
    public async Task<IReadOnlyList<ExportFile>> GetExportAsync(
        [Parent] ListView list,
        ExportFormat format,
        [Service] ListService lists,
        CancellationToken cancel
    ) => ListExporter.Export(await lists.WithItemsAsync(list, cancel), format);
}

[ExtendObjectType<ListItem>]
internal sealed class ListItemFields
{
    /// <summary>All that is known of the video; null on a list of channels.</summary>
    public async Task<VideoView?> GetVideoAsync([Parent] ListItem item, VideoLoader videos, CancellationToken cancel) =>
        item.VideoId is null ? null : await videos.LoadAsync(VideoId.Parse(item.VideoId), cancel);
}

[ExtendObjectType(OperationTypeNames.Subscription)]
internal sealed class ListSubscriptions
{
    public IAsyncEnumerable<ListDiff> Listen(
        string? id,
        IResolverContext context,
        [Service] ListFeed feed,
        [Service] Authenticator authenticator
    )
    {
        context.Demand(Permission.ReadOwn);
        var credentials = (Credentials)context.ContextData["credentials"]!;
        var changes = feed.Subscribe(credentials.Caller, id is null ? null : ListId.Parse(id));
        (context.ContextData[nameof(HttpContext)] as HttpContext)?.Features.Get<RateLimitLease>()?.Dispose();
        return WhileValid(default);

        async IAsyncEnumerable<ListDiff> WhileValid([EnumeratorCancellation] CancellationToken cancel)
        {
            await foreach (var change in changes.TakeWhile(_ => authenticator.StillHold(credentials)).WithCancellation(cancel))
            {
                yield return change;
            }
        }
    }

    /// <summary>
    /// Each new version of the caller's advertiser's lists, as it is recorded. After a gap, catch up with <c>compareList</c>.
    /// </summary>
    /// <param name="id">Only this list.</param>
    [Subscribe(With = nameof(Listen))]
    public ListDiff ListChanged(string? id, [EventMessage] ListDiff change) => change;
}
