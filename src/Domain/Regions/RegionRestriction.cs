using BrandSafe.Domain.Values;

namespace BrandSafe.Domain.Regions;

/// <summary>Where YouTube lets a video play.</summary>
/// <param name="Allowed">If present, the only regions; so an empty list means nowhere.</param>
public sealed record RegionRestriction(ValueList<Region>? Allowed, ValueList<Region>? Blocked)
{
    public static RegionRestriction None { get; } = new(null, null);

    public bool Permits(Region region) => Allowed?.Contains(region) != false && Blocked?.Contains(region) != true;
}
