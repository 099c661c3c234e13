using System.Buffers;
using BrandSafe.Domain.Content;
using BrandSafe.Grains.Storage;

namespace BrandSafe.Ingest.Kafka;

/// <summary>The folder in which replies wait for Kafka. It is erased from even where Kafka is not set.</summary>
public sealed class Spool(string folder) : ITextKeeper
{
    public string Folder => folder;

    public Task EraseAsync(IReadOnlyCollection<string> ids, CancellationToken cancel)
    {
        var wanted = SearchValues.Create([.. ids], StringComparison.Ordinal);
        Files().FindAll(file => File.ReadAllText(file).AsSpan().ContainsAny(wanted)).ForEach(File.Delete);
        return Task.CompletedTask;
    }

    public Task ExpireAsync(Retention retention, DateTimeOffset now, CancellationToken cancel)
    {
        Files().FindAll(file => File.GetLastWriteTimeUtc(file) + retention.Api < now).ForEach(File.Delete);
        return Task.CompletedTask;
    }

    internal static string KeyOf(string file) => Path.GetFileName(file).Split('.')[1];

    internal void Park(string key, byte[] message) =>
        DurableFile.Write(Path.Combine(folder, $"{DateTime.UtcNow.Ticks}-{Guid.NewGuid():N}.{key}.json"), message);

    /// <summary>Oldest first.</summary>
    internal List<string> Files() =>
        Directory.Exists(folder) ? [.. Directory.GetFiles(folder, "*.json").Order(StringComparer.Ordinal)] : [];
}
