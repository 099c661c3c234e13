using System.Collections.Immutable;
using BrandSafe.Domain.Events;

namespace BrandSafe.Domain.Policies;

/// <param name="By">The id of the key used.</param>
public sealed record RevisePolicy(PolicyRules Rules, string By);

public sealed record PolicyRevised(int Version, PolicyRules Rules, string By) : IEvent;

/// <param name="Versions">Oldest first.</param>
public sealed record PolicyState(ImmutableList<(PolicyRevised Revision, DateTimeOffset RecordedAt)> Versions) : IStreamState<PolicyState>
{
    public static PolicyState Initial { get; } = new([]);

    public PolicyState Apply(IEvent happened, DateTimeOffset recordedAt) => new(Versions.Add(((PolicyRevised)happened, recordedAt)));
}

public static class PolicyDecider
{
    public static IReadOnlyList<IEvent> Decide(PolicyState policy, RevisePolicy command) =>
        policy.Versions is [.., var latest] && latest.Revision.Rules == command.Rules
            ? []
            : [new PolicyRevised(policy.Versions.Count + 1, command.Rules, command.By)];
}
