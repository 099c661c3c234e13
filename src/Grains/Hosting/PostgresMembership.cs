using System.Text.Json;
using BrandSafe.Grains.Storage;
using Npgsql;

namespace BrandSafe.Grains.Hosting;

/// <summary>Orleans' table of silos, in the log's database. Its own provider needs SQL scripts that its package lacks.</summary>
internal sealed class PostgresMembership(NpgsqlDataSource database) : IMembershipTable
{
    public const string Silos = $"{StoreSchema.Name}.silos",
        Version = $"{StoreSchema.Name}.silos_version";

    public Task InitializeMembershipTable(bool tryInitTableVersion) => Task.CompletedTask;

    public Task DeleteMembershipTableEntries(string clusterId) => database.ExecuteAsync($"delete from {Silos}");

    public Task CleanupDefunctSiloEntries(DateTimeOffset beforeDate) =>
        database.ExecuteAsync($"delete from {Silos} where status = $1 and alive_at < $2", (int)SiloStatus.Dead, beforeDate.UtcDateTime);

    public Task<MembershipTableData> ReadRow(SiloAddress key) => ReadAsync("address = $1", key.ToParsableString());

    public Task<MembershipTableData> ReadAll() => ReadAsync("true");

    public Task<bool> InsertRow(MembershipEntry entry, TableVersion tableVersion) =>
        WriteAsync($"insert into {Silos} values ($1, $2, $3, $4, $5) on conflict do nothing returning true", entry, tableVersion);

    public Task<bool> UpdateRow(MembershipEntry entry, string etag, TableVersion tableVersion) =>
        WriteAsync(
            $"update {Silos} set status = $2, alive_at = greatest(alive_at, $3), details = $4, etag = $5 where address = $1 and etag = "
                + "$6 returning true",
            entry,
            tableVersion,
            etag
        );

    public Task UpdateIAmAlive(MembershipEntry entry) =>
        database.ExecuteAsync(
            $"update {Silos} set alive_at = greatest(alive_at, $2) where address = $1",
            entry.SiloAddress.ToParsableString(),
            Utc(entry.IAmAliveTime)
        );

    private static DateTime Utc(DateTime time) => DateTime.SpecifyKind(time, DateTimeKind.Utc);

    private static MembershipEntry Entry(NpgsqlDataReader row)
    {
        var details = JsonSerializer.Deserialize<Details>(row.GetString(4))!;
        return new MembershipEntry
        {
            SiloAddress = SiloAddress.FromParsableString(row.GetString(1)),
            Status = (SiloStatus)row.GetInt32(2),
            IAmAliveTime = row.GetDateTime(3),
            SiloName = details.Name,
            HostName = details.Host,
            StartTime = details.StartedAt,
            SuspectTimes = [.. details.Suspicions.Select(each => Tuple.Create(SiloAddress.FromParsableString(each.Key), each.Value))],
        };
    }

    // One statement, so that the rows and the version are of one moment.
    private async Task<MembershipTableData> ReadAsync(string condition, params object[] parameters)
    {
        var rows = await database.QueryAsync(
            $"select version, address, status, alive_at, details, etag from {Version} left join {Silos} on {condition}",
            parameters,
            row => (Version: row.GetInt32(0), Silo: row.IsDBNull(1) ? null : Tuple.Create(Entry(row), row.GetString(5)))
        );
        return new MembershipTableData(
            [.. rows.Where(row => row.Silo is not null).Select(row => row.Silo!)],
            new TableVersion(rows[0].Version, $"{rows[0].Version}")
        );
    }

    // The row and the version change together, and only if nobody has changed either since they were read.
    private async Task<bool> WriteAsync(string sql, MembershipEntry entry, TableVersion version, params object[] more)
    {
        var details = new Details(
            entry.SiloName,
            entry.HostName,
            entry.StartTime,
            [.. (entry.SuspectTimes ?? []).Select(each => KeyValuePair.Create(each.Item1.ToParsableString(), each.Item2))]
        );
        await using var connection = await database.OpenConnectionAsync();
        await using var transaction = await connection.BeginTransactionAsync();
        var written =
            await transaction.QueryAsync(
                $"update {Version} set version = $1 where version::text = $2 returning true",
                [version.Version, version.VersionEtag],
                _ => true
            )
                is [_]
            && await transaction.QueryAsync(
                sql,
                [
                    entry.SiloAddress.ToParsableString(),
                    (int)entry.Status,
                    Utc(entry.IAmAliveTime),
                    JsonSerializer.Serialize(details),
                    $"{version.Version}",
                    .. more,
                ],
                _ => true
            )
                is [_];
        await (written ? transaction.CommitAsync() : Task.CompletedTask);
        return written;
    }

    private sealed record Details(string Name, string Host, DateTime StartedAt, KeyValuePair<string, DateTime>[] Suspicions);
}
