using System.Buffers.Binary;
using System.Collections.Concurrent;
using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;

namespace BrandSafe.Tests.Scale;

/// <summary>A message of the CQL protocol, header and all.</summary>
internal sealed record CqlMessage(byte[] Bytes)
{
    public byte Opcode => Bytes[4];

    public static async Task<CqlMessage> ReadAsync(Stream input)
    {
        var header = new byte[9];
        await input.ReadExactlyAsync(header);
        var body = new byte[BinaryPrimitives.ReadInt32BigEndian(header.AsSpan(5))];
        await input.ReadExactlyAsync(body);
        return new([.. header, .. body]);
    }

    public CqlMessage Answer(byte opcode, params byte[] body) => new([0x84, 0, Bytes[2], Bytes[3], opcode, .. Int(body.Length), .. body]);

    public CqlMessage Error(int code) => Answer(0, [.. Int(code), 0, 2, .. "no"u8]);

    public CqlMessage OneCell(byte[] cell) => Answer(8, [.. Int(2), .. Int(4), .. Int(1), .. Int(1), .. Int(cell.Length), .. cell]);

    /// <summary>Gets a client as far as its first EXECUTE, for which it is null.</summary>
    public CqlMessage? Handshake() =>
        Opcode == 1 ? Answer(2)
        : Opcode == 9 ? Answer(8, [.. Int(4), 0, 1, 42])
        : null;

    private static byte[] Int(int value) => [(byte)(value >> 24), (byte)(value >> 16), (byte)(value >> 8), (byte)value];
}

/// <summary>Speaks the protocol's framing on loopback, and answers each request whenever the test does.</summary>
internal sealed class CqlServer : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentBag<TcpClient> clients = [];

    public CqlServer(Func<CqlMessage, Task<CqlMessage>> answer, X509Certificate2? certificate = null)
    {
        listener.Start();
        Host = new DnsEndPoint("127.0.0.1", ((IPEndPoint)listener.LocalEndpoint).Port);
        _ = Task.Run(async () =>
        {
            while (true)
            {
                _ = ServeAsync(await listener.AcceptTcpClientAsync(), answer, certificate);
            }
        });
    }

    public DnsEndPoint Host { get; }

    public void Dispose()
    {
        listener.Dispose();
        clients.ToList().ForEach(client => client.Dispose());
    }

    private async Task ServeAsync(TcpClient client, Func<CqlMessage, Task<CqlMessage>> answer, X509Certificate2? certificate)
    {
        clients.Add(client);
        await using Stream stream = certificate is null ? client.GetStream() : new SslStream(client.GetStream());
        await ((stream as SslStream)?.AuthenticateAsServerAsync(certificate!) ?? Task.CompletedTask);
        while (true)
        {
            _ = ReplyAsync(await CqlMessage.ReadAsync(stream));
        }

        async Task ReplyAsync(CqlMessage request)
        {
            var reply = await answer(request);
            lock (client)
            {
                stream.Write(reply.Bytes);
            }
        }
    }
}
