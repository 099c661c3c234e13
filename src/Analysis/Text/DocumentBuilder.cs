using System.Buffers;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Analysis.Text;

/// <summary>Cuts a video's text into documents, and says how much each passage counts.</summary>
/// <param name="boilerplate">Phrases that mark a line as promotion rather than description.</param>
internal sealed class DocumentBuilder(Tokenizer tokenizer, IEnumerable<string> boilerplate)
{
    public const float TitleWeight = 1,
        ChannelWeight = 0.6f,
        LeadWeight = 0.6f,
        TagWeight = 0.55f,
        CaptionWeight = 0.6f;

    // Uploaders say what a video is first; later lines and tags are mostly the same on all their videos.
    private const float LateWeight = 0.2f,
        BoilerplateWeight = 0.12f;
    private const int LeadLength = 320,
        LeadTags = 10;

    private const int WindowMs = 60_000;

    private readonly SearchValues<string> boilerplateMarks = SearchValues.Create(
        [.. boilerplate, "http://", "https://", "www."],
        StringComparison.OrdinalIgnoreCase
    );

    public Document Main(VideoText text)
    {
        var passages = new List<Passage> { Whole(new(TextField.Title), text.Title, TitleWeight) };
        passages.Add(Whole(new(TextField.ChannelTitle), text.ChannelTitle, ChannelWeight));
        passages.AddRange(Lines(text.Description ?? ""));
        passages.AddRange((text.Tags ?? []).Select((tag, i) => Whole(new(TextField.Tags, i), tag, i < LeadTags ? TagWeight : LateWeight)));
        return new Document(passages);
    }

    /// <summary>Each track's cues, a minute at a time. A window repeats the cue before it, so that no phrase is cut in two.</summary>
    public IEnumerable<(string Language, List<Passage> Cues)> CaptionWindows(VideoText text)
    {
        var index = 0;
        foreach (var track in text.Captions)
        {
            var (window, windowStart) = (new List<Passage>(), 0);
            foreach (var cue in track.Cues)
            {
                if (window.Count > 0 && Math.Abs(cue.StartMs - windowStart) >= WindowMs)
                {
                    yield return (track.Language, window);
                    (window, windowStart) = ([window[^1]], cue.StartMs);
                }

                window.Add(Whole(new(TextField.Captions, index++), cue.Text, CaptionWeight) with { TimeSeconds = cue.StartMs / 1000.0 });
            }

            if (window.Count > 0)
            {
                yield return (track.Language, window);
            }
        }
    }

    public Document Single(TextPlace place, string text) => new([Whole(place, text, TitleWeight)]);

    private Passage Whole(TextPlace place, string? text, float weight) => new(place, text ?? "", tokenizer.Scan(text ?? ""), weight);

    private IEnumerable<Passage> Lines(string description)
    {
        var lead = LeadLength;
        for (var start = 0; start < description.Length;)
        {
            var end = LineEnd(description, start);
            var tokens = tokenizer.Scan(description, start, end);
            var promotes = description.AsSpan(start..end).ContainsAny(boilerplateMarks);
            if (tokens.Exists(token => token.IsWord))
            {
                var weight =
                    promotes ? BoilerplateWeight
                    : lead > 0 ? LeadWeight
                    : LateWeight;
                yield return new Passage(new(TextField.Description), description, tokens, weight) { Boilerplate = promotes };
                lead -= promotes ? 0 : end - start;
            }

            start = end + 1;
        }
    }

    // Some sources lose their line breaks, so a long line also ends after a sentence or a link.
    private static int LineEnd(string text, int start)
    {
        const int ShortLine = 80;
        var end = text.IndexOf('\n', start) is >= 0 and var lineBreak ? lineBreak : text.Length;
        for (var (at, wordStart) = (start, start); at < end - ShortLine / 2; at++)
        {
            if (text[at] == ' ')
            {
                if (
                    at > wordStart
                    && at - start >= ShortLine / 2
                    && (text[at - 1] is '.' or '!' or '?' || Domain.Text.Folding.LinkLength(text.AsSpan(wordStart..at)) > 0)
                )
                {
                    return at;
                }

                wordStart = at + 1;
            }
        }

        return end;
    }
}
