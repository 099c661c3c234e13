using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace BrandSafe.Tests.Support;

public sealed record Reply(int Status, JsonNode Body, TimeSpan? RetryAfter)
{
    /// <summary>The code of the first GraphQL error; null if there is none.</summary>
    public string? ErrorCode => Body["errors"] is { } errors ? $"{errors[0]!["extensions"]?["code"]}" : null;

    public JsonNode Ok()
    {
        Assert.True(Status == 200 && ErrorCode is null, $"{Status} {Body.ToJsonString()}");
        return Body["data"] ?? Body;
    }
}

/// <summary>Calls a node over HTTP with one key or token.</summary>
public sealed record Client(Uri Address, string? Secret)
{
    private static readonly HttpClient Http = new();

    /// <param name="route">A method, a space and a path.</param>
    /// <param name="body">Text and bytes are sent as they are, and anything else as JSON.</param>
    public async Task<Reply> SendAsync(string route, object? body = null)
    {
        using var request = new HttpRequestMessage(HttpMethod.Parse(route.Split(' ')[0]), new Uri(Address, route.Split(' ', 2)[1]));
        request.Headers.Authorization = Secret is null ? null : new("Bearer", Secret);
        request.Headers.Add("Accept", "application/json, text/event-stream;q=0.5");
        request.Content = body switch
        {
            null => null,
            byte[] bytes => new ByteArrayContent(bytes),
            _ => new StringContent(body as string ?? JsonSerializer.Serialize(body), Encoding.UTF8, "application/json"),
        };
        using var response = await Http.SendAsync(request);
        return new Reply(
            (int)response.StatusCode,
            JsonNode.Parse(await response.Content.ReadAsStringAsync())!,
            response.Headers.RetryAfter?.Delta
        );
    }

    public async Task<JsonNode> OkAsync(string route, object? body = null) => (await SendAsync(route, body)).Ok();

    public Task<Reply> GraphQLAsync(string query, object? variables = null) => SendAsync("POST /graphql", new { query, variables });

    public async Task<JsonNode> BidAsync(string videoId, string? policy = null, string? region = null) =>
        (
            await OkAsync(
                "POST /v1/classify",
                new
                {
                    video_ids = new[] { videoId },
                    policy_id = policy,
                    region,
                }
            )
        )["results"]![0]!;
}
