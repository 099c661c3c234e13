using BrandSafe.Analysis.Models;
using BrandSafe.Analysis.Rules;
using BrandSafe.Analysis.Text;
using BrandSafe.Analysis.Topics;

namespace BrandSafe.Analysis.Risks;

/// <summary>What rules and segment phrases found in a document, and the n-gram model's features, which include both.</summary>
internal sealed record Clues(Document Document, RuleFindings Rules, float[] Mentions, List<Feature> Features, int? YouTubeCategory)
{
    /// <param name="ngrams">Of the document; the list is extended.</param>
    public static Clues Gather(Document document, List<Feature> ngrams, RuleSet rules, SegmentSet segments, int? youTubeCategory)
    {
        var findings = rules.Match(document);
        var mentions = segments.Mentions(document);
        foreach (var hit in findings.Hits)
        {
            var (first, count) = hit.Places[0];
            ngrams.Add(NGrams.Fact(hit.Rule.Id, hit.Score / hit.Rule.Weight * 0.25f, first, count));
            ngrams.Add(NGrams.Fact($"{hit.Rule.Category} {hit.Rule.Level}", hit.Score * 0.05f, first, count));
        }

        for (var i = 0; i < findings.Contexts.Length; i++)
        {
            AddFact(findings.Contexts[i], RuleSet.ContextNames[i]);
        }

        for (var i = 0; i < mentions.Length; i++)
        {
            AddFact(mentions[i] / (1 + mentions[i]), segments.All[i].Name);
            AddFact(mentions[i] / (1 + mentions[i]), segments.All[i].Tier1);
        }

        AddFact(youTubeCategory is null ? 0 : 1, $"category {youTubeCategory}");
        return new Clues(document, findings, mentions, ngrams, youTubeCategory);

        void AddFact(float value, string name)
        {
            if (value > 0)
            {
                ngrams.Add(NGrams.Fact(name, value * 0.5f));
            }
        }
    }
}

/// <summary>A document with all that the first-stage models made of it.</summary>
/// <param name="Encoder">Null in the fast tier.</param>
internal sealed record Reading(Clues Clues, Prediction NGrams, Prediction Toxicity, Prediction? Encoder = null);
