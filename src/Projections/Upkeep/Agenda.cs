using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Storage;
using BrandSafe.Projections.Pipeline;
using Npgsql;

namespace BrandSafe.Projections.Upkeep;

/// <summary>A stream that projections have set aside. Its video is no bid until it is mended.</summary>
/// <param name="Stream">Such as <c>video/ID</c>.</param>
/// <param name="Cause">What cannot be read.</param>
public sealed record SetAside(string Stream, string Cause);

/// <summary>The projection that background work is drawn from: a row for each video and channel, found by what is due.</summary>
internal sealed class Agenda(NpgsqlDataSource database, string schema)
{
    private static readonly (string Name, string Type, Func<List<AgendaRow>, Array> Values)[] Columns =
    [
        Column("stream", "text", row => row.Stream.Value),
        Column("channel", "text", row => row.Channel?.Value),
        Column("doubt", "float8", row => row.Doubt),
        Column("awaits_deep", "bool", row => row.AwaitsDeepTier),
        Column("classifier", "text", row => row.Classifier),
        Column("may_fetch", "bool", row => row.MayFetch),
        Column("removed", "bool", row => row.Removed),
        Column("fetched_at", "timestamptz", row => row.FetchedAt),
        Column("oldest_api_text", "timestamptz", row => row.OldestApiText),
        Column("oldest_file_text", "timestamptz", row => row.OldestFileText),
        Column("overridden_at", "timestamptz", row => row.OverriddenAt),
        Column("override_expires_at", "timestamptz", row => row.OverrideExpiresAt),
        Column("review_since", "timestamptz", row => row.ReviewSince),
        Column("views_per_day", "float8", row => row.ViewsPerDay),
        Column("counted_at", "timestamptz", row => row.CountedAt),
        Column("surged_at", "timestamptz", row => row.SurgedAt),
        Column("fault", "text", row => row.Fault),
    ];

    private static readonly string[] Sparse =
    [
        "fetched_at",
        "oldest_api_text",
        "overridden_at",
        "override_expires_at",
        "review_since",
        "surged_at",
        "fault",
    ];

    /// <summary>A surge that is older than this is history.</summary>
    private const string IsSurging = "surged_at > now() - interval '2 days'";

    private readonly string table = $"{schema}.agenda";

    public string Definition =>
        $"""
            create table if not exists {table} (
                {string.Join(
                ", ",
                Columns.Select(column => $"{column.Name} {column.Type}{(column.Type == "text" ? " collate \"C\"" : "")}")
            )},
                primary key (stream));
            create index if not exists agenda_deep on {table} (doubt desc) where awaits_deep;
            {string.Concat(
                Sparse.Select(name => $"create index if not exists agenda_{name} on {table} ({name}) where {name} is not null;")
            )}
            create table if not exists {table}_position as select 0::bigint as position
            """;

    public Task<long> PositionAsync() => database.ScalarAsync<long>($"select position from {table}_position");

    public Task ApplyAsync(Changes changes)
    {
        List<AgendaRow> rows =
        [
            .. changes.Videos.Select(AgendaRow.Of),
            .. changes.Channels.Select(AgendaRow.Of),
            .. changes.Damaged.Select(damage => new AgendaRow(damage.Stream) { Fault = damage.Cause }),
        ];
        return database.ExecuteAsync(
            $"""
            with moved as (update {table}_position set position = $1 where position < $1 returning true)
            insert into {table} select * from unnest({string.Join(", ", Columns.Select((column, i) => $"${i + 2}::{column.Type}[]"))})
            where exists (select from moved)
            on conflict (stream) do update set {string.Join(
                ", ",
                Columns.Skip(1).Select(column => $"{column.Name} = excluded.{column.Name}")
            )}
            """,
            [changes.Position, .. Columns.Select(column => column.Values(rows))]
        );
    }

    public Task<long> CountAwaitingDeepTierAsync() => database.ScalarAsync<long>($"select count(*) from {table} where awaits_deep");

    /// <summary>Those that are surging, and then the most doubtful.</summary>
    public Task<List<(VideoId Video, ChannelId? Channel)>> AwaitingDeepTierAsync(
        int count,
        IEnumerable<VideoId> except,
        CancellationToken cancel
    ) =>
        database.QueryAsync(
            $"""
            select stream, channel from (
                (select *, 0 as turn from {table} where awaits_deep and stream <> all($2) and {IsSurging} order by doubt desc limit $1)
                union all
                (select *, 1 from {table} where awaits_deep and stream <> all($2) and ({IsSurging}) is not true order by doubt desc
                    limit $1)) due
            order by turn, doubt desc limit $1
            """,
            [count, Keys(except)],
            row => (Video(row), row.IsDBNull(1) ? (ChannelId?)null : ChannelId.Parse(row.GetString(1))),
            cancel
        );

