using System.Globalization;
using Microsoft.AspNetCore.Http;

namespace BrandSafe.Tests.Crawling;

/// <summary>
/// The parameters that the Data API takes, of those that we could send. A test holds them against its discovery document.
/// </summary>
internal sealed record ApiRules(string Path, int Units, string Parameters, string Parts = "", string Filters = "", int MostResults = 0)
{
    public static IReadOnlyList<ApiRules> All { get; } =
    [
        new(
            "search",
            1,
            "part q type safeSearch topicId regionCode publishedAfter publishedBefore maxResults pageToken",
            "snippet",
            MostResults: 50
        ),
        new(
            "videos",
            1,
            "part id chart regionCode videoCategoryId maxResults pageToken",
            "snippet contentDetails statistics status recordingDetails",
            "id chart",
            50
        ),
        new("channels", 1, "part id forHandle forUsername maxResults", "snippet statistics contentDetails", "id forHandle forUsername", 50),
        new("playlistItems", 1, "part playlistId maxResults pageToken", "snippet contentDetails", "playlistId", 50),
        new("commentThreads", 1, "part videoId maxResults order textFormat", "snippet replies", "videoId", 100),
        new("videoCategories", 1, "part regionCode", "snippet", "regionCode"),
        new("captions", 50, "part videoId", "snippet", "videoId"),
        new("captions/{id}", 200, "tfmt"),
    ];

    public static IReadOnlyDictionary<string, string[]> Choices { get; } =
        new Dictionary<string, string[]>
        {
            ["chart"] = ["mostPopular"],
            ["safeSearch"] = ["none", "moderate", "strict"],
            ["order"] = ["time", "relevance"],
            ["textFormat"] = ["html", "plainText"],
        };

    /// <summary>The API's reason for refusing a query; null if it would not.</summary>
    public string? Refusal(IQueryCollection query) =>
        query.Keys.Except([.. Parameters.Split(' '), "key"]).Any() || Choices.Any(choice => query[choice.Key].Except(choice.Value).Any())
            ? "invalidParameter"
        : Parts != "" && $"{query["part"]}".Split(',').Except(Parts.Split(' ')).Any() ? "unknownPart"
        : Filters != "" && Filters.Split(' ').Count(query.ContainsKey) != 1 ? "missingRequiredParameter"
        : $"{query["id"]}".Split(',').Length > 50 || (Path == "videos" && query.ContainsKey("id") && query.ContainsKey("maxResults"))
            ? "invalidFilters"
        : query.ContainsKey("maxResults") && int.Parse($"{query["maxResults"]}", CultureInfo.InvariantCulture) > MostResults
            ? "invalidParameter"
        : null;
}
