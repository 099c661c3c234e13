using BrandSafe.Domain.Events;
using BrandSafe.Domain.Lists;
using BrandSafe.Grains.Storage;

namespace BrandSafe.Grains.Lists;

/// <summary>Keyed by list id.</summary>
[Alias("list")]
public interface IListGrain : IGrainWithStringKey
{
    /// <summary>Records a new version if the videos differ from the last one's. Returns the version that holds them.</summary>
    [Alias("generate")]
    Task<int> GenerateAsync([Immutable] GenerateList command);
}

[GrainType("list")]
internal sealed class ListGrain(GroupCommit store, TimeProvider clock) : Grain, IListGrain
{
    private Journal<ListState> Journal => field ??= new(StreamKey.Of(ListId.Parse(this.GetPrimaryKeyString())), store, clock);

    public async Task<int> GenerateAsync(GenerateList command)
    {
        var draft = await Journal.BeginAsync();
        draft.Decide(ListDecider.Decide, command);
        await Journal.CommitAsync(draft);
        return draft.State.Latest!.Version;
    }
}
