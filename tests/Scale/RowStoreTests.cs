using BrandSafe.Cassandra;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.ReadModels;
using Npgsql;

namespace BrandSafe.Tests.Scale;

/// <summary>One contract for every store of read models.</summary>
public sealed class RowStoreTests(TestNode node) : IClassFixture<TestNode>
{
    public static TheoryData<string> Stores => ["postgresql", "cassandra"];

    /// <summary>Written like BRANDSAFE_CASSANDRA. The tests drop tables in its keyspace.</summary>
    internal static CassandraOptions? RealCassandra =>
        Environment.GetEnvironmentVariable("BRANDSAFE_TEST_CASSANDRA") is { Length: > 0 } text ? CassandraOptions.Parse(text) : null;

    [Theory]
    [MemberData(nameof(Stores))]
    public Task Rows_come_back_as_written_in_the_order_asked_for(string kind) => WithAsync(kind, async (store, name) =>
        {
            var big = new byte[300_000];
            new Random(1).NextBytes(big);
            Assert.Equal(0, await store.PositionAsync(name));

            await store.ApplyAsync(
                name,
                [new(Table.Video, "a", "", [0, 255]), new(Table.Video, "'é\";", "", big), new(Table.Safety, "b", "", [3])],
                7
            );
            await store.CreateAsync(name);

            Assert.Equal(
                [
                    [big],
                    [],
                    [
                        [0, 255],
                    ],
                    [big],
                ],
                await store.ReadAsync(name, Table.Video, ["'é\";", "b", "a", "'é\";"], default)
            );
            Assert.Equal(7, await store.PositionAsync(name));
        });

    [Theory]
    [MemberData(nameof(Stores))]
    public Task A_replayed_or_late_write_changes_nothing(string kind) => WithAsync(kind, async (store, name) =>
        {
            StoredRow[] first = [new(Table.Video, "a", "", [1]), new(Table.Video, "b", "", [1])],
                second = [new(Table.Video, "a", "", [0]), new(Table.Video, "b", "", null)];
            foreach (var (rows, position) in new[] { (first, 10), (second, 20), (first, 10), (second, 20), (first, 15) })
            {
                await store.ApplyAsync(name, rows, position);
            }

            Assert.Equal(
                [
                    [
                        [0],
                    ],
                    [],
                ],
                await store.ReadAsync(name, Table.Video, ["a", "b"], default)
            );
            Assert.Equal(20, await store.PositionAsync(name));
        });

    [Theory]
    [MemberData(nameof(Stores))]
    public Task A_long_partition_is_whole_and_engagement_is_newest_first(string kind) => WithAsync(kind, async (store, name) =>
        {
            var numbers = Enumerable.Range(0, 4500).ToList();
            await store.ApplyAsync(
                name,
                [
                    .. new[] { Table.Engagement, Table.ChannelVideo }.SelectMany(table =>
                        numbers.Select(i => new StoredRow(table, "p", $"{i:D5}", BitConverter.GetBytes(i)))
                    ),
                ],
                1
            );

            Assert.Equal(
                numbers,
                (await store.ReadAsync(name, Table.ChannelVideo, ["p"], default))[0].Select(body => BitConverter.ToInt32(body))
            );
            Assert.Equal(
                numbers.AsEnumerable().Reverse(),
                (await store.ReadAsync(name, Table.Engagement, ["p"], default))[0].Select(body => BitConverter.ToInt32(body))
            );
        });

    [Fact]
    public async Task A_node_on_Cassandra_answers_as_one_on_PostgreSQL()
    {
        Assert.SkipWhen(RealCassandra is null, "needs BRANDSAFE_TEST_CASSANDRA");
        await using TestNode wide = new() { Options = new() { Cassandra = RealCassandra } },
            plain = new();
        foreach (var each in new[] { wide, plain })
        {
            await each.StartAsync();
            await each.ImportAsync(Checkout.Sample);
        }
        await wide.Get<Rebuilder>().RebuildAsync(null, default);

        Assert.Equal(
            await Answers.OfAsync(plain.As(TestNode.Key), "the how road"),
            await Answers.OfAsync(wide.As(TestNode.Key), "the how road")
        );
    }

    private async Task WithAsync(string kind, Func<IRowStore, string, Task> test)
    {
        Assert.SkipWhen(kind == "cassandra" && RealCassandra is null, "needs BRANDSAFE_TEST_CASSANDRA");
        using var cassandra = kind == "cassandra" ? new CassandraRows(RealCassandra!) : null;
        var (store, name) = (
            cassandra ?? (IRowStore)new PostgresRows(node.Get<NpgsqlDataSource>()),
            $"{Generations.Prefix}{DateTime.UtcNow.Ticks}"
        );
        await store.CreateAsync(name);
        await test(store, name);

        using var live = await node.Get<Projector>().BorrowAsync(default);
        await store.DeleteAllButAsync([live.Generation.Name]);
        await Assert.ThrowsAnyAsync<Exception>(() => store.PositionAsync(name));
    }
}
