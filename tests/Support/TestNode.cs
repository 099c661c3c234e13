using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;
using BrandSafe.Cli.Hosting;
using BrandSafe.Domain.Videos;
using BrandSafe.GraphQL.Access;
using BrandSafe.Ingest;
using BrandSafe.Ingest.Files;
using BrandSafe.Projections.Pipeline;
using Microsoft.Extensions.DependencyInjection;

namespace BrandSafe.Tests.Support;

/// <summary>A real node in this process, on a data folder of its own: PostgreSQL, a silo, Xapian and HTTP on loopback.</summary>
public class TestNode : IAsyncLifetime
{
    public const string Key = "test-admin-key";

    private readonly TempFolder temp = new();
    private Node? node;

    public HttpClient Http { get; private set; } = null!;

    public OidcOptions? Oidc { get; init; }

    public int RequestsPerSecond { get; init; } = 100_000;

    public int PreBidCapacity { get; init; } = 100_000;

    public TimeSpan PreBidStaleness { get; init; } = TimeSpan.FromMinutes(5);

    internal NodeOptions Options { get; set; } = new();

    internal DataFolder Folder => new(temp.PathTo("data"));

    public virtual async ValueTask InitializeAsync() => await StartAsync();

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        temp.Dispose();
        GC.SuppressFinalize(this);
    }

    public async Task StartAsync()
    {
        await BlankDatabase.ProvideAsync(Folder);
        var addresses = new ListenAddresses("http://127.0.0.1:0");
        node = await Node.TryStartAsync(
            Folder,
            new ServerOptions(addresses, () => Key, DeepTier: false)
            {
                Oidc = Oidc,
                RequestsPerSecond = RequestsPerSecond,
                PreBidCapacity = PreBidCapacity,
                PreBidStaleness = PreBidStaleness,
            },
            Options,
            default
        );
        Http = new HttpClient
        {
            BaseAddress = new Uri(addresses.Urls[0]),
            DefaultRequestHeaders = { { "Authorization", $"Bearer {Key}" } },
        };
    }

    public async Task StopAsync()
    {
        Http?.Dispose();
        await (Interlocked.Exchange(ref node, null)?.DisposeAsync() ?? default);
    }

    public T Get<T>()
        where T : notnull => node!.Services.GetRequiredService<T>();

    public async Task<IntakeResult> ImportAsync(params VideoObservation[] videos)
    {
        var result = await Get<Intake>().RecordAsync(videos);
        await Get<Projector>().SyncAsync(default);
        return result;
    }

    public Task<IntakeResult> ImportAsync(string path) =>
        ImportAsync([.. new FileReader([path], TimeProvider.System).Read().OfType<VideoRecord>().Select(record => record.Video)]);

    public Client As(string? secret) => new(Http.BaseAddress!, secret);

    public async Task<Client> AsAsync(string role, string advertiser = "acme") =>
        As((await PostAsync("/v1/keys", $$"""{"role": "{{role}}", "advertiser": "{{advertiser}}"}"""))["secret"].Text());

    public async Task<JsonNode> GetAsync(string path) => (await Http.GetFromJsonAsync<JsonNode>(path))!;

    public Task<HttpResponseMessage> SendAsync(string path, string json) =>
        Http.PostAsync(path, new StringContent(json, Encoding.UTF8, "application/json"));

    public async Task<JsonNode> PostAsync(string path, string json)
    {
        using var response = await SendAsync(path, json);
        var body = await response.Content.ReadAsStringAsync();
        Assert.True(response.IsSuccessStatusCode, body);
        return JsonNode.Parse(body)!;
    }

    /// <summary>The whole reply, errors included.</summary>
    public async Task<JsonNode> TryGraphQLAsync(string query)
    {
        using var response = await Http.PostAsJsonAsync("/graphql", new { query });
        return (await response.Content.ReadFromJsonAsync<JsonNode>())!;
    }

    public async Task<JsonNode> GraphQLAsync(string query)
    {
        var reply = await TryGraphQLAsync(query);
        Assert.True(reply["errors"] is null, reply.ToJsonString());
        return reply["data"]!;
    }
}

/// <summary>A node that holds the bundled sample.</summary>
public sealed class SampleNode : TestNode
{
    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await ImportAsync(Checkout.Sample);
    }
}

[CollectionDefinition(nameof(SampleNode))]
public sealed class SharingTheSample : ICollectionFixture<SampleNode>;

internal static class JsonNodes
{
    public static string Text(this JsonNode? node) => node!.GetValue<string>();

    public static long Number(this JsonNode? node) => node!.GetValue<long>();

    public static List<string> Column(this JsonNode? array, string name) => [.. array!.AsArray().Select(item => item![name]!.ToString())];
}
