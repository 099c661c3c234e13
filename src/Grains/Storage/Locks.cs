using Npgsql;

namespace BrandSafe.Grains.Storage;

/// <summary>Locks that all nodes share. PostgreSQL frees one when its holder's connection ends, however that comes about.</summary>
public static class Locks
{
    public static async Task<IAsyncDisposable> LockAsync(this NpgsqlDataSource database, string name) =>
        (await TakeAsync(database, "select true from pg_advisory_xact_lock(hashtextextended($1, 0))", name))!;

    /// <summary>Null if another holds it.</summary>
    public static async Task<NpgsqlConnection?> TryLockAsync(this NpgsqlDataSource database, string name) =>
        await TakeAsync(database, "select pg_try_advisory_xact_lock(hashtextextended($1, 0))", name);

    private static async Task<NpgsqlConnection?> TakeAsync(NpgsqlDataSource database, string sql, string name)
    {
        var (connection, taken) = (await database.OpenConnectionAsync(), false);
        try
        {
            // A transaction at this level holds no snapshot between statements, and so does not hold up vacuuming.
            taken = (await (await connection.BeginTransactionAsync()).QueryAsync(sql, [name], row => row.GetBoolean(0)))[0];
            return taken ? connection : null;
        }
        finally
        {
            await (taken ? default : connection.DisposeAsync());
        }
    }
}
