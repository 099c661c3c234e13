using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Regions;
using BrandSafe.Ingest.Files;
using BrandSafe.Ingest.JsonFiles;

namespace BrandSafe.Ingest.DataApi;

internal static class ChannelResource
{
    public static ChannelObservation Read(JsonValue channel, Origin origin)
    {
        var (snippet, counts) = (channel["snippet"], channel["statistics"]);
        var id = channel["id"].Parsed(ChannelId.Parse) ?? throw channel["id"].Wrong("is missing");
        return new ChannelObservation(id, origin.SeenAt(channel["observedAt"].Time(), "observedAt"), snippet["title"].Text())
        {
            Description = snippet["description"].Text(),

            // Before handles, this was a name without an @.
            Handle = Handle.TryParse(snippet["customUrl"].Text() ?? ""),
            Facts = new ChannelFacts
            {
                Country = Region.TryParse(snippet["country"].Text() ?? channel["brandingSettings"]["channel"]["country"].Text() ?? ""),
                PublishedAt = snippet["publishedAt"].Time(),
                Subscribers = counts["hiddenSubscriberCount"].Flag() == true ? null : counts["subscriberCount"].Count(),
                Videos = counts["videoCount"].Count(),
            },
        };
    }
}
