namespace BrandSafe.Domain.Segments;

/// <summary>A subject that a campaign can target.</summary>
/// <param name="Name">The dotted name, such as <c>automotive.electric_vehicles</c>.</param>
/// <param name="IabId">The id in IAB Content Taxonomy 3.1.</param>
/// <param name="Description">What belongs in it.</param>
/// <param name="Topic">For a tier-1 segment, the classifier's topic code for it.</param>
/// <param name="Phrases">Each is enough to place a video in the segment.</param>
/// <param name="Hints">Weaker words, which count only together.</param>
public sealed record Segment(
    string Name,
    string IabId,
    string Description,
    string? Topic,
    IReadOnlyList<string> Phrases,
    IReadOnlyList<string> Hints
)
{
    /// <summary>The name of the tier-1 segment that it belongs to, or is.</summary>
    public string Tier1 { get; } = Name.Split('.')[0];
}

/// <summary>The segments that exist. They are read from files on first use.</summary>
public sealed class SegmentCatalog(Func<IReadOnlyList<Segment>> load)
{
    private Lazy<IReadOnlyList<Segment>> all = new(load, LazyThreadSafetyMode.PublicationOnly);

    public IReadOnlyList<Segment> All => all.Value;

    public void Reload() => all = new(load, LazyThreadSafetyMode.PublicationOnly);

    /// <summary>A mistyped segment is an error, since it would otherwise look like one that has no videos.</summary>
    public Segment Named(string name)
    {
        var wanted = name.Trim().ToLowerInvariant();
        if (All.FirstOrDefault(segment => segment.Name == wanted) is { } found)
        {
            return found;
        }

        var parts = wanted.Split('.', '_', ' ').Where(part => part.Length > 1).ToList();
        var (nearest, shared) = All.Select(segment => (segment.Name, Shared: parts.Count(segment.Name.Contains)))
            .MaxBy(each => each.Shared);
        throw new InvalidInputException(
            $"There is no segment {InvalidInputException.Quote(name)}."
                + $"{(shared > 0 ? $" Did you mean {nearest}?" : "")} `brandsafe segments` lists them."
        );
    }
}
