namespace BrandSafe.Grains.Crawling;

/// <param name="Callback">The address at which the hub can reach this gateway's <c>/websub</c>.</param>
public sealed record WebSubOptions(Uri Hub, Uri Callback)
{
    public required string Secret { get; init; }

    public override string ToString() => $"{Hub}";
}

/// <summary>The crawler's settings. Not a record, so that printing it shows no key.</summary>
public sealed class YouTubeOptions
{
    public static Uri DefaultUrl { get; } = new("https://youtube.googleapis.com/");

    public Uri BaseUrl { get; init; } = DefaultUrl;

    /// <summary>Without any, nothing is crawled.</summary>
    public IReadOnlyList<string> Keys { get; init; } = [];

    public QuotaRules Quota { get; init; } = QuotaRules.Parse(null);

    public int RequestsPerSecond { get; init; } = 10;

    /// <summary>A JSON file with an OAuth client and a refresh token, for captions.</summary>
    public string? OAuthFile { get; init; }

    public WebSubOptions? WebSub { get; init; }

    /// <summary>Between two walks of a channel that uploads all the time.</summary>
    public TimeSpan ShortestWait { get; init; } = TimeSpan.FromHours(1);

    /// <summary>Before the second try of a call. Later waits are longer.</summary>
    public TimeSpan FirstBackoff { get; init; } = TimeSpan.FromSeconds(1);
}
