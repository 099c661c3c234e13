using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;
using BrandSafe.Cassandra;
using BrandSafe.Domain;
using BrandSafe.Domain.Access;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Values;
using BrandSafe.Grains.Crawling;
using BrandSafe.Grains.Hosting;
using BrandSafe.GraphQL.Access;
using BrandSafe.Projections.Lake;

namespace BrandSafe.Cli;

/// <summary>The environment variables, described in docs/settings.md. An empty one counts as unset.</summary>
internal static class Settings
{
    public static string? Data => Read("BRANDSAFE_DATA");

    public static string? AdminKey => Read("BRANDSAFE_ADMIN_KEY");

    public static string? SigningKey => Read("BRANDSAFE_SIGNING_KEY");

    public static string? Database => Read("BRANDSAFE_DATABASE");

    /// <summary>Checked here, so that a mistake stops a node at its start and not at its first search.</summary>
    public static string? Ranking =>
        Read("BRANDSAFE_RANKING") is { } changes && Search.Scoring.RankingSettings.Parse(changes) is not null ? changes : null;

    public static bool Verbose => string.Equals(Read("BRANDSAFE_LOG"), "debug", StringComparison.OrdinalIgnoreCase);

    public static int Shards => Number("BRANDSAFE_SHARDS", 4, least: 1, most: 64);

    public static int RateLimit => Number("BRANDSAFE_RATE_LIMIT", 200, least: 1, most: 1_000_000);

    public static int PreBidCapacity => Number("BRANDSAFE_PREBID_CAPACITY", 5_000_000, least: 0, most: 100_000_000);

    public static TimeSpan PreBidStaleness => TimeSpan.FromSeconds(Number("BRANDSAFE_PREBID_STALENESS", 30, least: 1, most: 3600));

    public static OidcOptions? Oidc =>
        (Url("BRANDSAFE_OIDC_AUTHORITY"), Read("BRANDSAFE_OIDC_AUDIENCE")) switch
        {
            (null, null) => null,
            ({ } authority, { } audience) => new(authority, audience),
            _ => throw new InvalidInputException("Set both BRANDSAFE_OIDC_AUTHORITY and BRANDSAFE_OIDC_AUDIENCE, or neither."),
        };

    public static Retention Retention =>
        new(
            TimeSpan.FromDays(Number("BRANDSAFE_API_RETENTION_DAYS", 30, least: 1, most: 36_500)),
            Read("BRANDSAFE_FILE_RETENTION_DAYS") is null
                ? null
                : TimeSpan.FromDays(Number("BRANDSAFE_FILE_RETENTION_DAYS", 0, least: 1, most: 36_500))
        );

    public static YouTubeOptions YouTube =>
        new()
        {
            BaseUrl = Url("BRANDSAFE_YOUTUBE_URL") ?? YouTubeOptions.DefaultUrl,
            Keys = [.. List("BRANDSAFE_YOUTUBE_KEYS").Distinct()],
            Quota = QuotaRules.Parse(Read("BRANDSAFE_YOUTUBE_QUOTA")),
            RequestsPerSecond = Number("BRANDSAFE_YOUTUBE_RATE_LIMIT", 10, least: 1, most: 10_000),
            OAuthFile = Read("BRANDSAFE_YOUTUBE_OAUTH"),
            WebSub = (Url("BRANDSAFE_WEBSUB_CALLBACK"), Read("BRANDSAFE_WEBSUB_SECRET")) switch
            {
                (null, null) => null,
                ({ } callback, { Length: >= 16 and < 200 } secret) => new(
                    Url("BRANDSAFE_WEBSUB_HUB") ?? new("https://pubsubhubbub.appspot.com/subscribe"),
                    callback
                )
                {
                    Secret = secret,
                },
                _ => throw new InvalidInputException(
                    "Set both BRANDSAFE_WEBSUB_CALLBACK and a BRANDSAFE_WEBSUB_SECRET of 16 to 199 characters, or neither."
                ),
            },
        };

