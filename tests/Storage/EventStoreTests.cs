using System.Text.Json;
using BrandSafe.Domain;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Storage;
using BrandSafe.Grains.Videos;
using Npgsql;

namespace BrandSafe.Tests.Storage;

public sealed class EventStoreTests(TestNode node) : IClassFixture<TestNode>
{
    private NpgsqlDataSource Database => node.Get<NpgsqlDataSource>();

    [Fact]
    public async Task Every_stored_event_verifies_against_its_hash_and_the_one_before()
    {
        await node.ImportAsync(Checkout.Sample);
        await node.ImportAsync(Given.Video(1, "First") with { Facts = new VideoFacts { Location = new GeoPoint(0.00000012, -1e-20) } });
        await node.ImportAsync(Given.Video(1, "Second", Given.SeenAt(1)));

        var rows = await Database.QueryAsync(
            "select stream_id, version, type, timestamp, data::text, headers->>'previous_hash', headers->>'hash' "
                + "from brandsafe.mt_events where type <> 'tombstone' order by 1, 2",
            [],
            row =>
                (
                    Stream: row.GetString(0),
                    Version: row.GetInt64(1),
                    Type: row.GetString(2),
                    Time: row.GetFieldValue<DateTimeOffset>(3),
                    Data: row.GetString(4),
                    Previous: row.IsDBNull(5) ? null : ContentHash.Parse(row.GetString(5)),
                    Hash: ContentHash.Parse(row.GetString(6))
                )
        );

        Assert.True(rows.Count > 600);
        Assert.All(rows.Index(), each =>
        {
            var row = each.Item;
            Assert.Equal(row.Version == 1 ? null : rows[each.Index - 1].Hash, row.Previous);
            Assert.Equal(
                row.Hash,
                HashChain.Hash(
                    new StreamKey(row.Stream),
                    row.Version,
                    row.Type,
                    row.Time,
                    row.Previous,
                    JsonSerializer.Deserialize<JsonElement>(row.Data)
                )
            );
        });
    }

    [Fact]
    public async Task No_text_of_a_video_gets_into_an_event()
    {
        var text = new VideoText
        {
            Title = "Quagga fucking title",
            Description = "Quagga lives in Quaggaville",
            Tags = ["quagga"],
            ChannelTitle = "Quagga",
            Captions = [new("en", false, [new(0, 1, "a quagga caption, shit")])],
            Comments = [new("quagga1", null, "a quagga comment", null)],
        };

        await node.ImportAsync(Given.Video(2, null) with { Text = text });

        Assert.Equal(0, await Database.ScalarAsync<long>("select count(*) from brandsafe.mt_events where data::text ~* 'quagga|fucking'"));
        var state = (await node.Get<EventLog>().ReadStreamAsync(StreamKey.Of(Given.Id(2)))).Fold<VideoState>();
        var hashes = state.Verdict!.Inputs.Text;
        Assert.Equal(text, hashes.Resolve(await node.Get<ContentStore>().ReadAsync(StreamKey.Of(Given.Id(2)), hashes.All())));
        Assert.NotEmpty(state.Verdict.Assessment.Evidence);
    }

    [Fact]
    public async Task Many_grains_share_few_transactions()
    {
        await node.ImportAsync([.. Enumerable.Range(1000, 400).Select(number => Given.Video(number, $"Video {number}"))]);

        var transactions = await Database.ScalarAsync<long>(
            "select count(distinct xmin::text) from brandsafe.mt_events where stream_id like 'video/test0001%'"
        );

        Assert.InRange(transactions, 1, 200);
    }

    [Fact]
    public async Task A_command_is_not_acknowledged_before_it_is_durable()
    {
        await using var connection = await Database.OpenConnectionAsync();
        await using var slowWriter = await connection.BeginTransactionAsync();
        await slowWriter.ExecuteAsync("select pg_advisory_xact_lock($1)", GroupCommit.AppendLock);

        var command = Grain(3).ObserveAsync([Given.Video(3, "Waiting")]);
        await Eventually.TrueAsync(
            () => Database.ScalarAsync<bool>("select exists (select from pg_locks where not granted)"),
            "the commit waits its turn"
        );
        Assert.False(command.IsCompleted);

        await slowWriter.RollbackAsync();
        Assert.Equal(1, await command);
        Assert.Equal(2, (await node.Get<EventLog>().ReadStreamAsync(StreamKey.Of(Given.Id(3)))).Count);
    }

    [Fact]
    public async Task A_failed_append_fails_alone_leaves_nothing_and_can_be_repeated()
    {
        await Database.ExecuteAsync(
            "alter table brandsafe.mt_events add constraint refuse check (stream_id <> 'video/test0000004' or version < 2) not valid"
        );
        var commands = Enumerable.Range(4, 20).Select(number => Grain(number).ObserveAsync([Given.Video(number, "Title")])).ToList();

        await Assert.ThrowsAsync<UnavailableException>(() => commands[0]);
        Assert.All(await Task.WhenAll(commands[1..]), changed => Assert.Equal(1, changed));
        Assert.Equal(0, await Database.ScalarAsync<long>("select count(*) from brandsafe.content where owner = 'video/test0000004'"));

        await Database.ExecuteAsync("alter table brandsafe.mt_events drop constraint refuse");
        Assert.Equal(1, (await node.ImportAsync(Given.Video(4, "Title"))).Imported);
        Assert.Equal("Title", (await node.GetAsync("/v1/videos/test0000004"))["title"].Text());
    }

    [Fact]
    public async Task An_append_to_a_stream_that_has_grown_is_refused()
    {
        var (stream, store) = (StreamKey.Of(Given.ChannelNumber(1)), node.Get<GroupCommit>());
        var data = new BrandSafe.Domain.Channels.ChannelObserved(Given.SeenAt(0), BrandSafe.Domain.Channels.ChannelFacts.Unknown);
        var first = HashChain.Link(stream, null, data, Given.Noon);
        var second = HashChain.Link(stream, first, data, Given.Noon);
        await store.AppendAsync(new Append([first], []));
        await store.AppendAsync(new Append([second], []));

        await Assert.ThrowsAnyAsync<Exception>(() => store.AppendAsync(new Append([first], [])));
        await Assert.ThrowsAnyAsync<Exception>(() => store.AppendAsync(new Append([second], [])));
        Assert.Equal([first.Hash, second.Hash], (await store.LoadAsync(stream)).Select(each => each.Hash));
    }

    private IVideoGrain Grain(int number) => node.Get<IGrainFactory>().GetGrain<IVideoGrain>(Given.Id(number).Value);
}
