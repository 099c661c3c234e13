using System.Numerics;
using System.Security.Cryptography;

namespace BrandSafe.Domain.Proof;

/// <summary>The Merkle tree of RFC 6962, built a node at a time.</summary>
public sealed class Merkle
{
    // The roots of the full subtrees so far, largest first.
    private readonly List<byte[]> peaks = [];

    public long Size { get; private set; }

    public static byte[] LeafHash(ReadOnlySpan<byte> leaf) => SHA256.HashData([0, .. leaf]);

    public static byte[] RootOf(IEnumerable<byte[]> nodes) => nodes.Aggregate(new Merkle(), (tree, node) => tree.Add(node)).Root();

    /// <summary>The fewest other nodes that, with some leaves, give the root; from left to right.</summary>
    /// <param name="wanted">The leaves' indexes, rising.</param>
    /// <param name="subtree">The root over a number of leaves from an index.</param>
    public static List<byte[]> Prove(long size, long[] wanted, Func<long, long, byte[]> subtree)
    {
        var proof = new List<byte[]>();
        Walk(
            0,
            size,
            wanted,
            _ => [],
            (from, count) =>
            {
                proof.Add(subtree(from, count));
                return [];
            }
        );
        return proof;
    }

    /// <summary>Null if the proof has too few nodes or too many, or a leaf is outside the tree.</summary>
    public static byte[]? RootFrom(long size, IReadOnlyDictionary<long, byte[]> leaves, IEnumerable<byte[]> proof)
    {
        var (nodes, enough) = (new Queue<byte[]>(proof), true);
        var root = Walk(
            0,
            size,
            leaves.Keys.Order().ToArray(),
            index => leaves[index],
            (_, _) => (enough &= nodes.Count > 0) ? nodes.Dequeue() : []
        );
        return enough && nodes.Count == 0 && leaves.Keys.All(index => index >= 0 && index < size) ? root : null;
    }

    public Merkle Add(byte[] node)
    {
        for (var full = Size++; (full & 1) == 1; full >>= 1)
        {
            node = Parent(peaks[^1], node);
            peaks.RemoveAt(peaks.Count - 1);
        }

        peaks.Add(node);
        return this;
    }

    public byte[] Root() =>
        peaks.Count == 0 ? SHA256.HashData([]) : Enumerable.Reverse(peaks).Aggregate((right, left) => Parent(left, right));

    private static byte[] Parent(byte[] left, byte[] right) => SHA256.HashData([1, .. left, .. right]);

    private static byte[] Walk(long from, long count, ReadOnlySpan<long> wanted, Func<long, byte[]> leaf, Func<long, long, byte[]> other)
    {
        if (wanted.IsEmpty || count <= 1)
        {
            return wanted.IsEmpty ? other(from, count) : leaf(wanted[0]);
        }

        var left = 1L << BitOperations.Log2((ulong)count - 1);
        var split = wanted.BinarySearch(from + left) is var found && found < 0 ? ~found : found;
        return Parent(Walk(from, left, wanted[..split], leaf, other), Walk(from + left, count - left, wanted[split..], leaf, other));
    }
}