    public static ClusterOptions? Cluster =>
        Read("BRANDSAFE_CLUSTER_ADDRESS") is not { } address ? null
        : Database is null || AdminKey is null || SigningKey is null
            ? throw new InvalidInputException(
                "A cluster's nodes must share BRANDSAFE_DATABASE, BRANDSAFE_ADMIN_KEY and BRANDSAFE_SIGNING_KEY."
            )
        : new ClusterOptions
        {
            Address = Address(address)
                ?? throw new InvalidInputException(
                    "BRANDSAFE_CLUSTER_ADDRESS must be this node's own host or IP address and a port, such as 10.0.0.5:11111."
                ),
            Name = Read("BRANDSAFE_NODE_NAME") ?? address,
            Secret = Convert.ToHexString(HMACSHA256.HashData(Encoding.UTF8.GetBytes(AdminKey), "cluster"u8)),
            Roles = List("BRANDSAFE_ROLES")
                .Select(role =>
                    Json.FromCode<Roles>(role) ?? throw new InvalidInputException($"BRANDSAFE_ROLES takes {Json.AllCodes<Roles>()}.")
                )
                .DefaultIfEmpty(Roles.All)
                .Aggregate((all, role) => all | role),
            ShardCopies = Number("BRANDSAFE_SHARD_COPIES", 2, least: 1, most: 64),
        };

    public static KafkaOptions? Kafka =>
        Read("BRANDSAFE_KAFKA") is not { } brokers
            ? null
            : new KafkaOptions
            {
                Brokers = brokers,
                Prefix = Slug.Parse(Read("BRANDSAFE_KAFKA_PREFIX") ?? "brandsafe", "BRANDSAFE_KAFKA_PREFIX"),
                Properties = (Read("BRANDSAFE_KAFKA_PROPERTIES") is { } file ? File.ReadAllLines(file) : [])
                    .Select(line => line.Split('=', 2, StringSplitOptions.TrimEntries))
                    .Where(pair => pair is [[not '#', ..], _])
                    .GroupBy(pair => pair[0])
                    .ToDictionary(same => same.Key, same => same.Last()[1]),
            };

    public static CassandraOptions? Cassandra
    {
        get
        {
            try
            {
                return Read("BRANDSAFE_CASSANDRA") is { } text ? CassandraOptions.Parse(text) : null;
            }
            catch (FormatException error)
            {
                throw new InvalidInputException($"In BRANDSAFE_CASSANDRA, {error.Message}.");
            }
        }
    }

    public static LakeStore? Lake =>
        Read("BRANDSAFE_LAKE") is not { } place ? null
        : Read("BRANDSAFE_LAKE_ENDPOINT") is not { } endpoint ? LakeStore.At(place, null)
        : LakeStore.At(
            place,
            Uri.TryCreate(endpoint, UriKind.Absolute, out var url) && url.Scheme is "http" or "https"
                ? url
                : throw new InvalidInputException("BRANDSAFE_LAKE_ENDPOINT must be a URL.")
        );

    public static bool DeepTier =>
        Read("BRANDSAFE_DEEP_TIER")?.ToLowerInvariant() switch
        {
            null or "on" => true,
            "off" => false,
            var text => throw new InvalidInputException(
                $"BRANDSAFE_DEEP_TIER is {InvalidInputException.Quote(text)}; it must be on or off."
            ),
        };

    private static IPEndPoint? Address(string text)
    {
        try
        {
            return Uri.TryCreate($"tcp://{text}", UriKind.Absolute, out var url) && url.Port is > 0 and < 65_535 && url.Host != "0.0.0.0"
                ? new IPEndPoint(Dns.GetHostAddresses(url.DnsSafeHost).MinBy(each => each.AddressFamily)!, url.Port)
                : null;
        }
        catch (Exception error) when (error is SocketException or ArgumentException)
        {
            return null;
        }
    }

    // A key or a token travels to each of these.
    private static Uri? Url(string name) =>
        Read(name) is not { } text ? null
        : Uri.TryCreate(text, UriKind.Absolute, out var url) && url is { Scheme: "https" } or { Scheme: "http", IsLoopback: true } ? url
        : throw new InvalidInputException($"{name} must be an https:// URL, or an http:// one on this machine.");

    private static string[] List(string name) => Read(name)?.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries) ?? [];

    private static int Number(string name, int usual, int least, int most) =>
        Read(name) is not { } text ? usual
        : int.TryParse(text, out var number) && number >= least && number <= most ? number
        : throw new InvalidInputException($"{name} is {InvalidInputException.Quote(text)}; it must be a number from {least} to {most}.");

    private static string? Read(string name) => Environment.GetEnvironmentVariable(name)?.Trim() is { Length: > 0 } value ? value : null;
}
