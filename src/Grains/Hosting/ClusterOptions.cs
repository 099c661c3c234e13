using System.Net;

namespace BrandSafe.Grains.Hosting;

/// <summary>What a node of a cluster does.</summary>
[Flags]
public enum Roles
{
    /// <summary>Hosts grains, and so judges videos; crawls, and reads Kafka.</summary>
    Ingest = 1,

    /// <summary>Holds shards, writes the read models, and takes its turn at what only one node should do.</summary>
    Index = 2,

    /// <summary>Answers the public API.</summary>
    Gateway = 4,
    All = Ingest | Index | Gateway,
}

/// <summary>Not a record, so that printing it shows no secret.</summary>
public sealed class ClusterOptions
{
    public const string SecretHeader = "BrandSafe-Cluster";

    /// <summary>Where the other nodes reach its silo. They reach its shards on the next port.</summary>
    public required IPEndPoint Address { get; init; }

    /// <summary>Decides which shards it holds, so it should outlast a change of address.</summary>
    public required string Name { get; init; }

    public required string Secret { get; init; }

    public Roles Roles { get; init; } = Roles.All;

    public int ShardCopies { get; init; } = 2;

    public IPEndPoint PeerAddress => new(Address.Address, Address.Port + 1);

    public Uri PeerUrl => new($"http://{PeerAddress}");

    public bool Has(Roles role) => Roles.HasFlag(role);
}
