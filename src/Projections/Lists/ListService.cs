using System.Collections.Concurrent;
using BrandSafe.Domain;
using BrandSafe.Domain.Access;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Lists;
using BrandSafe.Domain.Values;
using BrandSafe.Grains.Lists;
using BrandSafe.Grains.Storage;
using BrandSafe.Projections.Catalogs;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.Policies;
using BrandSafe.Projections.Searching;

namespace BrandSafe.Projections.Lists;

/// <param name="CursorAt">The cursor after the item at an index.</param>
public sealed record ListPage(IReadOnlyList<ListItem> Items, long Total, bool HasMore, Func<int, string> CursorAt);

/// <summary>Makes, versions and reads lists.</summary>
public sealed class ListService(Projector projector, Matcher matcher, PolicyBook book, Catalog catalog, EventLog log, IGrainFactory grains)
{
    /// <summary>The longest exclusion list that Google Ads takes.</summary>
    public const int Longest = 65_000;

    private const int DefaultInclusions = 1000;

    private readonly ConcurrentDictionary<ListId, SemaphoreSlim> turns = new();

    /// <summary>A page of the known videos that the list would hold now. Records nothing.</summary>
    public Task<ListPage> PreviewAsync(Caller caller, ListKind kind, ListRequest request, string? after, CancellationToken cancel) =>
        WithBuilderAsync(
            Define(caller, kind, request with { Of = ListUnit.Videos }),
            async (builder, live) =>
            {
                var hits = live.Index.Search(await builder.QueryAsync() with { After = after }).Whole();
                var kept = (await builder.ItemsAsync(hits.Page.Select(hit => hit.Id.Value)))
                    .Zip(hits.Page)
                    .Where(pair => Belongs(pair.First, kind))
                    .ToList();
                return new ListPage([.. kept.Select(pair => pair.First)], hits.Total, hits.HasMore, index =>
                    hits.CursorOf(kept[index].Second)
                );
            },
            cancel
        );

    /// <summary>Makes the list, as a new version if it has changed. From then on it refreshes itself.</summary>
    public Task<ListView> GenerateAsync(Caller caller, ListKind kind, ListRequest request, CancellationToken cancel) =>
        RefreshAsync(Define(caller, kind, request), revive: true, cancel);

    /// <summary>Newest first.</summary>
    public List<ListView> All(Caller caller) =>
        [
            .. catalog
                .Lists.Where(pair => caller.MaySee(pair.Value.Latest!.Definition.Advertiser))
                .Select(pair => ListView.From(pair.Key, pair.Value))
                .OrderByDescending(list => list.GeneratedAt),
        ];

    /// <param name="version">Null is the latest, which is first brought up to date unless the list is archived.</param>
    public async Task<ListView> FindAsync(Caller caller, ListId id, int? version, CancellationToken cancel)
    {
        var state = Visible(caller, id);
        if (version is null && !state.Archived)
        {
            return await RefreshAsync(state.Latest!.Definition, revive: false, cancel);
        }

        var then = version is null
            ? state
            : (await HistoryAsync(id, version.Value, cancel)).Fold<ListState>() with
            {
                Archived = state.Archived,
            };
        return ListView.From(id, then);
    }

    /// <summary>A list by its version, or as it stood at a moment, or else the latest.</summary>
    public async Task<ListView> FindAsync(Caller caller, ListId id, int? version, DateTimeOffset? asOf, CancellationToken cancel)
    {
        Visible(caller, id);
        return asOf is null ? await FindAsync(caller, id, version, cancel)
            : version is not null ? throw new InvalidInputException("Name a version or a time, not both.")
            : (await log.ReadStreamAsync(StreamKey.Of(id), cancel)).AsOf(asOf).Fold<ListState>() is { Latest: not null } then
                ? ListView.From(id, then)
            : throw new NotFoundException($"The list did not exist yet at {asOf:u}.");
    }

    /// <summary>Describes some of a list's items as they stand now.</summary>
    public Task<List<ListItem>> ItemsAsync(ListView list, IEnumerable<string> ids, CancellationToken cancel) =>
        WithBuilderAsync(list.Definition!, (builder, _) => builder.ItemsAsync(ids), cancel);

    /// <summary>
    /// The read model can be a moment ahead of the shards, so the latest version leaves out what has just stopped belonging.
    /// </summary>
    public async Task<ListView> WithItemsAsync(ListView list, CancellationToken cancel) =>
        list with
        {
            Items = [.. (await ItemsAsync(list, list.Ids, cancel)).Where(item => list.TotalMatched is null || Belongs(item, list.Kind))],
        };

    /// <param name="from">Null is the version before <paramref name="to"/>.</param>
    /// <param name="to">Null is the latest.</param>
    public async Task<ListDiff> CompareAsync(Caller caller, ListId id, int? from, int? to, CancellationToken cancel)
    {
        var latest = Visible(caller, id).Latest!.Version;
        var (earlier, later) = (from ?? (to ?? latest) - 1, to ?? latest);
        var versions = (await HistoryAsync(id, Math.Max(earlier, later), cancel)).Select(each => each.Data).OfType<ListGenerated>();
        return ListFeed.Diff(id, Math.Min(earlier, later).Within(0, latest, "version"), [.. versions.Skip(Math.Min(earlier, later))]);
    }

