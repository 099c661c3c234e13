using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Reviews;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Storage;
using BrandSafe.Projections.Videos;

namespace BrandSafe.Projections.History;

/// <summary>A verdict as the log recorded it, with its link in the video's hash chain.</summary>
public sealed record VerdictRecord : SafetyView
{
    public VerdictRecord() { }

    [System.Diagnostics.CodeAnalysis.SetsRequiredMembers]
    internal VerdictRecord(SafetyView safety, ChainedEvent link)
        : base(safety) => (RecordedAt, Hash, PreviousHash) = (link.RecordedAt, link.Hash.Value, link.PreviousHash?.Value);

    /// <summary>From when the verdict was in force.</summary>
    public required DateTimeOffset RecordedAt { get; init; }

    /// <summary>The SHA-256 hash of the verdict's event.</summary>
    public required string Hash { get; init; }

    /// <summary>The hash of the video's event before it.</summary>
    public string? PreviousHash { get; init; }

    internal static bool IsPutInForceBy(IEvent happened) => happened is VerdictIssued or VerdictOverridden or OverrideLifted;

    /// <summary>Null if the event put no verdict in force.</summary>
    internal static VerdictRecord? Of(ChainedEvent link, VideoState after, ContentSet content) =>
        IsPutInForceBy(link.Data)
            ? new(SafetyView.Of(Domain.Videos.VideoId.Parse(link.Stream.Id), after, after.Verdict!.Inputs.Text.Resolve(content)), link)
            : null;
}

/// <param name="Verdicts">Oldest first; so the last was in force at <paramref name="AsOf"/>.</param>
public sealed record VerdictHistory(string VideoId, DateTimeOffset? AsOf, IReadOnlyList<VerdictRecord> Verdicts);

/// <summary>Answers from the log itself, not from a projection.</summary>
public sealed class HistoryQueries(EventLog log, ContentStore contents)
{
    /// <summary>Null for an unknown video.</summary>
    public async Task<VerdictHistory?> VerdictsAsync(VideoId id, DateTimeOffset? asOf, CancellationToken cancel)
    {
        var events = await log.ReadStreamAsync(StreamKey.Of(id), cancel);
        var content = await contents.ReadAsync(
            StreamKey.Of(id),
            events.SelectMany(each => (each.Data as VerdictIssued)?.Inputs.Text.All() ?? []),
            cancel
        );
        var verdicts = events
            .AsOf(asOf)
            .Steps<VideoState>()
            .Select(step => VerdictRecord.Of(step.Event, step.After, content))
            .OfType<VerdictRecord>();
        return events.Count == 0 ? null : new VerdictHistory(id.Value, asOf, [.. verdicts]);
    }
}
