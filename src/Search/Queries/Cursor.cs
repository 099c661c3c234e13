using System.Buffers.Text;
using BrandSafe.Domain;
using BrandSafe.Search.Indexing;
using BrandSafe.Search.Native;

namespace BrandSafe.Search.Queries;

/// <summary>All that a score depends on besides its own video.</summary>
internal sealed record Statistics(double Now, double[] AverageLengths, double[] Idfs);

/// <summary>
/// A place in the results, with the first page's statistics. Later pages score with those, so videos that arrive in the meantime
/// cannot shift the others across a page's edge.
/// </summary>
internal sealed record Cursor(double Key, long Created, Statistics Statistics)
{
    public static Cursor Decode(string text, SearchQuery query, int wordCount)
    {
        try
        {
            var message = new MessageReader(Base64Url.DecodeFromChars(text));
            if (message.Number() == Fingerprint(query))
            {
                var (key, created, numbers) = (message.Real(), message.Number(), new double[1 + IndexedText.Fields.Count + wordCount]);
                for (var i = 0; i < numbers.Length; i++)
                {
                    numbers[i] = message.Real();
                }

                var statistics = new Statistics(numbers[0], numbers[1..^wordCount], numbers[^wordCount..]);
                if (message.AtEnd && Array.TrueForAll(numbers, number => number is >= 0 and < 1e12) && statistics.AverageLengths.Min() >= 1)
                {
                    return new Cursor(key, created, statistics);
                }
            }
        }
        catch (Exception error) when (error is FormatException or ArgumentOutOfRangeException)
        {
            throw NotOurs(text);
        }

        throw NotOurs(text);
    }

    public string Encode(SearchQuery query)
    {
        var message = new MessageWriter().Number(Fingerprint(query)).Real(Key).Number(Created).Real(Statistics.Now);
        Array.ForEach([.. Statistics.AverageLengths, .. Statistics.Idfs], number => message.Real(number));
        return Base64Url.EncodeToString(message.Bytes);
    }

    private static InvalidInputException NotOurs(string text) =>
        new(
            $"{InvalidInputException.Quote(text)} is not a cursor of this search; keep the query, ranking and order the same between pages."
        );

    private static long Fingerprint(SearchQuery query) =>
        StableHash.Of($"{query.Text} {query.Sort} {query.Mode} {query.Ranking}") & 0xFFFFFFF;
}
