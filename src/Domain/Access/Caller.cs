using System.Text.RegularExpressions;

namespace BrandSafe.Domain.Access;

/// <summary>What a key or token is for.</summary>
public enum Role
{
    /// <summary>Everything, for every advertiser.</summary>
    Admin,

    /// <summary>Searches, and manages one advertiser's policies and lists.</summary>
    Sales,

    /// <summary>Pre-bid and persisted operations only.</summary>
    AdServer,

    /// <summary>Reads videos, history, and one advertiser's policies and lists. Changes nothing.</summary>
    Auditor,

    /// <summary>Reads as an auditor does, and overrides verdicts, for all advertisers.</summary>
    Reviewer,
}

/// <summary>Who is asking.</summary>
/// <param name="Id">The key's id, or a token's subject. Never the secret.</param>
/// <param name="Advertiser">Whose policies and lists they work with. An admin may also name others.</param>
public sealed record Caller(string Id, Role Role, string Advertiser)
{
    public const string DefaultAdvertiser = "default";

    public static Caller Admin { get; } = new("admin", Role.Admin, DefaultAdvertiser);

    public bool MaySee(string advertiser) => Role == Role.Admin || Advertiser == advertiser;
}

public static partial class Slug
{
    /// <summary>A name that is safe in a stream key, a URL and a file name, in lower case.</summary>
    public static string Parse(string text, string what) =>
        text.Trim().ToLowerInvariant() is var slug && Form().IsMatch(slug)
            ? slug
            : throw new InvalidInputException(
                $"{InvalidInputException.Quote(text)} cannot be {what}; use up to 64 letters, digits, - and _."
            );

    [GeneratedRegex(@"^[a-z0-9][a-z0-9_-]{0,63}\z")]
    private static partial Regex Form();
}
