using System.Text.Json;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Ingest.Files;

namespace BrandSafe.Bench;

internal sealed class Corpus(string folder)
{
    public string[] Files => [.. Directory.GetFiles(folder, "*.jsonl.gz").Order(StringComparer.Ordinal)];

    public List<string> Queries() => [.. File.ReadLines(Path.Combine(folder, "queries.txt")).Where(line => line.Length > 0)];

    public List<VideoObservation> Videos() =>
        [.. new FileReader(Files, TimeProvider.System).Read().Cast<VideoRecord>().Select(record => record.Video)];
}

internal static class Report
{
    public static void Finish<T>(T figures) => Console.WriteLine(JsonSerializer.Serialize(figures, Json.Wire));
}
