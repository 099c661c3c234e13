using Npgsql;

namespace BrandSafe.Grains.Storage;

public static class StoreFaults
{
    /// <summary>True when the database is down, full or overloaded, rather than refusing one request.</summary>
    public static bool IsOutage(Exception? error) =>
        error is not null && (error is NpgsqlException { IsTransient: true } or TimeoutException || IsOutage(error.InnerException));
}
