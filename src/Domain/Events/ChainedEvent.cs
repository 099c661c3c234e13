using BrandSafe.Domain.Content;

namespace BrandSafe.Domain.Events;

/// <summary>An event with its place in a stream's hash chain.</summary>
/// <param name="Version">1 for a stream's first event.</param>
/// <param name="PreviousHash">Null for a stream's first event.</param>
public sealed record ChainedEvent(
    StreamKey Stream,
    long Version,
    DateTimeOffset RecordedAt,
    IEvent Data,
    ContentHash? PreviousHash,
    ContentHash Hash
)
{
    /// <summary>The place in the whole log, once committed. Positions rise in commit order, and may have gaps.</summary>
    public long Position { get; init; }
}

public static class Replay
{
    public static TState Fold<TState>(this IEnumerable<ChainedEvent> events)
        where TState : IStreamState<TState> => events.Fold(TState.Initial);

    public static TState Fold<TState>(this IEnumerable<ChainedEvent> events, TState from)
        where TState : IStreamState<TState> =>
        events.Aggregate(from, (state, next) =>
            next.Data is UnreadableEvent(var type, var cause)
                ? throw new DamagedStreamException($"Event {next.Version} of {next.Stream} ({type}) cannot be read: {cause}")
                : state.Apply(next.Data, next.RecordedAt)
        );

    /// <summary>Those recorded by then; all for null.</summary>
    public static IEnumerable<ChainedEvent> AsOf(this IEnumerable<ChainedEvent> events, DateTimeOffset? time) =>
        events.TakeWhile(each => !(each.RecordedAt > time));

    /// <summary>Each event, with the states on either side of it.</summary>
    public static IEnumerable<(TState Before, ChainedEvent Event, TState After)> Steps<TState>(this IEnumerable<ChainedEvent> events)
        where TState : IStreamState<TState>
    {
        var state = TState.Initial;
        foreach (var next in events)
        {
            yield return (state, next, state = new[] { next }.Fold(state));
        }
    }
}
