using BrandSafe.Domain;
using BrandSafe.GraphQL.Access;

namespace BrandSafe.Cli;

/// <summary>The environment variables, described in docs/cli.md. An empty one counts as unset.</summary>
internal static class Settings
{
    public static string? Data => Read("BRANDSAFE_DATA");

    public static string? AdminKey => Read("BRANDSAFE_ADMIN_KEY");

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
        (Read("BRANDSAFE_OIDC_AUTHORITY"), Read("BRANDSAFE_OIDC_AUDIENCE")) switch
        {
            (null, null) => null,
            (null, _) or (_, null) => throw new InvalidInputException(
                "Set both BRANDSAFE_OIDC_AUTHORITY and BRANDSAFE_OIDC_AUDIENCE, or neither."
            ),
            var (text, audience)
                when Uri.TryCreate(text, UriKind.Absolute, out var url)
                    && url is { Scheme: "https" } or { Scheme: "http", IsLoopback: true } => new(url, audience),
            _ => throw new InvalidInputException("BRANDSAFE_OIDC_AUTHORITY must be the provider's https:// URL."),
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

    private static int Number(string name, int usual, int least, int most) =>
        Read(name) is not { } text ? usual
        : int.TryParse(text, out var number) && number >= least && number <= most ? number
        : throw new InvalidInputException($"{name} is {InvalidInputException.Quote(text)}; it must be a number from {least} to {most}.");

    private static string? Read(string name) => Environment.GetEnvironmentVariable(name)?.Trim() is { Length: > 0 } value ? value : null;
}
