using System.Text.RegularExpressions;
using BrandSafe.Domain;
using BrandSafe.Domain.Access;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Crawling;
using BrandSafe.Grains.Storage;
using BrandSafe.Projections.Channels;
using BrandSafe.Projections.Policies;

namespace BrandSafe.Projections.Placements;

/// <summary>What a policy makes of a placement.</summary>
public enum PlacementDecision
{
    /// <summary>Suitable.</summary>
    Allow,

    /// <summary>Unsuitable.</summary>
    Block,

    /// <summary>On YouTube, but not known here yet. This is not the same as suitable.</summary>
    Unknown,

    /// <summary>A site or an app, which is not judged.</summary>
    NotYoutube,

    /// <summary>A broken link, or an id that a spreadsheet has mangled.</summary>
    Invalid,
}

/// <summary>One placement, with all its rows added up.</summary>
/// <param name="Placement">As the file names it.</param>
/// <param name="Line">Where it first appears.</param>
/// <param name="VideoId">For a video.</param>
/// <param name="ChannelId">For a channel.</param>
/// <param name="Decision">What the policy makes of it now.</param>
/// <param name="Reasons">Why it is not allowed.</param>
/// <param name="Impressions">Null if the file has none.</param>
/// <param name="Cost">Null if the file has none.</param>
public sealed record AuditedPlacement(
    string Placement,
    int Line,
    string? VideoId,
    string? ChannelId,
    PlacementDecision Decision,
    IReadOnlyList<Reason> Reasons,
    long? Impressions,
    decimal? Cost
);

/// <summary>Some of a report's placements. A share is of the whole file, from 0 to 1; null where the file has no such column.</summary>
/// <param name="Placements">How many.</param>
/// <param name="Impressions">Their impressions.</param>
/// <param name="Cost">Their cost.</param>
/// <param name="ImpressionShare">Their share of the impressions.</param>
/// <param name="CostShare">Their share of the cost.</param>
public sealed record Spend(int Placements, long? Impressions, decimal? Cost, double? ImpressionShare, double? CostShare);

/// <summary>The unsuitable placements that one category is a reason for.</summary>
/// <param name="Category">The category.</param>
/// <param name="Spend">A placement can count under several.</param>
public sealed record CategorySpend(RiskCategory Category, Spend Spend);

/// <summary>A report's totals.</summary>
/// <param name="PolicyId">The policy applied.</param>
/// <param name="Currency">If the file names one.</param>
/// <param name="Total">All placements.</param>
/// <param name="Suitable">Those allowed.</param>
/// <param name="Unsuitable">Those blocked.</param>
/// <param name="Unknown">YouTube placements that are not known here yet.</param>
/// <param name="NotYoutube">Sites and apps.</param>
/// <param name="Invalid">Those that could not be read.</param>
/// <param name="ByCategory">The unsuitable ones by category.</param>
public sealed record PlacementSummary(
    string PolicyId,
    string? Currency,
    Spend Total,
    Spend Suitable,
    Spend Unsuitable,
    Spend Unknown,
    Spend NotYoutube,
    Spend Invalid,
    IReadOnlyList<CategorySpend> ByCategory
);

/// <summary>A placement report, judged.</summary>
/// <param name="Placements">In the file's order.</param>
/// <param name="Summary">The totals.</param>
/// <param name="Exclusions">The URLs of the blocked placements, costliest first, ready to paste into an exclusion list.</param>
public sealed record PlacementAudit(IReadOnlyList<AuditedPlacement> Placements, PlacementSummary Summary, IReadOnlyList<string> Exclusions);

public sealed partial class PlacementAuditor(PolicyQueries policies, PolicyBook book, ChannelQueries known, WantedVideos wanted)
{
    public async Task<PlacementAudit> AuditAsync(Caller caller, byte[] file, string? policyId, Region? region, CancellationToken cancel)
    {
        var policy = book.Resolve(caller, policyId);
        var read = PlacementFile.Read(file);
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
        var placements = rows.GroupBy(each => each.Target.Video?.Value ?? each.Target.Channel?.Value ?? each.Target.Name)
            .Select(same =>
            {
                var (first, (name, video, channel)) = same.First();
                var reasons =
                    video is { } id ? videos.GetValueOrDefault(id)?.Reasons
                    : channel is { } owner ? channels.GetValueOrDefault(owner)?.Reasons
                    : null;
                var (decision, why) = reasons is null
                    ? Undecided(name, video, channel)
                    : (reasons.Count == 0 ? PlacementDecision.Allow : PlacementDecision.Block, null);
                return new AuditedPlacement(
                    name,
                    first.Line,
                    video?.Value,
                    channel?.Value,
                    decision,
                    reasons ?? [why!],
                    Sum(same.Select(each => each.Row.Impressions)),
                    Sum(same.Select(each => each.Row.Cost))
                );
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
                [.. byCategory.Where(each => each.Spend.Placements > 0)]
            ),
            [
                .. by[PlacementDecision.Block]
                    .OrderByDescending(each => each.Cost)
                    .Select(each => each.VideoId is { } id ? VideoId.Parse(id).Url : ChannelId.Parse(each.ChannelId!).Url),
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
        (names[0], VideoId.TryParse(names[0].TrimStart('\'')), Handle.TryParse(names[0]) is { } handle && handles.TryGetValue(handle, out var id) ? id : ChannelId.TryParse(names[0]));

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
}
