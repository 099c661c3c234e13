using BrandSafe.Analysis.Text;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Tests.Analysis;

public sealed class TokenizerTests
{
    private static DocumentBuilder Documents => Given.Classifier.DefaultPack.Lexicon.Documents;

    [Theory]
    [InlineData("𝐅𝐔𝐂𝐊", "fuck")]
    [InlineData("𝓯𝓾𝓬𝓴", "fuck")]
    [InlineData("ｆｕｃｋ", "fuck")]
    [InlineData("ⓕⓤⓒⓚ", "fuck")]
    [InlineData("🅵🆄🅲🅺", "fuck")]
    [InlineData("ꜰᴜᴄᴋ", "fuck")]
    [InlineData("f\u200bu\u200dc\u00adk", "fuck")]
    [InlineData("f̷u̷c̷k̷", "fuck")]
    [InlineData("fuсk", "fuck")]
    [InlineData("f*ck", "fuck")]
    [InlineData("F**KING", "fucking")]
    [InlineData("f***", "fuck")]
    [InlineData("sh!t", "shit")]
    [InlineData("$h1t", "shit")]
    [InlineData("p0rn", "porn")]
    [InlineData("c0ca1ne", "cocaine")]
    [InlineData("fuuuuck", "fuck")]
    [InlineData("f u c k", "fuck")]
    [InlineData("s.h.i.t", "shit")]
    [InlineData("Café", "cafe")]
    [InlineData("don’t", "dont")]
    public void A_disguised_word_is_read_plainly_and_keeps_its_place(string written, string plain)
    {
        var text = $"🙂 what {written} now";

        var word = Words(text)[1];

        Assert.Equal((plain, written, 3), (word.Text, text[word.Token.Start..word.Token.End], Words(text).Length));
    }

    [Theory]
    [InlineData("Galaxy A55 and PS5", "galaxy a55 and ps5")]
    [InlineData("wow!! *so* good", "wow so good")]
    [InlineData("only $5 @home", "only 5 home")]
    [InlineData("see https://example.com/porn now", "see now")]
    [InlineData("#RoadTrip#vanlife", "road trip vanlife")]
    [InlineData("what a s h i t day", "what a shit day")]
    public void Ordinary_text_is_not_taken_for_a_disguise(string text, string words) =>
        Assert.Equal(words, string.Join(' ', Words(text).Select(word => word.Text)));

    [Fact]
    public void Lines_of_links_and_sponsors_count_for_less()
    {
        var description = "We bake a loaf.\nThis video is sponsored by a flour mill\nMy shop: https://example.com\nThen we eat it.";

        var lines = Documents
            .Main(new VideoText { Description = description })
            .Passages.Where(passage => passage.Place.Field == TextField.Description)
            .ToList();

        Assert.Equal([false, true, true, false], lines.Select(line => line.Boilerplate));
        Assert.True(lines[1].Weight < lines[3].Weight / 2);
    }

    private static Word[] Words(string text) => Documents.Single(new(TextField.Title), text).Words;
}
