using System.Security.Cryptography;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Proof;
using BrandSafe.Grains.Storage;
using Npgsql;

namespace BrandSafe.Grains.Proof;

/// <summary>
/// Consecutive leaves of the log's tree. They are kept apart from the log so that a check can say what is missing from it. A full block
/// is a subtree, so its root stands for it.
/// </summary>
internal sealed record LeafBlock(long Number, List<Leaf> Leaves)
{
    public const int Size = 1024;
    public const string Table = $"{StoreSchema.Name}.leaf_blocks";

    public static Task<List<LeafBlock>> ReadAsync(NpgsqlTransaction transaction, string rest, params object[] parameters) =>
        transaction.QueryAsync($"select number, leaves from {Table} where {rest}", parameters, row => new LeafBlock(
            row.GetInt64(0),
            Decode(row.GetFieldValue<byte[]>(1))
        ));

    public static Task<List<byte[]>> RootsAsync(NpgsqlTransaction transaction) =>
        transaction.QueryAsync($"select root from {Table} order by number", [], row => row.GetFieldValue<byte[]>(0));

    public Task WriteAsync(NpgsqlTransaction transaction) =>
        transaction.ExecuteAsync(
            $"insert into {Table} values ($1, $2, $3, $4) on conflict (number) do update set last_position = $2, root = $3, leaves = $4",
            Number,
            Leaves[^1].Position,
            Root(0, Leaves.Count),
            Encode()
        );

    public byte[] Root(int from, int count) => Merkle.RootOf(Leaves.Skip(from).Take(count).Select(leaf => leaf.NodeHash()));

    // A damaged block gives the leaves before the damage, and so a root that no checkpoint has.
    private static List<Leaf> Decode(byte[] bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        var leaves = new List<Leaf>(Size);
        try
        {
            while (reader.BaseStream.Position < bytes.Length)
            {
                leaves.Add(
                    new Leaf(
                        reader.Read7BitEncodedInt64(),
                        reader.ReadString(),
                        reader.Read7BitEncodedInt64(),
                        Convert.ToHexStringLower(reader.ReadBytes(SHA256.HashSizeInBytes))
                    )
                );
            }

            return leaves;
        }
        catch (Exception error) when (error is IOException or FormatException)
        {
            return leaves;
        }
    }

    private byte[] Encode()
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        foreach (var leaf in Leaves)
        {
            writer.Write7BitEncodedInt64(leaf.Position);
            writer.Write(leaf.Stream);
            writer.Write7BitEncodedInt64(leaf.Version);
            writer.Write(ContentHash.Parse(leaf.Hash).ToDigest());
        }

        return bytes.ToArray();
    }
}
