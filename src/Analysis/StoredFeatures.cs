using BrandSafe.Analysis.Text;
using BrandSafe.Domain.Features;

namespace BrandSafe.Analysis;

/// <summary>Picks out of a document what is kept as its features.</summary>
internal static class StoredFeatures
{
    private const int MostEntities = 50;

    public static IEnumerable<WordFeature> Words(Document document) =>
        document.Words.Select(word => new WordFeature(
            word.Text,
            word.Passage.Place.Field,
            word.Passage.Place.Index,
            word.Token.Start,
            word.Token.End,
            word.Passage.PartsOfSpeech is { } tags ? TokenPack.PartsOfSpeech[tags[word.TokenIndex]] : null,
            word.Passage.Boilerplate
        ));

    public static IEnumerable<NamedEntity> Entities(IEnumerable<Passage> passages) =>
        passages
            .SelectMany(passage => passage.Entities.Select(span => Entity(passage, span)).OfType<NamedEntity>())
            .DistinctBy(entity => entity.Text, StringComparer.OrdinalIgnoreCase)
            .Take(MostEntities);

    // Without any symbols at its ends, such as the @ of a handle.
    private static NamedEntity? Entity(Passage passage, Tagging.EntitySpan span) =>
        passage.Tokens[span.First..(span.Last + 1)].FindAll(token => token.IsWord) is [var first, ..] words
        && words.Exists(word => word.Text.Any(char.IsLetter))
            ? new NamedEntity(
                passage.Original[first.Start..words[^1].End],
                span.Type,
                passage.Place.Field,
                passage.Place.Index,
                first.Start,
                words[^1].End
            )
            : null;
}
