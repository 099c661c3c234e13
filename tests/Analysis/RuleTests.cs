using BrandSafe.Analysis;
using BrandSafe.Analysis.Rules;
using BrandSafe.Analysis.Tagging;
using BrandSafe.Analysis.Text;
using BrandSafe.Domain;
using BrandSafe.Domain.Features;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Tests.Analysis;

public sealed class RuleTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("any: [gun]", "Two GUNS", true)]
    [InlineData("any: [gun]", "It has begun", false)]
    [InlineData("any: [news]", "Something new", false)]
    [InlineData("any: ['shoot*']", "A shooting", true)]
    [InlineData("any: [ar 15]", "The AR-15", true)]
    [InlineData("any: ['@things']", "A blunderbuss", true)]
    [InlineData("any: [gun], near: [sale], within: 2", "Gun for sale", true)]
    [InlineData("any: [gun], near: [sale], within: 2", "Gun show and bake sale", false)]
    [InlineData("any: [gun], near: [gun]", "One gun", false)]
    [InlineData("any: [gun], unless: [nerf]", "My gun, by Nerf", false)]
    [InlineData("any: [gun], except: [glue gun]", "A glue gun", false)]
    [InlineData("any: [gun], except: [glue gun]", "A glue gun and a real gun", true)]
    [InlineData("any: [gun], weight: 0", "A gun", false)]
    public void A_rule_matches_whole_words_in_context(string rule, string title, bool matches) =>
        Assert.Equal(matches, Load(rule).Match(Document(new VideoText { Title = title })).Hits.Count > 0);

    [Fact]
    public void A_phrase_does_not_run_from_one_tag_into_the_next() =>
        Assert.Empty(Load("any: [machine gun]").Match(Document(new VideoText { Tags = ["sewing machine", "gun"] })).Hits);

    [Fact]
    public void A_rule_can_ask_for_a_kind_of_name()
    {
        var (rules, document) = (Load("any: [isis], entity: organization"), Document(new VideoText { Title = "About Isis" }));

        document.Passages[0].Entities = [new EntitySpan(EntityType.Person, 1, 1)];
        Assert.Empty(rules.Match(document).Hits);

        document.Passages[0].Entities = [new EntitySpan(EntityType.Organization, 1, 1)];
        Assert.Single(rules.Match(document).Hits);
    }

    [Fact]
    public void A_score_saturates_and_counts_the_title_most()
    {
        var rules = Load("any: [gun]");

        Assert.True(Score(new() { Description = "gun" }) < Score(new() { Title = "gun" }));
        Assert.InRange(Score(new() { Title = string.Concat(Enumerable.Repeat("gun ", 50)) }) / Score(new() { Title = "gun" }), 1.1, 2);

        float Score(VideoText text) => rules.Match(Document(text)).Hits[0].Score;
    }

    [Theory]
    [InlineData("  - {id: guns.test, level: low, any: [a]}", "the id should be category.name")]
    [InlineData("  - {id: arms.test, level: severe, any: [a]}", "level is 'severe'")]
    [InlineData("  - {id: arms.test, level: low, anny: [a]}", "unknown key 'anny'")]
    [InlineData("  - {id: arms.test, level: low, any: gun}", "any should be a list")]
    [InlineData("  - {id: arms.test, level: low, any: ['@absent']}", "there is no list @absent")]
    [InlineData("  - {id: arms.test, level: low, any: ['gu*']}", "needs at least 4 letters")]
    [InlineData("  - {id: arms.test, level: low, any: [a}", "not valid YAML")]
    public void A_mistake_is_named_with_its_file_and_line(string line, string cause)
    {
        var path = folder.Write("mine.yaml", "rules:", "  - {id: arms.fine, level: low, any: [a]}", line);

        var message = Assert.Throws<InvalidInputException>(() => RuleFiles.Load([path])).Message;

        Assert.StartsWith($"{path}:3: ", message);
        Assert.Contains(cause, message);
    }

    [Fact]
    public void An_operator_adds_a_rule_without_a_build_and_the_version_says_so()
    {
        folder.Write("rules/mine.yaml", "rules:", "  - {id: drugs.local_slang, level: high, decisive: true, any: [glimmerdust]}");
        var text = new VideoText { Title = "A quiet walk in the park with gl1mmerdust" };

        using var extended = Classifier.Load(folder.Root);
        var found = extended.Judge(text, new(), Circumstances.Unknown).Assessment;

        Assert.Equal(
            (Verdict.Unsafe, "drugs.local_slang", "gl1mmerdust"),
            (found.Verdict, found.Evidence[0].Id, found.Evidence[0].QuoteFrom(text))
        );
        Assert.Equal(Verdict.Safe, Given.Classifier.Judge(text, new(), Circumstances.Unknown).Assessment.Verdict);
        Assert.NotEqual(Given.Classifier.Version, extended.Version);
    }

    private static Document Document(VideoText text) => new DocumentBuilder(Tokenizer.Plain, []).Main(text);

    private RuleSet Load(string fields) =>
        RuleFiles.Load([
            folder.Write("rules.yaml", "lists: {things: [blunderbuss]}", "rules:", $"  - {{id: arms.test, level: medium, {fields}}}"),
        ]);
}
