using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Threading.Channels;
using BrandSafe.Domain.Access;
using BrandSafe.Domain.Lists;

namespace BrandSafe.Projections.Lists;

/// <summary>Tells subscribers of each new version of a list that they may see.</summary>
public sealed class ListFeed
{
    /// <summary>A subscriber that falls this far behind is cut off, so that it knows that it has missed something.</summary>
    private const int MostWaiting = 1000;

    private readonly ConcurrentDictionary<Channel<ListDiff>, (Caller Caller, ListId? Only)> subscribers = new();

    public int Subscribers => subscribers.Count;

    /// <summary>Listens from the moment of the call.</summary>
    public IAsyncEnumerable<ListDiff> Subscribe(Caller caller, ListId? only)
    {
        var queue = Channel.CreateBounded<ListDiff>(MostWaiting);
        subscribers[queue] = (caller, only);
        return ReadAsync(default);

        async IAsyncEnumerable<ListDiff> ReadAsync([EnumeratorCancellation] CancellationToken cancel)
        {
            try
            {
                await foreach (var diff in queue.Reader.ReadAllAsync(cancel))
                {
                    yield return diff;
                }
            }
            finally
            {
                subscribers.TryRemove(queue, out _);
            }
        }
    }

    /// <summary>The net effect of consecutive versions. An item that came and went again is no change.</summary>
    internal static ListDiff Diff(ListId id, int from, List<ListGenerated> versions)
    {
        var net = new Dictionary<string, (bool Added, string Reason)>();
        foreach (
            var (added, change) in versions.SelectMany(each =>
                each.Removed.Select(change => (false, change)).Concat(each.Added.Select(change => (true, change)))
            )
        )
        {
            foreach (var item in change.Ids.Where(item => !net.Remove(item)))
            {
                net[item] = (added, change.Reason);
            }
        }

        var changes = net.OrderBy(pair => pair.Key, StringComparer.Ordinal)
            .ToLookup(pair => pair.Value.Added, pair => new ItemChange(pair.Key, pair.Value.Reason));
        return new ListDiff(id.Value, from, from + versions.Count, [.. changes[true]], [.. changes[false]]);
    }

    internal void Publish(ListId id, ListGenerated version)
    {
        var diff = new Lazy<ListDiff>(() => Diff(id, version.Version - 1, [version]));
        foreach (var (queue, (caller, only)) in subscribers)
        {
            if (caller.MaySee(version.Definition.Advertiser) && (only ?? id) == id && !queue.Writer.TryWrite(diff.Value))
            {
                queue.Writer.TryComplete();
                subscribers.TryRemove(queue, out _);
            }
        }
    }
}
