using BrandSafe.Domain;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Text;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Ingest.Captions;
using BrandSafe.Ingest.DataApi;
using BrandSafe.Ingest.Files;
using BrandSafe.Ingest.JsonFiles;

namespace BrandSafe.Ingest.Downloads;

/// <summary>What yt-dlp and youtube-dl write of a video, a playlist or a channel.</summary>
internal static class InfoJson
{
    private const long LatestSecond = 32_503_680_000;

    private static readonly string[] Marks =
    [
        "extractor",
        "extractor_key",
        "ie_key",
        "_type",
        "webpage_url",
        "upload_date",
        "uploader_id",
        "entries",
    ];

    public static bool Recognises(JsonValue record) => record["id"].Exists && Array.Exists(Marks, key => record[key].Exists);

    public static bool IsYouTube(JsonValue record) => Site(record)?.StartsWith("youtube", StringComparison.OrdinalIgnoreCase) != false;

    public static IEnumerable<FileRecord> Read(JsonValue record, Origin origin, PartGuard guard, ChannelObservation? tab = null)
    {
        if (!IsYouTube(record))
        {
            throw record.Wrong($"is from {InvalidInputException.Quote(Site(record)!)}, not from YouTube");
        }

        origin = origin with { When = origin.SeenAt(Seconds(record["epoch"]), "epoch") };
        var isList =
            record["_type"].Text() is "playlist"
            || record["entries"].Exists
            || Site(record)?.ToLowerInvariant() is "youtube:tab" or "youtubetab" or "youtube:playlist";
        return isList ? List(record, origin, guard) : [new VideoRecord(Video(record, origin, Uploader(record, origin) ?? tab))];
    }

    private static string? Site(JsonValue record) =>
        record["extractor"].Text()
        ?? record["extractor_key"].Text()
        ?? record["ie_key"].Text()
        ?? (
            Uri.TryCreate(record["webpage_url"].Text(), UriKind.Absolute, out var page)
            && !page.Host.Contains("youtu", StringComparison.Ordinal)
                ? page.Host
                : null
        );

    private static DateTimeOffset? Seconds(JsonValue value) =>
        value.Number(0, LatestSecond) is { } seconds ? DateTimeOffset.FromUnixTimeSeconds((long)seconds) : null;

    // Old files have the channel's id, if at all, as the uploader's.
    private static ChannelObservation? Uploader(JsonValue record, Origin origin) =>
        (
            record["channel_id"].Parsed(ChannelId.Parse)
            ?? ChannelId.TryParse(record["uploader_id"].Text() ?? "")
            ?? ChannelId.TryParse(record["channel_url"].Text() ?? "")
        )
            is { } id
            ? new ChannelObservation(id, origin.When, record["channel"].Text() ?? record["uploader"].Text())
            {
                Handle = Handle.TryParse(record["uploader_id"].Text() ?? ""),
                Facts = new() { Subscribers = record["channel_follower_count"].Count() },
            }
            : null;

    // A playlist's videos may be anyone's, so only a channel's own tab lends its entries a channel.
    private static List<FileRecord> List(JsonValue list, Origin origin, PartGuard guard)
    {
        var owner = Uploader(list, origin);
        var isChannel = list["webpage_url"].Text() is { } url
            ? !url.Contains("list=", StringComparison.Ordinal)
            : list["id"].Is(owner?.Id.Value);
        List<FileRecord> records =
        [
            .. owner is null
                ? []
                : new[] { new ChannelRecord(isChannel ? owner with { Description = list["description"].Text() } : owner) },
            .. list["entries"]
                .Items()
                .Where(entry => entry.Exists)
                .SelectMany(entry => guard(entry, () => Read(entry, origin, guard, isChannel ? owner : null))),
        ];
        return records.Count > 0 ? records : [new Notice(origin.Name, "the playlist lists no video")];
    }

    private static VideoObservation Video(JsonValue video, Origin origin, ChannelObservation? channel)
    {
        var seen = new VideoObservation(video["id"].Parsed(VideoId.Parse) ?? throw video["id"].Wrong("is missing"), origin.When);
        var title = video["fulltitle"].Text() ?? video["title"].Text();
        return title is "[Private video]" or "[Deleted video]"
            ? seen with
            {
                Removed = true,
            }
            : seen with
            {
                Facts = Facts(video) with { ChannelId = channel?.Id },
                Uploader = channel,
                Text = new VideoText
                {
                    Title = title,
                    Description = video["description"].Text(),
                    Tags = video["tags"].List(tag => tag.RequiredText()),
                    ChannelTitle = channel?.Title ?? video["channel"].Text() ?? video["uploader"].Text(),
                    Captions = [.. EmbeddedCaptions(video)],

                    // Their times are worked out from "2 years ago", and so differ in every download. The newest come first.
                    Comments =
                    [
                        .. video["comments"]
                            .Items()
                            .Reverse()
                            .Select(comment => new Comment(
                                comment["id"].Text(),
                                ChannelId.TryParse(comment["author_id"].Text() ?? "")?.Value,
                                comment["text"].Text() ?? "",
                                null
                            )),
                    ],
                },
                DescriptionIsExcerpt = video["_type"].Text() is "url" or "url_transparent" ? true : null,
                Chapters = video["chapters"]
                    .List(chapter => new Chapter(chapter["start_time"].Number(0, int.MaxValue) ?? 0, chapter["title"].Text() ?? "")),
                Counts = new(
                    video["view_count"].Count(),
                    video["like_count"].Count(),
                    video["dislike_count"].Count(),
                    video["comment_count"].Count()
                ),
            };
    }

    private static VideoFacts Facts(JsonValue video) =>
        new()
        {
            PublishedAt = Seconds(video["timestamp"])
                ?? video["upload_date"].Parsed(text => Times.Parse(text.Length == 8 ? $"{text[..4]}-{text[4..6]}-{text[6..]}" : text)),
            CategoryId = Categories.IdOf(video["categories"].Items().FirstOrDefault().Text()),
            AudioLanguage = video["language"].Language(),
            DurationSeconds = video["duration"].Number(0, int.MaxValue) is >= 1 and var seconds ? (int)Math.Round(seconds) : null,
            AgeRestricted = video["age_limit"].Count() is { } age ? age >= 18 : null,
            Live = video["live_status"].Text() switch
            {
                "is_live" => LiveStatus.Live,
                "is_upcoming" => LiveStatus.Upcoming,
                not null => LiveStatus.None,
                null => video["is_live"].Flag() is { } live ? (live ? LiveStatus.Live : LiveStatus.None) : null,
            },
            IsShort =
                video["media_type"].Text() is { } type ? type == "short"
                : $"{video["webpage_url"].Text()} {video["original_url"].Text()} {video["url"].Text()}".Contains(
                    "youtube.com/shorts/",
                    StringComparison.Ordinal
                )
                    ? true
                : null,
        };

    private static IEnumerable<CaptionTrack> EmbeddedCaptions(JsonValue video) =>
        video["requested_subtitles"]
            .Members()
            .Where(track => track.Value["data"].Exists && LanguageCode.IsTag(track.Name))
            .Select(track =>
                ParsedCaptions.Parse(track.Value["data"].RequiredText()).ToTrack(track.Name, !video["subtitles"][track.Name].Exists)
            )
            .Where(track => track.Cues.Count > 0);
}
