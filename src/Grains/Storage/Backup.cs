using System.IO.Compression;
using System.Text.Json;
using BrandSafe.Domain;
using BrandSafe.Domain.Values;
using BrandSafe.Grains.Crawling;
using BrandSafe.Grains.Proof;
using Npgsql;

namespace BrandSafe.Grains.Storage;

/// <param name="Tables">Each table's columns, in the order in which its entry holds them.</param>
public sealed record BackupManifest(int FormatVersion, DateTimeOffset CreatedAt, long Events, IReadOnlyDictionary<string, string[]> Tables);

/// <summary>
/// One zip file with all that cannot be rebuilt: the tables as they stood at one moment, and some files of the data folder.
/// </summary>
public static class Backup
{
    private const string ManifestEntry = "manifest.json",
        FilePrefix = "files/";

    /// <param name="files">Relative to the folder.</param>
    public static async Task<BackupManifest> WriteAsync(
        NpgsqlDataSource database,
        Stream output,
        string folder,
        IEnumerable<string> files,
        CancellationToken cancel
    )
    {
        await using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        var manifest = await database.SnapshotAsync(async snapshot =>
        {
            var tables = await ColumnsAsync(snapshot);
            foreach (var (table, columns) in tables)
            {
                await using var rows = await snapshot.Connection!.BeginRawBinaryCopyAsync(
                    $"copy {Target(table, columns)} to stdout binary",
                    cancel
                );
                await using var entry = zip.CreateEntry($"tables/{table}", CompressionLevel.Fastest).Open();
                await using var buffered = new BufferedStream(entry, 1 << 20);
                await rows.CopyToAsync(buffered, cancel);
            }

            var events = await snapshot.QueryAsync($"select count(*) from {EventLog.Events}", [], row => row.GetInt64(0), cancel);
            return new BackupManifest(StoreSchema.FormatVersion, DateTimeOffset.UtcNow, events[0], tables);
        });
        files.ToList().ForEach(file => zip.CreateEntryFromFile(Path.Combine(folder, file), FilePrefix + file));
        await using var last = zip.CreateEntry(ManifestEntry).Open();
        await JsonSerializer.SerializeAsync(last, manifest, Json.Wire, cancel);
        return manifest;
    }

    /// <summary>Into a database that has no events. The tables are restored whole or not at all.</summary>
    public static async Task RestoreAsync(NpgsqlDataSource database, string path, string folder, CancellationToken cancel)
    {
        try
        {
            await using var zip = ZipFile.OpenRead(path);
            var manifest = await JsonSerializer.DeserializeAsync<BackupManifest>(Entry(zip, ManifestEntry), Json.Wire, cancel);
            StoreSchema.RefuseNewer(manifest!.FormatVersion);
            await IntoEmptyAsync(database, async transaction =>
            {
                foreach (var (table, columns) in await ColumnsAsync(transaction))
                {
                    var saved =
                        manifest.Tables.GetValueOrDefault(table) is { } names && !names.Except(columns).Any()
                            ? names
                            : throw new InvalidDataException($"It has no table {table}.");
                    await using var rows = await transaction.Connection!.BeginRawBinaryCopyAsync(
                        $"copy {Target(table, saved)} from stdin binary",
                        cancel
                    );
                    await Entry(zip, $"tables/{table}").CopyToAsync(rows, cancel);
                }

                foreach (var entry in zip.Entries.Where(entry => entry.FullName.StartsWith(FilePrefix, StringComparison.Ordinal)))
                {
                    var target = Path.GetFullPath(entry.FullName[FilePrefix.Length..], folder);
                    using var bytes = new MemoryStream();
                    await entry.Open().CopyToAsync(bytes, cancel);
                    DurableFile.Write(
                        target.StartsWith(folder.TrimEnd('/') + "/", StringComparison.Ordinal)
                            ? target
                            : throw new InvalidDataException("It names a file outside the folder."),
                        bytes.ToArray()
                    );
                }
            });
        }
        catch (Exception error) when (error is InvalidDataException or JsonException or PostgresException { IsTransient: false })
        {
            throw new UnavailableException(
                $"{path} is damaged, or is not a backup: {(error as PostgresException)?.MessageText ?? error.Message}"
            );
        }
    }

    /// <summary>Fills the tables of a database that has no events, in one transaction.</summary>
    public static async Task IntoEmptyAsync(NpgsqlDataSource database, Func<NpgsqlTransaction, Task> fill)
    {
        await using var connection = await database.OpenConnectionAsync();
        await using var transaction = await connection.BeginTransactionAsync();
        await transaction.ExecuteAsync("select pg_advisory_xact_lock($1)", GroupCommit.AppendLock);
        if ((await transaction.QueryAsync($"select from {EventLog.Events} limit 1", [], _ => true)).Count > 0)
        {
            throw new UnavailableException("This data folder already has a history. Restore into a new one.");
        }

        await transaction.ExecuteAsync($"truncate {string.Join(", ", StoreSchema.Tables.Select(table => $"{StoreSchema.Name}.{table}"))}");
        await fill(transaction);
        await transaction.ExecuteAsync(
            $"""
            select setval('{StoreSchema.Name}.mt_events_sequence', (select greatest(1, max(seq_id)) from {StoreSchema.Name}.mt_events)),
                setval(pg_get_serial_sequence('{CrawlQueue.Table}', 'place'), (select greatest(1, max(place)) from {CrawlQueue.Table}))
            """
        );
        await transaction.CommitAsync();
    }

    private static Stream Entry(ZipArchive zip, string name) =>
        (zip.GetEntry(name) ?? throw new InvalidDataException($"It has no {name}.")).Open();

    private static string Target(string table, string[] columns) =>
        $"{StoreSchema.Name}.{table} ({string.Join(", ", columns.Select(column => $"\"{column}\""))})";

    private static async Task<Dictionary<string, string[]>> ColumnsAsync(NpgsqlTransaction transaction)
    {
        var columns = await transaction.QueryAsync(
            "select table_name::text, column_name::text from information_schema.columns where table_schema = $1 order by ordinal_position",
            [StoreSchema.Name],
            row => (Table: row.GetString(0), Column: row.GetString(1))
        );
        return StoreSchema.Tables.ToDictionary(
            table => table,
            table => columns.Where(each => each.Table == table).Select(each => each.Column).ToArray()
        );
    }
}
