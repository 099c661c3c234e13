using BrandSafe.Analysis.Rules;
using BrandSafe.Analysis.Text;
using BrandSafe.Analysis.Topics;
using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Analysis.Packs;

/// <summary>The written part of a language pack: its rules and segments, and the text handling that follows from them.</summary>
internal sealed class Lexicon
{
    private readonly HashSet<string> filler;

    public Lexicon(ModelFolders folders, string language)
    {
        Rules = RuleFiles.Load(folders.Yaml(language, "rules"));
        Segments = new SegmentSet(folders.Yaml(language, "segments"));
        filler = [.. Rules.List("filler")];

        var swearing = Rules.Rules.Where(rule => rule.Category == RiskCategory.Profanity && rule.Decisive).OrderBy(rule => rule.Level);
        var crude = Rules.List("starred_out").Concat(swearing.SelectMany(rule => rule.Any).Where(term => !term.Contains(' ')));
        var disguises = new Disguises(
            [.. crude.SelectMany(PhraseIndex<int>.WordsOf)],
            Rules.Rules.SelectMany(rule => rule.Any.Concat(rule.Near)).Distinct().SelectMany(PhraseIndex<int>.WordsOf)
        );
        Documents = new DocumentBuilder(new Tokenizer(disguises), Rules.List("boilerplate"));
    }

    public RuleSet Rules { get; }

    public SegmentSet Segments { get; }

    public DocumentBuilder Documents { get; }

    /// <summary>False when there is nothing to judge by: only a channel's name, numbers, or a camera's file name.</summary>
    public bool HasSubstance(Document document) =>
        document.Words.Any(word =>
            word.Passage.Place.Field != TextField.ChannelTitle
            && word.Text.TrimEnd("0123456789".ToCharArray()) is var stem
            && (stem.Count(char.IsLetter) > 1 || !System.Text.Ascii.IsValid(stem))
            && !filler.Contains(stem)
        );
}
