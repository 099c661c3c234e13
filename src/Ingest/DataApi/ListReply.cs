using BrandSafe.Domain;
using BrandSafe.Ingest.JsonFiles;

namespace BrandSafe.Ingest.DataApi;

internal static class ListReply
{
    /// <summary>The items of a <c>videos.list</c> reply, or the record itself if it is no reply.</summary>
    public static IEnumerable<JsonValue> Videos(JsonValue record)
    {
        if (record["error"] is { Exists: true } error)
        {
            var message = error.Element.ValueKind == System.Text.Json.JsonValueKind.Object ? error["message"].Text() : error.Text();
            throw record.Wrong($"is an error reply of the Data API, and holds no videos: {InvalidInputException.Quote(message ?? "")}");
        }

        return record["kind"].Text() switch
        {
            "youtube#videoListResponse" => record["items"].Items(),
            null when record["items"].Exists => record["items"].Items(),
            _ => [record],
        };
    }
}
