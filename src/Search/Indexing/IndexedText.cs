using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Videos;
using BrandSafe.Search.Words;

namespace BrandSafe.Search.Indexing;

/// <summary>A video's searched fields as words. A field is several texts, such as tags, that no phrase runs across.</summary>
internal sealed class IndexedText(VideoText text, IEnumerable<string> entities, string language)
{
    private readonly List<List<Word>>[] fields =
    [
        [WordScanner.Scan(text.Title ?? "")],
        [WordScanner.Scan(text.Description ?? "")],
        [.. text.Captions.Select(track => track.Cues.SelectMany(cue => WordScanner.Scan(cue.Text)).ToList())],
        [.. (text.Tags ?? []).Select(WordScanner.Scan)],
        [.. entities.Select(WordScanner.Scan)],
    ];

    public static IReadOnlyList<SearchField> Fields { get; } = Enum.GetValues<SearchField>();

    public int Stemmer { get; } = Stemmers.For(language);

    public List<List<Word>> this[SearchField field] => fields[(int)field];

    /// <summary>Stems a whole batch at once.</summary>
    public static void Stem(IEnumerable<IndexedText> batch) =>
        Stemmers.StemInPlace(batch.SelectMany(each => each.fields.SelectMany(texts => texts).Select(words => (each.Stemmer, words))));

    public int Length(SearchField field) => this[field].Sum(words => words.Count);
}
