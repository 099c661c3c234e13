using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Storage;
using BrandSafe.Projections.Pipeline;
using Npgsql;

namespace BrandSafe.Projections.Deepening;

/// <summary>The videos that only the fast tier has judged, most urgent first.</summary>
internal sealed class DeepQueue(NpgsqlDataSource database, string schema)
{
    public string Definition =>
        $"""
            create table if not exists {schema}.deep_queue (video text collate "C" primary key, channel text, priority float8 not null);
            create index if not exists deep_queue_order on {schema}.deep_queue (priority desc);
            create table if not exists {schema}.deep_queue_position as select 0::bigint as position
            """;

    /// <summary>A wrong verdict costs more the faster a video gains views, and is likelier the nearer its score is to a half.</summary>
    public static double Priority(VideoState video)
    {
        var assessment = video.Verdict!.Assessment;
        var uncertainty = assessment.Rated ? 0.25 + (4 * assessment.SafetyScore * (1 - assessment.SafetyScore)) : 0.01;
        return Math.Log10(10 + (video.ViewsPerDay() ?? 0)) * uncertainty;
    }

    public Task<long> PositionAsync() => database.ScalarAsync<long>($"select position from {schema}.deep_queue_position");

    public Task<long> CountAsync() => database.ScalarAsync<long>($"select count(*) from {schema}.deep_queue");

    public Task<List<(VideoId Video, ChannelId? Channel)>> NextAsync(int count, IEnumerable<VideoId> except, CancellationToken cancel) =>
        database.QueryAsync(
            $"select video, channel from {schema}.deep_queue where video <> all($2) order by priority desc limit $1",
            [count, except.Select(id => id.Value).ToArray()],
            row => (VideoId.Parse(row.GetString(0)), row.IsDBNull(1) ? (ChannelId?)null : ChannelId.Parse(row.GetString(1))),
            cancel
        );

    public Task ApplyAsync(Changes changes, long after)
    {
        var waiting = changes.Videos.Where(video => video.Change.ChangedAt > after).ToLookup(video => video.Change.State.Tier == Tier.Fast);
        return database.ExecuteAsync(
            $"""
            with done as (delete from {schema}.deep_queue where video = any($4)),
                moved as (update {schema}.deep_queue_position set position = $5)
            insert into {schema}.deep_queue select * from unnest($1::text[], $2::text[], $3::float8[])
            on conflict (video) do update set channel = excluded.channel, priority = excluded.priority
            """,
            waiting[true].Select(video => video.Id.Value).ToArray(),
            waiting[true].Select(video => video.Change.State.Facts.ChannelId?.Value).ToArray(),
            waiting[true].Select(video => Priority(video.Change.State)).ToArray(),
            waiting[false].Select(video => video.Id.Value).ToArray(),
            changes.Position
        );
    }
}
