using BrandSafe.Analysis.Text;
using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Analysis.Rules;

/// <summary>Matches one language's rules against a document, all in one pass.</summary>
internal sealed class RuleSet
{
    /// <summary>As in BM25: a second match adds less than the first, so repeating a word cannot run up the score.</summary>
    private const float K1 = 0.8f;

    private const int UnlessWithin = 12;

    private readonly List<Rule> rules = [];

    // Each distinct phrase is indexed once, with all its uses: guard lists are shared by hundreds of rules.
    private readonly PhraseIndex<Phrase> index = new();
    private readonly Dictionary<string, Phrase> phrases = [];

    public RuleSet(Func<string, List<string>> list)
    {
        List = list;
        for (var context = 0; context < ContextNames.Count; context++)
        {
            list($"context_{ContextNames[context]}").ForEach(term => PhraseOf(term).Contexts.Add(context));
        }
    }

    /// <summary>Kinds of video that change what a word means. Each is the list <c>context_NAME</c>.</summary>
    public static IReadOnlyList<string> ContextNames { get; } =
    ["news", "fiction", "education", "music", "sport", "cartoon_games", "realistic_games", "comedy", "kids", "counter_speech"];

    public IReadOnlyList<Rule> Rules => rules;

    /// <summary>The terms of a named list; none if there is no such list.</summary>
    public Func<string, List<string>> List { get; }

    public Rule Add(Rule rule)
    {
        rules.Add(rule);
        if (rule.Weight > 0)
        {
            rule.Any.Distinct().ToList().ForEach(term => PhraseOf(term).Triggers.Add(rule));
            rule.Near.ForEach(term => PhraseOf(term).NearFor.Add(rule));
            rule.Unless.ForEach(term => PhraseOf(term).UnlessFor.Add(rule));
            rule.Except.ForEach(term => PhraseOf(term).ExceptFor.Add(rule));
        }

        return rule;
    }

    public RuleFindings Match(Document document)
    {
        var words = document.Words;
        var matches = index.Find(words);
        var findings = new RuleFindings([], [], new float[ContextNames.Count]);
        var triggered = new OrderedDictionary<Rule, List<PhraseMatch<Phrase>>>();
        foreach (var match in matches)
        {
            match.Value.Contexts.ForEach(context => findings.Contexts[context] += words[match.First].Passage.Weight);
            foreach (var rule in match.Value.Triggers)
            {
                (triggered.TryGetValue(rule, out var found) ? found : triggered[rule] = []).Add(match);
            }
        }

        foreach (var (rule, triggers) in triggered)
        {
            Apply(rule, triggers, matches, words, findings);
        }

        for (var context = 0; context < findings.Contexts.Length; context++)
        {
            findings.Contexts[context] /= K1 + findings.Contexts[context];
        }

        return findings;
    }

    private static void Apply(
        Rule rule,
        List<PhraseMatch<Phrase>> triggers,
        List<PhraseMatch<Phrase>> all,
        Word[] words,
        RuleFindings findings
    )
    {
        var near = rule.Near.Count == 0 ? null : all.FindAll(match => match.Value.NearFor.Contains(rule));
        var candidates = triggers
            .DistinctBy(match => match.First)
            .Where(match => near?.Exists(other => Distance(match, other, words) is > 0 and var apart && apart <= rule.Within) != false)
            .Where(match => rule.Entity is null || InEntity(rule, words[match.First]))
            .ToList();
        if (candidates.Count == 0)
        {
            return;
        }

        var guards = all.FindAll(match => match.Value.UnlessFor.Contains(rule) || match.Value.ExceptFor.Contains(rule));
        var standing = candidates.FindAll(match => !guards.Exists(guard => Excuses(guard, match, rule, words)));
        if (standing.Count == 0)
        {
            findings.Excused.Add(rule);
            return;
        }

        var frequency = standing.Sum(match => words[match.First].Passage.Weight);
        findings.Hits.Add(
            new RuleHit(
                rule,
                rule.Weight * frequency * (K1 + 1) / (K1 + frequency),
                [.. standing.OrderByDescending(match => words[match.First].Passage.Weight).Select(match => (match.First, match.Count))]
            )
        );
    }

    private static bool Excuses(PhraseMatch<Phrase> guard, PhraseMatch<Phrase> match, Rule rule, Word[] words)
    {
        if (guard.Value.ExceptFor.Contains(rule) && guard.First <= match.First && match.First + match.Count <= guard.First + guard.Count)
        {
            return true;
        }

        // A word within the match cannot excuse it.
        var apart = Distance(match, guard, words);
        return guard.Value.UnlessFor.Contains(rule)
            && (apart > 0 || guard.Count > match.Count)
            && (apart <= UnlessWithin || words[guard.First].Passage.Place.Field is TextField.Title or TextField.Tags);
    }

    /// <summary>1 for neighbours; 0 or less when the two overlap.</summary>
    private static int Distance(PhraseMatch<Phrase> a, PhraseMatch<Phrase> b, Word[] words) =>
        Math.Max(
            words[a.First].Position - words[b.First + b.Count - 1].Position,
            words[b.First].Position - words[a.First + a.Count - 1].Position
        );

    private static bool InEntity(Rule rule, Word word) =>
        word.Passage.Entities.Exists(entity =>
            entity.Type == rule.Entity && entity.First <= word.TokenIndex && word.TokenIndex <= entity.Last
        );

    private Phrase PhraseOf(string term)
    {
        if (!phrases.TryGetValue(term, out var phrase))
        {
            index.Add(term, phrases[term] = phrase = new Phrase());
        }

        return phrase;
    }

    private sealed class Phrase
    {
        public List<int> Contexts { get; } = [];

        public List<Rule> Triggers { get; } = [];

        public HashSet<Rule> NearFor { get; } = [];

        public HashSet<Rule> UnlessFor { get; } = [];

        public HashSet<Rule> ExceptFor { get; } = [];
    }
}
