using BrandSafe.Domain;

namespace BrandSafe.Cli;

/// <summary>A mistyped name would quietly leave a default in force, so every variable of ours must be known.</summary>
internal static class SettingNames
{
    private const string Prefix = "BRANDSAFE_";

    public static IReadOnlyList<string> All { get; } =
    [
        .. """
            ADMIN_KEY API_RETENTION_DAYS CASSANDRA CLUSTER_ADDRESS DATA DATABASE DEEP_TIER FILE_RETENTION_DAYS KAFKA KAFKA_PREFIX
            KAFKA_PROPERTIES LAKE LAKE_ENDPOINT LOG NODE_NAME OIDC_AUDIENCE OIDC_AUTHORITY PREBID_CAPACITY PREBID_STALENESS RANKING
            RATE_LIMIT ROLES SHARDS SHARD_COPIES SIGNING_KEY WEBSUB_CALLBACK WEBSUB_HUB WEBSUB_SECRET YOUTUBE_KEYS YOUTUBE_OAUTH
            YOUTUBE_QUOTA YOUTUBE_RATE_LIMIT YOUTUBE_URL
            """.Split([' ', '\n']).Select(name => Prefix + name),
    ];

    /// <returns>The names of those that are set.</returns>
    public static List<string> RefuseUnknown()
    {
        var given = Environment
            .GetEnvironmentVariables()
            .Keys.Cast<string>()
            .Where(name => name.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase) && !IsForScripts(name))
            .Order(StringComparer.Ordinal)
            .ToList();
        return given.Except(All).FirstOrDefault() is { } unknown
            ? throw new InvalidInputException($"There is no setting {unknown}. Did you mean {Nearest(unknown)}?")
            : given;
    }

    private static string Nearest(string unknown) =>
        Prefix + Spelling.Nearest(All.Select(name => name[Prefix.Length..]), unknown[Prefix.Length..].ToUpperInvariant()).Name;

    private static bool IsForScripts(string name) =>
        name.StartsWith($"{Prefix}TEST_", StringComparison.Ordinal) || name is $"{Prefix}UPDATE_SNAPSHOTS" or $"{Prefix}PYTHON";
}
