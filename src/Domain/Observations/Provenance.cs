namespace BrandSafe.Domain.Observations;

/// <summary>Where an observation came from.</summary>
public enum Source
{
    /// <summary>An imported file.</summary>
    File,

    /// <summary>The YouTube Data API.</summary>
    Api,
}

/// <summary>Where and when something was seen.</summary>
/// <param name="Dated">
/// False when the record has no time of its own. <paramref name="ObservedAt"/> is then when its file was written: the latest
/// that it can have been seen.
/// </param>
public sealed record Provenance(Source Source, DateTimeOffset ObservedAt, bool Dated);
