using System.Text.Json;
using System.Text.Json.Nodes;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using CsCheck;

namespace BrandSafe.Tests.Policies;

/// <summary>Policies whose words, videos and channels are those of the bundled sample.</summary>
internal static class RandomPolicies
{
    public static JsonNode[] Sample { get; } =
    [.. File.ReadLines(Checkout.Sample).Select(line => JsonNode.Parse(line)!).Where(video => video["snippet"] is not null)];

    public static Gen<string> Regions { get; } = Given.Among("DE", "BR", "US", "GB");

    public static Gen<string> Yaml { get; } = Policies();

    /// <summary>The sample's videos again, with the signals that these policies ask about. Some have none.</summary>
    public static IEnumerable<VideoObservation> Signals()
    {
        string?[] regions = ["US", "DE", null, "GB", "BR"];
        var channels = Sample.Select(video => video["snippet"]!["channelId"].Text()).Distinct().ToList();
        foreach (var (number, video) in Sample.Index().Where(each => each.Index % 4 > 0))
        {
            var (when, channel) = (Given.SeenAt(24 * 365 * -5), video["snippet"]!["channelId"].Text());
            yield return new(VideoId.Parse(video["id"].Text()), when)
            {
                Series = [new(when.ObservedAt.AddDays(-1), new(0)), new(when.ObservedAt, new(new long[] { 240, 252, 24_000 }[number % 3]))],
                Trend = Region.ParseOptional(regions[number % 5]) is { } chart ? new(when, chart, 1) : null,
                Uploader = new(ChannelId.Parse(channel), when, null)
                {
                    Facts = new() { Country = Region.ParseOptional(regions[channels.IndexOf(channel) % 5]) },
                },
            };
        }
    }

    private static Gen<string> Policies()
    {
        var keys = Given.Among(["default", .. Garm.Categories.Select(Json.Code)]);
        var levels = Gen.Dictionary(keys, Given.Among("none", "low", "medium", "high"))[0, 4];
        var words = Given.Among("crash", "road trip", "NEWS", "free", "it's", "cooking", "the city", "games", "london", "café").Array[0, 3];
        var placements = Gen.Select(
            Given.Among([.. Sample.Select(video => video["id"].Text())]).Array[0, 40],
            Given.Among([.. Sample.Select(video => video["snippet"]!["channelId"].Text())]).Array[0, 3],
            (videos, channels) => new { videos, channels }
        );
        var signals = Gen.Select(
            Given.Among<double?>(null, null, null, null, null, 0, 10, 10.5),
            Given.Among<double?>(null, null, 10.5, 500),
            Given.Among<string[]>([], [], [], [], [], ["DE", "BR"]),
            Given.Among<string[]>([], [], [], [], ["US"], ["US", "GB"]),
            Given.Among<string[]>([], ["DE"], ["DE", "BR"]),
            (least, most, popular, allowed, blocked) => (least, most, popular, allowed, blocked)
        );
        return Gen.Select(
            levels,
            Gen.Dictionary(Regions, levels)[0, 2],
            words.Array[2],
            placements.Array[2],
            Given.Among<string[]>([], [], ["en"], ["es", "de"]),
            Given.Among("allow", "block").Array[4],
            Given.Among<int?>(null, 0, 33, 34, 66, 67).Array[3],
            signals,
            (levels, regions, words, placements, languages, flags, percents, signals) =>
                JsonSerializer.Serialize(
                    new
                    {
                        levels,
                        regions,
                        blocked_words = words[0],
                        blocked_entities = words[1],
                        allow_list = placements[0],
                        block_list = placements[1],
                        languages,
                        made_for_kids = flags[0],
                        live = flags[1],
                        age_restricted = flags[2],
                        unrated = flags[3],
                        max_toxic_comment_percent = percents[0],
                        max_spam_comment_percent = percents[1],
                        min_like_percent = percents[2],
                        min_views_per_hour = signals.least,
                        max_views_per_hour = signals.most,
                        popular_in = signals.popular,
                        channel_countries = signals.allowed,
                        blocked_channel_countries = signals.blocked,
                    },
                    Json.Stored
                )
        );
    }
}
