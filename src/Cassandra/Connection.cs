using System.Collections.Concurrent;
using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;
using System.Threading.Channels;
using BrandSafe.Cassandra.Protocol;

namespace BrandSafe.Cassandra;

/// <summary>
/// One socket to one host. Many requests are under way on it at once, each under a stream number that its answer carries.
/// </summary>
internal sealed class Connection : IDisposable
{
    private const int MostUnderWay = 512,
        FlushAt = 256 << 10;

    private readonly Stream socket;
    private readonly TimeSpan timeout;
    private readonly Channel<short> freeStreams = Channel.CreateUnbounded<short>();
    private readonly Channel<(short Stream, Frame Frame)> outgoing = Channel.CreateUnbounded<(short, Frame)>(new() { SingleReader = true });
    private readonly TaskCompletionSource<Frame>?[] waiting = new TaskCompletionSource<Frame>?[MostUnderWay];
    private readonly ConcurrentDictionary<string, Lazy<Task<byte[]>>> prepared = new();
    private volatile string? failure;

    private Connection(Stream socket, TimeSpan timeout)
    {
        (this.socket, this.timeout) = (socket, timeout);
        Enumerable.Range(0, MostUnderWay).ToList().ForEach(stream => freeStreams.Writer.TryWrite((short)stream));
        _ = PumpAsync(ReadAsync);
        _ = PumpAsync(WriteAsync);
    }

    public bool IsOpen => failure is null;

    public static async Task<Connection> OpenAsync(DnsEndPoint host, CassandraOptions options)
    {
        var client = new TcpClient { NoDelay = true };
        try
        {
            using var patience = new CancellationTokenSource(options.Timeout);
            await client.ConnectAsync(host.Host, host.Port, patience.Token);
            var connection = new Connection(
                options.Tls ? await SecureAsync(client.GetStream(), host.Host, options.CaFile, patience.Token) : client.GetStream(),
                options.Timeout
            );
            var answer = await connection.SendAsync(Requests.Startup(), patience.Token);
            if (answer.Opcode == Opcode.Authenticate)
            {
                const int BadCredentials = 0x0100;
                var username = options.Username
                    ?? throw new CassandraException(BadCredentials, "the server wants a username and a password");
                answer = await connection.SendAsync(Requests.Credentials(username, options.Password ?? ""), patience.Token);
            }

            return answer.Opcode is Opcode.Ready or Opcode.AuthSuccess
                ? connection
                : throw new CassandraException(null, "the server wants another kind of authentication");
        }
        catch (Exception error)
        {
            client.Dispose();
            throw error as CassandraException
                ?? new CassandraException(null, error is OperationCanceledException ? "no answer in time" : error.Message);
        }
    }

    public async Task<Response> SendAsync(Frame request, CancellationToken cancel)
    {
        var stream = await NextStreamAsync(cancel);
        var answer = waiting[stream] = new(TaskCreationOptions.RunContinuationsAsynchronously);
        try
        {
            // A stream is freed only by its answer, however late, so that it is never taken for the next request's.
            return new Response(
                outgoing.Writer.TryWrite((stream, request)) ? await answer.Task.WaitAsync(timeout, cancel) : throw Failed()
            );
        }
        catch (TimeoutException)
        {
            Close("no answer in time");
            throw Failed();
        }
    }

    /// <summary>A server forgets prepared statements when it restarts, runs short of room, or a table changes.</summary>
    public async Task<Response> ExecuteAsync(string cql, Func<byte[], Frame> request, CancellationToken cancel)
    {
        for (var again = false; ; again = true)
        {
            var id = prepared.GetOrAdd(cql, _ =>
                new(async () => (await SendAsync(Requests.Prepare(cql), CancellationToken.None)).PreparedId())
            );
            try
            {
                return await SendAsync(request(await id.Value.WaitAsync(cancel)), cancel);
            }
            catch (CassandraException error) when (error.Code == CassandraException.Unprepared || id.Value.IsFaulted)
            {
                prepared.TryRemove(KeyValuePair.Create(cql, id));
                if (again || id.Value.IsFaulted)
                {
                    throw;
                }
            }
        }
    }

    public void Dispose() => Close("the connection was closed");

    private static async Task<Stream> SecureAsync(Stream plain, string host, string? caFile, CancellationToken cancel)
    {
        var (secure, settings) = (
            new SslStream(plain),
            new SslClientAuthenticationOptions { TargetHost = host, EnabledSslProtocols = SslProtocols.None }
        );
        if (caFile is not null)
        {
            settings.CertificateChainPolicy = new()
            {
                TrustMode = X509ChainTrustMode.CustomRootTrust,
                RevocationMode = X509RevocationMode.NoCheck,
            };
            settings.CertificateChainPolicy.CustomTrustStore.ImportFromPemFile(caFile);
        }

        await secure.AuthenticateAsClientAsync(settings, cancel);
        return secure;
    }

    private CassandraException Failed() => new(null, failure ?? "the connection was closed");

    private async ValueTask<short> NextStreamAsync(CancellationToken cancel)
    {
        try
        {
            return await freeStreams.Reader.ReadAsync(cancel);
        }
        catch (ChannelClosedException)
        {
            throw Failed();
        }
    }

    private void Close(string cause)
    {
        failure ??= cause;
        outgoing.Writer.TryComplete();
        freeStreams.Writer.TryComplete();
        socket.Dispose();
        Array.ForEach(waiting, answer => answer?.TrySetException(Failed()));
    }

    private async Task PumpAsync(Func<Task> pump)
    {
        try
        {
            await pump();
        }
        catch (Exception error)
        {
            Close(error is EndOfStreamException ? "the server closed the connection" : error.Message);
        }
    }

    private async Task ReadAsync()
    {
        var input = new BufferedStream(socket, 1 << 16);
        while (true)
        {
            // A negative stream is an event, and we ask for none.
            var (stream, frame) = await Frame.ReadAsync(input, CancellationToken.None);
            if (stream is >= 0 and < MostUnderWay && Interlocked.Exchange(ref waiting[stream], null) is { } answer)
            {
                freeStreams.Writer.TryWrite(stream);
                answer.TrySetResult(frame);
            }
        }
    }

    // Whatever has queued up during one write goes out in the next.
    private async Task WriteAsync()
    {
        using var batch = new MemoryStream();
        while (await outgoing.Reader.WaitToReadAsync())
        {
            while (batch.Length < FlushAt && outgoing.Reader.TryRead(out var next))
            {
                next.Frame.WriteTo(batch, next.Stream);
            }

            await socket.WriteAsync(batch.GetBuffer().AsMemory(0, (int)batch.Length));
            batch.SetLength(0);
        }
    }
}
