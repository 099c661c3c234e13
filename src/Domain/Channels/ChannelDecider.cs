using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Observations;

namespace BrandSafe.Domain.Channels;

public sealed record ObserveChannel(Provenance Provenance, ChannelFacts Facts);

public static class ChannelDecider
{
    /// <summary>Four days, where the shortest wait is an hour.</summary>
    internal const int MostPatience = 96;

    public static IReadOnlyList<IEvent> Decide(ChannelState channel, ObserveChannel command) =>
        channel.ObservedFacts.News(command.Facts, command.Provenance) switch
        {
            { } news => [new ChannelObserved(command.Provenance, news)],
            null when !channel.Exists => [new ChannelObserved(command.Provenance, ChannelFacts.Unknown)],
            null
                when command
                    .Facts.Hashes()
                    .Intersect(channel.Facts.Hashes())
                    .Any(hash => channel.Holdings.ErasureOf(hash) == ErasureCause.Expired) =>
            [
                new ChannelObserved(command.Provenance, command.Facts),
            ],
            null => [],
        };

    public static IReadOnlyList<IEvent> Follow(ChannelState channel, ChannelFollowed wanted) => channel.Following == wanted ? [] : [wanted];

    public static IReadOnlyList<IEvent> Unfollow(ChannelState channel, string reason) =>
        channel.Following is null ? [] : [new ChannelUnfollowed(reason)];

    public static IReadOnlyList<IEvent> Erase(ChannelState channel, EraseContent command) => channel.Holdings.Erase(command, _ => null);
}
