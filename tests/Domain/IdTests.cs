using BrandSafe.Domain;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Tests.Domain;

public sealed class IdTests
{
    [Theory]
    [InlineData("-bc_EFG1234")]
    [InlineData(" -bc_EFG1234\r\n")]
    [InlineData("https://www.youtube.com/watch?v=-bc_EFG1234")]
    [InlineData("HTTP://M.YouTube.com/watch?feature=share&v=-bc_EFG1234&t=42s")]
    [InlineData("https://youtu.be/-bc_EFG1234?si=abc")]
    [InlineData("youtube.com/video/-bc_EFG1234")]
    [InlineData("www.youtube.com/shorts/-bc_EFG1234/")]
    [InlineData("https://www.youtube.com/live/-bc_EFG1234#top")]
    [InlineData("//www.youtube-nocookie.com/embed/-bc_EFG1234")]
    [InlineData("https://music.youtube.com/watch?v=-bc_EFG1234&list=PL1")]
    public void A_video_is_named_by_its_id_or_any_usual_url(string text) => Assert.Equal("-bc_EFG1234", VideoId.Parse(text).Value);

    [Theory]
    [InlineData("")]
    [InlineData("bc_EFG1234")]
    [InlineData("#NAME?")]
    [InlineData("https://youtu.be/-bc_EFG12345")]
    [InlineData("https://notyoutube.com/watch?v=-bc_EFG1234")]
    [InlineData("https://www.youtube.com/embed/videoseries?list=PL1")]
    public void Anything_else_is_refused_and_not_guessed(string text) =>
        Assert.Contains("is not a video id", Assert.Throws<InvalidInputException>(() => VideoId.Parse(text)).Message);

    [Fact]
    public void A_channel_is_named_by_its_id_or_url()
    {
        Assert.Equal(Given.Channel, ChannelId.Parse($"youtube.com/channel/{Given.Channel}/videos").Value);
        Assert.Null(ChannelId.TryParse(Given.Channel + "a"));
    }

    [Fact]
    public void A_region_is_a_real_country_in_any_letter_case()
    {
        Assert.Equal("DE", Region.Parse("de").Value);
        Assert.Equal("ZW", Region.Parse("zw").Value);
        Assert.Null(Region.TryParse("UK"));
        Assert.Null(Region.TryParse(""));
    }

    [Theory]
    [InlineData("2026-03-03T12:00:00Z")]
    [InlineData("2026-03-03T13:00:00.000+01:00")]
    [InlineData("2026-03-03 12:00")]
    public void A_time_is_read_as_utc(string text) => Assert.Equal(Given.Noon, Times.Parse(text));

    [Fact]
    public void A_date_whose_order_is_in_doubt_is_refused() => Assert.Throws<InvalidInputException>(() => Times.Parse("01/02/2026"));
}
