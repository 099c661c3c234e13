using BrandSafe.Grains.Storage;
using Npgsql;

namespace BrandSafe.Grains.Hosting;

/// <summary>Orleans' reminders, in the log's database. Its own provider needs SQL scripts that its package lacks.</summary>
internal sealed class PostgresReminders(NpgsqlDataSource database) : IReminderTable
{
    public const string Table = $"{StoreSchema.Name}.reminders";

    public Task StartAsync(CancellationToken cancellationToken = default) => Task.CompletedTask;

    public async Task<ReminderTableData> ReadRows(GrainId grainId) => new(await ReadAsync("grain = $1", $"{grainId}"));

    // The range is a part of a ring, without its start.
    public async Task<ReminderTableData> ReadRows(uint begin, uint end) =>
        new(await ReadAsync(begin < end ? "hash > $1 and hash <= $2" : "hash > $1 or hash <= $2", (long)begin, (long)end));

    public async Task<ReminderEntry?> ReadRow(GrainId grainId, string reminderName) =>
        (await ReadAsync("grain = $1 and name = $2", $"{grainId}", reminderName)).FirstOrDefault();

    public async Task<string?> UpsertRow(ReminderEntry entry) =>
        await database.ScalarAsync<string>(
            $"""
            insert into {Table} values ($1, $2, $3, $4, $5, gen_random_uuid()::text)
            on conflict (grain, name) do update set start_at = $4, period = $5, etag = excluded.etag returning etag
            """,
            $"{entry.GrainId}",
            entry.ReminderName,
            (long)entry.GrainId.GetUniformHashCode(),
            DateTime.SpecifyKind(entry.StartAt, DateTimeKind.Utc),
            entry.Period
        );

    public Task<bool> RemoveRow(GrainId grainId, string reminderName, string eTag) =>
        database.ScalarAsync<bool>(
            $"delete from {Table} where grain = $1 and name = $2 and etag = $3 returning true",
            $"{grainId}",
            reminderName,
            eTag
        );

    public Task TestOnlyClearTable() => database.ExecuteAsync($"delete from {Table}");

    private Task<List<ReminderEntry>> ReadAsync(string condition, params object[] parameters) =>
        database.QueryAsync(
            $"select grain, name, start_at, period, etag from {Table} where {condition}",
            parameters,
            row => new ReminderEntry
            {
                GrainId = GrainId.Parse(row.GetString(0), null),
                ReminderName = row.GetString(1),
                StartAt = row.GetDateTime(2),
                Period = row.GetTimeSpan(3),
                ETag = row.GetString(4),
            }
        );
}
