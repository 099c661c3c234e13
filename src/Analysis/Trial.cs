using BrandSafe.Analysis.Languages;
using BrandSafe.Analysis.Models;
using BrandSafe.Analysis.Packs;
using BrandSafe.Analysis.Risks;
using BrandSafe.Analysis.Tagging;
using BrandSafe.Analysis.Text;
using BrandSafe.Analysis.Topics;
using BrandSafe.Domain.Features;
using BrandSafe.Domain.Text;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Analysis;

/// <summary>The judging of one video: its language, its own text, each minute of its captions, and the worst of them all.</summary>
internal sealed class Trial
{
    public const double ToxicComment = 0.7;

    /// <summary>The models were not trained on this language, so only a strong signal counts as a risk found.</summary>
    private const float ForeignDoubt = 1.5f;

    /// <summary>Nor on speech, where "you're killing me" is everyday talk. A long video has more chances of a false alarm, too.</summary>
    private const float SpeechDoubt = 1.0f,
        DoubtPerDoubling = 0.3f;

    /// <summary>The encoder costs a hundred times more than the rest, so it reads only the windows that look worst.</summary>
    private const int DeepWindows = 3;

    private readonly Classifier classifier;
    private readonly (VideoText Text, VideoSignals Signals, Circumstances Circumstances, Tier Tier) input;
    private readonly LanguageGuess language;
    private readonly LanguagePack pack;
    private readonly bool rated;
    private readonly Document main;
    private readonly List<(string Language, List<Passage> Cues)> windows;
    private readonly Reading reading;

    public Trial(Classifier classifier, VideoText text, VideoSignals signals, Circumstances circumstances, Tier tier)
    {
        (this.classifier, input, pack) = (classifier, (text, signals, circumstances, tier), classifier.DefaultPack);
        (main, windows) = (pack.Lexicon.Documents.Main(text), [.. pack.Lexicon.Documents.CaptionWindows(text)]);
        var ngrams = NGrams.Of(main);
        var telling = pack.Lexicon.HasSubstance(main) ? main : new Document([.. windows.Take(3).SelectMany(window => window.Cues)]);
        language = pack.Lexicon.HasSubstance(telling)
            ? classifier.Detector.Detect(telling, telling == main ? ngrams : NGrams.Of(telling), signals)
            : new LanguageGuess(LanguageCode.Undetermined, 0);

        rated = classifier.PackFor(language.Code) is not null;
        if (classifier.PackFor(language.Code) is { } own && own != pack)
        {
            pack = own;
            (main, windows) = (pack.Lexicon.Documents.Main(text), [.. pack.Lexicon.Documents.CaptionWindows(text)]);
            ngrams = NGrams.Of(main);
        }

        if (rated)
        {
            Annotate(pack.Tagger, main.Passages.Concat(Cues));
        }

        reading = pack.Read(main, ngrams, signals.CategoryId, Deep && rated);
    }

    private bool Deep => input.Tier == Tier.Deep;

    private IEnumerable<Passage> Cues => windows.SelectMany(window => window.Cues).DistinctBy(cue => cue.Place);

    public static void Annotate(Tagger tagger, IEnumerable<Passage> passages)
    {
        foreach (
            var passage in passages.Where(each => !each.Boilerplate && each.Place.Field is not (TextField.Tags or TextField.ChannelTitle))
        )
        {
            tagger.Annotate(passage);
        }
    }

    public Judgement Conclude()
    {
        var comments = input.Text.Comments.Select(comment => Math.Round(pack.ToxicityOf(comment.Text), 2)).ToList();

        // Three imagined civil comments keep one rude comment out of one from counting as all of them.
        var adjustments = new Adjustments(
            rated ? 0 : ForeignDoubt,
            input.Signals.AgeRestricted,
            comments.Count(toxicity => toxicity > ToxicComment) / (comments.Count + 3f)
        );
        List<DocumentRisks> all = [Score(reading, language.Code, adjustments), .. ScoreWindows()];
        var findings = Garm.Categories.Select(category => Worst([.. all.Select(risks => risks.Findings[(int)category])])).ToArray();
        var risks = new RiskProfile(category => new Risk(Math.Round(findings[(int)category].Score, 3), findings[(int)category].Level));

        var embedding = Deep ? classifier.Embed(input.Text) : null;
        var topics = reading.Encoder is null ? TopicModel.Fast(reading) : TopicModel.Deep(pack.Topics, reading, embedding!);
        var assessment = new Assessment(
            language.Code,
            rated,
            SafetyScore(all.Max(each => each.NotSafe), risks.Highest),
            risks,
            main.Words.Length == 0 ? null : TopicCodes.All[Array.IndexOf(topics, topics.Max())],
            [.. main.Words.Length + windows.Count == 0 ? [] : pack.Lexicon.Segments.Score(Mentions(embedding), topics)],
            [.. findings.SelectMany(finding => finding.Evidence)]
        )
        {
            Comments =
                comments.Count == 0
                    ? null
                    : new(
                        comments.Count,
                        comments.Count(toxicity => toxicity > ToxicComment),
                        CommentSpam.CountAmong(input.Text.Comments.Select(comment => comment.Text))
                    ),
        };
        var features = new VideoFeatures(
            language.Code,
            language.Confidence,
            Math.Round(Odds.Probability(reading.Toxicity.Logits[0]), 3),
            TokenPack.Pack(StoredFeatures.Words(main), input.Text),
            [.. StoredFeatures.Entities(main.Passages.Concat(Cues))],
            [.. comments],
            embedding is null ? null : VideoFeatures.PackEmbedding(embedding)
        );
        return new Judgement(assessment, features);
    }

