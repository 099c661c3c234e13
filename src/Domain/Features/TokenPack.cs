using BrandSafe.Domain.Text;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Domain.Features;

/// <summary>A word as the classifier read it.</summary>
/// <param name="Text">Normalised, with any disguise undone.</param>
/// <param name="Field">Where it stands.</param>
/// <param name="Index">Which tag; 0 in other fields.</param>
/// <param name="Start">Where it starts, in UTF-16 code units of the original text.</param>
/// <param name="End">Where it ends, exclusive.</param>
/// <param name="PartOfSpeech">The Universal Dependencies tag, such as NOUN; null in tags, boilerplate and unsupported languages.</param>
/// <param name="Boilerplate">True in a line of links or sponsorship, which counts for less.</param>
public sealed record WordFeature(string Text, TextField Field, int Index, int Start, int End, string? PartOfSpeech, bool Boilerplate);

/// <summary>
/// Stores words in about three bytes each: where they are, and their spelling only if folding the original would not give it.
/// </summary>
public static class TokenPack
{
    private const int TagMask = 0x1F,
        NewPlace = 0x20,
        Respelled = 0x40,
        InBoilerplate = 0x80;

    private static readonly string[] Tags =
    [
        "ADJ",
        "ADP",
        "ADV",
        "AUX",
        "CCONJ",
        "DET",
        "INTJ",
        "NOUN",
        "NUM",
        "PART",
        "PRON",
        "PROPN",
        "PUNCT",
        "SCONJ",
        "SYM",
        "VERB",
        "X",
    ];

    public static IReadOnlyList<string> PartsOfSpeech => Tags;

    public static byte[] Pack(IEnumerable<WordFeature> words, VideoText text)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        var (place, original, end) = (default(TextPlace?), "", 0);
        foreach (var word in words)
        {
            var moved = place != new TextPlace(word.Field, word.Index);
            if (moved)
            {
                place = new TextPlace(word.Field, word.Index);
                (original, end) = (place.Value.In(text)!, 0);
            }

            var written = original.AsSpan(word.Start, word.End - word.Start);
            var respelled = !System.Text.Ascii.EqualsIgnoreCase(written, word.Text) && Folding.FoldWord(written) != word.Text;
            var tag = word.PartOfSpeech is null ? 0 : Array.IndexOf(Tags, word.PartOfSpeech) + 1;
            writer.Write((byte)(tag | (moved ? NewPlace : 0) | (respelled ? Respelled : 0) | (word.Boilerplate ? InBoilerplate : 0)));
            if (moved)
            {
                writer.Write((byte)word.Field);
                writer.Write7BitEncodedInt(word.Index);
            }

            writer.Write7BitEncodedInt(word.Start - end);
            writer.Write7BitEncodedInt(word.End - word.Start);
            end = word.End;
            if (respelled)
            {
                writer.Write(word.Text);
            }
        }

        return bytes.ToArray();
    }

    /// <summary>Words whose text has been erased are left out.</summary>
    public static List<WordFeature> Unpack(byte[] packed, VideoText text)
    {
        using var reader = new BinaryReader(new MemoryStream(packed));
        var words = new List<WordFeature>();
        var (place, end) = (default(TextPlace), 0);
        while (reader.BaseStream.Position < packed.Length)
        {
            int flags = reader.ReadByte();
            if ((flags & NewPlace) != 0)
            {
                (place, end) = (new TextPlace((TextField)reader.ReadByte(), reader.Read7BitEncodedInt()), 0);
            }

            var start = end + reader.Read7BitEncodedInt();
            end = start + reader.Read7BitEncodedInt();
            var spelling = (flags & Respelled) != 0 ? reader.ReadString() : null;
            if (place.In(text) is { } original && end <= original.Length)
            {
                var tag = (flags & TagMask) == 0 ? null : Tags[(flags & TagMask) - 1];
                spelling ??= Folding.FoldWord(original.AsSpan(start..end));
                words.Add(new WordFeature(spelling, place.Field, place.Index, start, end, tag, (flags & InBoilerplate) != 0));
            }
        }

        return words;
    }
}
