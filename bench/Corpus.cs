using System.IO.Compression;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Ingest.Files;

namespace BrandSafe.Bench;

internal sealed class Corpus(string folder)
{
    public string[] Files => [.. Directory.GetFiles(folder, "*.jsonl.gz").Order(StringComparer.Ordinal)];

    /// <summary>The corpus again, under other video and channel ids, each video with the description of the one before.</summary>
    public string WriteDerived(int copy, string into)
    {
        var (path, number, description) = (Path.Combine(into, $"derived-{copy}.jsonl.gz"), 0, "");
        using var output = new StreamWriter(new GZipStream(File.Create(path), CompressionLevel.Fastest));
        foreach (var file in Files)
        {
            using var input = new StreamReader(new GZipStream(File.OpenRead(file), CompressionMode.Decompress));
            while (input.ReadLine() is { } line)
            {
                var video = JsonNode.Parse(line)!;
                var snippet = video["snippet"]!;
                (video["id"], snippet["channelId"]) = ($"{copy:000}{number++:00000000}", $"UC{copy:000}{$"{snippet["channelId"]}"[5..]}");
                (snippet["description"], description) = (description, $"{snippet["description"]}");
                output.WriteLine(video.ToJsonString());
            }
        }
        return path;
    }

    public List<string> Queries() => [.. File.ReadLines(Path.Combine(folder, "queries.txt")).Where(line => line.Length > 0)];

    public List<VideoObservation> Videos() =>
        [.. new FileReader(Files, TimeProvider.System).Read().Cast<VideoRecord>().Select(record => record.Video)];
}

internal static class Report
{
    public static void Finish<T>(T figures, [CallerFilePath] string source = "")
    {
        var line = JsonSerializer.SerializeToNode(figures, Json.Wire)!.AsObject();
        line.Insert(0, "benchmark", Path.GetFileName(source).Replace("Benchmark.cs", "").ToLowerInvariant());
        Console.WriteLine(line.ToJsonString());
    }
}
