using System.Text;
using System.Text.Json;
using BrandSafe.Domain.Content;
using BrandSafe.Grains.Hosting;
using BrandSafe.Grains.Storage;
using BrandSafe.Search.Queries;
using Npgsql;

namespace BrandSafe.Projections.Clustering;

/// <summary>What a node tells the others about itself. Shards are bits.</summary>
/// <param name="Next">The generation that it is building, or has just left.</param>
internal sealed record NodeReport(
    string Name,
    Uri Url,
    Roles Roles,
    string? Generation,
    long Shards,
    long Position,
    bool IsReady,
    string? Next,
    long NextShards,
    bool NextIsReady
)
{
    public long Serves(string generation) =>
        Generation == generation ? Shards
        : Next == generation ? NextShards
        : 0;
}

/// <summary>The cluster's living nodes, and calls to them. A lone node has none.</summary>
internal sealed class Peers(NpgsqlDataSource database, ProjectionOptions options) : IDisposable
{
    private const string Table = "brandsafe.nodes";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    private readonly Lazy<HttpClient> http = new(() =>
        new(
            new SocketsHttpHandler
            {
                UseProxy = false,
                AllowAutoRedirect = false,
                ConnectTimeout = TimeSpan.FromSeconds(1),
            }
        )
        {
            Timeout = Timeout.InfiniteTimeSpan,
            DefaultRequestHeaders = { { ClusterOptions.SecretHeader, options.Cluster!.Secret } },
        }
    );

    /// <summary>This node among them.</summary>
    public IReadOnlyList<NodeReport> All { get; private set; } = [];

    public IEnumerable<NodeReport> Others => All.Where(node => node.Name != options.Cluster!.Name);

    /// <summary>Each shard ranks the nodes in an order of its own, so that one coming or going moves only its own share.</summary>
    public static IEnumerable<NodeReport> Ranked(IEnumerable<NodeReport> nodes, int shard) =>
        nodes.OrderBy(node => ContentHash.Of(Encoding.UTF8.GetBytes($"{shard} {node.Name}")).Value, StringComparer.Ordinal);

    /// <summary>A node that has not reported for five seconds, by the database's clock, counts as gone.</summary>
    public async Task ExchangeAsync(NodeReport own) =>
        All = [
            own,
            .. await database.QueryAsync(
                $"""
                with told as (insert into {Table} values ($1, $2, now()) on conflict (name) do update set report = $2, seen_at = now())
                select report from {Table} where name <> $1 and seen_at > now() - interval '5 seconds' order by name
                """,
                [own.Name, JsonSerializer.Serialize(own)],
                row => JsonSerializer.Deserialize<NodeReport>(row.GetString(0))!
            ),
        ];

    public Task LeaveAsync() =>
        database.ExecuteAsync($"delete from {Table} where name = $1 or seen_at < now() - interval '1 day'", options.Cluster!.Name);

    /// <summary>
    /// Has every other node that answers catch up with the log to a position. One that does not will, or will be left out.
    /// </summary>
    public Task SyncAsync(long position, CancellationToken cancel) =>
        TellAllAsync($"{PeerService.Sync}?position={position}", TimeSpan.FromMinutes(1), cancel);

    /// <summary>Has every other node read the keys, policies and lists again.</summary>
    public Task RefreshCatalogsAsync() => TellAllAsync(PeerService.Catalog, Patience, CancellationToken.None);

    /// <summary>Has every other node that answers erase the files that it keeps.</summary>
    public Task EraseAsync(List<string> ids, CancellationToken cancel) =>
        TellAllAsync(PeerService.Erase, TimeSpan.FromMinutes(1), cancel, JsonSerializer.SerializeToUtf8Bytes(ids));

    public IShardRouter RouterFor(string generation) => new Router(this, generation);

    public async Task<HttpResponseMessage> CallAsync(NodeReport node, string route, byte[] body, CancellationToken cancel)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, new Uri(node.Url, route)) { Content = new ByteArrayContent(body) };
        var response = await http.Value.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancel);
        if (response.IsSuccessStatusCode)
        {
            return response;
        }

        response.Dispose();
        throw new HttpRequestException($"{node.Name} answered {(int)response.StatusCode}");
    }

    public void Dispose() => (http.IsValueCreated ? http.Value : null)?.Dispose();

    private Task TellAllAsync(string route, TimeSpan patience, CancellationToken cancel, byte[]? body = null) =>
        Task.WhenAll(
            Others.Select(async node =>
            {
                using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancel);
                limit.CancelAfter(patience);
                try
                {
                    using var done = await CallAsync(node, route, body ?? [], limit.Token);
                }
                catch (Exception error)
                    when (error is HttpRequestException or OperationCanceledException && !cancel.IsCancellationRequested)
                {
                    // It follows the log by itself, a moment later.
                }
            })
        );

    private sealed class Router(Peers peers, string generation) : IShardRouter
    {
        public IEnumerable<(string Node, long Shards)> Servers() => peers.Others.Select(node => (node.Name, node.Serves(generation)));

        public async Task<byte[]> CallAsync(string node, int operation, byte[] request, TimeSpan deadline)
        {
            using var limit = new CancellationTokenSource(deadline + TimeSpan.FromSeconds(1));
            var peer = peers.Others.FirstOrDefault(each => each.Name == node) ?? throw new HttpRequestException($"{node} has left");
            using var response = await peers.CallAsync(
                peer,
                $"{PeerService.Shards}?generation={generation}&operation={operation}",
                request,
                limit.Token
            );
            return await response.Content.ReadAsByteArrayAsync(limit.Token);
        }
    }
}
