using System.Text.RegularExpressions;
using BrandSafe.Domain;
using BrandSafe.Domain.Access;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Crawling;
using BrandSafe.Projections.Channels;
using BrandSafe.Projections.History;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.Policies;

namespace BrandSafe.Projections.Placements;

public sealed partial class PlacementAuditor(
    PolicyQueries policies,
    PastDecisions history,
    Projector projector,
    PolicyBook book,
    ChannelQueries known,
    WantedVideos wanted,
    TimeProvider clock
)
{
    private const int ReadAtOnce = 2000;

    /// <param name="asOf">Judges every row as of this moment, whatever dates the report has.</param>
    public async Task<PlacementAudit> AuditAsync(
        Caller caller,
        byte[] file,
        string? policyId,
        Region? region,
        DateTimeOffset? asOf,
        CancellationToken cancel
    )
    {
        var policy = book.Resolve(caller, policyId);
        var read = PlacementFile
            .Read(file, clock.GetUtcNow())
            .ConvertAll(row => asOf is { } time ? row with { Period = new(time, time) } : row);
        var handles = await known.ResolveAsync([.. read.Select(row => Handle.TryParse(row.Names[0])).OfType<Handle>()], cancel);
        var rows = read.ConvertAll(row => (Row: row, Target: Identify(row.Names, handles)));
        var currencies = rows.Select(each => each.Row.Currency).OfType<string>().Distinct().ToList();
        if (rows.Count == 0 || currencies.Count > 1)
        {
            throw new InvalidInputException(
                rows.Count == 0
                    ? "The file holds no placements."
                    : $"The report mixes {currencies[0]} and {currencies[1]}, so its costs cannot be added up."
            );
        }

        var videos = await policies.DecideAsync(caller, policyId, region, rows.Select(each => each.Target.Video).OfType<VideoId>(), cancel);
        var channels = await policies.DecideAsync(
            caller,
            policyId,
            region,
            [.. rows.Select(each => each.Target.Channel).OfType<ChannelId>()],
            cancel
        );
        var past = await PastAsync(
            caller,
            policyId,
            region,
            rows.Where(each => each.Row.Period is not null)
                .Select(each => (each.Target.Video, each.Target.Channel, each.Row.Period!.Value)),
            cancel
        );
        var titles = await TitlesAsync(videos.Keys, channels.Keys, cancel);
        var placements = (
            from each in rows
            let then = each.Row.Period is { } period ? past.GetValueOrDefault((each.Target.Video, each.Target.Channel, period)) : null
            let reasons = then
                ?? (
                    each.Target.Video is { } id ? videos.GetValueOrDefault(id)?.Reasons
                    : each.Target.Channel is { } owner ? channels.GetValueOrDefault(owner)?.Reasons
                    : null
                )
            group (each.Row, each.Target, Reasons: reasons) by (
                Id: each.Target.Video?.Value ?? each.Target.Channel?.Value ?? each.Target.Name,
                Blocked: reasons?.Count > 0,
                InHindsight: each.Row.Period is not null && then is null && reasons is not null
            )
        )
            .Select(same =>
            {
                var (first, (name, video, channel), reasons) = same.First();
                var (decision, why) = reasons is null
                    ? Undecided(name, video, channel)
                    : (same.Key.Blocked ? PlacementDecision.Block : PlacementDecision.Allow, null);
                return new AuditedPlacement(
                    name,
                    first.Line,
                    video?.Value,
                    channel?.Value,
                    decision,
                    why is null ? [.. same.SelectMany(each => each.Reasons!).Distinct()] : [why],
                    Sum(same.Select(each => each.Row.Impressions)),
                    Sum(same.Select(each => each.Row.Cost))
                )
                {
                    Title = titles.GetValueOrDefault(same.Key.Id),
                    From = same.Min(each => each.Row.Period?.From),
                    To = same.Max(each => each.Row.Period?.To),
                    InHindsight = same.Key.InHindsight,
                };
            })
            .ToList();
        placements
            .FindAll(each => each is { Decision: PlacementDecision.Unknown, VideoId: not null })
            .ForEach(each => wanted.Ask(VideoId.Parse(each.VideoId!)));

        var by = placements.ToLookup(each => each.Decision);
        var byCategory = Garm.Categories.Select(category => new CategorySpend(
            category,
            SpendOf(placements.Where(each => each.Reasons.Any(reason => reason.Category == category)))
        ));
        return new PlacementAudit(
            placements,
            new PlacementSummary(
                policy.Id,
                currencies.FirstOrDefault(),
                SpendOf(placements),
                SpendOf(by[PlacementDecision.Allow]),
                SpendOf(by[PlacementDecision.Block]),
                SpendOf(by[PlacementDecision.Unknown]),
                SpendOf(by[PlacementDecision.NotYoutube]),
                SpendOf(by[PlacementDecision.Invalid]),
                [.. byCategory.Where(each => each.Spend.Placements > 0)],
                SpendOf(placements.Where(each => each.InHindsight))
            ),
            [
                .. by[PlacementDecision.Block]
                    .OrderByDescending(each => each.Cost)
                    .Select(each => each.VideoId is { } id ? VideoId.Parse(id).Url : ChannelId.Parse(each.ChannelId!).Url)
                    .Distinct(),
            ]
        );

        Spend SpendOf(IEnumerable<AuditedPlacement> some)
        {
            var (allImpressions, allCost) = (Sum(placements.Select(each => each.Impressions)), Sum(placements.Select(each => each.Cost)));
            var (impressions, cost) = (
                allImpressions is null ? null : some.Sum(each => each.Impressions),
                allCost is null ? null : some.Sum(each => each.Cost)
            );
            return new Spend(some.Count(), impressions, cost, Share(impressions, allImpressions), Share(cost, allCost));
        }
    }

    private static T? Sum<T>(IEnumerable<T?> values)
        where T : struct, System.Numerics.INumber<T> =>
        values.Aggregate((T?)null, (sum, next) => next is null ? sum : (sum ?? T.Zero) + next.Value);

    private static double? Share(decimal? part, decimal? whole) => whole > 0 ? (double)Math.Round(part!.Value / whole.Value, 4) : null;

    // Only the likeliest cell is read: a title beside a URL may well be an eleven-letter word.
    private static (string Name, VideoId? Video, ChannelId? Channel) Identify(string[] names, Dictionary<Handle, ChannelId> handles) =>
        (
            names[0],
            VideoId.TryParse(names[0].TrimStart('\'')),
            Handle.TryParse(names[0]) is { } handle && handles.TryGetValue(handle, out var id) ? id : ChannelId.TryParse(names[0])
        );

    private static (PlacementDecision, Reason?) Undecided(string name, VideoId? video, ChannelId? channel) =>
        video is not null ? (PlacementDecision.Unknown, new("unknown_video", "the video is not known yet; it is queued for crawling"))
        : channel is not null ? (PlacementDecision.Unknown, new("unknown_channel", "no video of the channel is known yet"))
        : ChannelName().IsMatch(name)
            ? (
                PlacementDecision.Unknown,
                new("unresolved_handle", "no known channel has this handle or custom URL; crawl it, or use its /channel/ URL")
            )
        : SiteOrApp().IsMatch(name) ? (PlacementDecision.NotYoutube, new("not_youtube", "sites and apps are not judged"))
        : (PlacementDecision.Invalid, new("invalid_id", "this is not a video, a channel or a site that can be recognised"));

    [GeneratedRegex(@"^((https?://)?((www|m)\.)?youtube\.com/(@|c/|user/)|@)[^/\s]+", RegexOptions.IgnoreCase)]
    private static partial Regex ChannelName();

    [GeneratedRegex(
        @"^(mobile ?app|(https?://)?(?!((www|m)\.)?youtu(be\.com|\.be)/)([\w-]+\.)+[\p{L}][\w-]+([/:]|\z))",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex SiteOrApp();

    private async Task<Dictionary<string, string?>> TitlesAsync(
        IEnumerable<VideoId> videos,
        IEnumerable<ChannelId> channels,
        CancellationToken cancel
    )
    {
        using var loan = await projector.BorrowAsync(cancel);
        var models = loan.Generation.Models;
        var titles = (await models.ChannelsAsync(channels, cancel)).ToDictionary(pair => pair.Key.Value, pair => pair.Value.Title);
        foreach (var some in videos.Chunk(ReadAtOnce))
        {
            foreach (var (id, video) in await models.VideosAsync(some, cancel))
            {
                titles[id.Value] = video.Title;
            }
        }

        return titles;
    }

    // A video counts as blocked if it was at any moment of its period. A channel is judged as its catalogue stood at the end.
    private async Task<Dictionary<(VideoId?, ChannelId?, Period), IReadOnlyList<Reason>?>> PastAsync(
        Caller caller,
        string? policyId,
        Region? region,
        IEnumerable<(VideoId? Video, ChannelId? Channel, Period Period)> rows,
        CancellationToken cancel
    )
    {
        using var loan = await projector.BorrowAsync(cancel);
        var (asked, found) = (rows.Distinct().ToList(), new Dictionary<(VideoId?, ChannelId?, Period), IReadOnlyList<Reason>?>());
        foreach (var some in asked.Where(each => each.Video is not null).GroupBy(each => each.Video!.Value).Chunk(ReadAtOnce))
        {
            var past = await history.ReadAsync(caller, some.Select(same => same.Key), policyId, region, cancel);
            some.SelectMany(same => same).ToList().ForEach(each => found[each] = past.Decide(each.Video!.Value, each.Period));
        }

        var channels = asked.Where(each => each.Channel is not null).ToLookup(each => each.Channel!.Value);
        foreach (var catalogue in await loan.Generation.Agenda.VideosOfAsync(channels.Select(same => same.Key)))
        {
            var past = await history.ReadAsync(caller, catalogue, policyId, region, cancel);
            channels[catalogue.Key].ToList().ForEach(each => found[each] = past.Decide(catalogue.Key, catalogue, each.Period.To)?.Reasons);
        }

        return found;
    }
}
