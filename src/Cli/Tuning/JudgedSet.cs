using System.IO.Compression;
using System.Text.Json;
using BrandSafe.Domain;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Cli.Tuning;

/// <param name="Gains">By the index of the document.</param>
internal sealed record JudgedQuery(string Text, Dictionary<int, int> Gains)
{
    public const int Depth = 10;

    /// <summary>As trec_eval has it: linear gains, discounted by the logarithm of the rank.</summary>
    public double Ndcg(IEnumerable<int> ranked) =>
        Dcg(ranked.Select(document => Gains.GetValueOrDefault(document))) / Dcg(Gains.Values.OrderDescending());

    private static double Dcg(IEnumerable<int> gains) => gains.Take(Depth).Select((gain, rank) => gain / Math.Log2(rank + 2)).Sum();
}

/// <summary>
/// Documents, queries and judgements in the BEIR layout: corpus.jsonl, queries.jsonl and qrels/SPLIT.tsv, gzipped or not.
/// </summary>
internal sealed record JudgedSet(List<VideoText> Documents, List<JudgedQuery> Queries)
{
    public static JudgedSet Read(string folder, string split)
    {
        var documents = Rows(folder, "corpus.jsonl");
        var places = documents.Index().GroupBy(each => each.Item.Id).ToDictionary(same => same.Key, same => same.First().Index);
        var queries = Rows(folder, "queries.jsonl").GroupBy(row => row.Id).ToDictionary(same => same.Key, same => same.First().Text);
        var judgements = Lines(folder, $"qrels/{split}.tsv")
            .Select(line => (line.Place, Cells: line.Text.Split('\t', StringSplitOptions.TrimEntries)))
            .Where((line, index) => index > 0 || line.Cells[0] != "query-id")
            .Select(line =>
                line.Cells is [var query, var document, var score]
                && queries.ContainsKey(query)
                && places.ContainsKey(document)
                && int.TryParse(score, out var gain)
                    ? (Query: query, Document: places[document], Gain: gain)
                    : throw new InvalidInputException(
                        $"{line.Place}: expected a known query id, a known document id and a whole score, with tabs between."
                    )
            );
        List<JudgedQuery> judged =
        [
            .. judgements
                .Where(each => each.Gain > 0)
                .GroupBy(each => each.Query)
                .Select(same => new JudgedQuery(
                    queries[same.Key],
                    same.DistinctBy(each => each.Document).ToDictionary(each => each.Document, each => each.Gain)
                )),
        ];
        return judged.Count > 0
            ? new JudgedSet(
                documents.ConvertAll(row => new VideoText
                {
                    Title = row.Title,
                    Description = row.Text,
                    Tags = row.Tags,
                }),
                judged
            )
            : throw new InvalidInputException($"qrels/{split}.tsv judges no document relevant.");
    }

    private static List<Row> Rows(string folder, string name) =>
        [
            .. Lines(folder, name)
                .Select(line =>
                {
                    try
                    {
                        return JsonSerializer.Deserialize<Row>(line.Text, Json.Wire) ?? throw new JsonException();
                    }
                    catch (JsonException)
                    {
                        throw new InvalidInputException($"{line.Place}: expected a JSON object with _id and text.");
                    }
                }),
        ];

    private static IEnumerable<(string Place, string Text)> Lines(string folder, string name)
    {
        var path = new[] { name, $"{name}.gz" }.Select(each => Path.Combine(folder, each)).FirstOrDefault(File.Exists)
            ?? throw new CommandFailedException(
                $"{folder} has no {name}. A judged set is corpus.jsonl, queries.jsonl and qrels/SPLIT.tsv."
            );
        using var reader = new StreamReader(
            Path.GetExtension(path) == ".gz" ? new GZipStream(File.OpenRead(path), CompressionMode.Decompress) : File.OpenRead(path)
        );
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            if (!string.IsNullOrWhiteSpace(line))
            {
                yield return ($"{path}:{number}", line);
            }
        }
    }

    private sealed class Row
    {
        [System.Text.Json.Serialization.JsonPropertyName("_id")]
        public required string Id { get; init; }

        public required string Text { get; init; }

        public string? Title { get; init; }

        public ValueList<string>? Tags { get; init; }
    }
}
