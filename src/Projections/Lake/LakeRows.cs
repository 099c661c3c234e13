using System.Text.Json.Serialization;
using Parquet.Serialization.Attributes;

namespace BrandSafe.Projections.Lake;

/// <summary>A piece of text, exactly as it came.</summary>
internal sealed class ContentRow
{
    [JsonPropertyName("stream")]
    public string Stream { get; set; } = "";

    [JsonPropertyName("hash")]
    public string Hash { get; set; } = "";

    [JsonPropertyName("author")]
    public string? Author { get; set; }

    [JsonPropertyName("body")]
    public string Body { get; set; } = "";
}

/// <summary>Says which event a row is as of. The row of a video that has the highest position is its current one.</summary>
internal abstract class LoggedRow
{
    [JsonPropertyName("position")]
    public long Position { get; set; }

    [JsonPropertyName("recorded_at")]
    [ParquetTimestamp(ParquetTimestampResolution.Microseconds, useLogicalTimestamp: true)]
    public DateTime RecordedAt { get; set; }
}

internal sealed class EventRow : LoggedRow
{
    [JsonPropertyName("stream")]
    public string Stream { get; set; } = "";

    [JsonPropertyName("version")]
    public long Version { get; set; }

    [JsonPropertyName("type")]
    public string Type { get; set; } = "";

    [JsonPropertyName("data")]
    public string Data { get; set; } = "";

    [JsonPropertyName("previous_hash")]
    public string? PreviousHash { get; set; }

    [JsonPropertyName("hash")]
    public string? Hash { get; set; }
}

internal abstract class OfVideoRow : LoggedRow
{
    [JsonPropertyName("video_id")]
    public string VideoId { get; set; } = "";
}

internal sealed class VideoRow : OfVideoRow
{
    [JsonPropertyName("channel_id")]
    public string? ChannelId { get; set; }

    [JsonPropertyName("title")]
    public string? Title { get; set; }

    [JsonPropertyName("description")]
    public string? Description { get; set; }

    [JsonPropertyName("tags")]
    public List<string> Tags { get; set; } = [];

    [JsonPropertyName("published_at")]
    [ParquetTimestamp(ParquetTimestampResolution.Microseconds, useLogicalTimestamp: true)]
    public DateTime? PublishedAt { get; set; }

    [JsonPropertyName("duration_seconds")]
    public int? DurationSeconds { get; set; }

    [JsonPropertyName("category_id")]
    public int? CategoryId { get; set; }

    [JsonPropertyName("view_count")]
    public long? ViewCount { get; set; }

    [JsonPropertyName("like_count")]
    public long? LikeCount { get; set; }

    [JsonPropertyName("comment_count")]
    public long? CommentCount { get; set; }

    [JsonPropertyName("removed")]
    public bool Removed { get; set; }
}

internal sealed class FeaturesRow : OfVideoRow
{
    [JsonPropertyName("language")]
    public string Language { get; set; } = "";

    [JsonPropertyName("toxicity")]
    public double Toxicity { get; set; }

    [JsonPropertyName("entities")]
    public List<string> Entities { get; set; } = [];

    [JsonPropertyName("embedding")]
    public List<float> Embedding { get; set; } = [];
}

internal sealed class VerdictRow : OfVideoRow
{
    [JsonPropertyName("verdict")]
    public string Verdict { get; set; } = "";

    [JsonPropertyName("safety_score")]
    public double SafetyScore { get; set; }

    /// <summary>By category.</summary>
    [JsonPropertyName("levels")]
    public Dictionary<string, string> Levels { get; set; } = [];

    [JsonPropertyName("scores")]
    public Dictionary<string, double> Scores { get; set; } = [];

    [JsonPropertyName("segments")]
    public List<string> Segments { get; set; } = [];

    [JsonPropertyName("classifier_version")]
    public string ClassifierVersion { get; set; } = "";

    [JsonPropertyName("overridden")]
    public bool Overridden { get; set; }
}
