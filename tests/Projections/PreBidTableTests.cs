using BrandSafe.Domain.Policies;
using BrandSafe.Projections.PreBid;

namespace BrandSafe.Tests.Projections;

// Alone, since it weighs the whole heap.
[CollectionDefinition(DisableParallelization = true)]
[Collection(typeof(PreBidTableTests))]
public sealed class PreBidTableTests
{
    [Fact]
    public void It_is_bounded_and_keeps_under_100_bytes_a_video()
    {
        const int Videos = 175_000,
            InAChannel = 6;
        var before = GC.GetTotalMemory(forceFullCollection: true);
        var table = new PreBidTable(Videos);

        table.Overwrite(
            Enumerable
                .Range(0, Videos + 10)
                .Select(i => new PolicyFacts(Given.Id(i), Given.ChannelNumber(i / InAChannel), default, Traits.None, "en", null))
        );
        var bytes = (GC.GetTotalMemory(forceFullCollection: true) - before) / Videos;

        TestContext.Current.SendDiagnosticMessage($"{bytes} bytes a video");
        Assert.Equal(Videos, table.Count);
        Assert.InRange(bytes, long.MinValue, 100);
    }

    [Fact]
    public void An_unknown_video_never_takes_the_facts_that_an_earlier_request_left()
    {
        var (table, safe) = (new PreBidTable(10), new PolicyFacts(Given.Id(1), null, default, Traits.None, "en", null));
        PolicyFacts?[] reused = [safe, safe];
        table.Fill([Given.Id(2)], []);

        Assert.Equal([Given.Id(3)], table.Find([Given.Id(2), Given.Id(3)], reused));
        Assert.Equal([null, null], reused);
    }

    [Fact]
    public void A_slow_reader_cannot_put_back_what_is_out_of_date()
    {
        var (table, old) = (new PreBidTable(10), new PolicyFacts(Given.Id(1), null, default, Traits.None, "en", null));
        var (current, found) = (old with { Traits = Traits.Live }, new PolicyFacts?[1]);

        table.Overwrite([current]);
        table.Fill([old.Id], new() { [old.Id] = old });
        table.Fill([old.Id], []);

        Assert.Null(table.Find([old.Id], found));
        Assert.Equal(current, found[0]);
    }
}