    private static Finding Worst(List<Finding> findings)
    {
        var level = findings.Max(finding => finding.Level);
        var evidence = findings
            .Where(finding => finding.Level == level)
            .OrderByDescending(finding => finding.Score)
            .SelectMany(finding => finding.Evidence)
            .DistinctBy(each => (each.Field, each.Index, each.Start, each.Field is null ? each.Id : ""));
        return new Finding(findings.Max(finding => finding.Score), level, [.. evidence.Take(EvidenceFinder.MostPerCategory + 1)]);
    }

    // The chance of being safe, lowered further for high and floor, and never above a half for what could not be judged.
    private double SafetyScore(float notSafe, RiskLevel highest)
    {
        var ceiling = highest switch
        {
            RiskLevel.Floor => 0,
            RiskLevel.High => 0.25,
            _ => rated ? 1 : 0.5,
        };
        return Math.Round((1 - notSafe) * ceiling, 4);
    }

    private DocumentRisks Score(Reading read, string? spoken, Adjustments adjustments)
    {
        var trees = read.Encoder is null ? pack.FastTrees : pack.DeepTrees;
        var risks = RiskScorer.Score(read, input.Circumstances, trees, adjustments);
        return classifier.RulesFor(spoken) is { } rules
            ? RiskScorer.WithDecisiveRules(risks, read.Clues.Document, rules.Match(read.Clues.Document))
            : risks;
    }

    private List<DocumentRisks> ScoreWindows()
    {
        var doubt = SpeechDoubt + (DoubtPerDoubling * MathF.Log2(Math.Max(1, windows.Count)));
        var scored = windows.ConvertAll(window => Judge(window, deep: false));
        foreach (var (index, _) in scored.Index().OrderByDescending(each => each.Item.NotSafe).Take(Deep ? DeepWindows : 0).ToList())
        {
            scored[index] = Judge(windows[index], deep: true);
        }

        return scored;

        // The title comes along as context: the same words mean one thing in a Minecraft video and another in a news report.
        DocumentRisks Judge((string Language, List<Passage> Cues) window, bool deep)
        {
            var spoken = LanguageCode.Of(window.Language) ?? language.Code;
            var document = new Document([main.Passages[0] with { Weight = DocumentBuilder.CaptionWeight }, .. window.Cues]);
            var read = pack.Read(document, NGrams.Of(document), input.Signals.CategoryId, deep && spoken == pack.Code);
            return Score(read, spoken, new Adjustments(doubt + (spoken == pack.Code ? 0 : ForeignDoubt)));
        }
    }

    // A subject must come up throughout the captions to count, and in the deep tier like meaning counts as a mention.
    private float[] Mentions(float[]? embedding)
    {
        const float LikenessFrom = 0.36f,
            MentionsPerLikeness = 5;
        float[] mentions = [.. reading.Clues.Mentions];
        foreach (var window in windows)
        {
            var spoken = pack.Lexicon.Segments.Mentions(new Document(window.Cues));
            System.Numerics.Tensors.TensorPrimitives.MultiplyAdd(spoken, 1 / MathF.Sqrt(windows.Count + 1), mentions, mentions);
        }

        if (embedding is not null && rated && pack == classifier.DefaultPack)
        {
            foreach (var (index, likeness) in classifier.SegmentLikeness(embedding).Index())
            {
                mentions[index] += Math.Max(0, likeness - LikenessFrom) * MentionsPerLikeness;
            }
        }

        return mentions;
    }
}
