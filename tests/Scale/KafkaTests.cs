using System.Text;
using System.Text.Json.Nodes;
using BrandSafe.Domain;
using BrandSafe.Grains.Hosting;
using BrandSafe.Ingest.Crawling;
using BrandSafe.Ingest.Kafka;

namespace BrandSafe.Tests.Scale;

public sealed class KafkaTests : IDisposable
{
    private readonly Broker broker = new();

    public void Dispose() => broker.Dispose();

    [Fact]
    public async Task Replies_come_in_bad_ones_are_set_aside_and_events_go_out_in_order()
    {
        await using var node = new TestNode { Options = new() { Kafka = broker.Options } };
        await broker.SendAsync(Given.Channel, Given.Resource("test0000001", "Baking bread"));
        await broker.SendAsync(Given.Channel, "{ not json");
        await broker.SendAsync(Given.Channel, Given.Resource("test0000002", "Baking cakes"));
        await node.StartAsync();
        await Eventually.TrueAsync(
            async () => (await node.GetAsync("/v1/status"))["searchable_videos"].Number() == 2,
            "both are searchable"
        );
        var list = await node.PostAsync("/v1/lists/inclusion", """{"query": "baking", "campaign": "spring"}""");

        await broker.SendAsync(Given.Channel, Given.Resource("test0000001", Given.FloorTitle, views: 250));
        await Eventually.TrueAsync(() => broker.Read("lists").Count == 2, "the list's change is out");

        var verdicts = Events("verdicts", "test0000001");
        Assert.Equal(["safe", "unsafe"], verdicts.Select(each => each["data"]!["verdict"].Text()));
        Assert.Equal(("1.0", "brandsafe.verdict_issued"), (verdicts[0]["specversion"].Text(), verdicts[0]["type"].Text()));
        Assert.NotEqual(verdicts[0]["id"].Text(), verdicts[1]["id"].Text());
        Assert.Equal([100, 250], Events("engagement", "test0000001").Select(each => each["data"]!["view_count"].Number()));
        Assert.Equal(["test0000001"], Events("lists", list["list_id"].Text())[1]["data"]!["removed"].Column("id"));
        var letter = Assert.Single(broker.Read("replies.dead"));
        Assert.Equal("{ not json", letter.Value);
        Assert.Contains("JSON", Encoding.UTF8.GetString(letter.Headers.GetLastBytes("cause")));

        // The messages' shapes are a promise. What differs from run to run is left out.
        var shapes = new[] { verdicts[1], Events("engagement", "test0000001")[1], Events("lists", list["list_id"].Text())[1] };
        Checkout.AssertSnapshot(
            "tests/Snapshots/kafka-messages.txt",
            string.Concat(shapes.SelectMany(each => Paths(each, each["type"].Text())).Distinct().Select(path => $"{path}\n"))
        );

        List<JsonNode> Events(string topic, string key) =>
            [.. broker.Read(topic).Where(message => message.Key == key).Select(message => JsonNode.Parse(message.Value)!)];

        static IEnumerable<string> Paths(JsonNode? node, string path) =>
            node is JsonObject fields ? fields.SelectMany(field => Paths(field.Value, $"{path} {field.Key}"))
            : node is JsonArray { Count: > 0 } items ? Paths(items[0], $"{path}[]")
            : [path];
    }

    [Fact]
    public async Task An_outage_parks_the_crawlers_replies_and_they_follow_in_order()
    {
        await using var node = new TestNode();
        await node.StartAsync();
        using var deaf = new CqlServer(_ => new TaskCompletionSource<CqlMessage>().Task);
        var down = new KafkaOptions
        {
            Brokers = $"127.0.0.1:{deaf.Host.Port}",
            Prefix = broker.Options.Prefix,
            Properties = new Dictionary<string, string> { ["message.timeout.ms"] = "300" },
        };
        using ReplyProducer during = new(down, new(node.Folder.Spool), node.Get<DirectReplies>()),
            after = new(broker.Options, new(node.Folder.Spool), node.Get<DirectReplies>());

        await during.AcceptAsync(Reply("First"), default);
        await Assert.ThrowsAsync<UnavailableException>(() => during.DrainAsync(default));
        await after.AcceptAsync(Reply("Second"), default);
        Assert.Empty(broker.Read("replies"));
        Assert.True(await after.DrainAsync(default));

        Assert.Equal(
            [(Given.Channel, "First"), (Given.Channel, "Second")],
            broker.Read("replies").Select(each => (each.Key, JsonNode.Parse(each.Value)!["items"]![0]!["snippet"]!["title"].Text()))
        );
        Assert.Empty(Directory.GetFiles(node.Folder.Spool));

        await during.AcceptAsync(Reply("Third"), default);
        await node.PostAsync("/v1/erasures", """{"video_ids": ["test0000001"]}""");
        Assert.Empty(Directory.GetFiles(node.Folder.Spool));

        static JsonObject Reply(string title) =>
            JsonNode.Parse($$"""{"kind": "youtube#videoListResponse", "items": [{{Given.Resource("test0000001", title)}}]}""")!.AsObject();
    }
}
