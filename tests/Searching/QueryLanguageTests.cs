using BrandSafe.Domain;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Search.Indexing;
using BrandSafe.Search.Queries;
using CsCheck;
using static BrandSafe.Tests.Searching.TestIndex;

namespace BrandSafe.Tests.Searching;

public sealed class SmallCorpus : IDisposable
{
    internal static List<SearchDocument> Documents { get; } =
    [
        Video(1, "Red apples for the winter", "Baking a crumble") with
        {
            Views = 500,
            Facts = Facts(1, "2024-05-05", 45),
        },
        Video(2, "A green apple and a red pear") with
        {
            Views = 20_000,
            Facts = Facts(1, "2025-12-31T23:59:59Z", 600),
        },
        Video(3, "Pear tart", "How to bake with apples") with
        {
            Views = 3_000_000,
            Facts = Facts(3, "2026-01-01", 7200),
        },
        Video(4, "Learn C++ at the Café") with
        {
            Text = new()
            {
                Title = "Learn C++ at the Café",
                Tags = ["slow cooker", "#shorts"],
                ChannelTitle = "Tech Talk",
            },
        },
        Video(5, "Vitamin C, AT&T and C# news") with
        {
            Entities = ["Ada Lovelace"],
        },
        Video(6, "東京のラーメン屋", assessment: Given.Assessed(rated: false) with { Language = "ja" }),
        Video(7, "Las canciones más bonitas", assessment: Given.Assessed(rated: false) with { Language = "es" }),
        Video(8, "Electric vehicles and electricity") with
        {
            Text = new()
            {
                Title = "Electric vehicles and electricity",
                Captions =
                [
                    new("en", false, [new(0, 1, "welcome back"), new(75_000, 1, "we reach the fast"), new(77_000, 1, "charger at last")]),
                ],
            },
        },
        Video(9, "Bak pao at 12\" scale, electrocution", assessment: Given.Assessed(Given.Risks(RiskCategory.Death, RiskLevel.High))),
    ];

    internal TestIndex Index { get; } = new(3, Documents);

    public void Dispose() => Index.Dispose();

    private static VideoFacts Facts(int channel, string published, int seconds) =>
        new()
        {
            ChannelId = Given.ChannelNumber(channel),
            PublishedAt = BrandSafe.Domain.Values.Times.Parse(published),
            DurationSeconds = seconds,
        };
}

public sealed class QueryLanguageTests(SmallCorpus corpus) : IClassFixture<SmallCorpus>
{
    private static readonly Synonyms Shipped = Synonyms.Load();

    [Theory]
    [InlineData("APPLE", "1 2 3")]
    [InlineData("crumble tart", "1 3")]
    [InlineData("baking", "1 3")]
    [InlineData("cancion", "7")]
    [InlineData("cafe", "4")]
    [InlineData("𝐂𝐀𝐅É", "4")]
    [InlineData("ラーメン", "6")]
    [InlineData("\"東京\"", "6")]
    [InlineData("京東", "")]
    [InlineData("the tart", "3")]
    [InlineData("the", "1 4 8")]
    [InlineData("\"red apple\"", "1")]
    [InlineData("“red apple”", "1")]
    [InlineData("\"red apple\" pear", "1")]
    [InlineData("\"red apple\" OR tart", "1 3")]
    [InlineData("\"cooker shorts\"", "")]
    [InlineData("\"fast charger\"", "8")]
    [InlineData("apple AND pear", "2 3")]
    [InlineData("apple NOT pear", "1")]
    [InlineData("apple AND NOT pear", "1")]
    [InlineData("red XOR pear", "1 3")]
    [InlineData("tart OR red AND green", "2 3")]
    [InlineData("(tart OR red) AND green", "2")]
    [InlineData("red NEAR/2 apple", "1")]
    [InlineData("red NEAR apple", "1 2")]
    [InlineData("+red pear", "1 2")]
    [InlineData("apple -red", "3")]
    [InlineData("apple -\"red pear\"", "1 3")]
    [InlineData("apple -(green OR tart)", "1")]
    [InlineData("apple - red", "1 2 3")]
    [InlineData("-apple -lang:en", "6 7")]
    [InlineData("elec*", "8 9")]
    [InlineData("electrici*", "8")]
    [InlineData("title:apple", "1 2")]
    [InlineData("Title:(tart crumble)", "3")]
    [InlineData("description:\"with apples\"", "3")]
    [InlineData("captions:charger", "8")]
    [InlineData("tag:cooker", "4")]
    [InlineData("entity:lovelace", "5")]
    [InlineData("channel:UCtest000000000000000001 red", "1 2")]
    [InlineData("channel:\"tech talk\"", "4")]
    [InlineData("lang:(es ja)", "6 7")]
    [InlineData("verdict:unsafe", "9")]
    [InlineData("apple views:1,000..1m", "2")]
    [InlineData("views:>20k", "3")]
    [InlineData("views:<=20000", "1 2")]
    [InlineData("date:2025", "2")]
    [InlineData("date:2024-05..2025-12-31", "1 2")]
    [InlineData("duration:1m..", "2 3")]
    [InlineData("c++", "4")]
    [InlineData("c#", "5")]
    [InlineData("AT&T", "5")]
    [InlineData("#shorts", "4")]
    [InlineData("\"tart", "3")]
    [InlineData("12\" tart\"", "3 9")]
    [InlineData("((tart", "3")]
    [InlineData("tart)) AND", "3")]
    [InlineData("AND", "2 5 8")]
    [InlineData("recipe:tart", "3")]
    [InlineData("?!", "")]
    [InlineData("EVs", "8")]
    public void A_query_finds_what_a_person_means(string query, string expected) =>
        Assert.Equal(expected, string.Join(' ', corpus.Index.Find(new SearchQuery(query, 10) { Synonyms = Shipped }).Order()));

