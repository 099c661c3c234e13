using System.Text.Json;
using System.Text.Json.Nodes;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;
using CsCheck;

namespace BrandSafe.Tests.Policies;

/// <summary>Policies whose words, videos and channels are those of the bundled sample.</summary>
internal static class RandomPolicies
{
    public static JsonNode[] Sample { get; } =
    [.. File.ReadLines(Checkout.Sample).Select(line => JsonNode.Parse(line)!).Where(video => video["snippet"] is not null)];

    public static Gen<string> Regions { get; } = Given.Among("DE", "BR", "US", "GB");

    public static Gen<string> Yaml { get; } = Policies();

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
        return Gen.Select(
            levels,
            Gen.Dictionary(Regions, levels)[0, 2],
            words.Array[2],
            placements.Array[2],
            Given.Among<string[]>([], [], ["en"], ["es", "de"]),
            Given.Among("allow", "block").Array[4],
            Given.Among<int?>(null, 0, 33, 34, 66, 67).Array[3],
            (levels, regions, words, placements, languages, flags, percents) =>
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
                    },
                    Json.Stored
                )
        );
    }
}
