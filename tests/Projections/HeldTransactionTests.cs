using BrandSafe.Domain;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Events;
using BrandSafe.Grains.Storage;
using BrandSafe.Grains.Videos;
using BrandSafe.Projections.Pipeline;
using Npgsql;

namespace BrandSafe.Tests.Projections;

/// <summary>
/// The faults that event stores have shipped, each caused by holding a real append open after it has drawn its positions.
/// </summary>
public sealed class HeldTransactionTests(TestNode node) : IClassFixture<TestNode>
{
    private NpgsqlDataSource Database => node.Get<NpgsqlDataSource>();

    [Fact]
    public Task A_slow_commit_is_not_skipped_for_a_later_one_from_another_writer() => WhileHeldAsync(1, async () =>
        {
            await using var other = new GroupCommit(Database, node.Get<EventLog>(), new CommitSignal());
            var id = Given.ChannelNumber(1);
            var later = other.AppendAsync(
                new Append([HashChain.Link(StreamKey.Of(id), null, new ChannelFollowed(false, false), Given.Noon)], [])
            );
            await Eventually.TrueAsync(async () => await WaitingAsync() == 2, "the later one waits its turn");
            await ReleaseAsync();
            await later;
        });

    [Fact]
    public Task A_commit_that_outlasts_any_stale_gap_threshold_is_not_skipped() =>
        WhileHeldAsync(2, () => Task.Delay(TimeSpan.FromSeconds(4)));

    [Fact]
    public Task A_commit_that_is_in_flight_during_a_rebuild_is_not_skipped() =>
        WhileHeldAsync(3, () => node.Get<Rebuilder>().RebuildAsync(shards: 2, default));

    [Fact]
    public async Task A_gap_left_by_a_transaction_that_died_stalls_nothing()
    {
        await Assert.ThrowsAsync<UnavailableException>(() =>
            WhileHeldAsync(4, () =>
                Database.ExecuteAsync("select pg_terminate_backend(pid) from pg_locks where locktype = 'advisory' and not granted")
            )
        );

        await node.ImportAsync(Given.Video(5, "After the gap"), Given.Video(4, "Tried again"));

        Assert.True(await Database.ScalarAsync<bool>("select max(seq_id) > count(*) from brandsafe.mt_events where type <> 'tombstone'"));
        Assert.Equal(2, (await node.PostAsync("/v1/search", """{"query": "gap tried", "policy_id": "none"}"""))["total_matched"].Number());
    }

    private Func<Task> ReleaseAsync { get; set; } = () => Task.CompletedTask;

    private Task<long> WaitingAsync() =>
        Database.ScalarAsync<long>("select count(*) from pg_locks where locktype = 'advisory' and not granted");

    private async Task WhileHeldAsync(int number, Func<Task> meanwhile)
    {
        await Database.ExecuteAsync(
            $"""
            create or replace function brandsafe.hold() returns trigger language plpgsql as 'begin perform pg_advisory_xact_lock(7); return new; end';
            create or replace trigger hold after insert on brandsafe.mt_events for each row
                when (new.stream_id = 'video/{Given.Id(number)}') execute function brandsafe.hold()
            """
        );
        await using var connection = await Database.OpenConnectionAsync();
        await using var holder = await connection.BeginTransactionAsync();
        await holder.ExecuteAsync("select pg_advisory_xact_lock(7)");
        ReleaseAsync = () => connection.DisposeAsync().AsTask();
        var append = node.Get<IGrainFactory>()
            .GetGrain<IVideoGrain>(Given.Id(number).Value)
            .ObserveAsync([Given.Video(number, $"held{number}")]);
        await Eventually.TrueAsync(async () => await WaitingAsync() == 1, "the append is held");

        await meanwhile();
        await ReleaseAsync();
        await append;
        await node.Get<Projector>().SyncAsync(default);

        Assert.Equal(
            [Given.Id(number).Value],
            (await node.PostAsync("/v1/search", $$"""{"query": "held{{number}}", "policy_id": "none"}"""))["results"].Column("video_id")
        );
    }
}
