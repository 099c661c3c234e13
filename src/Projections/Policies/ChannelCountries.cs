using System.Collections.Concurrent;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Regions;
using BrandSafe.Projections.ReadModels;

namespace BrandSafe.Projections.Policies;

/// <summary>
/// Each channel's country. It is held apart from the videos, so that learning it rewrites none of them. The projector overwrites, and
/// loading only adds, so a slow load can never put back what is out of date.
/// </summary>
internal sealed class ChannelCountries
{
    private readonly ConcurrentDictionary<ChannelId, Region> countries = new();
    private readonly ConcurrentDictionary<Region, long> revisions = new();
    private readonly Lock gate = new();
    private Task? loading;

    public Region? Of(ChannelId? channel) => channel is { } id && countries.TryGetValue(id, out var country) ? country : null;

    public List<ChannelId> In(IReadOnlyCollection<Region> some) =>
        some.Count == 0 ? [] : [.. countries.Where(pair => some.Contains(pair.Value)).Select(pair => pair.Key)];

    /// <summary>Rises whenever one of these countries gains or loses a channel, or a channel turns out to be damaged.</summary>
    public long RevisionOf(IReadOnlyCollection<Region> some) =>
        some.Count == 0 ? 0 : some.Append(Region.Unreadable).Sum(revisions.GetValueOrDefault);

    /// <summary>Until this has completed, only what the projector has said is known. It reads once, unless that fails.</summary>
    public Task LoadAsync(ReadModelSet models)
    {
        lock (gate)
        {
            return loading is { IsFaulted: false, IsCanceled: false } ? loading : loading = ReadAsync();
        }

        async Task ReadAsync()
        {
            // A damaged channel may still have the row of its last readable country, which must not win.
            var all = Region.AllCodes.Select(Region.Parse).Prepend(Region.Unreadable);
            foreach (var (country, channel) in await models.ChannelsInAsync(all, CancellationToken.None))
            {
                countries.TryAdd(channel, country);
            }
        }
    }

    /// <summary>Only for the projector. False if that was known.</summary>
    public bool Update(ChannelId channel, Region country)
    {
        var old = Of(channel);
        if (old != country)
        {
            countries[channel] = country;
            Array.ForEach([country, old ?? country], each => revisions.AddOrUpdate(each, 1, (_, count) => count + 1));
        }

        return old != country;
    }
}
