using System.Net;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Ingest.Files;
using BrandSafe.Ingest.JsonFiles;

namespace BrandSafe.Ingest.DataApi;

/// <summary>
/// Resources that point at a video and say a little of it. Their fields look like a video's, but often mean something else.
/// </summary>
internal static class Listing
{
    public static VideoId VideoOf(JsonValue item) =>
        (item["contentDetails"]["videoId"].Parsed(VideoId.Parse) ?? item["snippet"]["resourceId"]["videoId"].Parsed(VideoId.Parse))
        ?? throw item.Wrong("is a playlist item that names no video");

    /// <summary>Its channel and time are those of the playlist, and of being added to it.</summary>
    public static VideoRecord PlaylistItem(JsonValue item, Origin origin)
    {
        var (snippet, video) = (item["snippet"], new VideoObservation(VideoOf(item), origin.When));
        var owner = snippet["videoOwnerChannelId"].Parsed(ChannelId.Parse);
        var isUpload = snippet["playlistId"].Text()?.StartsWith("UU", StringComparison.Ordinal) == true;
        return new VideoRecord(
            owner is null && snippet["title"].Text() is "Private video" or "Deleted video"
                ? video with
                {
                    Removed = true,
                }
                : video with
                {
                    Facts = new VideoFacts
                    {
                        ChannelId = owner ?? (isUpload ? snippet["channelId"].Parsed(ChannelId.Parse) : null),
                        PublishedAt = item["contentDetails"]["videoPublishedAt"].Time(),
                    },
                    Text = new VideoText
                    {
                        Title = snippet["title"].Text(),
                        Description = snippet["description"].Text(),
                        ChannelTitle = snippet["videoOwnerChannelTitle"].Text() ?? (isUpload ? snippet["channelTitle"].Text() : null),
                    },
                }
        );
    }

    /// <summary>Its title is escaped as HTML, and its description cut short.</summary>
    public static FileRecord SearchResult(JsonValue result, Origin origin)
    {
        var snippet = result["snippet"];
        return result["id"]["videoId"].Parsed(VideoId.Parse) is not { } id
            ? Owner(snippet, origin, result["id"]["channelId"].Parsed(ChannelId.Parse))
            : new VideoRecord(
                new VideoObservation(id, origin.When)
                {
                    Facts = new VideoFacts
                    {
                        ChannelId = snippet["channelId"].Parsed(ChannelId.Parse),
                        PublishedAt = snippet["publishedAt"].Time(),
                        Live = Json.FromCode<LiveStatus>(snippet["liveBroadcastContent"].Text() ?? ""),
                    },
                    Text = new VideoText
                    {
                        Title = WebUtility.HtmlDecode(snippet["title"].Text()),
                        Description = snippet["description"].Text(),
                        ChannelTitle = snippet["channelTitle"].Text(),
                    },
                    DescriptionIsExcerpt = true,
                }
            );
    }

    /// <summary>The channel that a playlist or a search result belongs to.</summary>
    public static ChannelRecord Owner(JsonValue snippet, Origin origin, ChannelId? id = null) =>
        new(
            new ChannelObservation(
                id ?? snippet["channelId"].Parsed(ChannelId.Parse) ?? throw snippet["channelId"].Wrong("is missing"),
                origin.When,
                snippet["channelTitle"].Text()
            )
        );

    /// <summary>A listed track has no words; it shows only that the video has captions.</summary>
    public static VideoRecord CaptionTrack(JsonValue track, Origin origin) =>
        new(
            new VideoObservation(
                track["snippet"]["videoId"].Parsed(VideoId.Parse) ?? throw track["snippet"]["videoId"].Wrong("is missing"),
                origin.When
            )
            {
                Facts = new VideoFacts { HasCaptions = true },
            }
        );
}
