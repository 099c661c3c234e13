using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using BrandSafe.Cassandra;
using CsCheck;
using Session = BrandSafe.Cassandra.Session;

namespace BrandSafe.Tests.Scale;

public sealed class CassandraClientTests
{
    private const string Recording = "tests/Scale/cassandra-frames.txt";
    private static readonly Statement Select = new("select body from t where id = ?", 7L);

    [Fact]
    public async Task Says_byte_for_byte_what_a_real_server_accepted_and_reads_its_answers()
    {
        if (RowStoreTests.RealCassandra is { } real && Checkout.UpdatesSnapshots)
        {
            await RecordAsync(real.Hosts[0]);
        }
        var (frames, differences) = (new Queue<string>(File.ReadLines(Checkout.PathTo(Recording))), new List<string>());
        using var server = new CqlServer(request =>
        {
            differences.AddRange(new[] { $"> {Convert.ToHexString(request.Bytes)}" }.Except([frames.Dequeue()]));
            return Task.FromResult(new CqlMessage(Convert.FromHexString(frames.Dequeue()[2..])));
        });

        await ConverseAsync(server.Host);

        Assert.Empty(differences);
        Assert.Empty(frames);
    }

    [Fact]
    public void A_damaged_answer_is_an_error_and_never_a_crash()
    {
        var answers = File.ReadLines(Checkout.PathTo(Recording))
            .Where(line => line[0] == '<')
            .Select(line => Convert.FromHexString(line[2..]))
            .Where(frame => frame.Length > 13);

        Gen.Select(Given.Among([.. answers]), Gen.Int[0, 9999], Gen.Byte, Gen.Int[0, 3])
            .ForAll(5000, sample =>
            {
                var body = sample.Item1[9..^sample.Item4];
                body[sample.Item2 % body.Length] = sample.Item3;
                var error = Record.Exception(() =>
                    new Cassandra.Protocol.Response(new((Cassandra.Protocol.Opcode)sample.Item1[4], body)).Page()
                );
                Assert.True(error is null or CassandraException, $"{error}");
            });
    }

    [Fact]
    public async Task Requests_are_under_way_together_and_each_gets_its_own_answer()
    {
        var (all, arrived) = (new TaskCompletionSource(), 0);
        using var server = new CqlServer(async request =>
        {
            if (request.Handshake() is { } answer)
            {
                return answer;
            }
            var order = Interlocked.Increment(ref arrived);
            _ = order == 50 && all.TrySetResult();
            await all.Task;
            await Task.Delay(50 - order);
            return request.OneCell(request.Bytes[^12..^4]);
        });
        using var session = new Session(new() { Hosts = [server.Host] });

        var rows = await Task.WhenAll(Enumerable.Range(0, 50).Select(number => session.ExecuteAsync(new(Select.Cql, (long)number))));

        Assert.Equal(Enumerable.Range(0, 50), rows.Select(each => (int)each[0].Bigint(0)!));
    }

