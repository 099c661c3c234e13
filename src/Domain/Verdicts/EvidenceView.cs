using BrandSafe.Domain.Videos;

namespace BrandSafe.Domain.Verdicts;

/// <summary>One thing that drove a category's score, with the words that it points at.</summary>
/// <param name="Category">The category whose score it raised.</param>
/// <param name="Source">Whether a rule, a model or a signal found it.</param>
/// <param name="Id">The rule's id, or the name of the model or signal.</param>
/// <param name="Weight">How far it raised the score, in log-odds.</param>
/// <param name="Field">Where the words are; null for a signal.</param>
/// <param name="Index">Which tag, caption cue or comment, from 0.</param>
/// <param name="Start">Where the words start, in UTF-16 code units of the original text.</param>
/// <param name="End">Where the words end, exclusive.</param>
/// <param name="TimeSeconds">The moment in the video, for captions.</param>
/// <param name="Text">The words themselves; null for a signal, or once the text is erased.</param>
public sealed record EvidenceView(
    RiskCategory Category,
    EvidenceSource Source,
    string Id,
    double Weight,
    TextField? Field,
    int? Index,
    int? Start,
    int? End,
    double? TimeSeconds,
    string? Text
)
{
    public static IReadOnlyList<EvidenceView> Of(Assessment assessment, VideoText text) =>
        [
            .. assessment.Evidence.Select(x => new EvidenceView(
                x.Category,
                x.Source,
                x.Id,
                x.Weight,
                x.Field,
                x.Index,
                x.Start,
                x.End,
                x.TimeSeconds,
                x.QuoteFrom(text)
            )),
        ];
}
