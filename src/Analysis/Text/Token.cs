namespace BrandSafe.Analysis.Text;

/// <summary>A word or a symbol.</summary>
/// <param name="Text">Folded, with any disguise undone.</param>
/// <param name="Start">In the original text.</param>
internal readonly record struct Token(string Text, int Start, int End, bool IsWord);
