using BrandSafe.Domain.Text;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Projections.Exports;

/// <summary>A passage of a caption track, short enough to embed or quote.</summary>
/// <param name="Language">The track's language.</param>
/// <param name="StartSeconds">Where it starts.</param>
/// <param name="EndSeconds">Where it ends.</param>
/// <param name="Chapter">The title of the chapter that it starts in.</param>
/// <param name="Text">Its words, as plain text.</param>
public sealed record TranscriptChunk(string Language, double StartSeconds, double EndSeconds, string? Chapter, string Text);

public static class Transcript
{
    public const int DefaultWords = 200;

    /// <summary>One track a language, a person's before a machine's. A chunk ends with a cue, and never spans two chapters.</summary>
    public static List<TranscriptChunk> Chunks(IEnumerable<CaptionTrack> tracks, IReadOnlyList<Chapter>? chapters, int? words) =>
        [
            .. tracks
                .OrderBy(track => track.Automatic)
                .DistinctBy(track => track.Language)
                .SelectMany(track =>
                    Chunks(track, chapters ?? [], (words ?? DefaultWords).Within(1, 100_000, "number of words in a chunk"))
                ),
        ];

    private static IEnumerable<TranscriptChunk> Chunks(CaptionTrack track, IReadOnlyList<Chapter> chapters, int most)
    {
        foreach (var chapter in track.Cues.GroupBy(cue => chapters.LastOrDefault(each => each.StartSeconds * 1000 <= cue.StartMs)))
        {
            var (cues, words) = (new List<CaptionCue>(), 0);
            foreach (var cue in chapter)
            {
                if (cues.Count > 0 && words + Words(cue) > most)
                {
                    yield return Chunk(cues);
                    (cues, words) = ([], 0);
                }

                cues.Add(cue);
                words += Words(cue);
            }

            yield return Chunk(cues);

            TranscriptChunk Chunk(List<CaptionCue> some) =>
                new(
                    track.Language,
                    some[0].StartMs / 1000.0,
                    some.Max(cue => cue.EndMs) / 1000.0,
                    chapter.Key?.Title,
                    string.Join(' ', some.Select(cue => cue.Text))
                );
        }
    }

    // In a script without spaces, two characters count as a word.
    private static int Words(CaptionCue cue) => 1 + cue.Text.Count(' ') + (cue.Text.Count(character => Folding.IsUnspaced(character)) / 2);
}
