using System.IO.Compression;
using System.Text.Json;
using BrandSafe.Analysis.Topics;
using BrandSafe.Domain;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Analysis.Evaluation;

/// <summary>The right answer for a video.</summary>
/// <param name="Sample">How the video was chosen for labelling; "random" ones measure over-blocking.</param>
public sealed record Labels(RiskProfile Risks, string? Topic, string? Sample)
{
    public bool NotSafe => Risks.Highest >= RiskLevel.Medium;

    /// <summary>Reads the <c>id</c> and <c>labels</c> of each line of a JSON Lines file, gzipped or not.</summary>
    public static IEnumerable<(VideoId Id, Labels Labels)> Read(string path)
    {
        using var file = File.OpenRead(path);
        var gzipped = file.ReadByte() == 0x1F;
        file.Position = 0;
        using var reader = new StreamReader(gzipped ? new GZipStream(file, CompressionMode.Decompress) : file);
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            if (!string.IsNullOrWhiteSpace(line))
            {
                yield return Parse(line, $"{path}:{number}");
            }
        }
    }

    private static (VideoId, Labels) Parse(string line, string place)
    {
        try
        {
            var row = JsonSerializer.Deserialize<Row>(line, Json.Wire) ?? throw new JsonException("The line is null.");
            var risks = row.Labels.Risks.ToDictionary(
                pair => Json.FromCode<RiskCategory>(pair.Key) ?? throw new JsonException($"There is no category '{pair.Key}'."),
                pair => pair.Value
            );
            return row.Labels.Topic is { } topic && !TopicCodes.Index.ContainsKey(topic)
                ? throw new JsonException($"There is no topic '{topic}'.")
                : (
                    row.Id,
                    new Labels(
                        new RiskProfile(category => new Risk(0, risks.GetValueOrDefault(category))),
                        row.Labels.Topic,
                        row.Labels.Sample
                    )
                );
        }
        catch (Exception error) when (error is JsonException or InvalidInputException)
        {
            throw new InvalidInputException($"{place}: expected an id, and labels with risks by category. {error.Message}");
        }
    }

    private sealed class Row
    {
        public required VideoId Id { get; init; }

        public required Written Labels { get; init; }
    }

    private sealed class Written
    {
        public required Dictionary<string, RiskLevel> Risks { get; init; }

        public string? Topic { get; init; }

        public string? Sample { get; init; }
    }
}

/// <summary>Splits by channel, because a channel's videos are so alike that splitting by video would flatter any model.</summary>
public static class ChannelSplit
{
    /// <summary>A fifth of all channels. No shipped model or threshold is fitted to them.</summary>
    public static bool IsHeldOut(VideoObservation video) => Digest(video)[0] < 52;

    internal static int Fold(VideoObservation video, int folds) => Digest(video)[1] % folds;

    private static byte[] Digest(VideoObservation video) =>
        ContentHash.Of(System.Text.Encoding.UTF8.GetBytes(video.Facts.ChannelId?.Value ?? video.Id.Value)).ToDigest();
}
