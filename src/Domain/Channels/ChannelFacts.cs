using BrandSafe.Domain.Content;
using BrandSafe.Domain.Observations;

namespace BrandSafe.Domain.Channels;

/// <summary>What is known of a channel. Null is unknown.</summary>
public sealed record ChannelFacts : IFacts<ChannelFacts>
{
    public static ChannelFacts Unknown { get; } = new();

    public static IReadOnlyList<Field<ChannelFacts>> Fields { get; } =
    [new(x => x.TitleHash, (to, from) => to with { TitleHash = from.TitleHash })];

    public ContentHash? TitleHash { get; init; }
}

/// <summary>What one record of a source says about a channel, its text included.</summary>
public sealed record ChannelObservation(ChannelId Id, Provenance Provenance, string? Title)
{
    public ObserveChannel ToCommand(ContentSet content) => new(Provenance, new ChannelFacts { TitleHash = content.AddText(Title) });
}
