using BrandSafe.Cassandra;
using BrandSafe.Domain.Content;
using BrandSafe.Grains.Crawling;
using BrandSafe.Grains.Hosting;
using BrandSafe.GraphQL.Access;
using BrandSafe.Projections.Lake;
using Npgsql;

namespace BrandSafe.Cli.Hosting;

/// <summary>What every node is set up with. The defaults come from the environment.</summary>
internal sealed record NodeOptions
{
    /// <summary>Null runs a PostgreSQL in the data folder.</summary>
    public string? Database { get; init; } = Settings.Database;

    public YouTubeOptions YouTube { get; init; } = Settings.YouTube;

    public Retention Retention { get; init; } = Settings.Retention;

    /// <summary>In PEM. Null uses the data folder's.</summary>
    public string? SigningKey { get; init; } = Settings.SigningKey;

    public ClusterOptions? Cluster { get; init; } = Settings.Cluster;

    public KafkaOptions? Kafka { get; init; } = Settings.Kafka;

    public CassandraOptions? Cassandra { get; init; } = Settings.Cassandra;

    public LakeStore? Lake { get; init; } = Settings.Lake;

    /// <summary>Runs once the tables exist, before anything reads them.</summary>
    public Func<NpgsqlDataSource, Task>? Prepare { get; init; }

    public override string ToString() => nameof(NodeOptions);
}

/// <summary>What a node needs beyond its own socket to be a server.</summary>
/// <param name="AdminKey">Called under the folder's lock, since it may make the key.</param>
internal sealed record ServerOptions(ListenAddresses Addresses, Func<string> AdminKey, bool DeepTier)
{
    public OidcOptions? Oidc { get; init; } = Settings.Oidc;

    public int RequestsPerSecond { get; init; } = Settings.RateLimit;

    public TimeSpan PreBidStaleness { get; init; } = Settings.PreBidStaleness;

    public int PreBidCapacity { get; init; } = Settings.PreBidCapacity;
}
