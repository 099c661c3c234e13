using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Lists;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Videos;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.Policies;
using BrandSafe.Projections.ReadModels;
using BrandSafe.Projections.Searching;
using BrandSafe.Search.Queries;

namespace BrandSafe.Projections.Lists;

/// <summary>Works out what one list should hold now, and why that differs from what it held.</summary>
internal sealed class ListBuilder(Generation live, Matcher matcher, ListDefinition list, AppliedPolicy policy, CancellationToken cancel)
{
    private const int ReadAtOnce = 2000;

    public int PolicyVersion => policy.Policy.Version;

    private bool Includes => list.Kind == ListKind.Inclusion;

    // No search finds what was never imported, and an advertiser who names a placement means it kept out all the same.
    private Domain.Policies.Placements Named => !Includes && IsOfEverything ? policy.Policy.Rules.BlockList : new([], []);

    private bool IsOfEverything =>
        list is { Query: null, Segments: [], Seeds: [] } && (list.Filters with { Region = null }) == new SearchFilters();

    public async Task<SearchQuery> QueryAsync()
    {
        var request = new SearchRequest
        {
            Query = list.Query,
            LikeVideoIds = list.Seeds,
            ContextualSegments = list.Segments,
            Filters = list.Filters,
        };
        return await matcher.QueryAsync(request, live.Models, cancel) with
        {
            Limit = list.Limit,
            Except = [],
            Policy = policy.Filter,
            Blocked = !Includes,
            Ranking = new Ranking { SafetyLambda = Includes ? null : 0 },
        };
    }

    /// <summary>The most relevant first, and how many qualified.</summary>
    public async Task<(List<string> Ids, long Total)> MembersAsync()
    {
        var query = await QueryAsync();
        if (list.Unit == ListUnit.Videos)
        {
            var named = Named.Videos.Distinct().ToList();
            var hits = live.Index.Search(query with { Except = named }).Whole();
            var ids = named.Concat(hits.Page.Select(hit => hit.Id)).Distinct().Take(list.Limit);
            return ([.. ids.Select(id => id.Value)], named.Count + hits.Total);
        }

        // A channel is found by its best matching video, but judged on them all; so an unsuitable one may be found by a harmless video.
        var best = live
            .Index.Search(
                query with
                {
                    OnePerChannel = true,
                    Limit = SearchQuery.NoLimit,
                    Policy = Includes ? query.Policy : null,
                    Filters = Includes ? query.Filters : query.Filters with { Region = null },
                    Blocked = false,
                }
            )
            .Whole();
        var members = Named.Channels.Select(id => id.Value).ToList();
        foreach (var chunk in best.Page.Chunk(ReadAtOnce))
        {
            var facts = await live.Models.StandingAsync(chunk.Select(hit => hit.Id), cancel);
            var channels = chunk.Select(hit => facts.GetValueOrDefault(hit.Id).Channel?.Value).OfType<string>().ToList();
            var decisions = await ChannelsAsync(channels);
            members.AddRange(channels.Where(id => decisions.GetValueOrDefault(id).Decision?.Allowed == Includes));
        }

        return ([.. members.Distinct().Take(list.Limit)], members.Distinct().Count());
    }

    /// <summary>Those of an inclusion's items that the policy blocks by the read model, which is a moment ahead of the shards.</summary>
    public async Task<HashSet<string>> BlockedAsync(IEnumerable<string> ids) =>
        Includes ? [.. (await ReasonsAsync([.. ids])).Where(pair => pair.Value.Count > 0).Select(pair => pair.Key)] : [];

