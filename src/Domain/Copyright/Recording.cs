using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;

namespace BrandSafe.Domain.Copyright;

/// <summary>The state of a work's stream, or of that of a video's media.</summary>
/// <param name="Current">The event that put a fingerprint in force; null if none is.</param>
public sealed record Recording(IEvent? Current, DateTimeOffset RecordedAt) : IStreamState<Recording>
{
    public static Recording Initial { get; } = new(null, default);

    public ContentHash? FingerprintHash => Current?.ContentHashes().Single();

    /// <summary>Who repeats it makes no difference.</summary>
    public static IReadOnlyList<IEvent> Decide(Recording held, IEvent wanted) =>
        (held.Current, wanted) switch
        {
            (WorkRegistered before, WorkRegistered after) when before with { By = after.By } == after => [],
            (MediaSubmitted before, MediaSubmitted after) when before with { By = after.By } == after => [],
            (null, WorkWithdrawn) => [],
            _ => [wanted],
        };

    public Recording Apply(IEvent happened, DateTimeOffset recordedAt) =>
        happened switch
        {
            WorkRegistered or MediaSubmitted => new(happened, recordedAt),
            WorkWithdrawn => new(null, recordedAt),
            _ => throw new ArgumentOutOfRangeException(nameof(happened)),
        };
}
