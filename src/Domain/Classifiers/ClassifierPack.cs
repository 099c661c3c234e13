using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;

namespace BrandSafe.Domain.Classifiers;

/// <summary>One file of an operator's rules, segments or models.</summary>
/// <param name="Path">Within the classifier's folder, such as <c>rules/mine.yaml</c>.</param>
public sealed record PackFile(string Path, byte[] Body);

/// <summary>From now on, videos are judged by this version, and those judged by another are judged again.</summary>
/// <param name="PackHash">Of the operator's files, so that every node can install them.</param>
public sealed record ClassifierRolledOut(string Version, ContentHash PackHash, string By) : IEvent
{
    public IEnumerable<ContentHash?> ContentHashes() => [PackHash];
}

/// <param name="Rollouts">How many there have been.</param>
public sealed record ClassifierState(ClassifierRolledOut? Latest, int Rollouts) : IStreamState<ClassifierState>
{
    public static ClassifierState Initial { get; } = new(null, 0);

    /// <param name="command">Again is true when someone has changed the files by hand since, so that the same version is news.</param>
    public static IReadOnlyList<IEvent> Decide(ClassifierState state, (ClassifierRolledOut Wanted, bool Again) command) =>
        state.Latest?.Version == command.Wanted.Version && !command.Again ? [] : [command.Wanted];

    public ClassifierState Apply(IEvent happened, DateTimeOffset recordedAt) => new((ClassifierRolledOut)happened, Rollouts + 1);
}
