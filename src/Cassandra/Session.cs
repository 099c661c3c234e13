using BrandSafe.Cassandra.Protocol;

namespace BrandSafe.Cassandra;

/// <summary>
/// Runs statements on any of several hosts, in turn. A statement that fails for a passing reason is tried on the next host, so every
/// statement must be safe to repeat.
/// </summary>
public sealed class Session(CassandraOptions options) : IDisposable
{
    private const int DownForMs = 1000;

    private readonly Lock gate = new();
    private readonly (Task<Connection>? Connection, long OpenedAt)[] hosts = new (Task<Connection>?, long)[options.Hosts.Count];
    private uint turn;

    /// <summary>Prepares it where need be, and reads all its pages.</summary>
    public async Task<List<Row>> ExecuteAsync(Statement statement, CancellationToken cancel = default)
    {
        var (rows, state) = (new List<Row>(), default(byte[]));
        do
        {
            (var page, state) = await OnAnyHostAsync(async host =>
                (
                    await host.ExecuteAsync(
                        statement.Cql,
                        id => Requests.Execute(id, statement, options.Consistency, options.PageSize, state),
                        cancel
                    )
                ).Page()
            );
            rows.AddRange(page);
        } while (state is not null);

        return rows;
    }

    /// <summary>Changes the schema, and gives the hosts some time to agree on it.</summary>
    public Task DefineAsync(string cql, CancellationToken cancel = default) =>
        OnAnyHostAsync(async host =>
        {
            await host.SendAsync(Requests.Query(cql, options.Consistency), cancel);

            // A host that is down never agrees, and catches up when it is back.
            for (
                var deadline = Environment.TickCount64 + options.Timeout.TotalMilliseconds;
                Environment.TickCount64 < deadline;
                await Task.Delay(100, cancel)
            )
            {
                if ((await VersionsAsync("local")).Union(await VersionsAsync("peers")).Count() <= 1)
                {
                    return true;
                }
            }

            return false;

            async Task<IEnumerable<string>> VersionsAsync(string table) =>
                (await host.SendAsync(Requests.Query($"select schema_version from system.{table}", Consistency.One), cancel))
                    .Page()
                    .Rows.Select(row => row.Blob(0))
                    .OfType<byte[]>()
                    .Select(Convert.ToHexString);
        });

    public void Dispose() =>
        Array.ForEach(hosts, host =>
            host.Connection?.ContinueWith(opened => opened.Result.Dispose(), TaskContinuationOptions.OnlyOnRanToCompletion)
        );

    private async Task<T> OnAnyHostAsync<T>(Func<Connection, Task<T>> work)
    {
        var first = Interlocked.Increment(ref turn);

        // One try more than there are hosts, since a connection can turn out to be dead when its host is back.
        for (var tried = 0; ; tried++)
        {
            var host = (int)((first + tried) % hosts.Length);
            try
            {
                return await work(await ConnectionTo(host, waitForRetry: tried >= hosts.Length || hosts.Length == 1));
            }
            catch (CassandraException error) when (error.IsTransient)
            {
                if (tried >= hosts.Length)
                {
                    throw new CassandraException(error.Code, $"{options.Hosts[host].Host}:{options.Hosts[host].Port}: {error.Message}");
                }
            }
        }
    }

    // A host that has failed is tried again in the background, so that it does not hold up what others can answer.
    private Task<Connection> ConnectionTo(int host, bool waitForRetry)
    {
        lock (gate)
        {
            var (held, openedAt) = hosts[host];
            if (
                held is null
                || held is { IsCompletedSuccessfully: true, Result.IsOpen: false }
                || (held.IsFaulted && Environment.TickCount64 - Math.Abs(openedAt) > DownForMs)
            )
            {
                // A negative time marks a retry.
                hosts[host] = (
                    Connection.OpenAsync(options.Hosts[host], options),
                    held is null ? Environment.TickCount64 : -Environment.TickCount64
                );
            }

            return hosts[host] is ({ IsCompleted: false }, < 0) && !waitForRetry
                ? throw new CassandraException(null, "the host is down")
                : hosts[host].Connection!;
        }
    }
}
