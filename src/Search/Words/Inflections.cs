namespace BrandSafe.Search.Words;

/// <summary>
/// English inflections. A stem also joins words that only share a root, which is right for a search and wrong for a block list:
/// "anime" is not "animal".
/// </summary>
internal static class Inflections
{
    private static readonly string[] Endings = ["s", "es", "ed", "ing", "ings"];

    /// <summary>True for the term, its inflections and its singular. So "shoot" covers "shooting", but not the other way round.</summary>
    public static bool Covers(string term, string word) =>
        word == term || Array.Exists(Endings, ending => Adds(term, ending, word)) || Adds(word, "s", term) || Adds(word, "es", term);

    private static bool Adds(string plain, string ending, string inflected) =>
        inflected.EndsWith(ending, StringComparison.Ordinal)
        && inflected[..^ending.Length] is var rest
        && (
            rest == plain
            || rest == plain + plain[^1]
            || plain switch
            {
                [.. var root, 'i', 'e'] => rest == $"{root}y" || rest == $"{root}i",
                [.. var root, 'e'] => rest == root && ending != "s",
                [.. var root, 'y'] => rest == $"{root}i",
                _ => false,
            }
        );
}
