using Npgsql;

namespace BrandSafe.Grains.Storage;

/// <summary>Runs SQL with positional parameters ($1, $2, ...).</summary>
public static class Sql
{
    public static async Task<List<T>> QueryAsync<T>(
        this NpgsqlDataSource database,
        string sql,
        object[] parameters,
        Func<NpgsqlDataReader, T> readRow,
        CancellationToken cancel = default
    )
    {
        await using var command = WithParameters(database.CreateCommand(sql), parameters);
        await using var reader = await command.ExecuteReaderAsync(cancel);
        var rows = new List<T>();
        while (await reader.ReadAsync(cancel))
        {
            rows.Add(readRow(reader));
        }

        return rows;
    }

    public static async Task<T?> ScalarAsync<T>(this NpgsqlDataSource database, string sql, params object[] parameters) =>
        (await database.QueryAsync(sql, parameters, row => row.IsDBNull(0) ? default : row.GetFieldValue<T>(0))).FirstOrDefault();

    public static async Task ExecuteAsync(this NpgsqlDataSource database, string sql, params object[] parameters)
    {
        await using var command = WithParameters(database.CreateCommand(sql), parameters);
        await command.ExecuteNonQueryAsync();
    }

    public static async Task ExecuteAsync(this NpgsqlTransaction transaction, string sql, params object[] parameters)
    {
        await using var command = WithParameters(new NpgsqlCommand(sql, transaction.Connection, transaction), parameters);
        await command.ExecuteNonQueryAsync();
    }

    private static NpgsqlCommand WithParameters(NpgsqlCommand command, object[] parameters)
    {
        Array.ForEach(parameters, value => command.Parameters.Add(new NpgsqlParameter { Value = value }));
        return command;
    }
}