    [Theory]
    [InlineData("views:lots", 1, "'views:lots' cannot be read")]
    [InlineData("date:03/03/2026", 1, "like 2025")]
    [InlineData("channel_country:DE", 1, "use the filter")]
    [InlineData("verdict:fine", 1, "one of safe")]
    [InlineData("a NEAR/99 b", 1, "from 1 to 32")]
    [InlineData("word ", 500, "the limit is 2000")]
    [InlineData("a ", 500, "the limit is 400")]
    [InlineData("(a ", 17, "more than 16 deep")]
    public void A_query_past_a_limit_is_refused_with_the_reason(string part, int times, string reason) =>
        Assert.Contains(
            reason,
            Assert
                .Throws<InvalidInputException>(() => corpus.Index.Find(new SearchQuery(string.Concat(Enumerable.Repeat(part, times)), 10)))
                .Message
        );

    [Fact]
    public void A_search_past_its_deadline_fails_and_says_so() =>
        Assert.Contains(
            "took longer",
            Assert
                .Throws<UnavailableException>(() => corpus.Index.Index.Search(new SearchQuery("apple", 10) { Deadline = TimeSpan.Zero }))
                .Message
        );

    [Fact]
    public void A_channel_query_touches_one_shard() =>
        Assert.Equal(
            (1, 3),
            (
                corpus.Index.Search(new SearchQuery($"channel:{Given.ChannelNumber(1)} red", 10)).ShardsQueried,
                corpus.Index.Search(new SearchQuery($"channel:{Given.ChannelNumber(1)} OR red", 10)).ShardsQueried
            )
        );

    [Theory]
    [InlineData("red aples -crumbel", "red apples -crumbel")]
    [InlineData("lEectric \"vehciles\"", "electric \"vehicles\"")]
    [InlineData("red apples", null)]
    public void A_misspelt_word_gets_a_suggestion(string query, string? better) =>
        Assert.Equal(better, corpus.Index.Index.DidYouMean(corpus.Index.Search(new SearchQuery(query, 10))));

    [Fact]
    public void A_partial_word_is_completed_but_not_from_unsafe_titles() =>
        Assert.Equal(["best electric", "best electricity"], corpus.Index.Index.Complete("best Elec", 5));

    [Fact]
    public void A_snippet_is_text_with_offsets_and_a_caption_hit_has_its_moment()
    {
        var text = SmallCorpus.Documents[7].Text with
        {
            Description = $"{string.Concat(Enumerable.Repeat("filler 😀 ", 60))}<b>two chargers</b> for a vehicle",
        };

        var snippets = corpus.Index.Search(new SearchQuery("the charger vehicle -back", 10)).Snippets(text, "en");

        Assert.Equal(
            [
                (TextField.Title, "vehicles", null),
                (TextField.Description, "chargers vehicle", null),
                (TextField.Captions, "charger", (double?)77),
            ],
            snippets.Select(each =>
                (each.Field, string.Join(' ', each.Highlights.Select(part => each.Text[part.Start..part.End])), each.TimeSeconds)
            )
        );
        Assert.InRange(snippets[1].Text.Length, 30, 180);
    }

    [Fact]
    public void No_query_crashes_the_parser_or_the_shards()
    {
        var pieces = Gen.OneOf(
            Given.Among(
                "red",
                "apple",
                "ap*",
                "*",
                "\"",
                "(",
                ")",
                " ",
                " ",
                " ",
                " AND ",
                " OR ",
                " NOT ",
                " XOR ",
                " NEAR ",
                " NEAR/3 ",
                "-",
                "+",
                "title:",
                "tag:",
                "channel:"
            ),
            Given.Among(
                "lang:",
                "en",
                "views:",
                "date:",
                "9999",
                "0001",
                "..",
                ">",
                "東京",
                "c++",
                "&",
                "'",
                "\0",
                "\ud83d",
                "ﷺ",
                new string('x', 300),
                "http://"
            ),
            Gen.Char.Select(character => $"{character}")
        );
        var answered = 0;
        Gen.Select(pieces.Array[1, 14].Select(parts => string.Concat(parts)), Gen.Enum<RankingScheme>(), Gen.Enum<SortOrder>())
            .ForAll(6000, test =>
            {
                try
                {
                    var query = new SearchQuery(test.Item1, 2)
                    {
                        Synonyms = Shipped,
                        Ranking = new() { Scheme = test.Item2 },
                        Sort = test.Item3,
                        CountFacets = true,
                    };
                    var hits = corpus.Index.Search(query);
                    Assert.Empty(hits.Failures);
                    corpus.Index.Index.DidYouMean(hits);
                    corpus.Index.Index.Complete(test.Item1, 3);
                    hits.Snippets(new VideoText { Title = test.Item1 }, "en");
                    Assert.Equal(
                        hits.Total,
                        hits.HasMore ? corpus.Index.Search(query with { After = hits.CursorOf(hits.Page[^1]) }).Total : hits.Page.Count
                    );
                    answered++;
                }
                catch (InvalidInputException refusal)
                {
                    Assert.NotEmpty(refusal.Message);
                }
            });

        Assert.InRange(answered, 4500, 5999);
    }
}
