using BrandSafe.Domain.Searching;
using BrandSafe.Search.Indexing;
using BrandSafe.Search.Queries;

namespace BrandSafe.Search.Results;

/// <summary>Works BM25F out again for one video, keeping each step. native/search/postings.cc does the same, fast.</summary>
internal static class Explainer
{
    public static List<WordScore> Words(Plan plan, Statistics statistics, IndexedText text)
    {
        IndexedText.Stem([text]);
        var settings = plan.Query.Settings;
        var scores = new List<WordScore>();
        foreach (var (word, idf) in plan.Words.Zip(statistics.Idfs).Where(pair => pair.First.Weight > 0))
        {
            var fields = IndexedText.Fields.Select(field => Field(word, field)).Where(part => part.Count > 0).ToList();
            var saturated = settings.SaturateEachField
                ? fields.Sum(part => part.Weight * Saturate(part.Frequency, settings.Fields[(int)part.Field].K1))
                : Saturate(fields.Sum(part => part.Weight * part.Frequency), settings.K1);
            scores.Add(new WordScore(word.Text, word.Weight, idf, word.Weight * idf * saturated, fields));
        }

        return scores.FindAll(score => score.Fields.Count > 0);

        FieldScore Field(QueryWord word, SearchField field)
        {
            var (own, average, length) = (settings.Fields[(int)field], statistics.AverageLengths[(int)field], text.Length(field));
            var count = text[field].Sum(words => words.Count(each => word.Matches(each.Text, text.Stemmer, field)));
            return new FieldScore(field, count, length, average, own.Weight, count / (1 - own.B + (own.B * length / average)));
        }
    }

    public static bool Matches(this QueryWord word, string stem, int stemmer, SearchField field) =>
        ((word.Fields >> (int)field) & 1) == 1 && word.Stems.Any(each => each.Text == stem && ((each.MadeBy >> stemmer) & 1) == 1);

    private static double Saturate(double frequency, double k1) => frequency > 0 ? frequency * (k1 + 1) / (k1 + frequency) : 0;
}
