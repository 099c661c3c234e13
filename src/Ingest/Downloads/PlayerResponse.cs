using System.Text.Json;
using BrandSafe.Domain;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Videos;
using BrandSafe.Ingest.DataApi;
using BrandSafe.Ingest.Files;
using BrandSafe.Ingest.JsonFiles;

namespace BrandSafe.Ingest.Downloads;

/// <summary>The player's data in a watch page that someone has saved.</summary>
internal static class PlayerResponse
{
    /// <summary>A video that plays everywhere lists 249 countries.</summary>
    private const int Everywhere = 249;

    public static bool Recognises(JsonValue record) => record["videoDetails"].Exists || record["playabilityStatus"].Exists;

    public static IEnumerable<FileRecord> ReadPage(byte[] page, Origin origin)
    {
        var name = "ytInitialPlayerResponse"u8;
        for (var rest = page.AsSpan(); rest.IndexOf(name) is >= 0 and var at;)
        {
            rest = rest[(at + name.Length)..].TrimStart("\"'] \t\r\n"u8);
            if (rest.StartsWith("="u8) && rest[1..].TrimStart(" \t\r\n"u8) is [(byte)'{', ..] json)
            {
                return JsonFile.ReadRecord(
                    new RawRecord(page.AsSpan(..^json.Length).Count((byte)'\n') + 1, json[..Length(json)].ToArray(), TooLarge: false),
                    origin
                );
            }
        }

        throw new InvalidInputException("this is HTML or XML, but neither captions nor a watch page with its ytInitialPlayerResponse");
    }

    public static VideoRecord Read(JsonValue response, Origin origin)
    {
        var (details, more) = (response["videoDetails"], response["microformat"]["playerMicroformatRenderer"]);
        var id = details["videoId"].Parsed(VideoId.Parse)
            ?? throw response.Wrong(
                "is a player response without a video: "
                    + $"{InvalidInputException.Quote(response["playabilityStatus"]["reason"].Text() ?? "no reason given")}"
            );
        var countries = more["availableCountries"].List(code => code.RequiredText());
        return new VideoRecord(
            new VideoObservation(id, origin.When)
            {
                Facts = new VideoFacts
                {
                    ChannelId = details["channelId"].Parsed(ChannelId.Parse),
                    PublishedAt = more["publishDate"].Time() ?? more["uploadDate"].Time(),
                    CategoryId = Categories.IdOf(more["category"].Text()),
                    DurationSeconds = details["lengthSeconds"].Number(0, int.MaxValue) is >= 1 and var seconds ? (int)seconds : null,
                    Live =
                        details["isUpcoming"].Flag() == true ? LiveStatus.Upcoming
                        : details["isLive"].Flag() == true ? LiveStatus.Live
                        : LiveStatus.None,
                    AgeRestricted = !more["isFamilySafe"].Flag(),
                    IsShort = more["isShortsEligible"].Flag(),
                    RegionRestriction =
                        countries is null ? null
                        : countries.Count >= Everywhere ? RegionRestriction.None
                        : new RegionRestriction(
                            [.. countries.Order(StringComparer.Ordinal).Select(Region.TryParse).OfType<Region>()],
                            null
                        ),
                },
                Text = new VideoText
                {
                    Title = details["title"].Text(),
                    Description = details["shortDescription"].Text(),
                    Tags = details["keywords"].List(tag => tag.RequiredText()),
                    ChannelTitle = details["author"].Text(),
                },
                Counts = new(details["viewCount"].Count(), more["likeCount"].Count()),
            }
        );
    }

    // Script follows the object. One that is broken is left whole, for the JSON reader to name its fault.
    private static int Length(ReadOnlySpan<byte> json)
    {
        try
        {
            var reader = new Utf8JsonReader(json);
            return reader.Read() && reader.TrySkip() ? (int)reader.BytesConsumed : json.Length;
        }
        catch (JsonException)
        {
            return json.Length;
        }
    }
}
