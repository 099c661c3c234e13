using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Observations;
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
                Country = Country(snippet["country"], origin) ?? Country(channel["brandingSettings"]["channel"]["country"], origin),
                PublishedAt = snippet["publishedAt"].Time(),
                Subscribers = counts["hiddenSubscriberCount"].Flag() == true ? null : counts["subscriberCount"].Count(),
                Videos = counts["videoCount"].Count(),
            },
        };
    }

    // An unknown country passes a policy's block, so a file's author must hear of a wrong one. Nobody could mend the API's.
    private static Region? Country(JsonValue code, Origin origin) =>
        code.Text() is null or "" ? null
        : origin.When.Source == Source.Api ? Region.TryParse(code.Text()!)
        : code.Parsed(Region.Parse);
}
