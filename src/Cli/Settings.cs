using BrandSafe.Domain;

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

    public static int Shards =>
        Read("BRANDSAFE_SHARDS") switch
        {
            null => 4,
            var text when int.TryParse(text, out var count) && count is >= 1 and <= 64 => count,
            var text => throw new InvalidInputException(
                $"BRANDSAFE_SHARDS is {InvalidInputException.Quote(text)}; it must be a number from 1 to 64."
            ),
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

    private static string? Read(string name) => Environment.GetEnvironmentVariable(name)?.Trim() is { Length: > 0 } value ? value : null;
}
