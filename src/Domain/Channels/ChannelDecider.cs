using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Observations;

namespace BrandSafe.Domain.Channels;

public sealed record ObserveChannel(Provenance Provenance, ChannelFacts Facts);

public sealed record ChannelObserved(Provenance Provenance, ChannelFacts Facts) : IEvent
{
    public IEnumerable<ContentHash?> ContentHashes() => [Facts.TitleHash];
}

public sealed record ChannelState : IStreamState<ChannelState>
{
    public static ChannelState Initial { get; } = new();

    public bool Exists { get; private init; }

    public ChannelFacts Facts => ObservedFacts.Current;

    internal Observed<ChannelFacts> ObservedFacts { get; private init; } = Observed<ChannelFacts>.Nothing;

    public ChannelState Apply(IEvent happened, DateTimeOffset recordedAt) =>
        happened switch
        {
            ChannelObserved(var when, var facts) => this with
            {
                Exists = true,
                ObservedFacts = ObservedFacts.Merge(facts, when, recordedAt),
            },
            _ => throw new ArgumentOutOfRangeException(nameof(happened)),
        };
}

public static class ChannelDecider
{
    public static IReadOnlyList<IEvent> Decide(ChannelState channel, ObserveChannel command) =>
        channel.ObservedFacts.News(command.Facts, command.Provenance) switch
        {
            { } news => [new ChannelObserved(command.Provenance, news)],
            null when !channel.Exists => [new ChannelObserved(command.Provenance, ChannelFacts.Unknown)],
            null => [],
        };
}
