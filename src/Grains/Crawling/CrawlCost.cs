using BrandSafe.Domain.Channels;

namespace BrandSafe.Grains.Crawling;

/// <summary>What a crawl would spend on one method.</summary>
/// <param name="Method">Such as <c>videos.list</c>.</param>
/// <param name="Bucket">The daily allowance that pays for it.</param>
/// <param name="Units">If each channel and playlist of unknown size has one page of videos.</param>
/// <param name="MostUnits">If each is as long as the API or the limit allows.</param>
public sealed record MethodCost(string Method, string Bucket, long Units, long MostUnits);

/// <summary>What a crawl would spend, without retries.</summary>
/// <param name="Units">Of the main allowance, if each channel and playlist of unknown size has one page of videos.</param>
/// <param name="MostUnits">The same, if each is as long as the API or the limit allows.</param>
/// <param name="SearchCalls">Calls of <c>search.list</c>.</param>
/// <param name="Methods">By method.</param>
public sealed record CrawlCost(long Units, long MostUnits, long SearchCalls, IReadOnlyList<MethodCost> Methods)
{
    /// <summary>How deep the API lets each kind of list go.</summary>
    internal const int DeepestSearch = 500,
        DeepestChart = 200,
        DeepestPlaylist = 20_000;

    /// <summary>About how many of YouTube's categories are in use.</summary>
    private const int Categories = 15;

    /// <param name="channels">What is known of the channels that the tasks name.</param>
    internal static CrawlCost Of(List<CrawlTask> tasks, Dictionary<string, ChannelState> channels, QuotaRules rules)
    {
        var (likely, most) = (Calls(tasks, channels, CrawlKinds.IdsPerCall), Calls(tasks, channels, DeepestPlaylist));
        most[CrawlKind.CaptionTrack] *= CrawlKinds.MostTracks;
        var methods = most.Where(calls => calls.Value > 0)
            .GroupBy(calls => calls.Key.Method()!, calls => calls.Key)
            .Select(kinds => (kinds, Price: rules.PriceOf(kinds.Key)))
            .Select(each => new MethodCost(
                each.kinds.Key,
                each.Price.Bucket,
                each.kinds.Sum(kind => likely[kind]) * each.Price.Units,
                each.kinds.Sum(kind => most[kind]) * each.Price.Units
            ))
            .ToList();
        var main = methods.FindAll(method => method.Bucket == QuotaRules.MainBucket);
        return new CrawlCost(main.Sum(method => method.Units), main.Sum(method => method.MostUnits), likely[CrawlKind.Search], methods);
    }

    private static long Pages(long items) => (items + CrawlKinds.IdsPerCall - 1) / CrawlKinds.IdsPerCall;

    private static Dictionary<CrawlKind, long> Calls(List<CrawlTask> tasks, Dictionary<string, ChannelState> channels, int unknownSize)
    {
        var calls = Enum.GetValues<CrawlKind>().ToDictionary(kind => kind, _ => 0L);
        foreach (var (kind, target, _, details) in tasks)
        {
            var known = channels.GetValueOrDefault(target);
            var charts =
                kind == CrawlKind.Categories && "all".Equals(details.Category, StringComparison.OrdinalIgnoreCase) ? Categories : 1;
            var (list, size) = kind switch
            {
                CrawlKind.Video => (kind, 1),
                CrawlKind.Search => (kind, DeepestSearch),
                CrawlKind.Chart or CrawlKind.Categories => (CrawlKind.Chart, DeepestChart),
                CrawlKind.Playlist => (kind, unknownSize),
                _ when known?.LastCrawl?.Whole == true => (CrawlKind.Uploads, CrawlKinds.IdsPerCall),
                _ => (CrawlKind.Uploads, Math.Min(DeepestPlaylist, known?.Facts.Videos ?? unknownSize)),
            };
            var videos = Math.Min(size, details.Limit ?? size);
            calls[kind] += list == kind ? 0 : 1;
            calls[list] += list == CrawlKind.Video ? 0 : Math.Max(1, Pages(videos)) * charts;
            Fetch(videos * charts, listedWhole: list == CrawlKind.Chart);
            if (details.Follow == true && list is CrawlKind.Search or CrawlKind.Chart)
            {
                var uploads = Math.Min(unknownSize, details.Limit ?? unknownSize);
                calls[CrawlKind.Channel] += videos * charts;
                calls[CrawlKind.Uploads] += videos * charts * Pages(uploads);
                Fetch(videos * charts * uploads, listedWhole: false);
            }

            void Fetch(long count, bool listedWhole)
            {
                calls[CrawlKind.Video] += listedWhole ? 0 : count;
                calls[CrawlKind.Comments] += details.Comments == true ? count : 0;
                calls[CrawlKind.Captions] += details.Captions == true ? count : 0;
                calls[CrawlKind.CaptionTrack] += details.Captions == true ? count : 0;
            }
        }

        (calls[CrawlKind.Video], calls[CrawlKind.Channel]) = (Pages(calls[CrawlKind.Video]), Pages(calls[CrawlKind.Channel]));
        return calls;
    }
}
