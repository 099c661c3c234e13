using BrandSafe.Domain;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Features;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Reviews;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Search.Queries;

namespace BrandSafe.Projections.History;

/// <summary>Both ends are inclusive.</summary>
internal readonly record struct Period(DateTimeOffset From, DateTimeOffset To);

/// <summary>Some videos' and one policy's histories, from which any past decision on them can be worked out.</summary>
/// <param name="channels">Those that the videos have belonged to, if the policy has ever named a country.</param>
internal sealed class Past(
    ILookup<StreamKey, ChainedEvent> streams,
    ILookup<StreamKey, ChainedEvent> channels,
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

    public DateTimeOffset PolicyCreatedAt => versions[0].From;

    public static IEnumerable<StreamKey> ChannelsOf(IEnumerable<ChainedEvent> events) =>
        events.Select(each => (each.Data as VideoObserved)?.Facts.ChannelId).OfType<ChannelId>().Distinct().Select(StreamKey.Of);

    /// <summary>Null before the policy was first saved.</summary>
    public Policy? PolicyAt(DateTimeOffset time) => versions.FindLast(version => version.From <= time).Policy;

    public VideoState StateAt(VideoId id, DateTimeOffset time) => Unexpired(streams[StreamKey.Of(id)].AsOf(time).Fold<VideoState>(), time);

    public VideoText TextOf(VideoId id, VideoState video) => video.Verdict!.Inputs.Text.Resolve(content[StreamKey.Of(id)]);

    /// <summary>Null if the video had no verdict yet, or the policy did not exist.</summary>
    public IReadOnlyList<Reason>? Decide(VideoId id, DateTimeOffset time)
    {
        if (StateAt(id, time) is not { Verdict.Inputs.Text: var inputs } video || PolicyAt(time) is not { } policy)
        {
            return null;
        }

        var (facts, held, country) = (PolicyFacts.Of(id, video), content[StreamKey.Of(id)], CountryAt(video.Facts.ChannelId, time));
        if (policy.Rules.BlockedTerms.Count == 0)
        {
            return Suitability.Decide(facts, [], country, policy, region).Reasons;
        }

        var matcher = matchers.GetValueOrDefault(policy) ?? (matchers[policy] = new TermMatcher(policy.Rules.BlockedTerms));
        var entities = held.ReadJson<VideoFeatures>(video.FeaturesHash)?.Entities.Select(entity => entity.Text);
        var reasons = Suitability
            .Decide(facts, matcher.Find(new MatchableText(TextOf(id, video), entities ?? [], facts.Language)), country, policy, region)
            .Reasons;
        var whole =
            (inputs with { Comments = [] }).All().All(held.Contains) && (entities is not null || !matcher.Terms.Any(term => term.Entity));
        return whole || reasons.Count > 0 || policy.AllowLists(id, facts.Channel) ? reasons : [Unreadable];
    }

    /// <summary>Every reason that held at some moment of the period; null if there was no decision at any.</summary>
    public IReadOnlyList<Reason>? Decide(VideoId id, Period period)
    {
        var events = streams[StreamKey.Of(id)];
        var decisions = events
            .Where(each => each.Data is not EngagementObserved)
            .Concat(ChannelsOf(events).SelectMany(channel => channels[channel]).Where(each => each.Data is ChannelObserved))
            .Select(each => each.RecordedAt)
            .Concat(versions.Select(version => version.From))
            .Where(time => time > period.From && time < period.To)
            .Union([period.From, period.To])
            .Select(time => Decide(id, time))
            .OfType<IReadOnlyList<Reason>>()
            .Concat(DecideOnCounts(id, period))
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
        return catalogue.Count == 0
            ? null
            : ChannelSuitability.Decide(catalogue, Suitability.OfChannel(channel, CountryAt(channel, time), PolicyAt(time)!));
    }

    private Region? CountryAt(ChannelId? channel, DateTimeOffset time)
    {
        try
        {
            return channel is { } id ? channels[StreamKey.Of(id)].AsOf(time).Fold<ChannelState>().Facts.Country : null;
        }
        catch (DamagedStreamException)
        {
            return Region.Unreadable;
        }
    }

    // Counts may come hourly, and change no text. So they are folded in one pass, and only for a policy that has limits on them.
    private IEnumerable<IReadOnlyList<Reason>> DecideOnCounts(VideoId id, Period period)
    {
        if (!versions.Exists(version => version.Policy.Rules is { Reception.MinLikePercent: not null } or { Velocity: not (null, null) }))
        {
            return [];
        }

        // Events that were recorded together were never seen apart.
        return from step in streams[StreamKey.Of(id)].AsOf(period.To).Steps<VideoState>()
               where step.Event.RecordedAt > period.From
               group step by step.Event.RecordedAt into moment
               let video = Unexpired(moment.Last().After, moment.Key)
               let policy = PolicyAt(moment.Key)
               where policy is not null && video.Verdict is not null
               let country = CountryAt(video.Facts.ChannelId, moment.Key)
               select Suitability.Decide(PolicyFacts.Of(id, video), [], country, policy, region).Reasons;
    }

    // An override ends at its expiry, though the event that says so is recorded a moment later.
    private static VideoState Unexpired(VideoState video, DateTimeOffset time) =>
        ReviewDecider.Expire(video, time).Aggregate(video, (state, happened) => state.Apply(happened, time));
}
