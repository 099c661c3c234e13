using BrandSafe.Domain.Events;
using BrandSafe.Domain.Lists;
using BrandSafe.Grains.Storage;

namespace BrandSafe.Grains.Lists;

/// <summary>Keyed by list id.</summary>
[Alias("list")]
public interface IListGrain : IGrainWithStringKey
{
    /// <summary>Records a new version, unless nothing has changed.</summary>
    [Alias("generate")]
    Task GenerateAsync([Immutable] GenerateList command);

    [Alias("archive")]
    Task ArchiveAsync(string by);
}

[GrainType("list")]
internal sealed class ListGrain(GroupCommit store, TimeProvider clock) : Grain, IListGrain
{
    private Journal<ListState> Journal => field ??= new(StreamKey.Of(ListId.Parse(this.GetPrimaryKeyString())), store, clock);

    public Task GenerateAsync(GenerateList command) => Journal.RunAsync(ListDecider.Decide, command);

    public Task ArchiveAsync(string by) => Journal.RunAsync(ListDecider.Archive, by);
}
