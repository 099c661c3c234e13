using System.Collections.Frozen;

namespace BrandSafe.Domain.Text;

/// <summary>English words that say nothing of a subject by themselves.</summary>
public static class StopWords
{
    private static readonly FrozenSet<string> Words =
        "a an and are as at be by for from how i in is it my of on or that the this to was what with you your".Split(' ').ToFrozenSet();

    /// <param name="word">In lower case.</param>
    public static bool Contains(string word) => Words.Contains(word);
}