    [Theory]
    [InlineData("down")]
    [InlineData("silent")]
    [InlineData("overloaded")]
    public async Task Another_host_answers_for_one_that_is(string trouble)
    {
        using var good = new CqlServer(request => Task.FromResult(request.Handshake() ?? request.OneCell([1])));
        using var bad = new CqlServer(request =>
            trouble == "silent"
                ? new TaskCompletionSource<CqlMessage>().Task
                : Task.FromResult(request.Handshake() ?? request.Error(0x1001))
        );
        (trouble == "down" ? bad : null)?.Dispose();
        using var both = new Session(new() { Hosts = [bad.Host, good.Host], Timeout = TimeSpan.FromSeconds(5) });
        using var alone = new Session(new() { Hosts = [bad.Host], Timeout = TimeSpan.FromSeconds(1) });

        var rows = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => both.ExecuteAsync(Select)));

        Assert.All(rows, each => Assert.Equal([1], each[0].Blob(0)));
        Assert.StartsWith(
            $"127.0.0.1:{bad.Host.Port}: ",
            (await Assert.ThrowsAsync<CassandraException>(() => alone.ExecuteAsync(Select))).Message
        );
    }

    [Fact]
    public async Task Tls_trusts_only_the_given_authority()
    {
        using var files = new TempFolder();
        using X509Certificate2 own = Certificate(),
            other = Certificate();
        using var server = new CqlServer(request => Task.FromResult(request.Handshake() ?? request.OneCell([1])), own);
        using Session trusting = Trusting(own),
            wary = Trusting(other);

        Assert.Single(await trusting.ExecuteAsync(Select));
        Assert.Contains("certificate", (await Assert.ThrowsAsync<CassandraException>(() => wary.ExecuteAsync(Select))).Message);

        Session Trusting(X509Certificate2 authority) =>
            new(
                CassandraOptions.Parse(
                    $"Hosts=127.0.0.1:{server.Host.Port};CaFile={files.Write(authority.Thumbprint, authority.ExportCertificatePem())}"
                )
            );

        static X509Certificate2 Certificate()
        {
            using var key = ECDsa.Create();
            var (request, names) = (new CertificateRequest("CN=test", key, HashAlgorithmName.SHA256), new SubjectAlternativeNameBuilder());
            names.AddIpAddress(IPAddress.Loopback);
            request.CertificateExtensions.Add(names.Build());
            return request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        }
    }

    [Theory]
    [InlineData("Password=hunter2")]
    [InlineData("Hosts=a;Pasword=hunter2")]
    [InlineData("Hosts=a;Keyspace=\"x\"\"hunter2\"")]
    [InlineData("Hosts=a;Consistency=hunter2")]
    [InlineData("hunter2")]
    public void A_wrong_setting_is_refused_without_being_quoted(string text) =>
        Assert.DoesNotContain("hunter2", Assert.Throws<FormatException>(() => CassandraOptions.Parse(text)).Message);

    // Signs in, writes out of order, deletes, pages, meets an error, and prepares again after the server has forgotten.
    private static async Task ConverseAsync(DnsEndPoint host)
    {
        const string Table = "create table frames.t (p text, c bigint, body blob, primary key (p, c))",
            Insert = "insert into frames.t (p, c, body) values (?, ?, ?)";
        using var session = new Session(
            new()
            {
                Hosts = [host],
                Username = "cassandra",
                Password = "cassandra",
                PageSize = 2,
            }
        );
        var select = new Statement("select c, body, p from frames.t where p = ?", "é");
        await session.DefineAsync("create keyspace frames with replication = {'class': 'SimpleStrategy', 'replication_factor': 1}");
        await session.DefineAsync(Table);
        foreach (
            var (key, body, timestamp) in new (long, byte[]?, long)[]
            {
                (1, [1], 10),
                (1, [2], 5),
                (2, null, 10),
                (3, [], 10),
                (-4, [0, 255], 10),
                (5, [5], 10),
            }
        )
        {
            await session.ExecuteAsync(new(Insert, "é", key, body) { Timestamp = timestamp });
        }

        var rows = await session.ExecuteAsync(select);
        var error = await Assert.ThrowsAsync<CassandraException>(() => session.ExecuteAsync(new("select nothing from frames.t")));
        await session.DefineAsync("drop table frames.t");
        await session.DefineAsync(Table);

        Assert.Equal([-4, 1, 2, 3, 5], rows.Select(row => row.Bigint(0)!.Value));
        Assert.Equal(
            [
                [0, 255],
                [1],
                null,
                [],
                [5],
            ],
            rows.Select(row => row.Blob(1))
        );
        Assert.Equal(("é", 0x2200, false), (rows[0].Text(2), error.Code, error.IsTransient));
        Assert.Empty(await session.ExecuteAsync(select));
        await session.DefineAsync("drop keyspace frames");
    }

    private static async Task RecordAsync(DnsEndPoint real)
    {
        var lines = new List<string>();
        using var upstream = new TcpClient(real.Host, real.Port);
        using var proxy = new CqlServer(async request =>
        {
            await upstream.GetStream().WriteAsync(request.Bytes);
            var answer = await CqlMessage.ReadAsync(upstream.GetStream());
            lines.AddRange($"> {Convert.ToHexString(request.Bytes)}", $"< {Convert.ToHexString(answer.Bytes)}");
            return answer;
        });
        await ConverseAsync(proxy.Host);
        await File.WriteAllLinesAsync(Checkout.PathTo(Recording), lines);
    }
}
