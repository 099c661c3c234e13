using System.Numerics;
using System.Security.Cryptography;
using BrandSafe.Domain.Proof;
using CsCheck;

namespace BrandSafe.Tests.Audit;

public sealed class MerkleTests
{
    [Fact]
    public void The_tree_is_rfc_6962_s_and_a_proof_holds_only_for_its_own_leaves() =>
        Gen.Int[1, 70]
            .SelectMany(size =>
                Gen.Int[0, size - 1].Array[1, 6].Select(wanted => (size, wanted.Distinct().Order().Select(index => (long)index).ToArray()))
            )
            .ForAll(300, each =>
            {
                var (size, wanted) = each;
                var leaves = Enumerable.Range(0, size).Select(i => Merkle.LeafHash([(byte)i])).ToArray();
                var proof = Merkle.Prove(size, wanted, (from, count) => ByDefinition(leaves[(int)from..(int)(from + count)]));
                var shown = wanted.ToDictionary(index => index, index => leaves[index]);

                Assert.Equal(ByDefinition(leaves), Merkle.RootOf(leaves));
                Assert.Equal(ByDefinition(leaves), Merkle.RootFrom(size, shown, proof));
                Assert.Null(Merkle.RootFrom(size, shown, proof.Append(leaves[0])));
                Assert.Null(Merkle.RootFrom(size, new Dictionary<long, byte[]>(shown) { [size] = leaves[0] }, proof));
                shown[wanted[0]] = Merkle.LeafHash("forged"u8);
                Assert.NotEqual(ByDefinition(leaves), Merkle.RootFrom(size, shown, proof));
            });

    private static byte[] ByDefinition(byte[][] leaves)
    {
        var split = (int)BitOperations.RoundUpToPowerOf2((uint)leaves.Length) / 2;
        return leaves is [var only] ? only : SHA256.HashData([1, .. ByDefinition(leaves[..split]), .. ByDefinition(leaves[split..])]);
    }
}
