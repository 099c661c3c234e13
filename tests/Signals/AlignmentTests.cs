using BrandSafe.Domain.Copyright;

namespace BrandSafe.Tests.Signals;

public sealed class AlignmentTests
{
    [Theory]
    [InlineData("a silence")]
    [InlineData("a voice over it")]
    public void A_clean_stretch_is_found_beside_a_long(string middle)
    {
        var random = new Random(1);
        var work = Enumerable
            .Range(0, 600)
            .Select(i => middle == "a silence" && i is >= 80 and < 520 ? 0 : (ulong)random.NextInt64(1, 1L << 32))
            .ToArray();
        var video = work.Select((item, i) => item != 0 && i is >= 80 and < 520 ? item ^ 0xFF : item).ToArray();

        var matches = Alignment.Matches("work", Track.Audio, video, work, [0]).ToList();

        Assert.Equal((0, 1), (matches[0].VideoStartSeconds, matches[0].Confidence));
    }
}
