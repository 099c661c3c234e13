using System.Diagnostics;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Observations;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Ingest.Files;
using BrandSafe.Projections.Deepening;
using BrandSafe.Projections.Upkeep;

namespace BrandSafe.Tests.Audit;

public sealed class ErasureTests
{
    [Fact]
    public async Task Erased_text_is_in_no_file_of_the_data_folder_and_the_chain_still_verifies()
    {
        await using var node = new TestNode();
        await node.StartAsync();
        var commenter = Given.ChannelNumber(7).Value;
        await node.ImportAsync(
            Given.Video(1, "Baking with quixotrybe") with
            {
                Facts = new() { ChannelId = Given.ChannelNumber(1) },
            },
            Given.Video(2, "Painting a vermicule fence") with
            {
                Text = new()
                {
                    Title = "Painting a vermicule fence",
                    ChannelTitle = "Zanzibrook",
                    Captions = [new("en", false, [new(0, 1, "spoken wumpleton")])],
                },
            },
            Given.Video(3, "Feeding the swans") with
            {
                Facts = new() { ChannelId = Given.ChannelNumber(3) },
                Text = new()
                {
                    Title = "Feeding the swans",
                    Comments = [new("a", commenter, "Love from gorbleflatch", null), new("b", null, "Nice mallardine", null)],
                },
            }
        );
        await node.ImportAsync(Given.Video(1, "Baking with splendiferon", Given.SeenAt(1)) with { Facts = new() });
        await node.Get<Deepener>().RunBatchAsync(3, default);
        var rejected = new RejectedRecords(node.Folder.Rejected);
        rejected.Keep(
            new Rejection("a.csv", 2, "bad") { Kept = new("id,title\n", "test0000001,\"two\nquixotrybe\"\nanother,stays\n"u8.ToArray()) }
        );
        rejected.Finish([]);
        string[] words = ["quixotrybe", "splendiferon", "vermicule", "Zanzibrook", "wumpleton", "gorbleflatch"];
        Assert.Equal(words, words.Where(IsInSomeFile));

        var erased = await node.PostAsync(
            "/v1/erasures",
            $$"""{"video_ids": ["test0000001"], "channel_ids": ["{{Given.Channel}}"], "commenter_ids": ["{{commenter}}"]}"""
        );
        Assert.Equal(4, erased["streams"].Number());
        Assert.Empty(
            (await node.PostAsync("/v1/search", """{"query": "splendiferon vermicule wumpleton", "policy_id": "none"}"""))["results"]
                .Column("title")
        );
        Assert.DoesNotContain(
            "test0000001",
            (await node.PostAsync("/v1/search", """{"query": "baking", "mode": "semantic", "policy_id": "none"}"""))["results"]
                .Column("video_id")
        );
        Assert.Equal(["text_erased"], (await node.As(TestNode.Key).BidAsync("test0000001", "relaxed"))["reasons"].Column("code"));
        Assert.True((await node.As(TestNode.Key).BidAsync("test0000003"))["bid"]!.GetValue<bool>());

        await node.PostAsync("/v1/erasures", """{"scrub": true}""");
        await node.ImportAsync(Given.Video(1, "Baking with splendiferon", Given.SeenAt(1)) with { Facts = new() });
        Assert.DoesNotContain(words, IsInSomeFile);
        Assert.All(["mallardine", "another,stays"], kept => Assert.True(IsInSomeFile(kept)));
        Assert.True((await node.PostAsync("/v1/verifications", "{}"))["intact"]!.GetValue<bool>());

        bool IsInSomeFile(string word)
        {
            using var grep = Process.Start("grep", ["-rqis", "--devices=skip", word, node.Folder.Root]);
            grep.WaitForExit();
            return grep.ExitCode == 0;
        }
    }

    [Fact]
    public async Task Fetched_text_expires_unless_it_is_refreshed_and_a_risk_found_in_it_still_counts()
    {
        await using var node = new TestNode { Options = new() { Retention = new(TimeSpan.FromDays(30), null) } };
        await node.StartAsync();
        var (admin, captions) = (node.As(TestNode.Key), new VideoText { Captions = [new("en", false, [new(0, 9000, Given.FloorTitle)])] });
        await node.ImportAsync(
            Given.Video(1, "Feeding the swans", Fetched(31)),
            Given.Video(2, "Painting a fence", Fetched(31)),
            Given.Video(2, "Painting a fence", Fetched(1)),
            Given.Video(3, "Baking bread at home", Given.FileWrittenAt(0)),
            Given.Video(4, null, Fetched(31)) with
            {
                Text = captions,
            },
            Given.Video(4, "Repotting my orchids", Fetched(1))
        );

        await Eventually.TrueAsync(
            async () => (await node.GetAsync("/v1/videos/test0000004"))["caption_languages"]!.AsArray().Count == 0,
            "the captions have expired"
        );
        await node.Get<Eraser>().SweepAsync(default);
        await node.ImportAsync(Given.Video(4, "Repotting my orchids again", Fetched(0)));

        Assert.Equal(
            ["", "Painting a fence", "Baking bread at home"],
            await Task.WhenAll(Enumerable.Range(1, 3).Select(async i => $"{(await node.GetAsync($"/v1/videos/{Given.Id(i)}"))["title"]}"))
        );
        Assert.Equal(
            ("text_erased", "unsafe"),
            (
                (await admin.BidAsync("test0000001"))["reasons"].Column("code").Single(),
                (await admin.BidAsync("test0000004"))["verdict"].Text()
            )
        );
        Assert.Equal("confirmed", (await node.GetAsync("/v1/videos/test0000004/replay"))["verdicts"].Column("outcome")[^1]);

        await node.ImportAsync(Given.Video(1, "Feeding the swans", Fetched(0)));
        Assert.Equal(["test0000001"], (await node.PostAsync("/v1/search", """{"query": "swans"}"""))["results"].Column("video_id"));
        Assert.True((await node.PostAsync("/v1/verifications", "{}"))["intact"]!.GetValue<bool>());

        static Provenance Fetched(int daysAgo) => new(Source.Api, DateTimeOffset.UtcNow.AddDays(-daysAgo).ToMicroseconds(), Dated: true);
    }

    [Fact]
    public void Imported_text_has_a_time_of_its_own_that_counts_from_its_import()
    {
        var content = new ContentSet();
        var video = Given
            .Video(1, "Old", Given.FileWrittenAt(-9000))
            .ToCommands(content)
            .SelectMany(command => VideoDecider.Decide(VideoState.Initial, command))
            .Aggregate(VideoState.Initial, (state, next) => state.Apply(next, Given.Noon));

        Assert.Equal([0, 0, 1], new[] { (99, default(int?)), (6, 7), (7, 7) }.Select(each => Erase(each.Item1, each.Item2)));

        int Erase(int daysLater, int? keptDays) =>
            VideoDecider
                .Erase(video, new(Given.Noon.AddDays(daysLater), new(TimeSpan.FromDays(1), TimeSpan.FromDays(1) * keptDays), null, null))
                .Count;
    }
}
