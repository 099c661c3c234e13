using System.Buffers;
using System.Text;
using System.Text.Json;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Tests.Domain;

public sealed class HashChainTests
{
    [Theory]
    [InlineData("""{ "b": 1, "a": [true, null, "x"] }""", """{"a":[true,null,"x"],"b":1}""")]
    [InlineData("[1.50, 2.0, 100, -0.0, 1E-05, 1.5e3, -2.5E-3, 9007199254740993]", "[1.5,2,100,0,0.00001,1500,-0.0025,9007199254740993]")]
    [InlineData(""" "\u00e9\/\n\"\\\ud83d\ude00" """, "\"é/\\u000a\\\"\\\\😀\"")]
    public void Each_json_value_has_one_spelling(string json, string expected)
    {
        var bytes = new ArrayBufferWriter<byte>();

        CanonicalJson.Write(JsonSerializer.Deserialize<JsonElement>(json), bytes);

        Assert.Equal(expected, Encoding.UTF8.GetString(bytes.WrittenSpan));
    }

    [Fact]
    public void An_event_is_hashed_as_the_documentation_says()
    {
        var stream = StreamKey.Of(Given.Id(1));
        var data = new EngagementObserved(Given.SeenAt(0), new Engagement(Views: 7));
        var first = HashChain.Link(stream, null, data, Given.Noon);

        var second = HashChain.Link(stream, first, data, Given.Noon.AddTicks(19));

        var encoding =
            $"video/test0000001\n2\nengagement_observed\n2026-03-03T12:00:00.000001Z\n{first.Hash}\n"
            + """{"counts":{"views":7},"provenance":{"dated":true,"observed_at":"2026-03-03T12:00:00Z","source":"file"}}""";
        Assert.Equal(ContentHash.Of(Encoding.UTF8.GetBytes(encoding)), second.Hash);
        Assert.Equal((null, first.Hash), (first.PreviousHash, second.PreviousHash));
    }

    [Fact]
    public void Every_event_has_a_stored_name() =>
        Assert.Equal(
            typeof(IEvent)
                .Assembly.GetTypes()
                .Where(type => type.IsClass && type.IsAssignableTo(typeof(IEvent)))
                .Except([typeof(UnreadableEvent)])
                .ToHashSet(),
            EventTypes.ByName.Values.ToHashSet()
        );
}
