using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Text;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Search.Queries;
using BrandSafe.Search.Words;

namespace BrandSafe.Search.Results;

/// <summary>Finds, in each field, the passage that has most of the query's words.</summary>
internal sealed class Highlighter(List<QueryWord> words, string language)
{
    private const int Longest = 180,
        Lead = 40;

    private readonly int stemmer = Stemmers.For(language);

    public List<Snippet> Snippets(VideoText text)
    {
        var cues = text.Captions.SelectMany(track => track.Cues).ToList();
        Snippet?[] found =
        [
            Best(TextField.Title, SearchField.Title, [(text.Title ?? "", null)]),
            Best(TextField.Description, SearchField.Description, [(text.Description ?? "", null)]),
            Best(TextField.Captions, SearchField.Captions, cues.ConvertAll(cue => (cue.Text, (double?)cue.StartMs / 1000))),
            Best(TextField.Tags, SearchField.Tags, [(string.Join(", ", text.Tags ?? []), null)]),
        ];
        return [.. found.OfType<Snippet>()];
    }

    // Cut at spaces where there are any near, and never inside a surrogate pair.
    private static Range Window(string text, int firstHit)
    {
        var start = text.Length <= Longest ? 0 : Math.Max(0, firstHit - Lead);
        start = start > 0 && text.AsSpan(start..firstHit).IndexOfAny(' ', '\n') is >= 0 and var space ? start + space + 1 : start;
        var end = Math.Min(text.Length, start + Longest);
        end = end < text.Length && text.AsSpan((end - Lead)..end).LastIndexOfAny(' ', '\n') is >= 0 and var last ? end - Lead + last : end;
        return (char.IsLowSurrogate(text[start]) ? start + 1 : start)..(
            end < text.Length && char.IsLowSurrogate(text[end]) ? end - 1 : end
        );
    }

    private Snippet? Best(TextField field, SearchField searched, List<(string Text, double? Time)> texts)
    {
        var scanned = texts.ConvertAll(each => WordScanner.Scan(each.Text));
        Stemmers.StemInPlace(scanned.Select(each => (stemmer, each)));
        var onlyStopWords = words.TrueForAll(word => word.Weight == 0 || StopWords.Contains(word.Text));
        var wanted = words.FindAll(word => word.Weight > 0 && (onlyStopWords || !StopWords.Contains(word.Text)));

        // A name's words are shown where they stand in the text.
        var candidates =
            from place in Enumerable.Range(0, texts.Count)
            let hits = scanned[place]
                .FindAll(each =>
                    wanted.Exists(word =>
                        word.Matches(each.Text, stemmer, searched) || word.Matches(each.Text, stemmer, SearchField.Entities)
                    )
                )
            from first in hits.Take(50)
            let window = Window(texts[place].Text, first.Start)
            let inside = hits.FindAll(hit => hit.Start >= window.Start.Value && hit.End <= window.End.Value)
            where inside.Count > 0
            orderby inside.DistinctBy(hit => hit.Text).Count() descending
            select new Snippet(field, texts[place].Text[window], Joined(inside, window.Start.Value), texts[place].Time);
        return candidates.FirstOrDefault();
    }

    private static List<Highlight> Joined(List<Word> hits, int offset)
    {
        var joined = new List<Highlight>();
        foreach (var hit in hits.OrderBy(hit => hit.Start))
        {
            if (joined is [.., var last] && hit.Start - offset <= last.End)
            {
                joined[^1] = last with { End = Math.Max(last.End, hit.End - offset) };
            }
            else
            {
                joined.Add(new Highlight(hit.Start - offset, hit.End - offset));
            }
        }

        return joined;
    }
}
