using System.Text.Json;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Observations;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Ingest.Files;
using BrandSafe.Ingest.JsonFiles;

namespace BrandSafe.Ingest.DataApi;

/// <summary>Reads a Data API video resource, with the extra keys that docs/importing.md describes.</summary>
internal static class VideoResource
{
    private const double LongestVideoSeconds = 2_000_000;

    public static VideoObservation Read(JsonValue video, Origin origin)
    {
        var id = video["id"].Parsed(VideoId.Parse) ?? throw video["id"].Wrong("is missing");
        var observation = new VideoObservation(id, Seen(video, origin))
        {
            Facts = Facts(video),
            Text = Text(video),
            Counts = Counts(video["statistics"]),
            Series = video["engagement"]
                .List(sample => new EngagementSample(
                    sample["observedAt"].Exists ? Seen(sample, origin).ObservedAt : throw sample["observedAt"].Wrong("is missing"),
                    Counts(sample)
                )) ?? [],
        };
        return observation == new VideoObservation(id, observation.Provenance)
            ? throw video.Wrong("has an id but none of the parts of a Data API video (snippet, contentDetails, statistics, status)")
            : observation;
    }

    private static Provenance Seen(JsonValue record, Origin origin) =>
        origin.SeenAt(record["observedAt"].Time(), record["observedAt"].Path);

    private static VideoFacts Facts(JsonValue video)
    {
        var (snippet, details, status) = (video["snippet"], video["contentDetails"], video["status"]);
        var rating = details["contentRating"];
        var location = video["recordingDetails"]["location"];
        return new VideoFacts
        {
            ChannelId = snippet["channelId"].Parsed(ChannelId.Parse),
            PublishedAt = snippet["publishedAt"].Time(),
            CategoryId = (int?)snippet["categoryId"].Number(0, 9999),
            DefaultLanguage = snippet["defaultLanguage"].Language(),
            AudioLanguage = snippet["defaultAudioLanguage"].Language(),
            Live = Live(snippet["liveBroadcastContent"], video["liveStreamingDetails"]),

            // A broadcast that has not ended has the duration P0D.
            DurationSeconds = details["duration"].Parsed(IsoDuration.ToSeconds) is > 0 and var seconds ? seconds : null,
            HasCaptions = details["caption"].Flag(),
            LicensedContent = details["licensedContent"].Flag(),
            MadeForKids = status["madeForKids"].Flag(),
            AgeRestricted = rating.Exists ? rating["ytRating"].Text() == "ytAgeRestricted" : null,
            Ratings = rating.Exists ? Ratings(rating) : null,

            // The API leaves the key out for an unrestricted video; contentRating shows that the part is whole.
            RegionRestriction =
                details["regionRestriction"] is { Exists: true } restriction
                    ? new RegionRestriction(Regions(restriction["allowed"]), Regions(restriction["blocked"]))
                : rating.Exists ? RegionRestriction.None
                : null,
            Location = (location["latitude"].Number(-90, 90), location["longitude"].Number(-180, 180)) is ({ } latitude, { } longitude)
                ? new GeoPoint(latitude, longitude)
                : null,
        };
    }

    private static VideoText Text(JsonValue video) =>
        new()
        {
            Title = video["snippet"]["title"].Text(),
            Description = video["snippet"]["description"].Text(),
            Tags = video["snippet"]["tags"].List(tag => tag.RequiredText()),
            ChannelTitle = video["snippet"]["channelTitle"].Text(),
            Captions = video["captions"]
                .List(track => new CaptionTrack(
                    track["language"].Language() ?? "und",
                    track["automatic"].Flag() ?? false,
                    track["cues"].List(Cue) ?? []
                )) ?? [],
            Comments = video["comments"]
                .List(comment => new Comment(
                    comment["id"].Text(),
                    comment["authorChannelId"].Parsed(ChannelId.Parse)?.Value,
                    comment["text"].RequiredText(),
                    comment["publishedAt"].Time()
                ))
                is { } comments
                ? [.. comments.OrderBy(comment => comment.PublishedAt)]
                : [],
        };

    private static CaptionCue Cue(JsonValue cue)
    {
        var start = cue["startSeconds"].Number(0, LongestVideoSeconds) ?? throw cue["startSeconds"].Wrong("is missing");
        var end = cue["endSeconds"].Number(start, LongestVideoSeconds) ?? start;
        return new CaptionCue((int)Math.Round(start * 1000), (int)Math.Round(end * 1000), cue["text"].RequiredText());
    }

    private static Engagement Counts(JsonValue counts) =>
        new(counts["viewCount"].Count(), counts["likeCount"].Count(), counts["dislikeCount"].Count(), counts["commentCount"].Count());

    private static LiveStatus? Live(JsonValue content, JsonValue details) =>
        content.Text() is { Length: > 0 } code ? Json.FromCode<LiveStatus>(code) ?? LiveStatus.None
        : !details.Exists ? null
        : details["actualEndTime"].Exists ? LiveStatus.None
        : details["actualStartTime"].Exists ? LiveStatus.Live
        : LiveStatus.Upcoming;

    private static ValueList<string> Ratings(JsonValue rating) =>
        [
            .. rating
                .Element.EnumerateObject()
                .Where(board => board.Value.ValueKind == JsonValueKind.String && !board.NameEquals("ytRating"))
                .Select(board => new JsonValue(board.Value, rating.Path).RequiredText())
                .Where(code => code.All(char.IsAsciiLetterOrDigit))
                .Order(),
        ];

    // YouTube also names places that ISO 3166 has dropped. No campaign can ask about those, so they are left out.
    private static ValueList<Region>? Regions(JsonValue codes) =>
        codes.List(code => code.RequiredText() is { Length: 2 } text ? Region.TryParse(text) : code.Parsed(Region.Parse)) is { } regions
            ? [.. regions.OfType<Region>().Distinct().OrderBy(region => region.Value, StringComparer.Ordinal)]
            : null;
}
