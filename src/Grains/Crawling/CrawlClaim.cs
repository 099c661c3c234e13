using System.Text.Json;
using BrandSafe.Domain.Values;
using BrandSafe.Grains.Storage;
using Npgsql;

namespace BrandSafe.Grains.Crawling;

/// <summary>
/// Tasks that one worker holds, by row locks. PostgreSQL frees those the moment that the worker dies, so nothing waits for a lease
/// to run out. Nothing changes until <see cref="CommitAsync"/>.
/// </summary>
public sealed class CrawlClaim(NpgsqlConnection connection, NpgsqlTransaction transaction, IReadOnlyList<CrawlTask> tasks)
    : IAsyncDisposable
{
    private const string Named = "kind = $1 and target = any($2)";

    /// <summary>All of one kind.</summary>
    public IReadOnlyList<CrawlTask> Tasks => tasks;

    public Task FinishAsync(IEnumerable<CrawlTask> done) =>
        transaction.ExecuteAsync($"delete from {CrawlQueue.Table} where {Named}", Names(done));

    /// <summary>Keeps the one task, for its next page or its next turn.</summary>
    public Task ContinueAsync(CrawlDetails details, TimeSpan after = default) =>
        transaction.ExecuteAsync(
            $"update {CrawlQueue.Table} set details = $3, due_at = now() + $4, attempts = 0, cause = null where {Named}",
            [.. Names(tasks), JsonSerializer.Serialize(details, Json.Stored), after]
        );

    /// <summary>Tries them again after a wait that doubles each time, up to six hours. They are never given up.</summary>
    public Task PostponeAsync(string cause, TimeSpan least) =>
        transaction.ExecuteAsync(
            $"""
            update {CrawlQueue.Table} set cause = $3, failed_at = now(), attempts = attempts + 1,
                due_at = now() + greatest($4, least($4 * 2 ^ least(attempts, 20) * (1 + random() / 2), interval '6 hours'))
            where {Named}
            """,
            [.. Names(tasks), cause.Replace('\0', ' '), least]
        );

    /// <param name="cause">Null if there is nothing to report.</param>
    public Task GiveUpAsync(IEnumerable<CrawlTask> refused, string? cause) =>
        transaction.ExecuteAsync(
            $"update {CrawlQueue.Table} set ended = true, cause = nullif($3, ''), failed_at = now(), due_at = now() + interval '7 days' "
                + $"where {Named}",
            [.. Names(refused), cause?.Replace('\0', ' ') ?? ""]
        );

    public Task CommitAsync() => transaction.CommitAsync();

    public ValueTask DisposeAsync() => connection.DisposeAsync();

    private object[] Names(IEnumerable<CrawlTask> some) => [(int)tasks[0].Kind, some.Select(task => task.Target).ToArray()];
}
