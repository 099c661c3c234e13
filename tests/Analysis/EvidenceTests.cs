using BrandSafe.Domain.Text;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Ingest.Files;

namespace BrandSafe.Tests.Analysis;

internal static class SampleVideos
{
    public static List<VideoObservation> All { get; } =
    [.. new FileReader([Checkout.Sample], TimeProvider.System).Read().Cast<VideoRecord>().Select(record => record.Video)];
}

public sealed class EvidenceTests
{
    [Theory]
    [InlineData(Tier.Fast)]
    [InlineData(Tier.Deep)]
    public void Every_level_above_none_has_evidence_and_the_sample_shows_all_twelve_categories(Tier tier)
    {
        var judged = SampleVideos.All.ConvertAll(video => Judge(video, video.Text, tier));

        Assert.All(judged, found =>
            Assert.Equal(found.Risks.AtLeast(RiskLevel.Low), found.Evidence.Select(each => each.Category).Distinct())
        );
        Assert.Equal(Garm.Categories, judged.SelectMany(found => found.Risks.AtLeast(RiskLevel.Medium)).Distinct().Order());
    }

    [Fact]
    public void No_model_cites_stop_words_alone()
    {
        var quotes = SampleVideos.All.SelectMany(video =>
            Judge(video, video.Text, Tier.Deep)
                .Evidence.Where(each => each.Source == EvidenceSource.Model)
                .Select(each => each.QuoteFrom(video.Text)!.ToLowerInvariant())
        );

        Assert.Equal([false], quotes.Select(quote => quote.Split(' ').All(StopWords.Contains)).Distinct());
    }

    [Theory]
    [InlineData(Tier.Fast)]
    [InlineData(Tier.Deep)]
    public void Removing_the_cited_words_lowers_a_score_far_more_than_removing_as_much_other_text(Tier tier)
    {
        var (cited, other) = (new List<double>(), new List<double>());
        foreach (var video in SampleVideos.All.Where(video => video.Text.Captions.Count == 0))
        {
            var found = Judge(video, video.Text, tier);
            foreach (var category in found.Risks.AtLeast(RiskLevel.Medium))
            {
                var quotes = found
                    .Evidence.Where(each => each.Category == category)
                    .Select(each => each.QuoteFrom(video.Text))
                    .OfType<string>()
                    .ToList();
                var words = quotes.SelectMany(quote => quote.Split(' ')).ToHashSet(StringComparer.OrdinalIgnoreCase);
                var others = $"{video.Text.Title} {video.Text.Description}"
                    .Split(' ')
                    .Where(word => word.Length > 3 && !words.Contains(word))
                    .Take(words.Count);
                cited.Add(found.Risks[category].Score - Judge(video, Without(video.Text, quotes), tier).Risks[category].Score);
                other.Add(found.Risks[category].Score - Judge(video, Without(video.Text, [.. others]), tier).Risks[category].Score);
            }
        }

        Assert.True(cited.Count > 30);
        Assert.True(
            cited.Average() > 0.3 && cited.Average() > 3 * other.Average(),
            $"cited {cited.Average():F2}, other {other.Average():F2}"
        );
    }

    private static VideoText Without(VideoText text, List<string> phrases)
    {
        return text with
        {
            Title = Cut(text.Title),
            Description = Cut(text.Description),
            ChannelTitle = Cut(text.ChannelTitle),
            Tags = [.. (text.Tags ?? []).Select(Cut)],
        };

        string Cut(string? whole) =>
            phrases.Aggregate(whole ?? "", (rest, phrase) => rest.Replace(phrase, " ", StringComparison.OrdinalIgnoreCase));
    }

    private static Assessment Judge(VideoObservation video, VideoText text, Tier tier) =>
        Given.Classifier.Judge(text, VideoSignals.Of(video.Facts), new Circumstances(video.Counts), tier).Assessment;
}
