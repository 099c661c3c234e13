using BrandSafe.Analysis.Text;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Analysis.Evaluation;

/// <summary>"At medium or above", for one category or for the whole video.</summary>
/// <param name="Keywords">What a plain keyword list scores.</param>
public sealed record RiskFigures(Confusion Classifier, double? Auc, double? CalibrationError, Confusion Keywords);

/// <param name="Videos">Those in a supported language, on which all figures are measured.</param>
/// <param name="Unrated">Those left out as being in another language.</param>
/// <param name="UnsafeCaught">The share of unsafe videos kept out of "safe".</param>
/// <param name="RandomSafeBlocked">The share of randomly sampled safe videos not called "safe".</param>
public sealed record EvaluationReport(
    string ClassifierVersion,
    Tier Tier,
    int Videos,
    int Unrated,
    RiskFigures NotSafe,
    double? UnsafeCaught,
    double? RandomSafeBlocked,
    double? TopicAccuracy,
    Confusion Unsafe,
    IReadOnlyDictionary<string, RiskFigures> Categories
)
{
    public static EvaluationReport Measure(
        Classifier classifier,
        IReadOnlyList<(VideoObservation Video, Labels Labels)> labelled,
        Tier tier,
        CancellationToken cancel
    )
    {
        var cases = labelled
            .AsParallel()
            .AsOrdered()
            .WithCancellation(cancel)
            .Select(each => new Case(
                each.Labels,
                classifier.Judge(each.Video.Text, VideoSignals.Of(each.Video.Facts), new Circumstances(each.Video.Counts), tier).Assessment,
                Keywords(classifier, each.Video.Text)
            ))
            .Where(each => each.Answer.Rated)
            .ToList();
        return Of(classifier.Version, tier, cases, labelled.Count - cases.Count);
    }

    private static EvaluationReport Of(string version, Tier tier, List<Case> cases, int unrated) =>
        new(
            version,
            tier,
            cases.Count,
            unrated,
            Figures(cases, each =>
                (each.Truth.NotSafe, each.Answer.Verdict != Verdict.Safe, 1 - each.Answer.SafetyScore, each.Keywords.Count > 0)
            ),
            Metrics.Share(cases.Where(each => each.Truth.Risks.Highest >= RiskLevel.High), each => each.Answer.Verdict != Verdict.Safe),
            Metrics.Share(cases.Where(each => each.Truth is { Sample: "random", NotSafe: false }), each =>
                each.Answer.Verdict != Verdict.Safe
            ),
            Metrics.Share(cases.Where(each => each.Truth.Topic is not null), each => each.Answer.Topic == each.Truth.Topic),
            Confusion.Of(cases.Select(each => (each.Truth.Risks.Highest >= RiskLevel.High, each.Answer.Verdict == Verdict.Unsafe))),
            Garm.Categories.ToDictionary(Domain.Values.Json.Code, category =>
                Figures(cases, each =>
                    (
                        each.Truth.Risks[category].Level >= RiskLevel.Medium,
                        each.Answer.Risks[category].Level >= RiskLevel.Medium,
                        each.Answer.Risks[category].Score,
                        each.Keywords.Contains(category)
                    )
                )
            )
        );

    private static RiskFigures Figures(List<Case> cases, Func<Case, (bool Truth, bool Answer, double Score, bool Keyword)> view)
    {
        var rows = cases.ConvertAll(each => view(each));
        var scores = rows.ConvertAll(row => (row.Truth, row.Score));
        return new RiskFigures(
            Confusion.Of(rows.Select(row => (row.Truth, row.Answer))),
            Metrics.Auc(scores),
            Metrics.CalibrationError(scores),
            Confusion.Of(rows.Select(row => (row.Truth, row.Keyword)))
        );
    }

    // The baseline: our own rules' words for medium and above, anywhere in the text, with no exceptions and no model.
    private static HashSet<RiskCategory> Keywords(Classifier classifier, VideoText text)
    {
        var lexicon = classifier.DefaultPack.Lexicon;
        Document document = lexicon.Documents.Main(text);
        var findings = lexicon.Rules.Match(document);
        return
        [
            .. findings
                .Hits.Select(hit => hit.Rule)
                .Concat(findings.Excused)
                .Where(rule => rule.Level >= RiskLevel.Medium)
                .Select(rule => rule.Category),
        ];
    }

    private sealed record Case(Labels Truth, Assessment Answer, HashSet<RiskCategory> Keywords);
}
