using System.Text;
using BrandSafe.Analysis.Models;
using BrandSafe.Analysis.Text;
using BrandSafe.Domain.Text;
using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Analysis.Languages;

internal readonly record struct LanguageGuess(string Code, double Confidence);

/// <summary>
/// Names a video's language. CLD2 knows many languages but guesses wildly on a short title, so each supported language brings a
/// small model that answers only "is it this one?".
/// </summary>
internal sealed class LanguageDetector(IReadOnlyList<(string Code, LinearModel Model)> supported)
{
    private const int FewLetters = 32;

    /// <param name="ngrams">Of the document.</param>
    public LanguageGuess Detect(Document document, List<Feature> ngrams, VideoSignals signals)
    {
        // An English title does not make a Hindi video English: what is said in it is what we would be vouching for.
        var spoken = LanguageCode.Of(signals.AudioLanguage);
        if (spoken is not null && !supported.Any(each => each.Code == spoken))
        {
            return new LanguageGuess(spoken, 0.95);
        }

        var declared = spoken ?? LanguageCode.Of(signals.DefaultLanguage);
        var (code, fit) = supported
            .Select(each => (each.Code, Fit: (double)Odds.Probability(each.Model.Predict(ngrams).Logits[0])))
            .MaxBy(each => each.Fit);
        var prose = Prose(document);
        var general = Cld2.Detect(prose);
        var surelyOther = general is { Reliable: true, Share: >= 0.6 } other && other.Code != code;
        var needed = (surelyOther, declared is null, declared == code) switch
        {
            // CLD2 is sure that one loan word in three is Corsican or Breton.
            (true, _, _) => prose.Length <= FewLetters && Ascii.IsValid(prose) ? 0.35 : 0.85,
            (_, _, true) => 0.08,

            // A word or two, such as a game's name, belongs to every language; it takes a foreign word to outweigh English.
            (_, true, _) => Math.Min(
                0.3,
                0.05 * Math.Pow(document.Words.Count(word => word.Passage.Place.Field != TextField.ChannelTitle), 1.3)
            ),
            _ => 0.6,
        };
        if (fit >= needed && !IsMostlyAnotherScript(document))
        {
            return new LanguageGuess(code, Math.Round(declared == code ? (1 + fit) / 2 : fit, 2));
        }

        return general is { } guess && guess.Code != code
                ? new LanguageGuess(guess.Code, Math.Round(guess.Share * (guess.Reliable ? 1 : 0.5), 2))
            : declared is not null && declared != code ? new LanguageGuess(declared, 0.6)
            : new LanguageGuess(LanguageCode.Undetermined, 0);
    }

    /// <summary>The words that count most, in their original spelling: accents tell languages apart.</summary>
    public static string Prose(Document document)
    {
        const int Enough = 600;
        var prose = new StringBuilder();
        foreach (var word in document.Words)
        {
            if (word.Passage.Weight > 0.5 && word.Passage.Place.Field != TextField.ChannelTitle && prose.Length < Enough)
            {
                var written = word.Passage.Original.AsSpan(word.Token.Start..word.Token.End);
                prose
                    .Append(Ascii.IsValid(word.Text) && written.ContainsAnyExceptInRange('\0', '\u024F') ? word.Text : written)
                    .Append(' ');
            }
        }

        return prose.ToString();
    }

    // A model has no opinion on letters that it never saw, and would go by the odd Latin word among them.
    private static bool IsMostlyAnotherScript(Document document) =>
        document
            .Words.Where(word => word.Passage.Place.Field == TextField.Title || document.Passages[0].Tokens.Count == 0)
            .Sum(word =>
                word.Text.Sum(letter =>
                    letter > '\u024F' ? 2
                    : char.IsLetter(letter) ? -1
                    : 0
                )
            ) > 0;
}
