using BrandSafe.Domain;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Searching;
using BrandSafe.Grains.Crawling;
using BrandSafe.Grains.Proof;
using BrandSafe.GraphQL.Access;

namespace BrandSafe.Cli;

/// <summary>The environment variables, described in docs/cli.md. An empty one counts as unset.</summary>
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
            Read("BRANDSAFE_FILE_RETENTION_DAYS") is null ? null : TimeSpan.FromDays(Number("BRANDSAFE_FILE_RETENTION_DAYS", 0, least: 1, most: 36_500))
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
                ({ } callback, { Length: >= 16 and < 200 } secret) => new(Url("BRANDSAFE_WEBSUB_HUB") ?? new("https://pubsubhubbub.appspot.com/subscribe"), callback) { Secret = secret },
                _ => throw new InvalidInputException("Set both BRANDSAFE_WEBSUB_CALLBACK and a BRANDSAFE_WEBSUB_SECRET of 16 to 199 characters, or neither."),
            },
        };

    public static bool DeepTier =>
        Read("BRANDSAFE_DEEP_TIER")?.ToLowerInvariant() switch
        {
            null or "on" => true,
            "off" => false,
            var text => throw new InvalidInputException(
                $"BRANDSAFE_DEEP_TIER is {InvalidInputException.Quote(text)}; it must be on or off."
            ),
        };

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
