using BrandSafe.Domain;
using BrandSafe.Domain.Text;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Ingest.Captions;

/// <summary>The cues of a file, and what it says about them.</summary>
internal sealed record ParsedCaptions(IEnumerable<CaptionCue> Cues)
{
    private const double LongestVideoMs = 2e9;

    public string? Language { get; init; }

    public bool Automatic { get; init; }

    public VideoId? Video { get; init; }

    /// <summary>Reads any of the formats.</summary>
    public static ParsedCaptions Parse(string text) =>
        text.TrimStart('\uFEFF').TrimStart() switch
        {
            ['<', ..] xml => XmlCaptions.Parse(xml),
            ['{' or '[', ..] json => JsonCaptions.Parse(json),
            _ => TimedLines.Parse(text),
        };

    /// <param name="endMs">Null, or before the start, lasts no time.</param>
    public static CaptionCue Cue(double startMs, double? endMs, string text) =>
        startMs is >= 0 and <= LongestVideoMs && !(endMs > LongestVideoMs) && !double.IsNaN(endMs ?? 0)
            ? new CaptionCue((int)Math.Round(startMs), (int)Math.Round(Math.Max(startMs, endMs ?? 0)), text)
            : throw new InvalidInputException($"the cue {InvalidInputException.Quote(text)} has a time that no video reaches");

    public CaptionTrack ToTrack(string? language, bool automatic) =>
        new(
            language ?? Language ?? LanguageCode.Undetermined,
            automatic || Automatic,
            [.. Cues.Where(cue => cue.Text.Length > 0).OrderBy(cue => cue.StartMs)]
        );
}
