using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Analysis.Text;

/// <summary>A line of a description, or a whole title, tag, cue or comment.</summary>
/// <param name="Original">The whole text of the place, which the tokens' offsets refer to.</param>
/// <param name="Weight">How much its words count, from 0 to 1.</param>
internal sealed record Passage(TextPlace Place, string Original, List<Token> Tokens, float Weight)
{
    public bool Boilerplate { get; init; }

    public double? TimeSeconds { get; init; }

    /// <summary>For each token, once tagged.</summary>
    public int[]? PartsOfSpeech { get; set; }

    public List<Tagging.EntitySpan> Entities { get; set; } = [];
}

/// <param name="Position">Counts words through the document, with a gap between fields so that nothing is near across one.</param>
internal readonly record struct Word(string Text, Passage Passage, int TokenIndex, int Position)
{
    public Token Token => Passage.Tokens[TokenIndex];
}

/// <summary>Passages that are judged together: a video's own text, a minute of its captions, or a comment.</summary>
internal sealed class Document
{
    private const int FieldGap = 50;

    public Document(IReadOnlyList<Passage> passages)
    {
        Passages = passages;
        var words = new List<Word>(passages.Sum(passage => passage.Tokens.Count));
        var position = 0;
        for (var p = 0; p < passages.Count; p++)
        {
            var passage = passages[p];
            position += p > 0 && passages[p - 1].Place.Field != passage.Place.Field ? FieldGap : 0;

            // A phrase runs on from one cue to the next, but not from one tag or line to the next.
            position += passage.Place.Field == TextField.Captions ? 0 : 1;
            for (var t = 0; t < passage.Tokens.Count; t++)
            {
                if (passage.Tokens[t].IsWord)
                {
                    words.Add(new Word(passage.Tokens[t].Text, passage, t, position++));
                }
            }
        }

        Words = [.. words];
    }

    public IReadOnlyList<Passage> Passages { get; }

    public Word[] Words { get; }

    /// <summary>Points evidence at some words, as far as they lie in one passage.</summary>
    public Evidence Locate(Evidence evidence, int first, int count)
    {
        var passage = Words[first].Passage;
        var last = Words[first..(first + count)].Last(word => ReferenceEquals(word.Passage, passage));
        return evidence with
        {
            Field = passage.Place.Field,
            Index = passage.Place.Field is TextField.Tags or TextField.Captions or TextField.Comments ? passage.Place.Index : null,
            Start = Words[first].Token.Start,
            End = last.Token.End,
            TimeSeconds = passage.TimeSeconds,
        };
    }
}
