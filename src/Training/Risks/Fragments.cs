using BrandSafe.Analysis.Text;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Training.Risks;

/// <summary>
/// Short examples cut from the labelled ones. The labelled videos are rich in risk and nearly all have a channel, a category and
/// counts, so without these the models would take a bare, bland title for a warning sign.
/// </summary>
internal static class Fragments
{
    public const string Sample = "fragment";

    public static IEnumerable<Example> Of(List<Example> examples, Analysis.Packs.Lexicon lexicon)
    {
        var random = new Random(Workshop.Seed);
        foreach (var example in examples.Where(each => each.English))
        {
            var text = example.Video.Text;
            var title = lexicon.Documents.Main(new VideoText { Title = text.Title });

            // A title shares its video's risk only if it shows it; otherwise the risk may lie in the text that is cut away.
            var keepsLabels =
                example.Labels.Risks.Highest == RiskLevel.None
                || example.Invented
                || example
                    .Labels.Risks.AtLeast(RiskLevel.Medium)
                    .Any(category => lexicon.Rules.Match(title).Hits.Exists(hit => hit.Rule.Category == category));
            if (keepsLabels && random.Next(3) == 0)
            {
                yield return Cut(example, title, example.Labels.Topic);
            }

            // Any few words of a video that has no risk have none either.
            var words = (random.Next(2) == 0 ? text.Title : text.Description)?.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries)
                ?? [];
            if (example.Labels.Risks.Highest == RiskLevel.None && words.Length > 3 && random.Next(2) == 0)
            {
                var few = lexicon.Documents.Main(
                    new VideoText
                    {
                        Title = string.Join(' ', words.Skip(random.Next(Math.Min(40, words.Length - 2))).Take(random.Next(2, 8))),
                    }
                );
                if (few.Words.Length > 0 && lexicon.Rules.Match(few).Hits.Count == 0)
                {
                    yield return Cut(example, few, topic: null);
                }
            }
        }
    }

    private static Example Cut(Example example, Document document, string? topic) =>
        example with
        {
            Document = document,
            Labels = example.Labels with { Sample = Sample, Topic = topic },
            Video = example.Video with
            {
                Facts = new VideoFacts { ChannelId = example.Video.Facts.ChannelId },
                Counts = Engagement.Unknown,
            },
        };
}
