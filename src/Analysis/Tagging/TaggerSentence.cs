using BrandSafe.Analysis.Models;
using BrandSafe.Analysis.Text;

namespace BrandSafe.Analysis.Tagging;

/// <summary>What a tagger sees of a sentence.</summary>
internal sealed class TaggerSentence
{
    public const int FeatureCount = 22;

    private const int Margin = 2;

    private readonly (uint Word, uint Shape, uint Last3, uint Last2, uint Last4, uint First3)[] tokens;

    /// <summary>Capitals say little in a Title Case or ALL CAPS line, so the line's style is part of each shape.</summary>
    private readonly uint style;

    public TaggerSentence(Passage passage)
    {
        var (original, sentence) = (passage.Original, passage.Tokens);
        tokens = new (uint, uint, uint, uint, uint, uint)[sentence.Count + (2 * Margin)];
        var (words, capitalised) = (0, 0);
        for (var i = 0; i < sentence.Count; i++)
        {
            var (text, start, end, _) = sentence[i];
            tokens[i + Margin] = (
                FeatureHash.Of(text),
                Shape(original.AsSpan(start..end)),
                Last(text, 3),
                Last(text, 2),
                Last(text, 4),
                FeatureHash.Of(text.AsSpan(0, Math.Min(3, text.Length)))
            );
            words += char.IsLetter(original[start]) ? 1 : 0;
            capitalised += char.IsUpper(original[start]) ? 1 : 0;
        }

        style =
            capitalised == 0 ? 0u
            : capitalised * 10 >= words * 7 ? 2u
            : 1u;
    }

    public int Length => tokens.Length - (2 * Margin);

    /// <summary>Set before tagging entities.</summary>
    public int[]? PartsOfSpeech { get; set; }

    /// <param name="tags">Those before <paramref name="index"/> are decided.</param>
    public void Features(int index, int[] tags, Span<uint> keys)
    {
        var at = index + Margin;
        var (self, before, after) = (tokens[at], tokens[at - 1], tokens[at + 1]);
        var (tag1, tag2) = (Tag(tags, index - 1), Tag(tags, index - 2));
        ReadOnlySpan<uint> values =
        [
            self.Word,
            self.Last2,
            self.Last3,
            self.Last4,
            self.First3,
            Mix(self.Shape, style),
            Mix(self.Shape, self.Word),
            tag1,
            Mix(tag1, tag2),
            Mix(tag1, self.Word),
            Mix(tag1, Mix(self.Shape, style)),
            before.Word,
            before.Last3,
            tokens[at - 2].Word,
            after.Word,
            after.Last3,
            tokens[at + 2].Word,
            Mix(self.Word, after.Word),
            Mix(before.Word, self.Word),
            Mix(Mix(before.Shape, self.Shape), Mix(after.Shape, style)),
            Mix(Tag(PartsOfSpeech, index), tag1),
            Mix(Mix(Tag(PartsOfSpeech, index - 1), Tag(PartsOfSpeech, index)), Tag(PartsOfSpeech, index + 1)),
        ];
        for (var i = 0; i < FeatureCount; i++)
        {
            keys[i] = Mix((uint)i + 1, values[i]);
        }
    }

    private static uint Mix(uint first, uint second) => FeatureHash.Mix(first, second);

    private static uint Tag(int[]? tags, int index) => tags is not null && index >= 0 && index < tags.Length ? (uint)tags[index] + 1 : 0;

    private static uint Last(string text, int count) => FeatureHash.Of(text.AsSpan(Math.Max(0, text.Length - count)));

    // "McDonald's" has the shape "XxXx'x".
    private static uint Shape(ReadOnlySpan<char> text)
    {
        var (hash, last) = (1u, '\0');
        foreach (var character in text)
        {
            var kind =
                char.IsUpper(character) ? 'X'
                : char.IsLetter(character) ? 'x'
                : char.IsDigit(character) ? 'd'
                : character;
            (hash, last) = (kind == last ? hash : FeatureHash.Add(hash, kind), kind);
        }

        return hash;
    }
}
