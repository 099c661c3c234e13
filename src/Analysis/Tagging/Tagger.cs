using BrandSafe.Analysis.Text;
using BrandSafe.Domain.Features;

namespace BrandSafe.Analysis.Tagging;

/// <summary>A name, by the indices of its first and last tokens.</summary>
internal readonly record struct EntitySpan(EntityType Type, int First, int Last);

/// <summary>Finds parts of speech, and then names.</summary>
internal sealed class Tagger(SequenceTagger partsOfSpeech, SequenceTagger entities)
{
    /// <summary>0 is outside any name; then, for each type, its first token and its later ones.</summary>
    public const int EntityTagCount = 7;

    public static Tagger Read(BinaryReader reader) => new(SequenceTagger.Read(reader), SequenceTagger.Read(reader));

    public static int EntityTag(EntityType type, bool first) => ((int)type * 2) + (first ? 1 : 2);

    public static List<EntitySpan> Spans(int[] tags)
    {
        var spans = new List<EntitySpan>();
        for (var i = 0; i < tags.Length; i++)
        {
            var type = (EntityType)((tags[i] - 1) / 2);
            if (tags[i] == EntityTag(type, first: false) && spans is [.., var open] && open.Last == i - 1 && open.Type == type)
            {
                spans[^1] = open with { Last = i };
            }
            else if (tags[i] > 0)
            {
                spans.Add(new EntitySpan(type, i, i));
            }
        }

        return spans;
    }

    public void Write(BinaryWriter writer)
    {
        partsOfSpeech.Write(writer);
        entities.Write(writer);
    }

    public void Annotate(Passage passage)
    {
        var sentence = new TaggerSentence(passage);
        passage.PartsOfSpeech = sentence.PartsOfSpeech = partsOfSpeech.Tag(sentence);
        passage.Entities = Spans(entities.Tag(sentence));
    }
}
