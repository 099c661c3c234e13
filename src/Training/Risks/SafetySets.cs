using System.Net;
using System.Text.Json;
using BrandSafe.Analysis.Models;

namespace BrandSafe.Training.Risks;

/// <param name="Test">In the authors' test split or, where they give none, in a fixed fifth of the rows.</param>
internal sealed record LabelledText(string Text, bool Harmful, bool Test);

/// <summary>Reads the people-labelled sets, each reduced to one yes-or-no question.</summary>
internal static class SafetySets
{
    /// <summary>Those whose licence allows a shipped model to be trained on them.</summary>
    public static IReadOnlyDictionary<string, Func<JsonElement, bool>> Trainable { get; } =
        new OrderedDictionary<string, Func<JsonElement, bool>>
        {
            ["text-davidson"] = labels => labels.GetProperty("class").GetInt32() < 2,
            ["text-edos"] = labels => labels.GetProperty("label_sexist").ValueEquals("sexist"),
            ["text-jigsaw-sample"] = labels => labels.GetProperty("toxic").GetInt32() == 1,
            ["text-surge-toxicity"] = labels => labels.GetProperty("is_toxic").ValueEquals("Toxic"),
        };

    public static IEnumerable<JsonElement> Rows(Workshop workshop, string name) =>
        workshop.Lines($"safety/{name}.jsonl.gz").Select(line => JsonSerializer.Deserialize<JsonElement>(line));

    public static List<LabelledText> Read(Workshop workshop, string name, Func<JsonElement, bool> harmful) =>
        [
            .. Rows(workshop, name)
                .Select(row => new LabelledText(
                    WebUtility
                        .HtmlDecode(row.GetProperty("text").GetString()!)
                        .Replace("RT @USER:", "")
                        .Replace("@USER", "")
                        .Replace("[USER]", "")
                        .Replace("[URL]", ""),
                    harmful(row.GetProperty("labels")),
                    row.TryGetProperty("split", out var split)
                        ? split.ValueEquals("test")
                        : FeatureHash.Mix(0, FeatureHash.Of(row.GetProperty("id").GetString())) % 5 == 0
                )),
        ];
}
