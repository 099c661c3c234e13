namespace BrandSafe.Domain.Proof;

/// <summary>What is wrong with a history.</summary>
public enum FindingKind
{
    /// <summary>An event is not as it was recorded.</summary>
    Edited,

    /// <summary>An event is missing from the middle of its stream.</summary>
    Deleted,

    /// <summary>An event was not there when the log was signed.</summary>
    Inserted,

    /// <summary>An event is not in its place.</summary>
    Reordered,

    /// <summary>A stream's last events are missing.</summary>
    CutShort,

    /// <summary>A whole stream is missing.</summary>
    StreamRemoved,

    /// <summary>Some text is not what an event names.</summary>
    ContentAltered,

    /// <summary>Some text is gone, and no event erased it.</summary>
    ContentMissing,

    /// <summary>Some text is there that should not be.</summary>
    ContentUnexpected,

    /// <summary>A checkpoint is forged, or the log no longer leads to it.</summary>
    Checkpoint,
}

/// <summary>One fault, and its place.</summary>
/// <param name="Kind">What is wrong.</param>
/// <param name="Stream">Such as <c>video/ID</c>; null for a checkpoint.</param>
/// <param name="Version">The event's number in its stream.</param>
/// <param name="Position">Its place in the whole log.</param>
/// <param name="Message">For people.</param>
public sealed record Finding(FindingKind Kind, string? Stream, long? Version, long? Position, string Message);

/// <summary>The outcome of checking a history.</summary>
/// <param name="Events">How many events were checked.</param>
/// <param name="UnsignedEvents">Those of them that are newer than every checkpoint, and so are held only by their streams' chains.</param>
/// <param name="Streams">How many streams.</param>
/// <param name="Contents">How many pieces of text.</param>
/// <param name="Checkpoint">The latest one.</param>
/// <param name="Findings">The first 1,000 faults.</param>
public sealed record Verification(
    long Events,
    long UnsignedEvents,
    long Streams,
    long Contents,
    Checkpoint? Checkpoint,
    IReadOnlyList<Finding> Findings
)
{
    public const int MostFindings = 1000;

    /// <summary>True when nothing is wrong.</summary>
    public bool Intact => Findings.Count == 0;
}
