using BrandSafe.Domain.Events;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Domain.Lists;

/// <summary>What a list is for.</summary>
public enum ListKind
{
    /// <summary>Matching videos that the policy allows: where to advertise.</summary>
    Inclusion,

    /// <summary>Matching videos that the policy blocks: where not to.</summary>
    Exclusion,
}

public sealed record ListDefinition(
    ListKind Kind,
    string? Campaign,
    string PolicyId,
    string? Query,
    ValueList<string> Segments,
    SearchFilters Filters,
    int Limit
);

public sealed record GenerateList(ListDefinition Definition, int PolicyVersion, ValueList<VideoId> Videos);

public sealed record ListGenerated(int Version, ListDefinition Definition, int PolicyVersion, ValueList<VideoId> Videos) : IEvent;

public sealed record ListState(ListGenerated? Latest) : IStreamState<ListState>
{
    public static ListState Initial { get; } = new(Latest: null);

    public ListState Apply(IEvent happened, DateTimeOffset recordedAt) => new((ListGenerated)happened);
}

public static class ListDecider
{
    /// <summary>A new order alone is no new version: ad platforms read a list as a set.</summary>
    public static IReadOnlyList<IEvent> Decide(ListState list, GenerateList command) =>
        list.Latest is { } latest && latest.PolicyVersion == command.PolicyVersion && latest.Videos.ToHashSet().SetEquals(command.Videos)
            ? []
            : [new ListGenerated((list.Latest?.Version ?? 0) + 1, command.Definition, command.PolicyVersion, command.Videos)];
}
