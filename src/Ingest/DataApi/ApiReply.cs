using System.Text.Json;
using BrandSafe.Domain;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Videos;
using BrandSafe.Ingest.Files;
using BrandSafe.Ingest.JsonFiles;

namespace BrandSafe.Ingest.DataApi;

/// <summary>Reads any list reply of the Data API, or one resource, with the extra keys that docs/importing.md describes.</summary>
internal static class ApiReply
{
    private const string Prefix = "youtube#",
        ListSuffix = "ListResponse";

    public static IEnumerable<FileRecord> Read(JsonValue record, Origin origin, PartGuard guard)
    {
        if (record["error"] is { Exists: true } error)
        {
            var message = error.Element.ValueKind == JsonValueKind.Object ? error["message"].Text() : error.Text();
            throw record.Wrong($"is an error reply of the Data API, and holds no videos: {InvalidInputException.Quote(message ?? "")}");
        }

        origin = origin with { When = origin.SeenAt(record["observedAt"].Time(), "observedAt") };
        var kind = record["kind"].Text();
        var isList = kind?.EndsWith(ListSuffix, StringComparison.Ordinal) ?? record["items"].Exists;
        if (kind == $"{Prefix}videoCategory{ListSuffix}")
        {
            return [new Notice(origin.Name, "a list of category names has nothing to import; they are built in")];
        }

        var items = isList ? record["items"].Items().ToList() : [record];
        var records = items.SelectMany(
            (item, index) =>
                guard(item, () => Resource(item, isList ? kind?[..^ListSuffix.Length] : null, origin).Select(each => Ranked(each, index)))
        );
        var absent = record["requestedIds"]
            .Items()
            .Select(id => id.Parsed(VideoId.Parse))
            .OfType<VideoId>()
            .Where(id => !items.Exists(item => item["id"].Is(id.Value)));
        List<FileRecord> all =
        [
            .. CommentResource.Gathered(records),
            .. absent.Select(id => new VideoRecord(new VideoObservation(id, origin.When) { Removed = true })),
        ];
        return all.Count > 0 ? all : [new Notice(origin.Name, "the reply lists no video, channel or comment")];

        FileRecord Ranked(FileRecord found, int index) =>
            found is VideoRecord(var video) && record["trendingRegion"].Parsed(Region.Parse) is { } region
                ? new VideoRecord(
                    video with
                    {
                        Trend = new VideoTrended(video.Provenance, region, (int?)record["firstRank"].Number(1, 10_000) + index),
                    }
                )
                : found;
    }

    private static IEnumerable<FileRecord> Resource(JsonValue item, string? listed, Origin origin) =>
        (item["kind"].Text() ?? listed ?? KindByShape(item)) switch
        {
            $"{Prefix}video" => [new VideoRecord(VideoResource.Read(item, origin))],
            $"{Prefix}channel" => [new ChannelRecord(ChannelResource.Read(item, origin))],
            $"{Prefix}playlistItem" => [Listing.PlaylistItem(item, origin)],
            $"{Prefix}searchResult" => [Listing.SearchResult(item, origin)],
            $"{Prefix}playlist" => [Listing.Owner(item["snippet"], origin)],
            $"{Prefix}commentThread" => CommentResource.Thread(item, origin),
            $"{Prefix}comment" => [CommentResource.Read(item, origin.Options.Video, origin)],
            $"{Prefix}caption" => [Listing.CaptionTrack(item, origin)],
            var other => throw item.Wrong($"is a {InvalidInputException.Quote(other)}, which says nothing of a video or a channel"),
        };

    // The "fields" parameter can strip a reply of its kinds.
    private static string KindByShape(JsonValue item) =>
        Prefix
        + (
            item["id"].Element.ValueKind == JsonValueKind.Object ? "searchResult"
            : item["snippet"]["resourceId"].Exists || item["contentDetails"]["videoId"].Exists ? "playlistItem"
            : item["snippet"]["topLevelComment"].Exists ? "commentThread"
            : item["snippet"]["textDisplay"].Exists || item["snippet"]["textOriginal"].Exists ? "comment"
            : ChannelId.TryParse($"{item["id"].Element}") is not null ? "channel"
            : "video"
        );
}
