using Npgsql;

namespace BrandSafe.Grains.Storage;

public static class StoreFaults
{
    /// <summary>True when the database or another node is down, full or overloaded, rather than refusing one request.</summary>
    public static bool IsOutage(Exception? error) =>
        error is not null
        && (error is NpgsqlException { IsTransient: true } or TimeoutException or OrleansException || IsOutage(error.InnerException));
}
