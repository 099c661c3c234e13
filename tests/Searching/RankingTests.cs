using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Search.Indexing;
using BrandSafe.Search.Queries;
using BrandSafe.Search.Results;
using BrandSafe.Search.Scoring;
using CsCheck;

namespace BrandSafe.Tests.Searching;

public sealed class RandomCorpus : IDisposable
{
    // Words that no stemmer changes, with some far commoner than others.
    internal static readonly Gen<string> Words = Gen.Double[0, 1].Select(x => $"w{(int)(x * x * x * 40)}");

    internal static readonly Gen<Region> Regions = Given.Among("DE", "FR", "US").Select(Region.Parse);

    public RandomCorpus()
    {
        var restrictions = Gen.Select(Gen.Int[0, 5], Regions.Array[0, 2], (kind, regions) => kind switch
            {
                0 => new RegionRestriction([.. regions], null),
                1 => new RegionRestriction(null, [.. regions]),
                _ => null,
            });
        var assessments = Gen.Select(
            Gen.Enum<RiskCategory>(),
            Gen.Enum<RiskLevel>(),
            Gen.Int[0, 4],
            Gen.Int[0, 8],
            (category, level, rated, safety) => Given.Assessed(Given.Risks(category, level), rated > 0, safety / 8.0)
        );
        var texts = Gen.Select(Text(1, 5), Text(0, 40), Text(1, 2).Array[0, 4], Text(0, 60), (title, description, tags, captions) =>
            new VideoText
            {
                Title = title,
                Description = description,
                Tags = [.. tags],
                Captions = [new("en", false, [new(0, 1, captions.Length % 3 == 0 ? captions : "")])],
            }
        );
        Gen.Select(texts, Text(1, 2).Array[0, 2], assessments, restrictions, Gen.Int[1, 60], Gen.Int[-5, 30])
            .ForAll(800, video => Documents.Add(
                    TestIndex.Video(Documents.Count + 1, "", assessment: video.Item3) with
                    {
                        Text = video.Item1,
                        Entities = video.Item2,
                        Facts = new VideoFacts { ChannelId = Given.ChannelNumber(video.Item5), RegionRestriction = video.Item4 },
                        Views = video.Item6 < 0 ? null : video.Item6,
                    }
                ));
        (One, Eight) = (new TestIndex(1, Documents), new TestIndex(8, Documents));

        // Videos that change channel land out of order in their new shards.
        for (var i = 0; i < Documents.Count; i += 9)
        {
            Documents[i] = Documents[i] with { Facts = Documents[i].Facts with { ChannelId = Given.ChannelNumber(i % 60) } };
        }

        Array.ForEach([One, Eight], index => index.Put([.. Documents.Where((_, i) => i % 9 == 0)]));
    }

    internal List<SearchDocument> Documents { get; } = [];

    internal TestIndex One { get; }

    internal TestIndex Eight { get; }

    internal static Gen<string> Text(int least, int most) => Words.Array[least, most].Select(words => string.Join(' ', words));

    public void Dispose() => Array.ForEach([One, Eight], index => index.Dispose());
}

public sealed class RankingTests(RandomCorpus corpus) : IClassFixture<RandomCorpus>
{
    private static readonly Gen<RankingSettings> AnySettings = Given
        .Among("", "", "saturation=per_field", "k1=0.4,title.b=1,tags.weight=0,description.b=0")
        .Select(RankingSettings.Parse);

    [Fact]
    public void The_top_results_equal_a_slow_scorer_for_one_and_eight_shards_and_any_lambda() =>
        Gen.Select(RandomCorpus.Text(1, 5), Gen.OneOf(Gen.Double[0, 1], Given.Among(0.0, 1.0)), Gen.Int[1, 60], AnySettings)
            .ForAll(120, test =>
            {
                var (text, lambda, limit, settings) = test;
                var query = new SearchQuery(text, limit)
                {
                    Ranking = new() { SafetyLambda = lambda },
                    Settings = settings,
                };
                var expected = SlowScores(text, lambda, settings);

                var (one, eight) = (corpus.One.Search(query), corpus.Eight.Search(query));

                Assert.Equal(one.Page.Select(hit => (hit.Id, hit.Score)), eight.Page.Select(hit => (hit.Id, hit.Score)));
                Assert.Equal((expected.Count, true), (eight.Total, eight.TotalIsExact));
                Assert.Equal(expected.Values.OrderDescending().Take(limit), eight.Page.Select(hit => hit.Score), Close);
                Assert.Equal(eight.Page.Select(hit => expected[hit.Created]), eight.Page.Select(hit => hit.Score), Close);
            });

