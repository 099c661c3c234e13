using System.Text.RegularExpressions;
using BrandSafe.Domain;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Grains.Crawling;

/// <summary>What to fetch from YouTube.</summary>
public sealed partial record CrawlRequest
{
    private const int MostTargets = 10_000;

    /// <summary>Videos, playlists and channels, by id, URL or @handle.</summary>
    public IReadOnlyList<string>? Targets { get; init; }

    /// <summary>Words to search for. Searches are scarce, so use them to find channels to start from.</summary>
    public string? Query { get; init; }

    /// <summary>Search by one of YouTube's topic ids, such as <c>/m/07yv9</c>.</summary>
    public string? TopicId { get; init; }

    /// <summary>Fetch the region's trending chart.</summary>
    public bool? Trending { get; init; }

    /// <summary>For the chart: a category's name or id, or <c>all</c> for each category's own chart.</summary>
    public string? Category { get; init; }

    /// <summary>For a search or the chart: an ISO 3166 code. The chart's default is US.</summary>
    public string? Region { get; init; }

    /// <summary>For a search.</summary>
    public DateTimeOffset? PublishedAfter { get; init; }

    /// <summary>For a search.</summary>
    public DateTimeOffset? PublishedBefore { get; init; }

    /// <summary>The most videos from each channel, playlist, search or chart. The default is all, but 50 from a search.</summary>
    public int? Limit { get; init; }

    /// <summary>Keep walking the channels' uploads. The default is true for those named, and false for those that a search finds.</summary>
    public bool? Follow { get; init; }

    /// <summary>Fetch each video's newest 100 comments too.</summary>
    public bool? Comments { get; init; }

    /// <summary>Fetch captions too. This needs OAuth, and works only for videos that its user may edit.</summary>
    public bool? Captions { get; init; }

    /// <summary>True if it is no video, playlist or channel.</summary>
    public static bool IsWords(string target) =>
        VideoId.TryParse(target) is null
        && ChannelId.TryParse(target) is null
        && Handle.TryParse(target) is null
        && !Playlist().IsMatch(target.Trim());

    internal List<CrawlTask> ToTasks()
    {
        var details = new CrawlDetails
        {
            Comments = Comments,
            Captions = Captions,
            Limit = Limit?.Within(1, 20_000, "limit"),
        };
        var (region, searches) = (Domain.Regions.Region.ParseOptional(Region), !string.IsNullOrWhiteSpace(Query) || TopicId is not null);
        (Targets?.Count ?? 0).Within(0, MostTargets, "number of targets");
        var tasks = (Targets ?? []).Select(target => Named(target ?? "", details)).ToList();
        if (searches)
        {
            var search = details with
            {
                Query = Query is null ? null : Storable.Text(Query.Trim(), 500, "query"),
                TopicId = TopicId is null ? null : Storable.Text(TopicId, 100, "topic id"),
                Region = region,
                PublishedAfter = PublishedAfter,
                PublishedBefore = PublishedBefore,
                Limit = Math.Min(Limit ?? CrawlKinds.IdsPerCall, CrawlCost.DeepestSearch),
                Follow = Follow,
            };
            tasks.Add(Task(CrawlKind.Search, $"{search.Query} {TopicId} {region} {PublishedAfter:u} {PublishedBefore:u}".Trim(), search));
        }

        if (Trending == true)
        {
            var category = Category is null ? null : Storable.Text(Category.Trim(), 100, "category");
            var chart = details with { Region = region ?? Domain.Regions.Region.Parse("US"), Category = category, Follow = Follow };
            tasks.Add(
                Task(
                    category?.All(char.IsAsciiDigit) == false ? CrawlKind.Categories : CrawlKind.Chart,
                    $"{chart.Region} {category}".Trim(),
                    chart
                )
            );
        }

        var unused =
            Category is not null && Trending != true ? "A category needs the trending chart."
            : (PublishedAfter ?? PublishedBefore) is not null && !searches ? "Dates need a search."
            : region is not null && !searches && Trending != true ? "A region needs a search or the trending chart."
            : null;
        return unused is null ? tasks : throw new InvalidInputException(unused);
    }

    private static CrawlTask Task(CrawlKind kind, string target, CrawlDetails details) =>
        new(kind, target, CrawlPriority.Requested, details);

    [GeneratedRegex(
        @"^((https?://)?((www|m|music)\.)?youtube\.com/(playlist|embed/videoseries)\?([^#]*&)?list=(?<id>[\w-]{12,64})|(?<id>(PL|UU|OL|FL)[\w-]{11,62})\z)",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Playlist();

    [GeneratedRegex(@"^(https?://)?((www|m)\.)?youtube\.com/(?<kind>user|c)/(?<name>[^/?#\s\0]{1,100})", RegexOptions.IgnoreCase)]
    private static partial Regex OldChannelUrl();

    private CrawlTask Named(string target, CrawlDetails details)
    {
        var channel = details with { Follow = Follow ?? true };
        return VideoId.TryParse(target) is { } video ? Task(CrawlKind.Video, video.Value, details)
            : ChannelId.TryParse(target) is { } id ? Task(CrawlKind.Channel, id.Value, channel with { Channel = id })
            : Handle.TryParse(target) is { } handle ? Task(CrawlKind.Handle, handle.Value, channel)
            : Playlist().Match(target.Trim()) is { Success: true } list ? Task(CrawlKind.Playlist, list.Groups["id"].Value, details)
            : OldChannelUrl().Match(target.Trim()) is { Success: true } old
                ? old.Groups["kind"].Value is "user" ? Task(CrawlKind.Handle, old.Groups["name"].Value, channel)
                    : throw new InvalidInputException("The API cannot look up a /c/ address. Use the channel's @handle or its id.")
            : throw new InvalidInputException(
                $"{InvalidInputException.Quote(target)} is not a video, playlist or channel. To search for it, give it as the query."
            );
    }
}
