using System.Text.Json;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Values;
using BrandSafe.Grains.Hosting;
using BrandSafe.Grains.Storage;
using Npgsql;

namespace BrandSafe.Grains.Crawling;

/// <summary>How many tasks of one kind are waiting.</summary>
/// <param name="Kind">The kind of call.</param>
/// <param name="Count">How many.</param>
public sealed record WaitingWork(CrawlKind Kind, long Count);

/// <summary>Work that the API refused, or that will be tried again.</summary>
/// <param name="Kind">The kind of call.</param>
/// <param name="Target">The video, channel, playlist or search.</param>
/// <param name="Cause">What went wrong.</param>
/// <param name="At">When.</param>
/// <param name="WillRetry">False if it was given up.</param>
public sealed record CrawlProblem(CrawlKind Kind, string Target, string Cause, DateTimeOffset At, bool WillRetry);

/// <summary>The durable queue of calls to make, which all nodes share.</summary>
public sealed class CrawlQueue(NpgsqlDataSource database)
{
    internal const string Table = $"{StoreSchema.Name}.crawl_tasks";

    private const string Due = "not ended and due_at <= now()";
    private const string Columns = "kind, target, priority, details";

    /// <summary>
    /// A task that is waiting keeps its place and progress. One that was given up rests for a week, unless there is news of its target
    /// or someone asks by name.
    /// </summary>
    public Task AddAsync(IEnumerable<CrawlTask> tasks)
    {
        var all = tasks.OrderByDescending(task => task.Priority).DistinctBy(task => (task.Kind, task.Target)).ToList();
        return all.Count == 0
            ? Task.CompletedTask
            : database.ExecuteAsync(
                $"""
                insert into {Table} as held ({Columns}) select * from unnest($1::int[], $2::text[], $3::int[], $4::text[])
                on conflict (kind, target) do update set
                    priority = case when held.ended then excluded.priority else greatest(held.priority, excluded.priority) end,
                    details = case when held.ended or (excluded.priority = $5 and held.details not like '%page_token%')
                        then excluded.details else held.details end,
                    due_at = case when held.ended or excluded.priority = $5 then now() else held.due_at end,
                    ended = false, cause = null
                where case when held.ended then excluded.priority in ($5, $6) else excluded.priority > held.priority
                    or excluded.priority = $5 end
                """,
                all.Select(task => (int)task.Kind).ToArray(),
                all.Select(task => task.Target).ToArray(),
                all.Select(task => (int)task.Priority).ToArray(),
                all.Select(task => JsonSerializer.Serialize(task.Details, Json.Stored)).ToArray(),
                (int)CrawlPriority.Requested,
                (int)CrawlPriority.Upload
            );
    }

    /// <summary>Takes the most urgent call's worth of tasks; null if there are none.</summary>
    public async Task<CrawlClaim?> ClaimAsync(CrawlPriority least, IEnumerable<CrawlKind> except)
    {
        var connection = await database.OpenConnectionAsync();
        try
        {
            var transaction = await connection.BeginTransactionAsync();
            if (
                await TakeAsync("priority >= $1 and kind <> all($2)", 1, (int)least, except.Select(kind => (int)kind).ToArray())
                is not [var first]
            )
            {
                await connection.DisposeAsync();
                return null;
            }

            // Videos are fetched as soon as a batch is full. The last one of a crawl is filled up with less urgent ones, at no cost.
            var full =
                first.Kind < CrawlKind.Video && !except.Contains(CrawlKind.Video)
                    ? await TakeAsync("priority >= $1 and kind = $2", CrawlKinds.IdsPerCall, (int)first.Priority, (int)CrawlKind.Video)
                    : [];
            return new CrawlClaim(
                connection,
                transaction,
                full.Count == CrawlKinds.IdsPerCall ? full
                    : first.Kind is CrawlKind.Video or CrawlKind.Channel
                        ? await TakeAsync("kind = $1", CrawlKinds.IdsPerCall, (int)first.Kind)
                    : [first]
            );

            Task<List<CrawlTask>> TakeAsync(string condition, int count, params object[] parameters) =>
                transaction.QueryAsync(
                    $"select {Columns} from {Table} where {Due} and {condition} order by priority desc, kind, place limit {count} for "
                        + "update skip locked",
                    parameters,
                    row => new CrawlTask(
                        (CrawlKind)row.GetInt32(0),
                        row.GetString(1),
                        (CrawlPriority)row.GetInt32(2),
                        JsonSerializer.Deserialize<CrawlDetails>(row.GetString(3), Json.Stored)!
                    )
                );
        }
        catch
        {
            await connection.DisposeAsync();
            throw;
        }
    }

    /// <summary>Drops the tasks that name any of these.</summary>
    public Task CancelAsync(IEnumerable<string> targets) =>
        database.ExecuteAsync($"delete from {Table} where target = any($1)", (object)targets.ToArray());

    /// <summary>Forgets tasks that have rested, and wanted videos that have since been imported.</summary>
    public Task TidyAsync() =>
        database.ExecuteAsync(
            $"""
            delete from {Table} where (kind, target) in (
                select kind, target from {Table}
                where (ended and due_at < now()) or (priority = $1 and exists (select from {StoreSchema.Name}.mt_streams
                    where id = 'video/' || target))
                for update skip locked)
            """,
            (int)CrawlPriority.Wanted
        );

    /// <summary>Orleans skips a reminder that fell due while no node ran, so those walks are queued here.</summary>
    public async Task AddOverdueWalksAsync() =>
        await AddAsync(
            await database.QueryAsync($"select split_part(grain, '/', 2) from {PostgresReminders.Table} where start_at <= now()", [], row =>
                CrawlTask.Uploads(ChannelId.Parse(row.GetString(0)))
            )
        );

    public Task<long> FollowedChannelsAsync() => database.ScalarAsync<long>($"select count(*) from {PostgresReminders.Table}");

    public Task<List<WaitingWork>> WaitingAsync(CrawlPriority least = default) =>
        database.QueryAsync(
            $"select kind, count(*) from {Table} where not ended and priority >= $1 and (due_at <= now() or cause is not null) group by "
                + "kind order by kind",
            [(int)least],
            row => new WaitingWork((CrawlKind)row.GetInt32(0), row.GetInt64(1))
        );

    /// <summary>Newest first.</summary>
    public Task<List<CrawlProblem>> ProblemsAsync(int limit) =>
        database.QueryAsync(
            $"select kind, target, cause, failed_at, not ended from {Table} where cause is not null order by failed_at desc limit $1",
            [limit],
            row => new CrawlProblem(
                (CrawlKind)row.GetInt32(0),
                row.GetString(1),
                row.GetString(2),
                row.GetFieldValue<DateTimeOffset>(3),
                row.GetBoolean(4)
            )
        );

    internal Task<List<string>> WantedAsync(int limit) =>
        database.QueryAsync(
            $"select target from {Table} where not ended and priority = $1 and kind = $2 order by place limit $3",
            [(int)CrawlPriority.Wanted, (int)CrawlKind.Video, limit],
            row => row.GetString(0)
        );

    internal Task<long> CountWantedAsync() =>
        database.ScalarAsync<long>($"select count(*) from {Table} where not ended and priority = $1", (int)CrawlPriority.Wanted);
}