    [Fact]
    public void Phrases_and_near_words_are_found_where_a_scan_finds_them() =>
        Gen.Select(RandomCorpus.Words.Array[2, 3], Gen.Int[1, 5])
            .ForAll(150, test =>
            {
                var (words, apart) = test;

                Assert.Equal(Scan(text => $" {text} ".Contains($" {string.Join(' ', words)} ")), Found($"\"{string.Join(' ', words)}\""));
                Assert.Equal(Scan(text => AreNear(text!.Split(' '))), Found($"{words[0]} NEAR/{apart} {words[1]}"));

                // A word is near itself.
                bool AreNear(string[] text) =>
                    text.Index()
                        .Where(first => first.Item == words[0])
                        .SelectMany(first => Enumerable.Range(first.Index - apart, (2 * apart) + 1))
                        .Any(place => text.ElementAtOrDefault(place) == words[1]);

                IEnumerable<long> Found(string query) =>
                    corpus.Eight.Search(new SearchQuery(query, 1000)).Page.Select(hit => (long)hit.Created).Order();

                IEnumerable<long> Scan(Func<string?, bool> has) =>
                    from video in corpus.Documents
                    let text = video.Text
                    let wholes = new[] { text.Title, text.Description, text.Captions[0].Cues[0].Text }
                    where wholes.Concat(text.Tags!).Concat(video.Entities).Any(has)
                    select video.CreatedAt;
            });

    [Fact]
    public void A_phrase_is_stemmed_in_each_video_s_own_language_whatever_shares_its_shard()
    {
        var unstemmed = Given.Assessed(rated: false) with { Language = "ja" };
        using var index = new TestIndex(
            1,
            [
                TestIndex.Video(1, "a new car"),
                TestIndex.Video(2, "cars for sale new car", assessment: unstemmed),
                TestIndex.Video(3, "new cars", assessment: unstemmed),
            ]
        );

        Assert.Equal([1, 3], index.Find(new SearchQuery("\"new cars\"", 10)).Order());
    }

    [Fact]
    public void An_explanation_adds_up_to_the_score() =>
        Gen.Select(RandomCorpus.Text(1, 4), AnySettings)
            .ForAll(30, test =>
            {
                var hits = corpus.Eight.Search(
                    new SearchQuery(test.Item1, 5)
                    {
                        Settings = test.Item2,
                        Ranking = new() { PopularityBoost = 2 },
                    }
                );

                Assert.All(hits.Page, hit =>
                {
                    var document = corpus.Documents[(int)hit.Created - 1];
                    var parts = hits.Explain(hit, document.Text, document.Entities, "en");
                    Assert.Equal(hit.Key, parts.Words.Sum(word => word.Score) * parts.SafetyPrior * parts.Boost, Close);
                    Assert.Equal(1 + (2 * Math.Log10(1 + (document.Views ?? 0)) / 10), parts.Boost, Close);
                });
            });

    [Fact]
    public void The_filter_agrees_with_the_policy_function() =>
        Gen.Select(Gen.Enum<RiskLevel>(), Gen.Bool, RandomCorpus.Regions.Array[0, 2], Gen.Bool)
            .ForAll(80, test =>
            {
                var policy = new Policy("acme", "random", 1, new() { Levels = new(test.Item1, []), AllowUnrated = test.Item2 });
                var (regions, blocked) = (test.Item3, test.Item4);

                var found = corpus.Eight.Find(
                    new SearchQuery(null, 1000)
                    {
                        Policy = new(policy, [], [], []),
                        Blocked = blocked,
                        Filters = new() { Region = [.. regions] },
                    }
                );

                Assert.Equal(
                    corpus
                        .Documents.Where(video =>
                            blocked
                            != regions
                                .Cast<Region?>()
                                .DefaultIfEmpty()
                                .All(region =>
                                    Suitability
                                        .Decide(PolicyFacts.Of(video.Id, video.Facts, video.Assessment), [], null, policy, region)
                                        .Allowed
                                )
                        )
                        .Select(video => (int)video.CreatedAt),
                    found.Order()
                );
            });

    [Fact]
    public void Paging_neither_repeats_nor_skips_whatever_the_order_and_however_many_tie() =>
        Gen.Select(Gen.OneOf(RandomCorpus.Text(1, 2), Given.Among("title:w0", "lang:en")), Gen.Enum<SortOrder>(), Gen.Bool, Gen.Int[7, 90])
            .ForAll(40, test =>
            {
                var query = new SearchQuery(test.Item1, test.Item4)
                {
                    Sort = test.Item2,
                    OnePerChannel = test.Item3,
                    Policy = new(Policy.Standard, [], [], []),
                };

                Assert.Equal(corpus.One.Find(query with { Limit = 1000 }), AllPages(corpus.Eight, query, betweenPages: () => { }));
            });

    [Fact]
    public void Paging_holds_still_while_new_videos_change_the_statistics()
    {
        using var index = new TestIndex(3, corpus.Documents.Take(300));
        var query = new SearchQuery("w3 w20 w31", 10);
        var (before, added) = (index.Find(query with { Limit = 1000 }), 1000);

        var paged = AllPages(index, query, () =>
            index.Put([.. Enumerable.Range(0, 8).Select(_ => TestIndex.Video(++added, added < 1100 ? "w31" : "w9", "w9 w9"))])
        );

        Assert.Equal(before, paged.Where(number => number <= 300));
        Assert.Distinct(paged);
    }

