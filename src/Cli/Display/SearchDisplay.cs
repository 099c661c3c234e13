using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Projections.Searching;

namespace BrandSafe.Cli.Display;

internal static class SearchDisplay
{
    private const string Indent = "             ";

    public static void Show(SearchResponse response, string folder)
    {
        foreach (
            var (label, results) in response.Clusters?.Select(cluster =>
                ((string?)cluster.Label, response.Results.Where(result => cluster.VideoIds.Contains(result.VideoId)))
            )
                ?? [(null, response.Results)]
        )
        {
            if (label is not null)
            {
                Terminal.Line(new Piece(label, Terminal.Bold));
            }

            results.ToList().ForEach(Show);
        }

        if (response.Facets is { } facets)
        {
            foreach (
                var (name, counts) in new[]
                {
                    ("Verdicts", facets.Verdicts),
                    ("Languages", facets.Languages),
                    ("Segments", facets.Segments),
                    ("Risks", facets.Risks),
                }
            )
            {
                Terminal.Line($"{name,-13}", string.Join(", ", counts.Take(6).Select(count => $"{count.Value} {count.Count:N0}")));
            }
        }

        var total = $"{(response.TotalIsExact ? "" : "at least ")}{response.TotalMatched:N0}";
        Terminal.Line(
            new Piece(
                response.TotalMatched == 0
                    ? $"No video in {folder} matches and is allowed; --policy none shows blocked ones too."
                    : $"{response.Results.Count:N0} of {total} matching videos.",
                Terminal.Dim
            )
        );
        if (response.DidYouMean is { } better)
        {
            Terminal.Line($"Did you mean: {better}");
        }
    }

    private static void Show(SearchResult result)
    {
        var flags = result.SafetyPolicyFlags.Count == 0 ? "" : $" [{string.Join(", ", result.SafetyPolicyFlags.Select(Json.Code))}]";
        Terminal.Line(
            $"{result.VideoId}  {result.Score,5:F2}  ",
            Terminal.Of(result.SafetyVerdict, 7),
            $"  {result.Title}{flags}",
            new Piece(result.ChannelTitle is null ? "" : $" · {result.ChannelTitle}", Terminal.Dim)
        );
        foreach (var snippet in result.Snippets?.Where(snippet => snippet.Field != TextField.Title) ?? [])
        {
            var place = snippet.TimeSeconds is { } time ? $"captions at {VerdictDisplay.Clock((int)time)}" : snippet.Field.Code();
            Terminal.Line([new Piece($"{Indent}{place}: ", Terminal.Dim), .. Highlighted(snippet)]);
        }

        if (result.Explanation is { } parts)
        {
            var similarity = parts.Similarity is { } cosine ? $"; similarity {cosine:F2}" : "";
            Terminal.Line(
                $"{Indent}relevance {parts.Relevance:F2} x safety prior {parts.SafetyPrior:F2} x boost {parts.Boost:F2}{similarity}"
            );
            foreach (var word in parts.Words)
            {
                Terminal.Line(
                    $"{Indent}  {word.Score,5:F2} {word.Word} (idf {word.Idf:F2}): "
                        + string.Join(", ", word.Fields.Select(field => $"{field.Count} in {field.Field.Code()}"))
                );
            }
        }
    }

    private static IEnumerable<Piece> Highlighted(Snippet snippet)
    {
        int[] edges = [0, .. snippet.Highlights.SelectMany(highlight => new[] { highlight.Start, highlight.End }), snippet.Text.Length];
        return edges
            .Zip(edges[1..])
            .Select(
                (part, index) =>
                    new Piece(snippet.Text[part.First..part.Second], index % 2 == 1 ? Terminal.Bold : Spectre.Console.Style.Plain)
            );
    }
}
