using BrandSafe.Domain.Videos;

namespace BrandSafe.Ingest.Files;

/// <summary>One thing found in a file.</summary>
public abstract record FileRecord;

public sealed record VideoRecord(VideoObservation Video) : FileRecord;

/// <param name="Line">Null when the whole file is at fault.</param>
public sealed record Rejection(string File, long? Line, string Cause) : FileRecord
{
    public override string ToString() => Line is null ? $"{File}: {Cause}" : $"{File}:{Line}: {Cause}";
}
