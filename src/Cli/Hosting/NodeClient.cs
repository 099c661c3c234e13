using System.Net;
using System.Net.Sockets;
using System.Text.Json;
using BrandSafe.Domain;
using BrandSafe.Domain.Values;
using BrandSafe.GraphQL.Rest;
using Microsoft.Win32.SafeHandles;

namespace BrandSafe.Cli.Hosting;

/// <summary>
/// Sends a command's requests to the data folder's node. When nobody answers, this process becomes the node, also half-way through a
/// command; every request is safe to repeat.
/// </summary>
internal sealed class NodeClient : IAsyncDisposable
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(30);

    private readonly DataFolder folder;
    private readonly CancellationToken stopping;
    private readonly SafeFileHandle run;
    private readonly HttpClient http;
    private readonly SemaphoreSlim starting = new(1);
    private Node? own;

    public NodeClient(DataFolder folder, CancellationToken stopping)
    {
        (this.folder, this.stopping, run) = (folder, stopping, folder.OpenRunFolder());
        http = HttpOver(run);
    }

    /// <summary>A client of the socket in a data folder's run folder.</summary>
    public static HttpClient HttpOver(SafeFileHandle run) =>
        new(new SocketsHttpHandler { UseProxy = false, ConnectCallback = (_, cancel) => ConnectAsync(run, cancel) })
        {
            BaseAddress = new Uri("http://node"),
            Timeout = Timeout.InfiniteTimeSpan,
        };

    public static string Route(string path, params (string Name, string? Value)[] query) =>
        $"{path}?{string.Join('&', query.Select(each => $"{each.Name}={Uri.EscapeDataString(each.Value ?? "")}"))}";

    public Task<T> GetAsync<T>(string path) => SendAsync<T>(HttpMethod.Get, path, null);

    public Task<T> PostAsync<T>(string path, object? body = null) => SendJsonAsync<T>(HttpMethod.Post, path, body);

    public Task<T> SendJsonAsync<T>(HttpMethod method, string path, object? body) =>
        SendAsync<T>(method, path, JsonSerializer.SerializeToUtf8Bytes(body, Json.Stored));

    /// <summary>Null if no node answers; starts none.</summary>
    public async Task<NodeInfo?> PeekAsync()
    {
        try
        {
            return await SendOnceAsync<NodeInfo>(HttpMethod.Post, NodeRoutes.Info, null);
        }
        catch (HttpRequestException)
        {
            return null;
        }
    }

    public async ValueTask DisposeAsync()
    {
        http.Dispose();
        await starting.WaitAsync();
        await (own?.DisposeAsync() ?? default);
        starting.Dispose();
        run.Dispose();
    }

    public async Task<T> SendAsync<T>(HttpMethod method, string path, byte[]? body)
    {
        while (true)
        {
            var toOurselves = own is not null;
            try
            {
                return await SendOnceAsync<T>(method, path, body);
            }
            catch (HttpRequestException) when (!toOurselves)
            {
                await TryToBecomeNodeAsync();
            }
        }
    }

    private async Task TryToBecomeNodeAsync()
    {
        await starting.WaitAsync(stopping);
        try
        {
            own ??= await Node.TryStartAsync(folder, server: null, new NodeOptions(), stopping);
        }
        finally
        {
            starting.Release();
        }

        // Another process holds the lock, and is starting or stopping.
        await Task.Delay(own is null ? Tick : TimeSpan.Zero, stopping);
    }

    private async Task<T> SendOnceAsync<T>(HttpMethod method, string path, byte[]? body)
    {
        using var request = new HttpRequestMessage(method, path) { Content = body is null ? null : new ByteArrayContent(body) };
        using var response = await http.SendAsync(request, stopping);
        var answer = await response.Content.ReadAsByteArrayAsync(stopping);
        if (response.IsSuccessStatusCode)
        {
            return JsonSerializer.Deserialize<T>(answer, Json.Wire)!;
        }

        var detail = JsonSerializer.Deserialize<Problem>(answer, Json.Wire)!.Detail;
        throw response.StatusCode == HttpStatusCode.BadRequest ? new InvalidInputException(detail) : new CommandFailedException(detail);
    }

    private static async ValueTask<Stream> ConnectAsync(SafeFileHandle run, CancellationToken cancel)
    {
        var socket = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
        try
        {
            await socket.ConnectAsync(new UnixDomainSocketEndPoint(DataFolder.SocketIn(run)), cancel);
            return new NetworkStream(socket, ownsSocket: true);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }
}
