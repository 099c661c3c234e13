using System.Net;
using System.Net.Sockets;
using BrandSafe.Domain;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace BrandSafe.Cli.Hosting;

/// <summary>Where a server listens.</summary>
internal sealed class ListenAddresses
{
    private const int DefaultPort = 5080;

    private readonly List<IPEndPoint> wanted;
    private readonly List<ListenOptions> bound = [];

    /// <param name="urls">
    /// Separated by semicolons. Null is loopback, on the usual port if it is free, so that folders run side by side.
    /// </param>
    public ListenAddresses(string? urls) =>
        wanted = urls is null
            ? [new IPEndPoint(IPAddress.Loopback, IsFree(DefaultPort) ? DefaultPort : 0)]
            : [.. urls.Split(';').Select(Parse)];

    /// <summary>With the real ports, once the server has started.</summary>
    public IReadOnlyList<string> Urls => [.. bound.Select(listener => $"http://{listener.IPEndPoint}")];

    public void ListenOn(KestrelServerOptions kestrel) => wanted.ForEach(address => kestrel.Listen(address, bound.Add));

    // Kestrel would take any other host name to mean every interface, which is no thing to get by a typo.
    private static IPEndPoint Parse(string url) =>
        Uri.TryCreate(url.Replace("//*", "//0.0.0.0").Replace("//+", "//0.0.0.0"), UriKind.Absolute, out var uri)
        && uri is { Scheme: "http", PathAndQuery: "/" }
        && IPAddress.TryParse(uri.Host == "localhost" ? "127.0.0.1" : uri.DnsSafeHost, out var address)
            ? new IPEndPoint(address, uri.Port)
            : throw new InvalidInputException(
                $"{InvalidInputException.Quote(url)} is not an address to listen on, like http://127.0.0.1:{DefaultPort}. "
                    + "For HTTPS, put a proxy in front."
            );

    private static bool IsFree(int port)
    {
        try
        {
            using var probe = new TcpListener(IPAddress.Loopback, port);
            probe.Start();
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }
}
