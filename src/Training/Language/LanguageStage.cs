using BrandSafe.Analysis.Languages;
using BrandSafe.Analysis.Models;
using BrandSafe.Analysis.Packs;
using BrandSafe.Domain.Text;
using BrandSafe.Domain.Videos;
using BrandSafe.Training.Learners;

namespace BrandSafe.Training.Language;

/// <summary>
/// Teaches a model to recognise English in a few words. It needs no labels: where a video's whole text and its declared language
/// leave no doubt, its title alone is an example.
/// </summary>
internal static class LanguageStage
{
    private const int MostPerChannel = 5;

    public static void Run(Workshop workshop)
    {
        var documents = workshop.Lexicon.Documents;
        var examples = workshop
            .Corpus.GroupBy(video => video.Facts.ChannelId)
            .SelectMany(channel => channel.Take(MostPerChannel))
            .ToList()
            .AsParallel()
            .AsOrdered()
            .SelectMany(Examples)
            .ToList();
        Console.WriteLine($"   {examples.Count} examples, {examples.Count(each => each.Targets[0] > 0)} English");
        workshop.Save(PackFiles.Language, new LinearLearner(c: 3, fewestDocuments: 6).Fit(examples).Write);

        IEnumerable<LinearExample> Examples(VideoObservation video, int number)
        {
            var (whole, title) = (documents.Main(video.Text), documents.Main(new VideoText { Title = video.Text.Title }));
            if (IsEnglish(video, LanguageDetector.Prose(whole)) is not { } english)
            {
                yield break;
            }

            // Many channels give a foreign video an English title, or the reverse; such a title would teach the wrong thing.
            if (Cld2.Detect(LanguageDetector.Prose(title)) is not { Reliable: true } guess || guess.Code == "en" == english)
            {
                yield return new LinearExample(NGrams.Of(title), [english ? 1 : 0]);
                if (number % 3 == 0)
                {
                    yield return new LinearExample(NGrams.Of(whole), [english ? 1 : 0]);
                }
            }
        }
    }

    private static bool? IsEnglish(VideoObservation video, string prose)
    {
        var declared = LanguageCode.Of(video.Facts.AudioLanguage);
        var detected = Cld2.Detect(prose) is { Reliable: true, Share: >= 0.8 } guess ? guess.Code : null;
        return (declared, detected) switch
        {
            (null, not null) when prose.Length >= 120 => detected == "en",
            ("en", null) when LanguageCode.Of(video.Facts.DefaultLanguage) == "en" && System.Text.Ascii.IsValid(prose) => true,
            ("en", "en") => true,
            (not (null or "en"), not (null or "en")) => false,
            _ => null,
        };
    }
}
