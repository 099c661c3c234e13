using BrandSafe.Domain.Copyright;
using BrandSafe.Domain.Events;
using BrandSafe.Grains.Storage;
using Npgsql;

namespace BrandSafe.Grains.Copyright;

/// <summary>Finds recordings by the keys of their fingerprints. It follows from the log, and fills again if emptied.</summary>
public sealed class FingerprintIndex(NpgsqlDataSource database)
{
    internal const string IsRecordingStream = $"split_part(id, '/', 1) in ('{StreamKey.WorkKind}', '{StreamKey.MediaKind}')";

    internal const string Definition = $"""
        create table {Recordings} (number serial primary key, stream text unique not null, version bigint not null, works text[] not null);
        create table {Keys} (key int not null, recording int not null, position int not null);
        create index on {Keys} (key) include (recording, position);
        create index on {Keys} (recording);
        create index on {StoreSchema.Name}.mt_streams (id) where {IsRecordingStream};
        """;

    private const string Recordings = $"{StoreSchema.Name}.recordings",
        Keys = $"{StoreSchema.Name}.fingerprint_keys";

    /// <summary>Set in the keys of videos' media, so that a look-up reads one kind only.</summary>
    private const int MediaBit = 1 << 30;

    /// <summary>A key that more works share than this says little, and reading on would make a look-up a scan.</summary>
    private const int MostWorksOfAKey = 64;

    private const int LeastVotes = 2,
        OffsetsTried = 24;

    /// <summary>The streams with events that the index lacks, works first.</summary>
    public Task<List<StreamKey>> PendingAsync() =>
        database.QueryAsync(
            $"select id from {StoreSchema.Name}.mt_streams s left join {Recordings} r on stream = id where {IsRecordingStream} and "
                + "s.version > coalesce(r.version, 0) order by id desc",
            [],
            row => new StreamKey(row.GetString(0))
        );

    public Task<List<StreamKey>> WorksAsync() =>
        database.QueryAsync(
            $"select id from {StoreSchema.Name}.mt_streams where {IsRecordingStream} and id like '{StreamKey.WorkKind}/%' order by id",
            [],
            row => new StreamKey(row.GetString(0))
        );

    /// <summary>By work, how many videos match it.</summary>
    public async Task<Dictionary<string, int>> MatchCountsAsync() =>
        (
            await database.QueryAsync($"select work, count(*)::int from {Recordings}, unnest(works) work group by work", [], row =>
                (row.GetString(0), row.GetInt32(1))
            )
        ).ToDictionary();

    /// <summary>The recordings of one kind that share keys with a track, each with the likeliest offsets.</summary>
    public Task<List<(StreamKey Stream, int[] Offsets)>> LookUpAsync(
        Fingerprint fingerprint,
        Track track,
        bool amongMedia,
        CancellationToken cancel
    )
    {
        var keys = fingerprint.Keys(track).ToList();
        return database.QueryAsync(
            $"""
            select (select stream from {Recordings} where number = recording), (array_agg(shift
                order by votes desc, shift))[:{OffsetsTried}]
            from (
                select recording, found.position - wanted.position as shift, count(*) as votes
                from unnest($1::int[], $2::int[]) as wanted (key, position)
                cross join lateral (select * from {Keys} where key = wanted.key limit {(amongMedia ? int.MaxValue : MostWorksOfAKey)}) found
                group by 1, 2) alignments
            group by recording having sum(votes) >= {LeastVotes}
            """,
            [keys.Select(each => each.Key | (amongMedia ? MediaBit : 0)).ToArray(), keys.Select(each => each.Position).ToArray()],
            row => (new StreamKey(row.GetString(0)), row.GetFieldValue<int[]>(1)),
            cancel
        );
    }

    /// <summary>In one transaction: replaces a recording's keys, and has the media that it bears on checked again.</summary>
    /// <param name="works">For media, the ids of the works that it matches.</param>
    /// <param name="suspects">For a work, the media that may match it. Those that did match are checked again too.</param>
    public async Task PutAsync(
        StreamKey stream,
        long version,
        Fingerprint? fingerprint,
        IEnumerable<string> works,
        IEnumerable<StreamKey> suspects
    )
    {
        var (keys, isMedia) = (
            Enum.GetValues<Track>().SelectMany(track => fingerprint?.Keys(track) ?? []).ToList(),
            stream.Kind == StreamKey.MediaKind
        );
        await database.ExecuteAsync(
            $"""
            with own as (insert into {Recordings} (stream, version, works) values ($1, $2, $3)
                on conflict (stream) do update set version = $2, works = $3 returning number),
                old as (delete from {Keys} where recording = (select number from own)),
                due as (update {Recordings} set version = 0 where $7 and (stream = any($6) or $8 = any(works)))
            insert into {Keys} select key, number, position from own, unnest($4::int[], $5::int[]) as fresh (key, position)
            """,
            stream.Value,
            version,
            works.Distinct().ToArray(),
            keys.Select(each => each.Key | (isMedia ? MediaBit : 0)).ToArray(),
            keys.Select(each => each.Position).ToArray(),
            suspects.Select(each => each.Value).ToArray(),
            !isMedia,
            stream.Id
        );
    }
}
