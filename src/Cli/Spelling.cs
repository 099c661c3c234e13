namespace BrandSafe.Cli;

internal static class Spelling
{
    /// <summary>The name that is most like what was typed, with a likeness from 0 to 1.</summary>
    public static (string Name, double Likeness) Nearest(IEnumerable<string> names, string typed) =>
        names.Select(name => (name, Likeness: Likeness(name, typed))).MaxBy(each => each.Likeness);

    // The share of their letters, and of their pairs of letters, that they have in common. Single letters survive a swap.
    private static double Likeness(string a, string b)
    {
        var (left, right) = (Pieces(a), Pieces(b));
        return (double)left.Intersect(right).Count() / left.Union(right).Count();
    }

    private static IEnumerable<(char, char)> Pieces(string word) =>
        $" {word}".Zip($"{word} ").Concat(word.Select(letter => (letter, '\0')));
}
