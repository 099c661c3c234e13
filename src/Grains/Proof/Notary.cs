using System.Text.Json;
using BrandSafe.Domain;
using BrandSafe.Domain.Proof;
using BrandSafe.Domain.Values;
using BrandSafe.Grains.Storage;
using Npgsql;

namespace BrandSafe.Grains.Proof;

/// <summary>Signs checkpoints over the log.</summary>
/// <param name="keptFile">Has the latest one, out of the database's reach.</param>
public sealed class Notary(NpgsqlDataSource database, SigningKey key, string keptFile, TimeProvider clock)
{
    internal const string Table = $"{StoreSchema.Name}.checkpoints";

    private const long SealLock = 0x62735F7365616C;
    private const int ReadAtOnce = LeafBlock.Size * 32;

    internal SigningKey Key => key;

    /// <summary>Covers all that has been committed. The latest checkpoint again, if nothing has been since.</summary>
    /// <exception cref="UnavailableException">The tree no longer leads to the last checkpoint; signing it would hide that.</exception>
    public async Task<Checkpoint> SealAsync()
    {
        await using var connection = await database.OpenConnectionAsync();
        await using var transaction = await connection.BeginTransactionAsync();
        await transaction.ExecuteAsync("select pg_advisory_xact_lock($1)", SealLock);
        var (kept, latest) = (Kept(), (await ReadAsync(transaction, "order by size desc limit 1")).FirstOrDefault());
        var block = (await LeafBlock.ReadAsync(transaction, "true order by number desc limit 1")).FirstOrDefault() ?? new LeafBlock(0, []);
        foreach (var earlier in new[] { kept, latest }.OfType<Checkpoint>().Distinct())
        {
            if (!earlier.HasRoot(await RootAsync(transaction, earlier.Size)))
            {
                throw new UnavailableException(
                    "The log no longer leads to its last checkpoint, so no new one is signed. Run `brandsafe audit verify`."
                );
            }
        }

        while (
            await StoredEvents.LeavesAsync(transaction, block.Leaves.LastOrDefault().Position, long.MaxValue, ReadAtOnce) is [_, ..] leaves
        )
        {
            foreach (var leaf in leaves)
            {
                if (block.Leaves.Count == LeafBlock.Size)
                {
                    await block.WriteAsync(transaction);
                    block = new LeafBlock(block.Number + 1, []);
                }

                block.Leaves.Add(leaf);
            }
        }

        var size = (block.Number * LeafBlock.Size) + block.Leaves.Count;
        if (latest?.Size != size)
        {
            await (size == 0 ? Task.CompletedTask : block.WriteAsync(transaction));
            var root = await RootAsync(transaction, size);
            latest = key.Use(signer => Checkpoint.Sign(size, root, clock.GetUtcNow(), signer));
            await transaction.ExecuteAsync(
                $"insert into {Table} values ($1, $2, $3, $4, $5)",
                size,
                latest.Root,
                latest.CreatedAt,
                latest.PublicKey,
                latest.Signature
            );
        }

        await transaction.CommitAsync();
        if (latest != kept)
        {
            DurableFile.Write(keptFile, JsonSerializer.SerializeToUtf8Bytes(latest, Json.Wire));
        }

        return latest;
    }

    internal static Task<List<Checkpoint>> ReadAsync(NpgsqlTransaction transaction, string rest) =>
        transaction.QueryAsync($"select size, root, created_at, public_key, signature from {Table} {rest}", [], row => new Checkpoint(
            row.GetInt64(0),
            row.GetString(1),
            row.GetFieldValue<DateTimeOffset>(2),
            row.GetString(3),
            row.GetString(4)
        ));

    internal Checkpoint? Kept()
    {
        try
        {
            return File.Exists(keptFile) ? JsonSerializer.Deserialize<Checkpoint>(File.ReadAllBytes(keptFile), Json.Wire) : null;
        }
        catch (JsonException)
        {
            throw new UnavailableException($"{keptFile} is not a checkpoint.");
        }
    }

    private static async Task<byte[]> RootAsync(NpgsqlTransaction transaction, long size)
    {
        var (full, rest) = Math.DivRem(size, LeafBlock.Size);
        var last = rest == 0 ? [] : await LeafBlock.ReadAsync(transaction, "number = $1", full);
        return Merkle.RootOf(
            (await LeafBlock.RootsAsync(transaction)).Take((int)full).Concat(last.Select(block => block.Root(0, (int)rest)))
        );
    }
}
