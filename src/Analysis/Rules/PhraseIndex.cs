using BrandSafe.Analysis.Text;
using BrandSafe.Domain;

namespace BrandSafe.Analysis.Rules;

/// <summary>Some consecutive words of a document.</summary>
internal readonly record struct PhraseMatch<T>(T Value, int First, int Count);

/// <summary>Finds many phrases in one pass. Only whole words match; a word also matches its plural, and "word*" any longer word.</summary>
internal sealed class PhraseIndex<T>
{
    private const int ShortestPrefix = 4;

    private readonly Node root = new();

    public static List<string> WordsOf(string phrase) =>
        [.. Tokenizer.Plain.Scan(phrase).Where(token => token.IsWord).Select(token => token.Text)];

    public void Add(string phrase, T value)
    {
        var node = root;
        foreach (var part in phrase.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            var words = WordsOf(part);
            for (var i = 0; i < words.Count; i++)
            {
                node = part[^1] == '*' && i == words.Count - 1 ? node.Prefix(words[i], phrase) : node.Exact(words[i]);
            }
        }

        if (node == root)
        {
            throw new InvalidInputException($"{InvalidInputException.Quote(phrase)} has no words to match.");
        }

        if (!(node.Values ??= []).Contains(value))
        {
            node.Values.Add(value);
        }
    }

    /// <summary>In order of their first word.</summary>
    public List<PhraseMatch<T>> Find(Word[] words)
    {
        var matches = new List<PhraseMatch<T>>();
        for (var first = 0; first < words.Length; first++)
        {
            Step(root, words, first, first, matches);
        }

        return matches;
    }

    private static void Step(Node node, Word[] words, int first, int at, List<PhraseMatch<T>> matches)
    {
        if (at == words.Length || words[at].Position != words[first].Position + at - first)
        {
            return;
        }

        var word = words[at].Text;
        if (node.Next is { } next)
        {
            Enter(next.GetValueOrDefault(word));
            if (
                word is [_, _, _, .., 's']
                && word[^2] != 's'
                && next.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word.AsSpan(..^1), out var one)
            )
            {
                Enter(one);
            }
        }

        if (
            word.Length >= ShortestPrefix
            && node.Prefixes is { } prefixes
            && prefixes.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word.AsSpan(0, ShortestPrefix), out var candidates)
        )
        {
            foreach (var (prefix, child) in candidates)
            {
                Enter(word.StartsWith(prefix, StringComparison.Ordinal) ? child : null);
            }
        }

        void Enter(Node? child)
        {
            if (child is null)
            {
                return;
            }

            for (var i = 0; i < child.Values?.Count; i++)
            {
                matches.Add(new PhraseMatch<T>(child.Values[i], first, at - first + 1));
            }

            Step(child, words, first, at + 1, matches);
        }
    }

    private sealed class Node
    {
        public Dictionary<string, Node>? Next { get; private set; }

        /// <summary>Keyed by their first letters.</summary>
        public Dictionary<string, Dictionary<string, Node>>? Prefixes { get; private set; }

        public List<T>? Values { get; set; }

        public Node Exact(string word) => Child(Next ??= [], word);

        public Node Prefix(string prefix, string phrase) =>
            prefix.Length < ShortestPrefix
                ? throw new InvalidInputException(
                    $"In {InvalidInputException.Quote(phrase)}, * needs at least {ShortestPrefix} letters before it."
                )
                : Child(Child(Prefixes ??= [], prefix[..ShortestPrefix]), prefix);

        private static TChild Child<TChild>(Dictionary<string, TChild> children, string key)
            where TChild : new() => children.TryGetValue(key, out var child) ? child : children[key] = new TChild();
    }
}
