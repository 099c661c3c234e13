namespace BrandSafe.Analysis.Text;

/// <summary>Joins "s p a c e d" and "d.o.t.t.e.d" letters back into words.</summary>
internal static class SpacedLetters
{
    private const int Fewest = 3;
    private const int Most = 40;

    public static List<Token> Join(List<Token> tokens, string text, Disguises disguises)
    {
        List<Token>? joined = null;
        for (var i = 0; i < tokens.Count; i++)
        {
            if (!IsLetter(tokens[i]) || Run(tokens, i, text) is not { Count: >= Fewest } run)
            {
                joined?.Add(tokens[i]);
                continue;
            }

            joined ??= tokens[..i];
            var word = string.Concat(run.Select(index => tokens[index].Text));

            // In "what a s h i t day" the article is not part of the word.
            if (word[0] is 'a' or 'i' && !disguises.Knows(word) && disguises.Knows(word[1..]))
            {
                joined.Add(tokens[i]);
                continue;
            }

            joined.Add(new Token(disguises.Respell(word), tokens[i].Start, tokens[run[^1]].End, IsWord: true));
            i = run[^1];
        }

        return joined ?? tokens;
    }

    private static bool IsLetter(Token token) => token.IsWord && token.Text.Length == 1 && char.IsAsciiLetter(token.Text[0]);

    private static List<int> Run(List<Token> tokens, int first, string text)
    {
        List<int> run = [first];
        while (run.Count < Most)
        {
            var last = tokens[run[^1]];
            var next = run[^1] + (run[^1] + 1 < tokens.Count && !tokens[run[^1] + 1].IsWord ? 2 : 1);
            if (
                next >= tokens.Count
                || !IsLetter(tokens[next])
                || tokens[next].Start != last.End + 1
                || text[last.End] is not (' ' or '.' or '-' or '_' or '*')
            )
            {
                break;
            }

            run.Add(next);
        }

        return run;
    }
}
