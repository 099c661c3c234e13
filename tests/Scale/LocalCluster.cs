using System.Collections.Concurrent;
using System.Diagnostics;
using System.Security.Cryptography;
using BrandSafe.Cli.Hosting;

namespace BrandSafe.Tests.Scale;

/// <summary>Real processes that share one PostgreSQL and one Kafka.</summary>
internal sealed class LocalCluster : IAsyncDisposable
{
    private readonly TempFolder files = new();
    private readonly List<Product> products = [];
    private readonly string signingKey;
    private EmbeddedPostgres? postgres;

    public LocalCluster()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        signingKey = key.ExportPkcs8PrivateKeyPem();
    }

    public Broker Kafka { get; } = new();

    public async Task<Member> StartAsync(string name, string roles = "all")
    {
        postgres ??= await EmbeddedPostgres.StartAsync(new DataFolder(files.Root).Postgres, default);
        var product = new Product();
        products.Add(product);
        product.Settings["BRANDSAFE_DATABASE"] = postgres.ConnectionString.Replace("/self/", $"/{Environment.ProcessId}/");
        product.Settings["BRANDSAFE_CLUSTER_ADDRESS"] = $"127.0.0.1:{FreePorts()}";
        product.Settings["BRANDSAFE_NODE_NAME"] = name;
        product.Settings["BRANDSAFE_ROLES"] = roles;
        product.Settings["BRANDSAFE_ADMIN_KEY"] = TestNode.Key;
        product.Settings["BRANDSAFE_SIGNING_KEY"] = signingKey;
        product.Settings["BRANDSAFE_KAFKA"] = Kafka.Options.Brokers;
        product.Settings["BRANDSAFE_KAFKA_PREFIX"] = Kafka.Options.Prefix;
        product.Settings["BRANDSAFE_RATE_LIMIT"] = "100000";
        var (process, banner) = await product.ServeAsync();
        process.ErrorDataReceived += (_, line) => Log.Enqueue($"{DateTime.UtcNow:T} {name}: {line.Data}");
        process.BeginErrorReadLine();
        return new Member(product, process, new Client(new(banner["url"].Text()), TestNode.Key));
    }

    public ConcurrentQueue<string> Log { get; } = [];

    public async ValueTask DisposeAsync()
    {
        products.ForEach(product => product.Dispose());
        await (postgres?.DisposeAsync() ?? default);
        Kafka.Dispose();
        files.Dispose();
    }

    // Two in a row, below those that the system hands out by itself.
    private static int FreePorts()
    {
        var used = System
            .Net.NetworkInformation.IPGlobalProperties.GetIPGlobalProperties()
            .GetActiveTcpListeners()
            .Select(each => each.Port / 2)
            .ToHashSet();
        return 2 * Enumerable.Range(10_000, 5000).Shuffle().First(pair => !used.Contains(pair));
    }

    internal sealed record Member(Product Product, Process Process, Client Api);
}
