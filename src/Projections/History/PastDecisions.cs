using BrandSafe.Domain;
using BrandSafe.Domain.Access;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Features;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Reviews;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Storage;
using BrandSafe.Projections.Policies;
using BrandSafe.Projections.Videos;
using BrandSafe.Search.Queries;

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

/// <summary>Both ends are inclusive.</summary>
internal readonly record struct Period(DateTimeOffset From, DateTimeOffset To);

/// <summary>Some videos' and one policy's histories, from which any past decision on them can be worked out.</summary>
internal sealed class Past(
    ILookup<StreamKey, ChainedEvent> streams,
    Dictionary<StreamKey, ContentSet> content,
    List<(Policy Policy, DateTimeOffset From)> versions,
    Region? region
)
{
    private static readonly Reason Unreadable = new(
        "text_erased",
        "the text that it had then is erased, so the policy's blocked words cannot be checked"
    );

    private readonly Dictionary<Policy, TermMatcher> matchers = [];

    /// <summary>Null before the policy was first saved.</summary>
    public Policy? PolicyAt(DateTimeOffset time) => versions.FindLast(version => version.From <= time).Policy;

    // An override ends at its expiry, though the event that says so is recorded a moment later.
    public VideoState StateAt(VideoId id, DateTimeOffset time)
    {
        var video = streams[StreamKey.Of(id)].AsOf(time).Fold<VideoState>();
        return ReviewDecider.Expire(video, time).Aggregate(video, (state, happened) => state.Apply(happened, time));
    }

    public VideoText TextOf(VideoId id, VideoState video) => video.Verdict!.Inputs.Text.Resolve(content[StreamKey.Of(id)]);

    /// <summary>Null if the video had no verdict yet, or the policy did not exist.</summary>
    public IReadOnlyList<Reason>? Decide(VideoId id, DateTimeOffset time)
    {
        if (StateAt(id, time) is not { Verdict.Inputs.Text: var inputs } video || PolicyAt(time) is not { } policy)
        {
            return null;
        }

        var (facts, held) = (PolicyFacts.Of(id, video), content[StreamKey.Of(id)]);
        if (policy.Rules.BlockedTerms.Count == 0)
        {
            return Suitability.Decide(facts, [], policy, region).Reasons;
        }

        var matcher = matchers.GetValueOrDefault(policy) ?? (matchers[policy] = new TermMatcher(policy.Rules.BlockedTerms));
        var entities = held.ReadJson<VideoFeatures>(video.FeaturesHash)?.Entities.Select(entity => entity.Text);
        var reasons = Suitability
            .Decide(facts, matcher.Find(new MatchableText(TextOf(id, video), entities ?? [], facts.Language)), policy, region)
            .Reasons;
        var whole =
            (inputs with { Comments = [] }).All().All(held.Contains) && (entities is not null || !matcher.Terms.Any(term => term.Entity));
        return whole || reasons.Count > 0 || policy.AllowLists(id, facts.Channel) ? reasons : [Unreadable];
    }

    /// <summary>Every reason that held at some moment of the period; null if there was no decision at any.</summary>
    public IReadOnlyList<Reason>? Decide(VideoId id, Period period)
    {
        var changes = streams[StreamKey.Of(id)].Where(each => each.Data is not EngagementObserved).Select(each => each.RecordedAt);
        var decisions = changes
            .Concat(versions.Select(version => version.From))
            .Where(time => time > period.From && time < period.To)
            .Union([period.From, period.To])
            .Select(time => Decide(id, time))
            .OfType<IReadOnlyList<Reason>>()
            .ToList();
        return decisions.Count == 0 ? null : [.. decisions.SelectMany(reasons => reasons).Distinct()];
    }

    /// <summary>On its catalogue as it stood; null if none of it was known.</summary>
    public ChannelDecision? Decide(ChannelId channel, IEnumerable<VideoId> videos, DateTimeOffset time)
    {
        var catalogue = (
            from id in videos
            let video = StateAt(id, time)
            where video is { Verdict: not null, RemovedAt: null } && video.Facts.ChannelId == channel && PolicyAt(time) is not null
            select new CatalogueEntry(
                video.Facts.PublishedAt,
                video.Counts.Views,
                video.Assessment.Risks.Highest == RiskLevel.Floor,
                Decide(id, time)!
            )
        ).ToList();
        return catalogue.Count == 0 ? null : ChannelSuitability.Decide(catalogue, PolicyAt(time)!.BlockLists(channel));
    }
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
            past.PolicyAt(time) ?? throw new NotFoundException($"The policy did not exist yet at {time:u}.")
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
        return new Past(streams, await contents.ReadAsync(hashes, cancel), versions, region);
    }
}
