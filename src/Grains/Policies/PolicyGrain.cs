using BrandSafe.Domain.Events;
using BrandSafe.Domain.Policies;
using BrandSafe.Grains.Storage;

namespace BrandSafe.Grains.Policies;

/// <summary>Keyed by the policy's stream.</summary>
[Alias("policy")]
public interface IPolicyGrain : IGrainWithStringKey
{
    /// <summary>Records a new version, unless the rules are those of the last.</summary>
    [Alias("revise")]
    Task ReviseAsync([Immutable] RevisePolicy command);
}

[GrainType("policy")]
internal sealed class PolicyGrain(GroupCommit store, TimeProvider clock) : Grain, IPolicyGrain
{
    private Journal<PolicyState> Journal => field ??= new(new StreamKey(this.GetPrimaryKeyString()), store, clock);

    public Task ReviseAsync(RevisePolicy command) => Journal.RunAsync(PolicyDecider.Decide, command);
}
