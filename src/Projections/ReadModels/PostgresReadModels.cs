using System.Text.Json;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Features;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Storage;
using BrandSafe.Projections.Channels;
using BrandSafe.Projections.Videos;
using Npgsql;

namespace BrandSafe.Projections.ReadModels;

/// <summary>
/// Every table is a partition key, a clustering key (empty where a partition has one row) and a JSON body. The body is bytes, because
/// PostgreSQL's text and jsonb refuse the NUL character that a title may hold.
/// </summary>
internal sealed class PostgresReadModels(NpgsqlDataSource database, string schema) : IReadModels
{
    private static readonly string[] Tables =
    [
        "video",
        "safety",
        "standing",
        "features",
        "captions",
        "engagement",
        "channel",
        "handle",
        "channel_video",
    ];

    public string Definition =>
        string.Concat(
            Tables.Select(table =>
                $"""
                    create table if not exists {schema}.{table} (
                        partition text collate "C", clustering text collate "C", body bytea not null, primary key (partition, clustering));
                    """
            )
        ) + $"create table if not exists {schema}.position as select 0::bigint as position";

    public Task<long> PositionAsync() => database.ScalarAsync<long>($"select position from {schema}.position");

    public async Task ApplyAsync(Rows rows, long position)
    {
        await using var connection = await database.OpenConnectionAsync();
        await using var transaction = await connection.BeginTransactionAsync();
        await WriteAsync(transaction, "video", rows.Videos.Select(row => (row.Key.Value, "", Body(row.Value))));
        await WriteAsync(transaction, "safety", rows.Safety.Select(row => (row.Key.Value, "", Body(row.Value))));
        await WriteAsync(transaction, "standing", rows.Standing.Select(row => (row.Key.Value, "", Body(row.Value))));
        await WriteAsync(transaction, "features", rows.Features.Select(row => (row.Key.Value, "", row.Value)));
        await WriteAsync(transaction, "captions", rows.Captions.Select(row => (row.Key.Value, "", Body(row.Value))));
        await WriteAsync(
            transaction,
            "engagement",
            rows.Engagement.Select(row => (row.Key.Video.Value, $"{row.Key.At.UtcDateTime:O}", Body(row.Value)))
        );
        await WriteAsync(transaction, "channel", rows.Channels.Select(row => (row.Key.Value, "", Body(row.Value))));
        await WriteAsync(
            transaction,
            "channel_video",
            rows.ChannelVideos.Select(row => (row.Key.Channel.Value, row.Key.Video.Value, Body(row.Value)))
        );
        await WriteAsync(transaction, "handle", rows.Handles.Select(row => (row.Key.Value, "", Body(row.Value))));
        await transaction.ExecuteAsync($"update {schema}.position set position = $1", position);
        await transaction.CommitAsync();
    }

    public async Task<Dictionary<VideoId, VideoView>> VideosAsync(IEnumerable<VideoId> ids, CancellationToken cancel) =>
        (await ReadAsync<VideoId, VideoView>("video", ids, cancel)).ToDictionary();

    public async Task<Dictionary<VideoId, SafetyView>> SafetyAsync(IEnumerable<VideoId> ids, CancellationToken cancel) =>
        (await ReadAsync<VideoId, SafetyView>("safety", ids, cancel)).ToDictionary();

    public async Task<Dictionary<VideoId, PolicyFacts>> StandingAsync(IEnumerable<VideoId> ids, CancellationToken cancel) =>
        (await ReadAsync<VideoId, PolicyFacts>("standing", ids, cancel)).ToDictionary();

    public async Task<Dictionary<VideoId, VideoFeatures>> FeaturesAsync(IEnumerable<VideoId> ids, CancellationToken cancel) =>
        (await ReadAsync<VideoId, VideoFeatures>("features", ids, cancel)).ToDictionary();

    public async Task<Dictionary<VideoId, ValueList<CaptionTrack>>> CaptionsAsync(IEnumerable<VideoId> ids, CancellationToken cancel) =>
        (await ReadAsync<VideoId, ValueList<CaptionTrack>>("captions", ids, cancel)).ToDictionary();

    public async Task<Dictionary<ChannelId, ChannelView>> ChannelsAsync(IEnumerable<ChannelId> ids, CancellationToken cancel) =>
        (await ReadAsync<ChannelId, ChannelView>("channel", ids, cancel)).ToDictionary();

    public async Task<Dictionary<ContentHash, ChannelId>> HandlesAsync(IEnumerable<ContentHash> hashes, CancellationToken cancel) =>
        (await ReadAsync<ContentHash, ChannelId>("handle", hashes, cancel)).ToDictionary();

    public async Task<ILookup<VideoId, EngagementPoint>> EngagementAsync(IEnumerable<VideoId> ids, CancellationToken cancel) =>
        (await ReadAsync<VideoId, EngagementPoint>("engagement", ids, cancel))
            .OrderByDescending(row => row.Value.ObservedAt)
            .ToLookup(row => row.Key, row => row.Value);

    public async Task<ILookup<ChannelId, ChannelVideo>> ChannelVideosAsync(IEnumerable<ChannelId> ids, CancellationToken cancel) =>
        (await ReadAsync<ChannelId, ChannelVideo>("channel_video", ids, cancel)).ToLookup(row => row.Key, row => row.Value);

    private static byte[]? Body<T>(T? value) => value is null ? null : JsonSerializer.SerializeToUtf8Bytes(value, Json.Stored);

    private Task<List<(TKey Key, TValue Value)>> ReadAsync<TKey, TValue>(string table, IEnumerable<TKey> ids, CancellationToken cancel)
        where TKey : ITextValue<TKey>
    {
        var keys = ids.Distinct().ToList();
        return database.QueryAsync(
            $"""
            select wanted.place, found.body from unnest($1::text[]) with ordinality as wanted (id, place)
            cross join lateral (select body from {schema}.{table} where partition = wanted.id order by clustering offset 0) found
            """,
            [keys.Select(key => key.Value).ToArray()],
            row => (keys[(int)row.GetInt64(0) - 1], JsonSerializer.Deserialize<TValue>(row.GetFieldValue<byte[]>(1), Json.Stored)!),
            cancel
        );
    }

    private async Task WriteAsync(
        NpgsqlTransaction transaction,
        string table,
        IEnumerable<(string Partition, string Clustering, byte[]? Body)> rows
    )
    {
        var deleted = rows.ToLookup(row => row.Body is null);
        if (deleted[false].Any())
        {
            await transaction.ExecuteAsync(
                $"""
                insert into {schema}.{table} as held select * from unnest($1::text[], $2::text[], $3::bytea[])
                on conflict (partition, clustering) do update set body = excluded.body where held.body <> excluded.body
                """,
                deleted[false].Select(row => row.Partition).ToArray(),
                deleted[false].Select(row => row.Clustering).ToArray(),
                deleted[false].Select(row => row.Body).ToArray()
            );
        }

        foreach (var (partition, clustering, _) in deleted[true])
        {
            await transaction.ExecuteAsync($"delete from {schema}.{table} where partition = $1 and clustering = $2", partition, clustering);
        }
    }
}
