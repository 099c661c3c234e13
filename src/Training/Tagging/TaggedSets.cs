using System.Text;
using BrandSafe.Analysis.Tagging;
using BrandSafe.Analysis.Text;
using BrandSafe.Domain.Features;
using BrandSafe.Domain.Text;

namespace BrandSafe.Training.Tagging;

internal sealed record TaggedSentence(List<string> Words, int[] Tags)
{
    public TaggerSentence ToInput(Func<string, string>? recase = null) => new(ToPassage(recase));

    /// <summary>With the set's own tokens, folded as the product would fold them.</summary>
    public Passage ToPassage(Func<string, string>? recase = null)
    {
        var (text, tokens) = (new StringBuilder(), new List<Token>());
        foreach (var word in Words.Select(recase ?? (word => word)))
        {
            var folded = Folding.FoldWord(word);
            tokens.Add(new Token(folded.Length > 0 ? folded : word, text.Length, text.Length + word.Length, folded.Length > 0));
            text.Append(word).Append(' ');
        }

        return new Passage(default, text.ToString(), tokens, 1);
    }
}

/// <summary>Reads the column formats of the part-of-speech and named-entity sets.</summary>
internal static class TaggedSets
{
    /// <param name="contractions">Keep "don't" whole, with the tag of its first part, as the product's tokenizer does.</param>
    public static IEnumerable<TaggedSentence> PartsOfSpeech(IEnumerable<string> conllu, bool contractions)
    {
        foreach (var rows in Sentences(conllu))
        {
            var (words, tags) = (new List<string>(), new List<int>());
            for (var i = 0; i < rows.Count; i++)
            {
                var range = rows[i][0].Split('-').Select(text => int.TryParse(text, out var number) ? number : -1).ToList();
                if (range[0] >= 0 && (range.Count == 1 || contractions))
                {
                    words.Add(rows[i][1]);
                    tags.Add(TokenPack.PartsOfSpeech.ToList().IndexOf(rows[range.Count == 1 ? i : i + 1][3]));
                    i += range.Count == 1 ? 0 : range[1] - range[0] + 1;
                }
            }

            yield return new TaggedSentence(words, [.. tags]);
        }
    }

    /// <summary>Products and creative works are only in one of the sets, so they count as no entity.</summary>
    public static IEnumerable<TaggedSentence> Entities(IEnumerable<string> lines, int wordColumn) =>
        Sentences(lines)
            .Select(rows => rows.FindAll(row => row.Length > wordColumn + 1 && row[wordColumn].Length > 0))
            .Select(rows => new TaggedSentence(
                [.. rows.Select(row => row[wordColumn])],
                [.. rows.Select(row => EntityTag(row[wordColumn + 1].Trim()))]
            ));

    private static int EntityTag(string label) =>
        label.Split('-', 2) switch
        {
            [var part, "PER" or "person"] => Tagger.EntityTag(EntityType.Person, part == "B"),
            [var part, "ORG" or "group" or "corporation"] => Tagger.EntityTag(EntityType.Organization, part == "B"),
            [var part, "LOC" or "location"] => Tagger.EntityTag(EntityType.Location, part == "B"),
            _ => 0,
        };

    private static IEnumerable<List<string[]>> Sentences(IEnumerable<string> lines)
    {
        var rows = new List<string[]>();
        foreach (var line in lines.Append("").Where(line => !line.StartsWith("# ", StringComparison.Ordinal)))
        {
            if (!string.IsNullOrWhiteSpace(line))
            {
                rows.Add(line.Split('\t'));
            }
            else if (rows.Count > 0)
            {
                yield return rows;
                rows = [];
            }
        }
    }
}
