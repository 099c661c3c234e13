using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Search;
using BrandSafe.Search.Queries;
using static BrandSafe.Tests.Searching.TestIndex;

namespace BrandSafe.Tests.Searching;

public sealed class ShardTests
{
    [Fact]
    public void A_channels_shard_is_the_same_in_every_release()
    {
        using var index = new TestIndex(8, []);

        Assert.Equal(
            Convert.ToInt64(Convert.ToHexString(System.Security.Cryptography.SHA256.HashData("UCaaaaaaaaaaaaaaaaaaaaaa"u8))[..12], 16) % 8,
            index.Index.ShardOf(Given.Channel)
        );
    }

    [Fact]
    public async Task Searches_run_beside_writes_and_never_see_half_a_video()
    {
        using var index = new TestIndex(2, Enumerable.Range(1, 40).Select(number => Video(number, "even", "even")));
        var writer = Task.Run(() =>
        {
            foreach (var word in Enumerable.Range(1, 30).Select(round => round % 2 == 0 ? "even" : "odd"))
            {
                index.Put([.. Enumerable.Range(1, 40).Select(number => Video(number, word, word))]);
            }
        });

        await Task.WhenAll(
            Enumerable
                .Range(0, 3)
                .Select(_ =>
                    Task.Factory.StartNew(
                        () =>
                        {
                            do
                            {
                                Assert.Equal(
                                    40,
                                    index.Search(new SearchQuery("(title:even description:even) XOR (title:odd description:odd)", 5)).Total
                                );
                            } while (!writer.IsCompleted);
                        },
                        TaskCreationOptions.LongRunning
                    )
                )
                .Append(writer)
        );
    }

    [Fact]
    public void A_change_of_views_is_seen_and_rewrites_no_postings()
    {
        var video = Video(1, "apple", string.Join(' ', Enumerable.Range(0, 3000).Select(i => $"word{i}"))) with { Views = 5 };
        using var index = new TestIndex(1, [video]);
        var (before, positions) = (Bytes("postlist.glass"), Bytes("position.glass"));

        index.Put(video with { Views = 9000 });

        const int Block = 8192;
        Assert.Equal([1], index.Find(new SearchQuery("apple views:>8k", 5)));
        Assert.Equal(positions, Bytes("position.glass"));
        Assert.True(before.Length > 10 * Block);
        Assert.InRange(
            Bytes("postlist.glass").Chunk(Block).Where((block, i) => !before.Skip(i * Block).Take(Block).SequenceEqual(block)).Count(),
            1,
            4
        );

        byte[] Bytes(string table) => File.ReadAllBytes(index.Folder.PathTo($"0/{table}"));
    }

    [Fact]
    public void Compaction_shrinks_a_shard_and_changes_no_answer()
    {
        using var index = new TestIndex(2, []);
        for (var round = 0; round < 6; round++)
        {
            index.Put([
                .. Enumerable
                    .Range(1, 200)
                    .Select(number =>
                        Video(number, $"apple r{round}", string.Join(' ', Enumerable.Range(number, 60 - (round * 10)).Select(i => $"x{i}")))
                    ),
            ]);
        }

        var (query, size) = (new SearchQuery("\"apple r5\" x50", 100), Size());
        var before = index.Find(query);

        while (index.Index.Local.Compact())
        {
            Assert.Equal(before, index.Find(query));
        }

        Assert.True(Size() < size / 2);
        index.Put(Video(201, "pear"));
        Assert.Equal([201], index.Find(new SearchQuery("pear", 5)));

        long Size() => new DirectoryInfo(index.Folder.Root).GetFiles("*", SearchOption.AllDirectories).Sum(file => file.Length);
    }

    [Fact]
    public void A_failed_shard_is_reported_and_the_others_still_answer()
    {
        using var index = new TestIndex(2, Enumerable.Range(1, 2000).Select(number => Video(number, $"apple x{number}")));
        using (var table = File.OpenWrite(index.Folder.PathTo("1/postlist.glass")))
        {
            table.SetLength(0);
        }

        var hits = index.Search(new SearchQuery("apple", 10));

        Assert.Equal((1, false, 10), (Assert.Single(hits.Failures).Shard, hits.TotalIsExact, hits.Page.Count));
        Assert.True(index.Index.Local.IsDamaged, hits.Failures[0].Cause);
        index.Index.Local.Reopen();
        Assert.Equal(0, index.Index.Local.Position);
    }

    [Fact]
    public void Freshness_and_nearness_lift_a_video()
    {
        var (old, recent) = (Video(1, "apple"), Video(2, "apple"));
        using var index = new TestIndex(
            2,
            [
                old with
                {
                    Facts = old.Facts with { PublishedAt = Given.Noon.AddYears(-1), Location = new GeoPoint(48.86, 2.35) },
                },
                recent with
                {
                    Facts = recent.Facts with { PublishedAt = Given.Noon.AddDays(-30), Location = new GeoPoint(51.51, -0.13) },
                },
            ]
        );

        var fresh = index
            .Search(
                new SearchQuery("apple", 5)
                {
                    Now = Given.Noon,
                    Ranking = new() { FreshnessBoost = 1 },
                }
            )
            .Page[0];
        var near = index
            .Search(
                new SearchQuery("apple", 5)
                {
                    Ranking = new()
                    {
                        Near = new()
                        {
                            Latitude = 51.51,
                            Longitude = -0.13,
                            HalfDistanceKm = 344,
                        },
                    },
                }
            )
            .Page;

        Assert.Equal((2, 1.5), (fresh.Created, fresh.Boost));
        Assert.Equal([(2, 2), (1, 1.5)], near.Select(hit => (hit.Created, Math.Round(hit.Boost, 2))));
    }

    [Fact]
    public void Meaning_finds_what_words_miss_under_the_same_policy_and_after_a_restart()
    {
        var videos = new[]
        {
            Video(1, "Charging a battery car on a long motorway journey"),
            Video(2, "Chocolate cake recipe"),
            Video(3, "Driving an EV across the country", assessment: Given.Assessed(Given.Risks(RiskCategory.Hate, RiskLevel.High))),
            Video(4, "Electric guitar lesson"),
        }
            .Select(video => video with { Embedding = Given.Classifier.Embed(video.Text) })
            .Append(Video(5, "An electric automobile tour, not yet embedded"));
        using var index = new TestIndex(2, videos);
        var query = new SearchQuery("electric automobile tour", 3)
        {
            Mode = SearchMode.Semantic,
            Policy = new(Policy.Standard, [], [], []),
            Vector = Given.Classifier.Embed("electric automobile tour"),
        };

        Assert.Equal([1, 4, 2], index.Find(query));
        Assert.Equal([1, 2], index.Find(query with { Text = "electric automobile tour -guitar" }));
        Assert.Equal(
            [5, 1, 4],
            index.Find(query with { Mode = SearchMode.Hybrid }).OrderBy(number => number != 5).ThenBy(number => number)
        );

        index.Index.Dispose();
        using var reopened = new SearchIndex(index.Folder.Root, 2);
        Assert.Equal([1, 4, 2], Numbers(reopened.Search(query)));
    }

    [Fact]
    public void The_default_ranking_meets_its_goal_on_scifact()
    {
        var set = BrandSafe.Cli.Tuning.JudgedSet.Read(Checkout.RealData("relevance/scifact"), "test");
        using var tuner = new BrandSafe.Cli.Tuning.Tuner(set, Given.Classifier, withEmbeddings: false, default);

        Assert.InRange(tuner.Try(BrandSafe.Search.Scoring.RankingSettings.Default, lambda: 0).Ndcg, 0.68, 1);
    }
}
