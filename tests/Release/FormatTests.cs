using System.Text.Json.Nodes;
using BrandSafe.Cli.Hosting;
using BrandSafe.Domain.Events;
using BrandSafe.Grains.Copyright;
using BrandSafe.Grains.Storage;

namespace BrandSafe.Tests.Release;

/// <summary>What a release stored must open in every later one. A format's fixtures are written once, and never again.</summary>
public sealed class FormatTests
{
    private const string Fixtures = "tests/Release/Fixtures";
    private static readonly NodeOptions Keeping = new() { Retention = new(TimeSpan.FromDays(36_500), null) };

    [Theory]
    [InlineData(1, "folder")]
    [InlineData(1, "backup")]
    public async Task It_opens_whole(int format, string kind)
    {
        var stem = Checkout.PathTo($"{Fixtures}/format-{format}");
        if (format == StoreSchema.FormatVersion && Checkout.UpdatesSnapshots && !File.Exists($"{stem}.json"))
        {
            await FormatFixture.WriteAsync(stem, Keeping);
        }
        var stored = JsonNode.Parse(await File.ReadAllTextAsync($"{stem}.json"))!;
        await using var node = new TestNode { Options = Keeping };
        if (kind == "folder")
        {
            Assert.SkipUnless(Directory.Exists($"/usr/lib/postgresql/{stored["postgresql"]}"), $"needs PostgreSQL {stored["postgresql"]}");
            await FormatFixture.TarAsync(
                "-xf",
                $"{stem}.tar.xz",
                "--no-same-owner",
                "-C",
                Directory.CreateDirectory(node.Folder.Root).FullName
            );
        }
        else
        {
            node.Options = Keeping with { Prepare = database => Backup.RestoreAsync(database, $"{stem}.zip", node.Folder.Root, default) };
        }

        await node.StartAsync();
        await node.Get<CopyrightMatcher>().SettleAsync(default);

        foreach (var (route, answer) in stored["answers"]!.AsObject())
        {
            AssertHolds(answer, await node.As(stored["key"].Text()).OkAsync(route), route);
        }
        var events = await node.Get<EventLog>().ReadAfterAsync(0, 10_000, default);
        Assert.Equal(
            stored["event_types"]!.AsArray().Select(name => name.Text()),
            events.Select(each => EventTypes.NameOf(each.Data)).Distinct().Order(StringComparer.Ordinal)
        );
        Assert.DoesNotContain(events, each => each.Data is UnreadableEvent);
        Assert.True(
            (await node.PostAsync("/v1/verifications", $$"""{"checkpoints": [{{stored["checkpoint"]}}]}"""))["intact"]!.GetValue<bool>()
        );
        Assert.Equal(1, (await node.ImportAsync(Given.Video(1, "Baking quixotrybe", Given.SeenAt(99)))).Imported);
        Assert.Equal(
            ["test0000001", "test0000002"],
            (await node.PostAsync("/v1/search", """{"query": "quixotrybe swans", "policy_id": "none"}"""))["results"]
                .Column("video_id")
                .Order()
        );
    }

    // A later release may say more, but nothing else.
    private static void AssertHolds(JsonNode? then, JsonNode? now, string path)
    {
        if (then is JsonObject fields && now is JsonObject)
        {
            fields.ToList().ForEach(field => AssertHolds(field.Value, now[field.Key], $"{path} {field.Key}"));
        }
        else if (then is JsonArray items && now is JsonArray same && items.Count == same.Count)
        {
            items.Index().ToList().ForEach(item => AssertHolds(item.Item, same[item.Index], $"{path} {item.Index}"));
        }
        else
        {
            Assert.True(JsonNode.DeepEquals(then, now), $"{path} was {then}, and is {now}");
        }
    }
}
