using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Search.Indexing;

/// <summary>A video as the index needs it.</summary>
/// <param name="CreatedAt">The log position of the video's first event. It orders equal scores, the same way on any shard.</param>
/// <param name="ChangedAt">The log position of the change that this document answers.</param>
public sealed record SearchDocument(
    VideoId Id, long CreatedAt, long ChangedAt, VideoFacts Facts, VideoText Text, long? Views, Assessment Assessment);
