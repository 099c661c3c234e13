using BrandSafe.Search.Native;

namespace BrandSafe.Search.Queries;

/// <summary>Reaches the shards that other nodes hold. Shards are bits.</summary>
public interface IShardRouter
{
    /// <summary>The other living nodes, and the shards that each answers for.</summary>
    IEnumerable<(string Node, long Shards)> Servers();

    /// <summary>Has that node run <see cref="SearchIndex.Answer"/>.</summary>
    Task<byte[]> CallAsync(string node, int operation, byte[] request, TimeSpan deadline);
}

/// <summary>Puts a request to every shard once: to those here, and in parallel to one copy of each of the others.</summary>
internal sealed class Fanout(Xapian xapian, int shardCount, Func<long> served, IShardRouter? router)
{
    public long All => shardCount == 64 ? -1 : (1L << shardCount) - 1;

    public bool IsLocal => served() == All;

    /// <summary>False while some shard has no node to answer for it.</summary>
    public bool IsComplete => (router?.Servers() ?? []).Aggregate(served(), (all, each) => all | each.Shards) == All;

    /// <param name="together">For a request that one node must answer alone.</param>
    /// <returns>The answers, and the shards that nobody answered for.</returns>
    public (List<byte[]> Replies, long Missing) Call(Operation operation, MessageWriter request, TimeSpan deadline, bool together = false)
    {
        var (replies, here) = (new List<byte[]>(), served() is var own && together && own != All ? 0 : served());
        var (missing, servers) = (
            All & ~here,
            here == All ? [] : router!.Servers().Where(each => !together || each.Shards == All).Shuffle().ToList()
        );
        do
        {
            var calls = Assign(missing, servers)
                .Select(each => (each, Reply: router!.CallAsync(each.Node, (int)operation, For(each.Shards).Bytes.ToArray(), deadline)))
                .ToList();
            replies.AddRange(here == 0 ? [] : [xapian.CallRaw(operation, For(here).Bytes)]);
            here = 0;
            foreach (var ((node, shards), reply) in calls)
            {
                // A node that fails leaves its shards to the next round, and to their other copies.
                Task.WaitAny(reply);
                servers.RemoveAll(each => each.Node == node && !reply.IsCompletedSuccessfully);
                replies.AddRange(reply.IsCompletedSuccessfully ? [reply.Result] : []);
                missing &= reply.IsCompletedSuccessfully ? ~shards : -1;
            }
        } while (servers.Exists(each => (each.Shards & missing) != 0));

        return (replies, missing);

        MessageWriter For(long shards) => new MessageWriter().Number(shards).Raw(request.Bytes);
    }

    private static IEnumerable<(string Node, long Shards)> Assign(long wanted, List<(string Node, long Shards)> servers)
    {
        foreach (var (node, shards) in servers.Where(each => (each.Shards & wanted) != 0))
        {
            yield return (node, shards & wanted);
            wanted &= ~shards;
        }
    }
}
