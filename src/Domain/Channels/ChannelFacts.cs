using BrandSafe.Domain.Content;
using BrandSafe.Domain.Observations;
using BrandSafe.Domain.Regions;

namespace BrandSafe.Domain.Channels;

/// <summary>What is known of a channel. Null is unknown.</summary>
public sealed record ChannelFacts : IFacts<ChannelFacts>
{
    public static ChannelFacts Unknown { get; } = new();

    public static IReadOnlyList<Field<ChannelFacts>> Fields { get; } =
    [
        new(x => x.TitleHash, (to, from) => to with { TitleHash = from.TitleHash }),
        new(x => x.DescriptionHash, (to, from) => to with { DescriptionHash = from.DescriptionHash }),
        new(x => x.HandleHash, (to, from) => to with { HandleHash = from.HandleHash }),
        new(x => x.Country, (to, from) => to with { Country = from.Country }),
        new(x => x.PublishedAt, (to, from) => to with { PublishedAt = from.PublishedAt }),
        new(x => x.Subscribers, (to, from) => to with { Subscribers = from.Subscribers }),
        new(x => x.Videos, (to, from) => to with { Videos = from.Videos }),
    ];

    public ContentHash? TitleHash { get; init; }

    public ContentHash? DescriptionHash { get; init; }

    /// <summary>Of the handle in lower case, with its @.</summary>
    public ContentHash? HandleHash { get; init; }

    public Region? Country { get; init; }

    public DateTimeOffset? PublishedAt { get; init; }

    public long? Subscribers { get; init; }

    /// <summary>How many public videos YouTube counts.</summary>
    public long? Videos { get; init; }

    public IEnumerable<ContentHash?> Hashes() => [TitleHash, DescriptionHash, HandleHash];
}

/// <summary>What one record of a source says about a channel, its text included.</summary>
public sealed record ChannelObservation(ChannelId Id, Provenance Provenance, string? Title)
{
    public string? Description { get; init; }

    public Handle? Handle { get; init; }

    /// <summary>The hashes in here are ignored.</summary>
    public ChannelFacts Facts { get; init; } = ChannelFacts.Unknown;

    public ObserveChannel ToCommand(ContentSet content) =>
        new(
            Provenance,
            Facts with
            {
                TitleHash = content.AddText(Title),
                DescriptionHash = content.AddText(Description),
                HandleHash = content.AddText(Handle?.Value),
            }
        );
}
