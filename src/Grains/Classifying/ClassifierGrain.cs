using BrandSafe.Domain.Classifiers;
using BrandSafe.Domain.Events;
using BrandSafe.Grains.Storage;

namespace BrandSafe.Grains.Classifying;

/// <summary>There is one, with the key 0.</summary>
[Alias("classifier")]
public interface IClassifierGrain : IGrainWithIntegerKey
{
    [Alias("roll-out")]
    Task RollOutAsync(string version, [Immutable] PackFile[] pack, string by, bool again);
}

[GrainType("classifier")]
internal sealed class ClassifierGrain(GroupCommit store, TimeProvider clock) : Grain, IClassifierGrain
{
    private readonly Journal<ClassifierState> journal = new(StreamKey.Classifier, store, clock);

    public async Task RollOutAsync(string version, PackFile[] pack, string by, bool again)
    {
        var draft = await journal.BeginAsync();
        draft.Decide(ClassifierState.Decide, (new ClassifierRolledOut(version, draft.Content.AddJson(pack), by), again));
        await journal.CommitAsync(draft);
    }
}
