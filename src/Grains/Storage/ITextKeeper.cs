using BrandSafe.Domain.Content;

namespace BrandSafe.Grains.Storage;

/// <summary>A place outside the content store and the projections that holds YouTube's text, and so must hear of erasures.</summary>
public interface ITextKeeper
{
    /// <summary>
    /// Called after the log has recorded the erasure. Removes whatever names one of these videos, channels or commenters.
    /// </summary>
    Task EraseAsync(IReadOnlyCollection<string> ids, CancellationToken cancel);

    /// <summary>Removes what it may no longer keep.</summary>
    Task ExpireAsync(Retention retention, DateTimeOffset now, CancellationToken cancel);
}
