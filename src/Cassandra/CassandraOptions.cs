using System.Data.Common;
using System.Net;
using System.Text.RegularExpressions;

namespace BrandSafe.Cassandra;

/// <summary>How many replicas must answer. The numbers are the protocol's.</summary>
public enum Consistency
{
    One = 1,
    Two = 2,
    Three = 3,
    Quorum = 4,
    All = 5,
    LocalQuorum = 6,
    EachQuorum = 7,
    LocalOne = 10,
}

/// <summary>Not a record, so that printing it shows no password.</summary>
public sealed partial class CassandraOptions
{
    private const int DefaultPort = 9042;

    private static readonly string[] Keys =
    [
        "hosts",
        "keyspace",
        "username",
        "password",
        "tls",
        "cafile",
        "replicationfactor",
        "datacenter",
        "consistency",
        "timeout",
    ];

    public required IReadOnlyList<DnsEndPoint> Hosts { get; init; }

    public string Keyspace { get; init; } = "brandsafe";

    public string? Username { get; init; }

    public string? Password { get; init; }

    public bool Tls { get; init; }

    /// <summary>Certificates in PEM to trust, instead of the system's.</summary>
    public string? CaFile { get; init; }

    public int ReplicationFactor { get; init; } = 3;

    /// <summary>Null places replicas without regard to racks and data centres.</summary>
    public string? Datacenter { get; init; }

    public Consistency Consistency { get; init; } = Consistency.Quorum;

    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(12);

    /// <summary>Rows in one answer.</summary>
    public int PageSize { get; init; } = 2000;

    /// <summary>Reads "Hosts=a,b:9043;Username=me;Password=...".</summary>
    /// <exception cref="FormatException">Its message never quotes the text.</exception>
    public static CassandraOptions Parse(string text)
    {
        var parts = new DbConnectionStringBuilder();
        try
        {
            parts.ConnectionString = text;
        }
        catch (ArgumentException)
        {
            throw new FormatException("it should be like Hosts=a,b;Username=me;Password=...");
        }

        return parts.Keys.Cast<string>().Except(Keys).Any()
            ? throw new FormatException($"its keys are {string.Join(", ", Keys)}")
            : new CassandraOptions
            {
                Hosts = [.. (Text("hosts") ?? throw Wrong("hosts")).Split(',', StringSplitOptions.TrimEntries).Select(Host)],
                Keyspace = Name("keyspace")?.ToLowerInvariant() ?? "brandsafe",
                Username = Text("username"),
                Password = Text("password"),
                CaFile = Text("cafile"),
                Tls =
                    Text("tls") is not { } flag ? Text("cafile") is not null
                    : bool.TryParse(flag, out var on) ? on
                    : throw Wrong("tls"),
                ReplicationFactor = Number("replicationfactor") ?? 3,
                Datacenter = Name("datacenter"),
                Consistency =
                    Enum.TryParse<Consistency>((Text("consistency") ?? "quorum").Replace("_", ""), ignoreCase: true, out var level)
                    && Enum.IsDefined(level)
                        ? level
                        : throw Wrong("consistency"),
                Timeout = TimeSpan.FromSeconds(Number("timeout") ?? 12),
            };

        string? Text(string key) => parts.TryGetValue(key, out var value) ? $"{value}" : null;

        string? Name(string key) => Text(key) is var name && (name is null || Identifier().IsMatch(name)) ? name : throw Wrong(key);

        int? Number(string key) =>
            Text(key) is not { } digits ? null
            : int.TryParse(digits, out var number) && number is > 0 and < 10_000 ? number
            : throw Wrong(key);

        static DnsEndPoint Host(string host) =>
            Uri.TryCreate($"cql://{host}", UriKind.Absolute, out var url) && url.Host.Length > 0
                ? new(url.DnsSafeHost, url.Port < 0 ? DefaultPort : url.Port)
                : throw Wrong("hosts");

        static FormatException Wrong(string key) => new($"the value of {key} is missing or wrong");
    }

    [GeneratedRegex(@"^[A-Za-z][A-Za-z0-9_-]{0,47}\z")]
    private static partial Regex Identifier();
}
