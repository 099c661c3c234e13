using Npgsql;

namespace BrandSafe.Grains.Storage;

/// <summary>Runs SQL with positional parameters ($1, $2, ...).</summary>
public static class Sql
{
    public static Task<List<T>> QueryAsync<T>(
        this NpgsqlDataSource database,
        string sql,
        object[] parameters,
        Func<NpgsqlDataReader, T> readRow,
        CancellationToken cancel = default
    ) => ReadAsync(WithParameters(database.CreateCommand(sql), parameters), readRow, cancel);

    public static Task<List<T>> QueryAsync<T>(
        this NpgsqlTransaction transaction,
        string sql,
        object[] parameters,
        Func<NpgsqlDataReader, T> readRow,
        CancellationToken cancel = default
    ) => ReadAsync(WithParameters(new NpgsqlCommand(sql, transaction.Connection, transaction), parameters), readRow, cancel);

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

    private static async Task<List<T>> ReadAsync<T>(NpgsqlCommand query, Func<NpgsqlDataReader, T> readRow, CancellationToken cancel)
    {
        await using var command = query;
        await using var reader = await command.ExecuteReaderAsync(cancel);
        var rows = new List<T>();
        while (await reader.ReadAsync(cancel))
        {
            rows.Add(readRow(reader));
        }

        return rows;
    }
}