    public async Task<ListView> ArchiveAsync(Caller caller, ListId id)
    {
        Visible(caller, id);
        await catalog.AfterAsync(grains.GetGrain<IListGrain>(id.Value).ArchiveAsync(caller.Id), StreamKey.Of(id));
        return ListView.From(id, catalog.Lists[id]);
    }

    internal Task<ListView> RefreshAsync(ListDefinition definition, bool revive, CancellationToken cancel) =>
        ReviseAsync(
            definition,
            revive,
            async (builder, held) =>
            {
                var (members, total) = await builder.MembersAsync();
                var evicted = await builder.BlockedAsync(held.Latest is null ? [] : members.Where(id => !held.Members.Contains(id)));
                return (members.FindAll(id => !evicted.Contains(id)), total - evicted.Count);
            },
            cancel
        );

    /// <summary>Drops those of some items that the policy now blocks, without working the list out again.</summary>
    internal Task EvictAsync(ListDefinition definition, HashSet<string> suspects, CancellationToken cancel) =>
        ReviseAsync(
            definition,
            revive: false,
            async (builder, held) =>
            {
                // Under a new policy version every item is in doubt, which is a refresh's work.
                var blocked = await builder.BlockedAsync(suspects.Where(held.Members.Contains));
                return blocked.Count == 0 ? null
                    : builder.PolicyVersion == held.Latest!.PolicyVersion ? ([.. held.Members.Except(blocked)], 0)
                    : await builder.MembersAsync();
            },
            cancel
        );

    private static bool Belongs(ListItem item, ListKind kind) =>
        kind == ListKind.Exclusion ? item.Reasons.Count > 0 : item.Reasons.Count == 0 && (item.Verdict, item.Catalogue) is not (null, null);

    private ListState Visible(Caller caller, ListId id) =>
        catalog.Lists.GetValueOrDefault(id) is { } state && caller.MaySee(state.Latest!.Definition.Advertiser)
            ? state
            : throw new NotFoundException($"There is no list {id}.");

    private async Task<List<ChainedEvent>> HistoryAsync(ListId id, int upTo, CancellationToken cancel)
    {
        var events = await log.ReadStreamAsync(StreamKey.Of(id), cancel);
        return events.FindIndex(each => (each.Data as ListGenerated)?.Version == upTo) is >= 0 and var last
            ? events[..(last + 1)]
            : throw new NotFoundException($"The list has no version {upTo}.");
    }

    private async Task<ListView> ReviseAsync(
        ListDefinition definition,
        bool revive,
        Func<ListBuilder, ListState, Task<(List<string> Ids, long Total)?>> members,
        CancellationToken cancel
    )
    {
        // One at a time, or a slow refresh could record an older picture over a newer one.
        var id = ListId.Of(definition);
        var turn = turns.GetOrAdd(id, _ => new SemaphoreSlim(1));
        await turn.WaitAsync(cancel);
        try
        {
            for (var tries = 1; ; tries++)
            {
                var before = catalog.Lists.GetValueOrDefault(id)?.Latest?.Version;
                try
                {
                    return await WithBuilderAsync(definition, (builder, _) => RecordAsync(builder), cancel);
                }
                catch (UnavailableException) when (tries < 4 && catalog.Lists.GetValueOrDefault(id)?.Latest?.Version != before)
                {
                    // Another node made a version meanwhile.
                }
            }
        }
        finally
        {
            turn.Release();
        }

        async Task<ListView> RecordAsync(ListBuilder builder)
        {
            var held = catalog.Lists.GetValueOrDefault(id, ListState.Initial);
            if (await members(builder, held) is not var (ids, total))
            {
                return ListView.From(id, held);
            }

            if (await builder.ChangesAsync(held, ids) is var changes && ListDecider.IsNews(held, changes) && (revive || !held.Archived))
            {
                await catalog.AfterAsync(grains.GetGrain<IListGrain>(id.Value).GenerateAsync(changes), StreamKey.Of(id));
            }

            return ListView.From(id, catalog.Lists[id]) with
            {
                Ids = ids,
                TotalMatched = total,
            };
        }
    }

    private async Task<T> WithBuilderAsync<T>(ListDefinition list, Func<ListBuilder, Generation, Task<T>> work, CancellationToken cancel)
    {
        using var loan = await projector.BorrowAsync(cancel);
        var policy = await projector.ApplyAsync(
            loan.Generation,
            book.Resolve(Caller.Admin with { Advertiser = list.Advertiser }, list.PolicyId),
            cancel
        );
        return await work(new ListBuilder(loan.Generation, matcher, list, policy, cancel), loan.Generation);
    }

    // An exclusion list that is cut short lets advertisements through, so by default it is as long as it can be.
    private ListDefinition Define(Caller caller, ListKind kind, ListRequest request)
    {
        var policy = book.Resolve(caller, request.PolicyId);
        return new ListDefinition(
            policy.Advertiser ?? caller.Advertiser,
            kind,
            request.Of ?? ListUnit.Videos,
            request.Campaign is null ? null : Storable.Text(request.Campaign, 255, "campaign's name"),
            policy.Id,
            string.IsNullOrWhiteSpace(request.Query) ? null : Storable.Text(request.Query, 2000, "query"),
            [.. matcher.Segments(request.ContextualSegments)],
            [.. request.SeedVideoIds ?? []],
            Matcher.Normalised(request.Filters),
            (request.Limit ?? (kind == ListKind.Inclusion ? DefaultInclusions : Longest)).Within(1, Longest, "limit")
        );
    }
}
