using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Observations;

namespace BrandSafe.Domain.Channels;

public sealed record ChannelState : IStreamState<ChannelState>
{
    public static ChannelState Initial { get; } = new();

    public bool Exists { get; private init; }

    public ChannelFacts Facts => ObservedFacts.Current;

    public Holdings Holdings { get; private init; } = Holdings.None;

    /// <summary>Null unless it is followed.</summary>
    public ChannelFollowed? Following { get; private init; }

    public ChannelCrawled? LastCrawl { get; private init; }

    public DateTimeOffset? CrawledAt { get; private init; }

    /// <summary>The wait between walks is this many times the shortest. It halves when a walk finds uploads, and else doubles.</summary>
    public int Patience { get; private init; } = 12;

    internal Observed<ChannelFacts> ObservedFacts { get; private init; } = Observed<ChannelFacts>.Nothing;

    public ChannelState Apply(IEvent happened, DateTimeOffset recordedAt) =>
        happened switch
        {
            ChannelObserved(var when, var facts) => this with { ObservedFacts = ObservedFacts.Merge(facts, when, recordedAt) },
            ChannelFollowed following => this with { Following = following },
            ChannelUnfollowed => this with { Following = null },
            ChannelCrawled crawl => this with
            {
                LastCrawl = crawl.Newest.Count == 0 && LastCrawl is { } last ? crawl with { Newest = last.Newest } : crawl,
                CrawledAt = recordedAt,
                Patience = Math.Clamp(crawl.NewUploads > 0 ? Patience / 2 : Patience * 2, 1, ChannelDecider.MostPatience),
            },
            ContentErased => this,
            _ => throw new ArgumentOutOfRangeException(nameof(happened)),
        } with
        {
            Exists = true,
            Holdings = Holdings.Apply(happened, recordedAt),
        };
}
