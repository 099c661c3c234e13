using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using BrandSafe.GraphQL.PreBid;
using CsCheck;

namespace BrandSafe.Tests.Gateway;

[Collection(nameof(SampleNode))]
public sealed class DirectPreBidTests(SampleNode node)
{
    [Fact]
    public async Task The_short_way_answers_as_the_executor_does()
    {
        var ids = Gen.Int[0, 210].Select(number => (object?)$"fiction{number:0000}");
        var odd = Given.Among<object?>("https://youtu.be/fiction0150", "<é\">", "", null, 7);
        var requests = new List<(Dictionary<string, object?> Variables, string Accept)>();
        Gen.Select(
                Gen.Frequency((30, ids), (1, odd)).List[0, 6],
                Given.Among<object?>(null, "strict", "relaxed", "strict", "nobody", 3),
                Given.Among("region", "region", "region", "regoin"),
                Given.Among<object?>(null, "DE", "us", "Atlantis"),
                Given.Among("*/*", "application/json", "application/graphql-response+json")
            )
            .ForAll(150, each => requests.Add(
                    (
                        new()
                        {
                            ["videoIds"] = each.Item1,
                            ["policyId"] = each.Item2,
                            [each.Item3] = each.Item4,
                        },
                        each.Item5
                    )
                ));
        var statuses = new HashSet<int>();

        foreach (var (variables, accept) in requests)
        {
            var id = PersistedOperations.ShippedHash("PreBid");
            var (direct, executed) = (
                await PostAsync(new { id, variables }, accept),
                await PostAsync(
                    new
                    {
                        id,
                        variables,
                        operationName = "PreBid",
                    },
                    accept
                )
            );

            Assert.Equal(executed, direct);
            statuses.Add(direct.Status);
        }

        Assert.Superset(new HashSet<int> { 200, 400 }, statuses);
    }

    private async Task<(int Status, string? MediaType, string Body)> PostAsync(object body, string accept)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, "/graphql")
        {
            Headers = { { "Accept", accept } },
            Content = new StringContent(JsonSerializer.Serialize(body), Encoding.UTF8, "application/json"),
        };
        using var response = await node.Http.SendAsync(request);
        return (
            (int)response.StatusCode,
            $"{response.Content.Headers.ContentType}",
            JsonNode.Parse(await response.Content.ReadAsStringAsync())!.ToJsonString()
        );
    }
}
