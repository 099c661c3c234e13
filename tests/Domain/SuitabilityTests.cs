using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Tests.Domain;

public sealed class SuitabilityTests
{
    [Theory]
    [InlineData(RiskLevel.None, true, Verdict.Safe, "strict standard relaxed")]
    [InlineData(RiskLevel.Low, true, Verdict.Safe, "strict standard relaxed")]
    [InlineData(RiskLevel.Medium, true, Verdict.Risky, "standard relaxed")]
    [InlineData(RiskLevel.High, true, Verdict.Unsafe, "relaxed")]
    [InlineData(RiskLevel.Floor, true, Verdict.Unsafe, "")]
    [InlineData(RiskLevel.None, false, Verdict.Unrated, "relaxed")]
    [InlineData(RiskLevel.Low, false, Verdict.Unrated, "relaxed")]
    [InlineData(RiskLevel.Medium, false, Verdict.Risky, "relaxed")]
    [InlineData(RiskLevel.Floor, false, Verdict.Unsafe, "")]
    public void A_level_gives_a_verdict_and_the_policies_that_allow_it(RiskLevel level, bool rated, Verdict verdict, string allowing)
    {
        var risks = Given.Risks(RiskCategory.Crime, level);

        var allowed = Policy.BuiltIn.Where(policy => Suitability.Decide(Given.Standing(risks, rated), [], null, policy, null).Allowed);

        Assert.Equal((verdict, allowing), (Given.Assessed(risks, rated).Verdict, string.Join(' ', allowed.Select(policy => policy.Id))));
    }

    [Fact]
    public void No_policy_can_allow_floor()
    {
        var decision = Suitability.Decide(
            Given.Standing(Given.Risks(RiskCategory.Hate, RiskLevel.Floor)),
            [],
            null,
            new Policy("acme", "reckless", 1, new() { Levels = new(RiskLevel.Floor, []), AllowList = new([Given.Id(1)], []) }),
            null
        );

        Assert.Equal(
            new Reason("risk_level", "hate is floor; the policy allows up to high", RiskCategory.Hate),
            Assert.Single(decision.Reasons)
        );
    }

    [Fact]
    public void A_video_is_blocked_where_youtube_does_not_play_it()
    {
        var (germany, france) = (Region.Parse("DE"), Region.Parse("FR"));

        Assert.False(Allowed(new RegionRestriction(null, [germany]), germany));
        Assert.True(Allowed(new RegionRestriction(null, [germany]), france));
        Assert.False(Allowed(new RegionRestriction([germany], null), france));
        Assert.False(Allowed(new RegionRestriction([], null), france));

        static bool Allowed(RegionRestriction restriction, Region region) =>
            Suitability
                .Decide(Given.Standing(RiskProfile.None) with { Restriction = restriction }, [], null, Policy.Relaxed, region)
                .Allowed;
    }
}