    [Fact]
    public void Sorting_by_views_puts_unknown_last_and_collapsing_keeps_each_channels_first()
    {
        var query = new SearchQuery(null, 1000) { Sort = SortOrder.Views };
        var expected = corpus.Documents.OrderByDescending(video => video.Views ?? -1).ToList();

        Assert.Equal(expected.Select(video => (int)video.CreatedAt), corpus.Eight.Find(query));
        Assert.Equal(
            expected.DistinctBy(video => video.Facts.ChannelId).Select(video => (int)video.CreatedAt),
            corpus.Eight.Find(query with { OnePerChannel = true })
        );
    }

    [Fact]
    public void Facets_count_all_matches()
    {
        var hits = corpus.Eight.Search(new SearchQuery("views:>20", 1) { CountFacets = true });

        var matching = corpus.Documents.Where(video => video.Views > 20).Select(video => video.Assessment).ToList();
        Assert.Equal(
            matching.CountBy(each => each.Verdict.Code()).Select(pair => new FacetCount(pair.Key, pair.Value)).ToHashSet(),
            [.. hits.Facets!.Verdicts]
        );
        Assert.Equal(matching.Count(each => each.Risks.Highest >= RiskLevel.Medium), hits.Facets.Risks.Sum(facet => facet.Count));
    }

    [Theory]
    [InlineData(RankingScheme.Bm25)]
    [InlineData(RankingScheme.Pl2)]
    [InlineData(RankingScheme.Traditional)]
    public void Xapians_own_schemes_match_the_same_videos_with_other_scores_on_any_number_of_shards(RankingScheme scheme)
    {
        var query = new SearchQuery("w25 w33", 1000) { Ranking = new() { Scheme = scheme } };

        var (one, eight, usual) = (corpus.One.Search(query), corpus.Eight.Search(query), corpus.One.Search(query with { Ranking = new() }));

        Assert.Equal(usual.Total, eight.Total);
        Assert.Equal(one.Page.Select(hit => hit.Score), eight.Page.Select(hit => hit.Score), Close);
        Assert.True(one.Page[0].Score > 0 && !Close(one.Page[0].Score, usual.Page[0].Score));
    }

    // Scores are summed in 32-bit floats.
    private static bool Close(double a, double b) => Math.Abs(a - b) <= 1e-5 * Math.Max(1, a);

    private static List<int> AllPages(TestIndex index, SearchQuery query, Action betweenPages)
    {
        var numbers = new List<int>();
        for (Hits? page = null; page?.HasMore != false; betweenPages())
        {
            page = index.Search(query with { After = page?.CursorOf(page.Page[^1]) });
            numbers.AddRange(TestIndex.Numbers(page));
        }

        return numbers;
    }

    // The formula of docs/search.md, written as plainly as can be.
    private Dictionary<long, double> SlowScores(string query, double lambda, RankingSettings settings)
    {
        var videos = corpus.Documents.ConvertAll(video =>
            new[]
            {
                video.Text.Title!,
                video.Text.Description!,
                video.Text.Captions[0].Cues[0].Text,
                string.Join(' ', video.Text.Tags!),
                string.Join(' ', video.Entities),
            }
                .Select(field => field.Split(' ', StringSplitOptions.RemoveEmptyEntries))
                .ToList()
        );
        var averages = Enumerable
            .Range(0, 5)
            .Select(f => videos.Select(fields => fields[f].Length).Where(length => length > 0).Average())
            .Select(exact => Math.Pow(1.05, Math.Round(Math.Log(exact, 1.05))))
            .ToList();
        var scores = new Dictionary<long, double>();
        foreach (var word in query.Split(' ').Distinct())
        {
            var having = Enumerable.Range(0, videos.Count).Where(i => videos[i].Exists(field => field.Contains(word))).ToList();
            var idf = Math.Log(((videos.Count - having.Count + 0.5) / (having.Count + 0.5)) + 1);
            foreach (var i in having)
            {
                var parts = settings
                    .Fields.Select(
                        (own, f) =>
                            (
                                own,
                                Frequency: videos[i][f].Count(each => each == word) is > 0 and var count
                                    ? count / (1 - own.B + (own.B * videos[i][f].Length / averages[f]))
                                    : 0
                            )
                    )
                    .ToList();
                var saturated = settings.SaturateEachField
                    ? parts.Sum(part => part.own.Weight * Saturate(part.Frequency, part.own.K1))
                    : Saturate(parts.Sum(part => part.own.Weight * part.Frequency), settings.K1);
                scores[i + 1] =
                    scores.GetValueOrDefault(i + 1) + (idf * saturated * (1 - (lambda * (1 - corpus.Documents[i].Assessment.SafetyScore))));
            }
        }

        return scores;

        static double Saturate(double frequency, double k1) => frequency * (k1 + 1) / (frequency + k1);
    }
}
