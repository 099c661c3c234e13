using BrandSafe.Domain;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Features;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Signals;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Projections.Pipeline;

/// <summary>A stream that has new events, with the state that all its events lead to.</summary>
/// <param name="News">Its events in this batch.</param>
internal record Change<TState>(StreamKey Stream, TState State, IReadOnlyList<ChainedEvent> History, IReadOnlyList<ChainedEvent> News)
{
    public ContentSet Content { get; init; } = new();

    public long CreatedAt => History[0].Position;

    public long ChangedAt => News[^1].Position;
}

internal sealed record VideoChange : Change<VideoState>
{
    public VideoChange(Change<VideoState> change)
        : base(change)
    {
        Id = VideoId.Parse(Stream.Id);
        Text = (State.Verdict ?? throw new DamagedStreamException($"{Stream} has no verdict.")).Inputs.Text.Resolve(Content);
        Features = Content.ReadJson<VideoFeatures>(State.FeaturesHash);
        Chapters = Content.ReadJson<ValueList<Chapter>>(State.Facts.ChaptersHash);
        Standing = PolicyFacts.Of(Id, State);
        Signals = EngagementSignals.Of(State);
    }

    public VideoId Id { get; }

    public VideoText Text { get; }

    public VideoFeatures? Features { get; }

    public ValueList<Chapter>? Chapters { get; }

    public PolicyFacts Standing { get; }
    public EngagementSignals Signals { get; }

    /// <summary>Whether its features or captions can have changed.</summary>
    public bool TextChanged => News.Any(each => each.Data is VerdictIssued or VerdictConfirmed or ContentErased);
}

/// <summary>A stream that cannot be read, and is set aside so that the others go on.</summary>
internal sealed record Damage(StreamKey Stream, long CreatedAt, long ChangedAt, string Cause)
{
    public VideoId? Video => Stream.Kind == StreamKey.VideoKind ? VideoId.TryParse(Stream.Id) : null;

    public ChannelId? Channel => Stream.Kind == StreamKey.ChannelKind ? ChannelId.TryParse(Stream.Id) : null;
}

/// <param name="LastRecordedAt">When the batch's last event was recorded; null if the batch reached the end of the log.</param>
/// <param name="Videos">In order of creation.</param>
internal sealed record Changes(
    long Position,
    DateTimeOffset? LastRecordedAt,
    List<VideoChange> Videos,
    List<Change<ChannelState>> Channels,
    List<Damage> Damaged
)
{
    /// <summary>The streams that changed after a position.</summary>
    public Changes After(long position) =>
        this with
        {
            Videos = Videos.FindAll(each => each.ChangedAt > position),
            Channels = Channels.FindAll(each => each.ChangedAt > position),
            Damaged = Damaged.FindAll(each => each.ChangedAt > position),
        };

    /// <summary>Of the channels that have one, whether or not it is new.</summary>
    public IEnumerable<(ChannelId Channel, Region Country)> Countries() =>
        Channels
            .Where(channel => channel.State.Facts.Country is not null)
            .Select(channel => (ChannelId.Parse(channel.Stream.Id), channel.State.Facts.Country!.Value))
            .Concat(Damaged.Select(each => each.Channel).OfType<ChannelId>().Select(id => (id, Region.Unreadable)));

    public IEnumerable<PolicyFacts> Standings() =>
        Videos.Select(video => video.Standing).Concat(Damaged.Select(each => each.Video).OfType<VideoId>().Select(PolicyFacts.Damaged));
}
