using System.Collections.Immutable;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Domain.Lists;

/// <summary>What a list is for.</summary>
public enum ListKind
{
    /// <summary>What matches and the policy allows: where to advertise.</summary>
    Inclusion,

    /// <summary>What matches and the policy blocks: where not to.</summary>
    Exclusion,
}

/// <summary>What a list holds.</summary>
public enum ListUnit
{
    /// <summary>Single videos.</summary>
    Videos,

    /// <summary>Whole channels, each judged on all its known videos.</summary>
    Channels,
}

public sealed record ListDefinition(
    string Advertiser,
    ListKind Kind,
    ListUnit Unit,
    string? Campaign,
    string PolicyId,
    string? Query,
    ValueList<string> Segments,
    ValueList<VideoId> Seeds,
    SearchFilters Filters,
    int Limit
);

/// <summary>Videos or channels that came or went for one reason.</summary>
public sealed record ListChange(string Reason, ValueList<string> Ids);

/// <param name="BasedOn">The version that the changes were worked out against; 0 for a new list.</param>
public sealed record GenerateList(
    ListDefinition Definition,
    int BasedOn,
    int PolicyVersion,
    ValueList<ListChange> Added,
    ValueList<ListChange> Removed
);

/// <summary>A version holds only its changes, since most refreshes of a long list change little.</summary>
public sealed record ListGenerated(
    int Version,
    ListDefinition Definition,
    int PolicyVersion,
    ValueList<ListChange> Added,
    ValueList<ListChange> Removed
) : IEvent;

/// <summary>The list stops refreshing, until it is asked for again.</summary>
public sealed record ListArchived(string By) : IEvent;

public sealed record ListState(ListGenerated? Latest, DateTimeOffset GeneratedAt, ImmutableHashSet<string> Members, bool Archived)
    : IStreamState<ListState>
{
    public static ListState Initial { get; } = new(null, default, [], Archived: false);

    public ListState Apply(IEvent happened, DateTimeOffset recordedAt) =>
        happened switch
        {
            ListGenerated next => new(
                next,
                recordedAt,
                Members.Except(next.Removed.SelectMany(change => change.Ids)).Union(next.Added.SelectMany(change => change.Ids)),
                Archived: false
            ),
            ListArchived => this with { Archived = true },
            _ => throw new ArgumentOutOfRangeException(nameof(happened)),
        };
}

public static class ListDecider
{
    /// <summary>A new order alone is no new version: ad platforms read a list as a set.</summary>
    public static IReadOnlyList<IEvent> Decide(ListState list, GenerateList command) =>
        command.BasedOn != (list.Latest?.Version ?? 0)
            ? throw new UnavailableException("The list changed while it was being made; try again.")
        : IsNews(list, command)
            ? [new ListGenerated(command.BasedOn + 1, command.Definition, command.PolicyVersion, command.Added, command.Removed)]
        : [];

    public static IReadOnlyList<IEvent> Archive(ListState list, string by) =>
        list is { Latest: not null, Archived: false } ? [new ListArchived(by)] : [];

    public static bool IsNews(ListState list, GenerateList command) =>
        list.Archived || list.Latest?.PolicyVersion != command.PolicyVersion || command.Added.Count + command.Removed.Count > 0;
}
