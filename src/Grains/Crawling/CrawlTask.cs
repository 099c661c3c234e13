using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Grains.Crawling;

/// <summary>A kind of call. Of equally urgent work, what finds videos goes before what fetches them, so that batches fill.</summary>
public enum CrawlKind
{
    /// <summary>Lists a region's categories, to find their charts.</summary>
    Categories,

    /// <summary>A page of a trending chart.</summary>
    Chart,

    /// <summary>A page of search results.</summary>
    Search,

    /// <summary>Finds a channel by its handle or user name.</summary>
    Handle,

    /// <summary>Up to 50 channels.</summary>
    Channel,

    /// <summary>A page of a channel's uploads.</summary>
    Uploads,

    /// <summary>A page of a playlist.</summary>
    Playlist,

    /// <summary>Up to 50 videos.</summary>
    Video,

    /// <summary>A video's newest comments.</summary>
    Comments,

    /// <summary>One caption track.</summary>
    CaptionTrack,

    /// <summary>The list of a video's caption tracks.</summary>
    Captions,

    /// <summary>Renews a channel's upload notices.</summary>
    Subscribe,
}

/// <summary>The numbers are stored.</summary>
public enum CrawlPriority
{
    Routine = 10,

    /// <summary>Unknown, and asked about.</summary>
    Wanted = 20,

    /// <summary>Fast-moving, on a live list, or asked about by ad servers.</summary>
    InDemand = 30,
    Surging = 40,
    Upload = 50,
    Requested = 60,

    /// <summary>Its text will be erased unless it is fetched soon.</summary>
    Expiring = 70,
}

/// <summary>What a task hands on to those that follow from it, and how far it has come.</summary>
public sealed record CrawlDetails
{
    public static CrawlDetails None { get; } = new();

    public bool? Comments { get; init; }

    public bool? Captions { get; init; }

    /// <summary>Whether to follow the channels that it finds. Null only fetches a channel's own facts.</summary>
    public bool? Follow { get; init; }

    /// <summary>How many more videos to take.</summary>
    public int? Limit { get; init; }

    public string? PageToken { get; init; }

    /// <summary>Chooses the API key.</summary>
    public ChannelId? Channel { get; init; }

    public Region? Region { get; init; }

    public string? Category { get; init; }

    public string? Query { get; init; }

    public string? TopicId { get; init; }

    public DateTimeOffset? PublishedAfter { get; init; }

    public DateTimeOffset? PublishedBefore { get; init; }

    /// <summary>How many videos its earlier pages had.</summary>
    public int? Found { get; init; }

    /// <summary>What a walk will record when it ends.</summary>
    public ChannelCrawled? FirstPage { get; init; }

    public VideoId? Video { get; init; }

    public string? Language { get; init; }

    public bool? Automatic { get; init; }
}

/// <param name="Target">With its kind, this names the task: asking twice is asking once.</param>
public sealed record CrawlTask(CrawlKind Kind, string Target, CrawlPriority Priority, CrawlDetails Details)
{
    public static CrawlTask Video(VideoId id, CrawlPriority priority) => new(CrawlKind.Video, id.Value, priority, CrawlDetails.None);

    public static CrawlTask Uploads(ChannelId id) => new(CrawlKind.Uploads, id.Value, CrawlPriority.Upload, new() { Channel = id });

    /// <summary>A task that follows from this one.</summary>
    public CrawlTask Then(CrawlKind kind, string target, ChannelId? channel) =>
        new(
            kind,
            target,
            Priority,
            new()
            {
                Comments = Details.Comments,
                Captions = Details.Captions,
                Channel = channel,
            }
        );
}

public static class CrawlKinds
{
    public const int IdsPerCall = 50;

    /// <summary>Of one video's captions.</summary>
    public const int MostTracks = 2;

    /// <summary>The API method that it calls; null if it calls none.</summary>
    public static string? Method(this CrawlKind kind) =>
        kind switch
        {
            CrawlKind.Categories => "videoCategories.list",
            CrawlKind.Chart or CrawlKind.Video => "videos.list",
            CrawlKind.Search => "search.list",
            CrawlKind.Handle or CrawlKind.Channel => "channels.list",
            CrawlKind.Uploads or CrawlKind.Playlist => "playlistItems.list",
            CrawlKind.Comments => "commentThreads.list",
            CrawlKind.Captions => "captions.list",
            CrawlKind.CaptionTrack => "captions.download",
            _ => null,
        };
}
