using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace BrandSafe.Tests.Support;

internal static class Answers
{
    /// <summary>What a system says of a query and its videos, without the times at which it was told of them.</summary>
    public static async Task<List<string>> OfAsync(Client client, string query)
    {
        // Equal scores go by the order of arrival, which two systems need not share.
        var found = await client.OkAsync(
            "POST /v1/search",
            new
            {
                query,
                policy_id = "none",
                limit = 100,
                ranking = new { popularity_boost = 1 },
            }
        );
        var ids = found["results"].Column("video_id");
        Assert.NotEmpty(ids);
        var videos = await Task.WhenAll(ids.Take(20).Select(id => client.OkAsync($"GET /v1/videos/{id}")));
        var bids = await client.OkAsync("POST /v1/classify", new { video_ids = ids });
        JsonNode[] all = [found["total_matched"]!, .. found["results"]!.AsArray().OfType<JsonNode>(), .. videos, bids["results"]!];
        return [.. all.Select(each => Regex.Replace(each.ToJsonString(), @"""\w+_at"":""[^""]*""", ""))];
    }
}
