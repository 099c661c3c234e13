using System.Text.Json;
using BrandSafe.Domain;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Values;
using BrandSafe.Grains.Copyright;
using BrandSafe.Grains.Crawling;
using BrandSafe.Grains.Hosting;
using BrandSafe.Grains.Proof;
using JasperFx;
using JasperFx.Events;
using Marten;
using Npgsql;

namespace BrandSafe.Grains.Storage;

/// <summary>The tables that hold the truth: Marten's event log and the content store. All else can be rebuilt from them.</summary>
public static class StoreSchema
{
    public const int FormatVersion = 1;

    internal const string Name = "brandsafe";

    internal const string IsCustomerStream = "split_part(id, '/', 1) in ('access', 'policy', 'list', 'classifier')";

    private const long SetupLock = 0x62735F7365747570;

    /// <summary>All that a backup holds, each after those that it refers to.</summary>
    internal static IReadOnlyList<string> Tables { get; } =
    ["mt_streams", "mt_events", "content", "leaf_blocks", "checkpoints", "crawl_tasks", "quota", "reminders"];

    /// <summary>Creates the tables in an empty database, and refuses one of a newer format.</summary>
    public static async Task EnsureAsync(NpgsqlDataSource database)
    {
        var version = await ReadVersionAsync(database);
        RefuseNewer(version);
        if (version == 0)
        {
            await CreateAsync(database);
        }
    }

    public static void RefuseNewer(int version)
    {
        if (version > FormatVersion)
        {
            throw new UnavailableException(
                $"This data is in format {version}, written by a newer BrandSafe; this one reads up to format {FormatVersion}. Upgrade "
                    + "to open it."
            );
        }
    }

    internal static DocumentStore OpenMarten(NpgsqlDataSource database) =>
        DocumentStore.For(options =>
        {
            options.Connection(database);
            options.DatabaseSchemaName = Name;
            options.AutoCreateSchemaObjects = AutoCreate.None;
            options.DisableNpgsqlLogging = true;

            // Marten resets the naming and the enum converter, and the stored JSON must be the JSON that was hashed.
            options.UseSystemTextJsonForSerialization(new JsonSerializerOptions(Json.Stored), configure: json =>
            {
                json.PropertyNamingPolicy = Json.Stored.PropertyNamingPolicy;
                Json.Stored.Converters.ToList().ForEach(converter => json.Converters.Insert(0, converter));
            });
            options.Events.StreamIdentity = StreamIdentity.AsString;
            options.Events.AppendMode = EventAppendMode.QuickWithServerTimestamps;
            options.Events.MetadataConfig.HeadersEnabled = true;
            foreach (var (name, type) in EventTypes.ByName)
            {
                options.Events.MapEventType(type, name);
            }
        });

    private static async Task<int> ReadVersionAsync(NpgsqlDataSource database) =>
        await database.ScalarAsync<bool>($"select to_regclass('{Name}.format') is not null")
            ? await database.ScalarAsync<int>($"select version from {Name}.format")
            : 0;

    private static async Task CreateAsync(NpgsqlDataSource database)
    {
        await using var connection = await database.OpenConnectionAsync();
        await using var transaction = await connection.BeginTransactionAsync();
        await transaction.ExecuteAsync("select pg_advisory_xact_lock($1)", SetupLock);
        if (await ReadVersionAsync(database) > 0)
        {
            return;
        }

        await using var marten = OpenMarten(database);
        await marten.Storage.ApplyAllConfiguredChangesToDatabaseAsync(AutoCreate.CreateOrUpdate);
        await transaction.ExecuteAsync(
            $"""
            create table {Name}.content (
                owner text collate "C" not null, hash bytea not null, author text collate "C", body bytea not null,
                  primary key (owner, hash));
            create index on {Name}.content (author) where author is not null;
            create index on {Name}.mt_streams (id) where {IsCustomerStream};
            alter table {Name}.content alter body set statistics 0, alter author set statistics 0;
            create table {LeafBlock.Table} (number bigint primary key, last_position bigint not null,
                root bytea not null, leaves bytea not null);
            create table {Notary.Table} (
                size bigint primary key, root text not null, created_at timestamptz not null, public_key text not null,
                    signature text not null);
            create table {CrawlQueue.Table} (
                kind int, target text collate "C", priority int not null, details text not null, place bigserial,
                due_at timestamptz not null default now(), attempts int not null default 0, ended bool not null default false,
                cause text, failed_at timestamptz, primary key (kind, target));
            create index on {CrawlQueue.Table} (priority desc, kind, place) where not ended;
            create index on {CrawlQueue.Table} (kind, priority desc, place) where not ended;
            create table {QuotaLedger.Table} (day date, key text, bucket text, spent int not null, refused bool not null,
                primary key (day, key, bucket));
            create table {PostgresReminders.Table} (
                grain text, name text, hash bigint not null, start_at timestamptz not null, period interval not null, etag text not null,
                primary key (grain, name));
            create table {Outlets.Table} (name text primary key, position bigint not null);
            create table {PostgresMembership.Silos} (
                address text primary key, status int not null, alive_at timestamptz not null, details text not null, etag text not null);
            create table {PostgresMembership.Version} as select 0 as version;
            create unlogged table {Name}.nodes (name text primary key, report text not null, seen_at timestamptz not null);
            {FingerprintIndex.Definition}
            create table {Name}.format as select {FormatVersion} as version;
            """
        );
        await transaction.CommitAsync();
    }
}
