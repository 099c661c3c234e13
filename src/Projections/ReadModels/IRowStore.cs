namespace BrandSafe.Projections.ReadModels;

internal enum Table
{
    Video,
    Safety,
    Standing,
    Features,
    Captions,
    Engagement,
    Channel,
    Handle,
    ChannelVideo,
    CountryChannel,
}

/// <param name="Clustering">Empty where a partition has one row.</param>
/// <param name="Body">Null deletes the row.</param>
internal readonly record struct StoredRow(Table Table, string Partition, string Clustering, byte[]? Body);

/// <summary>
/// Holds generations of read models. Every read names its partitions, and none joins or scans, so a wide-column store will do.
/// </summary>
internal interface IRowStore
{
    /// <summary>Stored with each generation, so that a change of store is noticed.</summary>
    string Name { get; }

    /// <summary>Does nothing if the generation exists.</summary>
    Task CreateAsync(string generation);

    Task DeleteAllButAsync(IReadOnlyCollection<string> generations);

    /// <summary>0 before any write.</summary>
    Task<long> PositionAsync(string generation);

    /// <summary>
    /// Writes the rows as of a position of the log; no key may appear twice. The position is never durable before the rows. A write
    /// that is repeated, or that comes after one of a later position, changes no row that the later one wrote.
    /// </summary>
    Task ApplyAsync(string generation, IReadOnlyList<StoredRow> rows, long position);

    /// <summary>For each partition, its bodies by clustering key: falling for engagement, and otherwise rising.</summary>
    Task<List<byte[]>[]> ReadAsync(string generation, Table table, IReadOnlyList<string> partitions, CancellationToken cancel);
}
