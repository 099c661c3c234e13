namespace BrandSafe.Cassandra;

/// <param name="code">The protocol's error code; null when no server answered.</param>
public sealed class CassandraException(int? code, string message) : Exception(message)
{
    internal const int Unprepared = 0x2500;

    public int? Code => code;

    /// <summary>
    /// True when another host, or a later try, may succeed: codes from 0x1000 are about replicas, and those from 0x2000 about the
    /// request.
    /// </summary>
    public bool IsTransient => code is null or 0 or (>= 0x1000 and < 0x2000);
}