    public async Task<GenerateList> ChangesAsync(ListState held, List<string> members)
    {
        var (added, removed) = (
            members.FindAll(id => !held.Members.Contains(id)),
            held.Members.Except(members).Order(StringComparer.Ordinal).ToList()
        );

        // An inclusion's newcomers have no reasons to look up, and may be 65,000.
        var reasons = await ReasonsAsync([.. Includes ? [] : added, .. removed]);
        var revised =
            held.Latest is { } last && last.PolicyVersion != policy.Policy.Version ? $" (policy version {policy.Policy.Version})" : "";
        return new GenerateList(
            list,
            held.Latest?.Version ?? 0,
            policy.Policy.Version,
            Grouped(added, id => Why(id) ?? (Includes ? "it matches, and the policy allows it" : "it matches, and the policy blocks it")),
            Grouped(removed, id => Includes ? Why(id) ?? Outranked()
                : Why(id) is null ? "the policy allows it now"
                : Outranked())
        );

        string? Why(string id) =>
            reasons.GetValueOrDefault(id) is [_, ..] found ? string.Join("; and ", found.Select(reason => reason.Message)) : null;

        string Outranked() => members.Count == list.Limit ? "others rank higher now, or it no longer matches" : "it no longer matches";

        Domain.Values.ValueList<ListChange> Grouped(List<string> ids, Func<string, string> reason) =>
            [.. ids.GroupBy(reason).Select(same => new ListChange(same.Key + revised, [.. same]))];
    }

    public async Task<List<ListItem>> ItemsAsync(IEnumerable<string> ids)
    {
        var items = new List<ListItem>();
        foreach (var chunk in ids.Chunk(ReadAtOnce))
        {
            items.AddRange(
                list.Unit == ListUnit.Videos ? await VideoItemsAsync([.. chunk.Select(VideoId.Parse)]) : await ChannelItemsAsync(chunk)
            );
        }

        return items;
    }

    private async Task<IEnumerable<ListItem>> VideoItemsAsync(List<VideoId> ids)
    {
        var reading = live.Models.VideosAsync(ids, cancel);
        var (facts, videos) = (await live.Models.StandingAsync(ids, cancel), await reading);
        return ids.Select(id =>
            videos.TryGetValue(id, out var video) && facts.TryGetValue(id, out var known)
                ? new ListItem(
                    id.Value,
                    video.ChannelId,
                    id.Url,
                    video.Title,
                    video.ChannelTitle,
                    video.ViewCount,
                    known.Verdict(),
                    policy.Reasons(known, list.Filters.Region),
                    null
                )
                : new ListItem(id.Value, null, id.Url, null, null, null, null, Suitability.OfVideo(id, policy.Policy), null)
        );
    }

    private async Task<IEnumerable<ListItem>> ChannelItemsAsync(string[] ids)
    {
        var (channels, decisions) = (await live.Models.ChannelsAsync(ids.Select(ChannelId.Parse), cancel), await ChannelsAsync(ids));
        return ids.Select(ChannelId.Parse)
            .Select(id => new ListItem(
                null,
                id.Value,
                id.Url,
                null,
                channels.GetValueOrDefault(id)?.Title,
                decisions[id.Value].Views,
                null,
                decisions[id.Value].Decision?.Reasons ?? [],
                decisions[id.Value].Decision
            ));
    }

    private async Task<Dictionary<string, (ChannelDecision? Decision, long? Views)>> ChannelsAsync(IReadOnlyList<string> ids)
    {
        var channels = ids.Distinct().Select(ChannelId.Parse).ToList();
        var videos = await live.Models.ChannelVideosAsync(channels, cancel);
        return channels.ToDictionary(
            id => id.Value,
            id => (policy.Decide(id, videos[id], list.Filters.Region), ViewsOf(videos[id]))
        );

        static long? ViewsOf(IEnumerable<ChannelVideo> known) => known.Any() ? known.Sum(video => video.Views) : null;
    }

    private async Task<Dictionary<string, IReadOnlyList<Reason>>> ReasonsAsync(List<string> ids) =>
        ids.Count == 0 ? []
        : list.Unit == ListUnit.Channels
            ? (await ChannelsAsync(ids)).ToDictionary(pair => pair.Key, pair => pair.Value.Decision?.Reasons ?? [])
        : await VideoReasonsAsync([.. ids.Distinct().Select(VideoId.Parse)]);

    private async Task<Dictionary<string, IReadOnlyList<Reason>>> VideoReasonsAsync(List<VideoId> ids)
    {
        var facts = await live.Models.StandingAsync(ids, cancel);
        return ids.ToDictionary(
            id => id.Value,
            id => facts.TryGetValue(id, out var known) ? policy.Reasons(known, list.Filters.Region) : Suitability.OfVideo(id, policy.Policy)
        );
    }
}
