using BrandSafe.Domain;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Grains.Policies;

namespace BrandSafe.Tests.Policies;

public sealed class PolicyYamlTests
{
    [Theory]
    [InlineData("levels:\n  crme: low", "p.yaml:2: unknown key 'crme'")]
    [InlineData("levels: {default: low}\nlive: maybe", "p.yaml:2: live is 'maybe'; expected allow or block")]
    [InlineData("levels:\n  hate: floor", "p.yaml:2: hate is 'floor'")]
    [InlineData("regions:\n  DE: {debated: low}\n  UK: {debated: low}", "p.yaml:3: 'UK' is not a region")]
    [InlineData("regions:\n  DE: {debated: low}\n  de: {hate: low}", "p.yaml:2: the region DE is given twice")]
    [InlineData("block_list:\n  videos:\n    - fiction0001\n    - oops", "p.yaml:4: 'oops' is not a video id")]
    [InlineData("blocked_words: crash", "p.yaml:1: blocked_words should be a list")]
    [InlineData("blocked_words:\n  - fine\n  - 'cra*'", "p.yaml:3: 'cra*' is not a word")]
    [InlineData("live: block\nlive: allow", "p.yaml:2: not valid YAML")]
    [InlineData("live: block\n---\nunrated: allow", "p.yaml:2: a second document")]
    [InlineData("blocked_words: &a [x]\nlanguages: *a", "p.yaml:2: aliases are not supported")]
    [InlineData("levels: [[[[[[[[[[[[[[[[[[[[[[[[", "p.yaml:1: this is nested too deeply")]
    [InlineData("live: block\nblocked_words: [caf\uFFFD]", "p.yaml:2: the text is not valid UTF-8")]
    [InlineData("blocked_words:\n  - crash, fire", "p.yaml:2: 'crash, fire' would be one phrase")]
    [InlineData("min_views_per_hour: 1,000", "p.yaml:1: min_views_per_hour is '1,000'; expected a number")]
    [InlineData("max_views_per_hour: NaN", "p.yaml:1: max_views_per_hour is 'NaN'")]
    [InlineData("min_views_per_hour: 2\nmax_views_per_hour: 1", "p.yaml:1: min_views_per_hour is more than")]
    [InlineData("live: block\npopular_in: [UK]", "p.yaml:2: 'UK' is not a region")]
    [InlineData("channel_countries: [de]\nblocked_channel_countries: [DE]", "p.yaml:1: DE is in both")]
    [InlineData("# nothing yet", "p.yaml is empty")]
    public void A_mistake_is_named_with_its_line(string yaml, string message) =>
        Assert.StartsWith(message, Assert.Throws<InvalidInputException>(() => PolicyYaml.Parse(yaml, "p.yaml")).Message);

    [Fact]
    public void A_region_overrides_only_what_it_names()
    {
        var rules = PolicyYaml.Parse(
            "levels: {default: low, debated: high}\nregions:\n  de: {debated: none}\n  NO: {default: medium}",
            "p"
        );
        var policy = new Policy("acme", "p", 1, rules);

        Assert.Equal(
            [(RiskLevel.None, RiskLevel.Low), (RiskLevel.High, RiskLevel.Low), (RiskLevel.Medium, RiskLevel.Medium)],
            new[] { "DE", "BR", "NO" }
                .Select(code => policy.LimitsIn(Region.Parse(code)))
                .Select(limits => (limits[RiskCategory.Debated], limits[RiskCategory.Crime]))
        );
    }

    [Fact]
    public void A_written_policy_reads_back_the_same() => RandomPolicies.Yaml.ForAll(200, yaml =>
        {
            var rules = PolicyYaml.Parse(yaml, "p");

            Assert.Equal(rules, PolicyYaml.Parse(PolicyYaml.Write(rules), "p"));
        });
}
