using System.Globalization;
using System.IO.Compression;
using BrandSafe.Domain;
using BrandSafe.Projections.Pipeline;
using Parquet;
using Parquet.Serialization;

namespace BrandSafe.Projections.Lake;

/// <summary>A run of the log that was recorded on one day. Each table has one file for it.</summary>
/// <param name="First">The position of its first event.</param>
internal sealed record LakePart(DateOnly Day, long First)
{
    public static LakePart Named(string path) =>
        new(
            DateOnly.ParseExact(path.Split('/')[^2].Split('=')[1], "O", CultureInfo.InvariantCulture),
            long.Parse(Path.GetFileNameWithoutExtension(path), CultureInfo.InvariantCulture)
        );

    public string PathIn(string table) => $"{table}/date={Day:O}/{First:D16}.parquet";
}

/// <summary>The lake's folders, as docs/scaling.md describes them.</summary>
internal static class LakeLayout
{
    public const string Content = "bronze/content",
        Videos = "silver/videos",
        Features = "silver/features",
        Verdicts = "gold/verdicts",
        Events = "gold/events";
    public const string Snapshots = "snapshots",
        Checkpoint = "checkpoint.json";

    private static readonly ParquetOptions Options = new()
    {
        CompressionMethod = CompressionMethod.Zstd,
        CompressionLevel = CompressionLevel.Fastest,
    };

    public static string Snapshot(string generation, int part) => $"{Snapshots}/layout={Generations.Layout}/{generation}/{part}.tar";

    public static string Model(string version, string file) => $"models/{version}/{file}";

    /// <summary>In the log's order. A part counts once its events are written, which is done last.</summary>
    public static async Task<List<LakePart>> PartsAsync(this LakeStore lake, CancellationToken cancel) =>
        [
            .. (await lake.ListAsync(Events, cancel))
                .Where(file => file.Path.EndsWith(".parquet", StringComparison.Ordinal))
                .Select(file => LakePart.Named(file.Path))
                .OrderBy(part => part.First),
        ];

    public static async Task WriteTableAsync<T>(this LakeStore lake, string path, IEnumerable<T> rows, CancellationToken cancel)
    {
        using var bytes = new MemoryStream();
        await ParquetSerializer.SerializeAsync(rows, bytes, Options, cancellationToken: cancel);
        bytes.Position = 0;
        await lake.WriteAsync(path, bytes, cancel);
    }

    public static async Task<IList<T>> ReadTableAsync<T>(this LakeStore lake, string path, CancellationToken cancel)
        where T : class, new()
    {
        using var bytes = new MemoryStream();
        await using (var file = await lake.OpenAsync(path, cancel) ?? throw new UnavailableException($"The lake has lost {path}."))
        {
            await file.CopyToAsync(bytes, cancel);
        }

        try
        {
            return (await ParquetSerializer.DeserializeAsync<T>(bytes, cancellationToken: cancel)).Data;
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            throw new UnavailableException($"The lake's {path} is damaged: {error.Message}");
        }
    }
}
