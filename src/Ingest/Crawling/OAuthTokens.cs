using System.Text.Json;
using System.Text.Json.Nodes;

namespace BrandSafe.Ingest.Crawling;

/// <summary>Trades a refresh token for access tokens. The file is an "authorized user" file, as Google's tools write it.</summary>
internal sealed class OAuthTokens(string? file, HttpClient http)
{
    private string? token;

    public void Forget() => token = null;

    public async Task<string> GetAsync(CancellationToken cancel)
    {
        if (token is null)
        {
            var (endpoint, form) = ReadFile();
            using var response = await http.PostAsync(endpoint, new FormUrlEncodedContent(form), cancel);
            token =
                response.IsSuccessStatusCode && Parse(await response.Content.ReadAsStringAsync(cancel))?["access_token"] is { } issued
                    ? $"{issued}"
                    : throw new ApiException(
                        Remedy.ChangeToken,
                        "oauth",
                        $"the OAuth provider gave no token (status {(int)response.StatusCode}); authorise again"
                    );
        }

        return token;
    }

    private static JsonObject? Parse(string json)
    {
        try
        {
            return JsonNode.Parse(json) as JsonObject;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private (Uri Endpoint, Dictionary<string, string> Form) ReadFile()
    {
        string[] needed = ["client_id", "client_secret", "refresh_token"];
        var saved = File.Exists(file) ? Parse(File.ReadAllText(file)) : null;
        return
            saved is not null
            && Array.TrueForAll(needed, saved.ContainsKey)
            && Uri.TryCreate($"{saved["token_uri"] ?? "https://oauth2.googleapis.com/token"}", UriKind.Absolute, out var endpoint)
            && endpoint is { Scheme: "https" } or { Scheme: "http", IsLoopback: true }
            ? (endpoint, new(needed.ToDictionary(name => name, name => $"{saved[name]}")) { ["grant_type"] = "refresh_token" })
            : throw new ApiException(
                Remedy.ChangeToken,
                "oauth",
                $"BRANDSAFE_YOUTUBE_OAUTH must name a JSON file with {string.Join(", ", needed)}"
            );
    }
}
