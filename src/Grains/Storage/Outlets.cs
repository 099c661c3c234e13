using Npgsql;

namespace BrandSafe.Grains.Storage;

/// <summary>How far the log has been sent to each place outside the system.</summary>
public sealed class Outlets(NpgsqlDataSource database)
{
    internal const string Table = $"{StoreSchema.Name}.outlets";

    public Task<long> PositionAsync(string outlet) => database.ScalarAsync<long>($"select position from {Table} where name = $1", outlet);

    public Task MoveAsync(string outlet, long position) =>
        database.ExecuteAsync($"insert into {Table} values ($1, $2) on conflict (name) do update set position = $2", outlet, position);
}
