using BrandSafe.Domain.Observations;

namespace BrandSafe.Domain.Videos;

/// <summary>A video's counts. Null is hidden or unknown, never zero.</summary>
public sealed record Engagement(long? Views = null, long? Likes = null, long? Dislikes = null, long? Comments = null) : IFacts<Engagement>
{
    public static Engagement Unknown { get; } = new();

    public static IReadOnlyList<Field<Engagement>> Fields { get; } =
    [
        new(x => x.Views, (to, from) => to with { Views = from.Views }),
        new(x => x.Likes, (to, from) => to with { Likes = from.Likes }),
        new(x => x.Dislikes, (to, from) => to with { Dislikes = from.Dislikes }),
        new(x => x.Comments, (to, from) => to with { Comments = from.Comments }),
    ];
}
