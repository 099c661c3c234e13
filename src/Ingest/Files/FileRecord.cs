using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Ingest.Files;

/// <summary>One thing found in a file.</summary>
public abstract record FileRecord;

public sealed record VideoRecord(VideoObservation Video) : FileRecord;

internal sealed record ChannelRecord(ChannelObservation Channel) : FileRecord;

/// <summary>Something that the user should know, though nothing is wrong.</summary>
public sealed record Notice(string File, string Text) : FileRecord
{
    public override string ToString() => $"{File}: {Text}";
}

/// <param name="Line">Null when the whole file is at fault.</param>
public sealed record Rejection(string File, long? Line, string Cause) : FileRecord
{
    /// <summary>The record in a form that can be mended and imported; null when there is only the file itself.</summary>
    public KeptRecord? Kept { get; init; }

    public override string ToString() => Line is null ? $"{File}: {Cause}" : $"{File}:{Line}: {Cause}";
}

/// <param name="Header">For a table, its header as a line of CSV; null for a line of JSON.</param>
/// <param name="Line">With its line break.</param>
public sealed record KeptRecord(string? Header, byte[] Line);
