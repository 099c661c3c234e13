using BrandSafe.Domain;
using BrandSafe.Domain.Access;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Storage;
using BrandSafe.Projections.Policies;
using BrandSafe.Projections.Videos;

namespace BrandSafe.Projections.History;

/// <summary>What a policy made of a video at one moment.</summary>
/// <param name="VideoId">YouTube's id.</param>
/// <param name="AsOf">The moment.</param>
/// <param name="PolicyId">The policy.</param>
/// <param name="PolicyVersion">Its version then.</param>
/// <param name="Reasons">Every reason to block; empty when allowed.</param>
/// <param name="Safety">The verdict in force then; null if there was none yet.</param>
public sealed record PastDecision(
    string VideoId,
    DateTimeOffset AsOf,
    string PolicyId,
    int PolicyVersion,
    IReadOnlyList<Reason> Reasons,
    SafetyView? Safety
)
{
    /// <summary>True when there was no reason to block.</summary>
    public bool Allowed => Reasons.Count == 0;
}

public sealed class PastDecisions(EventLog log, ContentStore contents, PolicyBook book, TimeProvider clock)
{
    private static readonly Reason NotKnownYet = new("unknown_video", "the video was not known yet");

    /// <summary>Null for a video that has never been known.</summary>
    /// <param name="asOf">Null is now.</param>
    public async Task<PastDecision?> DecideAsync(
        Caller caller,
        VideoId id,
        string? policyId,
        Region? region,
        DateTimeOffset? asOf,
        CancellationToken cancel
    )
    {
        var (past, time) = (await ReadAsync(caller, [id], policyId, region, cancel), asOf ?? clock.GetUtcNow());
        var (video, policy) = (
            past.StateAt(id, time),
            past.PolicyAt(time)
                ?? throw new NotFoundException($"The policy did not exist yet; it was first saved at {past.PolicyCreatedAt.UtcDateTime:O}.")
        );
        return past.StateAt(id, DateTimeOffset.MaxValue).Exists
            ? new PastDecision(
                id.Value,
                time,
                policy.Id,
                policy.Version,
                past.Decide(id, time) ?? [NotKnownYet],
                video.Verdict is null ? null : SafetyView.Of(id, video, past.TextOf(id, video))
            )
            : null;
    }

    internal async Task<Past> ReadAsync(Caller caller, IEnumerable<VideoId> ids, string? policyId, Region? region, CancellationToken cancel)
    {
        var (versions, streams) = (book.History(caller, policyId), await log.ReadStreamsAsync(ids.Select(StreamKey.Of), cancel));
        var needsFeatures = versions.Exists(version => version.Policy.Rules.BlockedTerms.Any(term => term.Entity));
        var hashes = streams.ToDictionary(
            events => events.Key,
            events => events.Where(each => needsFeatures || each.Data is IObserved).SelectMany(each => each.Data.ContentHashes())
        );
        var needsCountries = versions.Exists(version => version.Policy.NamedCountries.Count > 0);
        var channels = await log.ReadStreamsAsync(needsCountries ? Past.ChannelsOf(streams.SelectMany(events => events)) : [], cancel);
        return new Past(streams, channels, await contents.ReadAsync(hashes, cancel), versions, region);
    }
}
