using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Events;
using BrandSafe.Grains.Storage;

namespace BrandSafe.Grains.Channels;

/// <summary>Keyed by channel id.</summary>
[Alias("channel")]
public interface IChannelGrain : IGrainWithStringKey
{
    /// <summary>Completes once what is new is durable; false if nothing was. Safe to repeat after a failure.</summary>
    [Alias("observe")]
    Task<bool> ObserveAsync([Immutable] ChannelObservation observation);
}

[GrainType("channel")]
internal sealed class ChannelGrain(GroupCommit store, TimeProvider clock) : Grain, IChannelGrain
{
    private Journal<ChannelState> Journal => field ??= new(StreamKey.Of(ChannelId.Parse(this.GetPrimaryKeyString())), store, clock);

    public async Task<bool> ObserveAsync(ChannelObservation observation)
    {
        var draft = await Journal.BeginAsync();
        draft.Decide(ChannelDecider.Decide, observation.ToCommand(draft.Content));
        return await Journal.CommitAsync(draft);
    }
}