    public Task<List<VideoId>> ExpiredOverridesAsync(DateTimeOffset now) => VideosAsync("override_expires_at <= $1", now);

    public Task<List<StreamKey>> ExpiredTextAsync(Retention retention, DateTimeOffset now, int limit) =>
        retention.Files is { } files
            ? StreamsAsync($"oldest_api_text <= $1 or oldest_file_text <= $2 limit {limit}", now - retention.Api, now - files)
            : StreamsAsync($"oldest_api_text <= $1 limit {limit}", now - retention.Api);

    /// <summary>Removed videos too.</summary>
    public async Task<ILookup<ChannelId, VideoId>> VideosOfAsync(IEnumerable<ChannelId> channels) =>
        (
            await database.QueryAsync(
                $"select stream, channel from {table} where channel = any($1)",
                [channels.Select(id => id.Value).ToArray()],
                row => (Video: Video(row), Channel: ChannelId.Parse(row.GetString(1)))
            )
        ).ToLookup(row => row.Channel, row => row.Video);

    /// <summary>Overrides whose text has changed, the longest waiting first.</summary>
    public Task<List<VideoId>> OutdatedOverridesAsync(int limit) =>
        VideosAsync("review_since is not null order by review_since limit $1", limit);

    public Task<List<VideoId>> OverriddenAsync() => VideosAsync("overridden_at is not null order by overridden_at");

    public Task<List<VideoId>> MostDoubtfulAsync(int limit) =>
        VideosAsync("doubt is not null and overridden_at is null order by doubt desc limit $1", limit);

    /// <summary>A page of the videos that another classifier judged, by id.</summary>
    public Task<List<VideoId>> JudgedByOthersAsync(string version, string after, int limit) =>
        VideosAsync("classifier <> $1 and stream > $2 order by stream limit $3", version, $"{StreamKey.VideoKind}/{after}", limit);

    public Task<long> CountJudgedByOthersAsync(string version, string after) =>
        database.ScalarAsync<long>(
            $"select count(*) from {table} where classifier <> $1 and stream > $2",
            version,
            $"{StreamKey.VideoKind}/{after}"
        );

    /// <summary>Those from the API that were last fetched before a time, the oldest first.</summary>
    public Task<List<StreamKey>> FetchedBeforeAsync(DateTimeOffset time, int limit) =>
        StreamsAsync("fetched_at < $1 and may_fetch and not removed order by fetched_at limit $2", time, limit);

    /// <summary>Those of some videos that have not been fetched since a time.</summary>
    public Task<List<VideoId>> StaleAmongAsync(IEnumerable<VideoId> videos, DateTimeOffset time) =>
        VideosAsync("stream = any($1) and may_fetch and (fetched_at is null or fetched_at < $2)", Keys(videos), time);

    /// <summary>Videos that gained views this fast when they were lately counted, and have not been fetched since a time.</summary>
    public Task<List<VideoId>> FastMovingAsync(double viewsPerDay, DateTimeOffset countedSince, DateTimeOffset time, int limit) =>
        VideosAsync(
            "views_per_day >= $1 and counted_at >= $2 and may_fetch and not removed and (fetched_at is null or fetched_at < $3) order by "
                + "views_per_day desc limit $4",
            viewsPerDay,
            countedSince,
            time,
            limit
        );

    /// <summary>Those of the fastest few that have not been fetched since a time.</summary>
    public Task<List<VideoId>> SurgingAsync(DateTimeOffset time, int fastest) =>
        VideosAsync(
            $"stream in (select stream from {table} where {IsSurging} and may_fetch order by views_per_day desc limit $2) "
                + "and (fetched_at is null or fetched_at < $1)",
            time,
            fastest
        );

    public Task<List<SetAside>> SetAsideAsync() =>
        database.QueryAsync($"select stream, fault from {table} where fault is not null order by fault limit 100", [], row => new SetAside(
            row.GetString(0),
            row.GetString(1)
        ));

    private static (string, string, Func<List<AgendaRow>, Array>) Column<T>(string name, string type, Func<AgendaRow, T> value) =>
        (name, type, rows => rows.Select(value).ToArray());

    private static string[] Keys(IEnumerable<VideoId> videos) => [.. videos.Select(id => StreamKey.Of(id).Value)];

    private static VideoId Video(NpgsqlDataReader row) => VideoId.Parse(new StreamKey(row.GetString(0)).Id);

    private Task<List<VideoId>> VideosAsync(string rest, params object[] parameters) =>
        database.QueryAsync($"select stream from {table} where {rest}", parameters, Video);

    private Task<List<StreamKey>> StreamsAsync(string rest, params object[] parameters) =>
        database.QueryAsync($"select stream from {table} where {rest}", parameters, row => new StreamKey(row.GetString(0)));
}
