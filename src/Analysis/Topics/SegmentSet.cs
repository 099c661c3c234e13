using System.Text.RegularExpressions;
using BrandSafe.Analysis.Packs;
using BrandSafe.Analysis.Rules;
using BrandSafe.Analysis.Text;
using BrandSafe.Domain;
using BrandSafe.Domain.Segments;
using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Analysis.Topics;

/// <summary>Scores videos against the segments.</summary>
internal sealed partial class SegmentSet
{
    /// <summary>A video is in a segment from this score up. Lower scores are not kept.</summary>
    public const double Member = 0.5;

    private const float HintStrength = 0.3f;
    private const int MostKept = 12;

    private readonly PhraseIndex<(int Segment, string Phrase, float Strength)> index = new();
    private readonly int[] parents;

    /// <summary>A later file's segment replaces an earlier one of the same name.</summary>
    public SegmentSet(IEnumerable<string> paths)
    {
        var entries = paths
            .SelectMany(path =>
                YamlFile.Load(path, "segments").Maps("segments", "name", "iab_id", "topic", "description", "phrases", "hints")
            )
            .GroupBy(entry => entry.RequiredText("name"))
            .Select(same => same.Last())
            .ToList();
        var tier1 = entries
            .Index()
            .Where(each => !each.Item.RequiredText("name").Contains('.'))
            .ToDictionary(each => each.Item.RequiredText("name"), each => each.Index);
        parents =
        [
            .. entries.Select(entry =>
                tier1.TryGetValue(entry.RequiredText("name").Split('.')[0], out var parent)
                    ? parent
                    : throw entry.Wrong($"the name should start with a tier-1 segment and a dot: {string.Join(", ", tier1.Keys)}")
            ),
        ];
        All = [.. entries.Select((entry, number) => Read(entry, entries[parents[number]], number))];
    }

    public IReadOnlyList<Segment> All { get; }

    /// <summary>
    /// How much each segment's phrases say for it: 1 for one phrase in a title. A phrase counts once, where it counts most.
    /// </summary>
    public float[] Mentions(Document document)
    {
        var strongest = new Dictionary<(int Segment, string Phrase), float>();
        foreach (var (value, first, _) in index.Find(document.Words))
        {
            var key = (value.Segment, value.Phrase);
            strongest[key] = Math.Max(strongest.GetValueOrDefault(key), value.Strength * document.Words[first].Passage.Weight);
        }

        var mentions = new float[All.Count];
        foreach (var (key, strength) in strongest)
        {
            mentions[key.Segment] += strength;
        }

        return mentions;
    }

    /// <param name="topics">The probability of each of <see cref="TopicCodes.All"/>.</param>
    public List<SegmentScore> Score(float[] mentions, float[] topics)
    {
        var scores = new double[All.Count];
        for (var i = 0; i < scores.Length; i++)
        {
            // Words count for less where the model sees another subject altogether: a "road trip" in a video game.
            var topic = All[parents[i]].Topic is { } code ? topics[TopicCodes.Index[code]] : 0.1;
            var mentioned = mentions[i] == 0 ? 0 : 1 - Math.Exp(-mentions[i] * (0.72 + Math.Sqrt(topic)));
            scores[i] = Math.Max(scores[i], All[i].Topic is null ? mentioned : Math.Max(mentioned, topic));
            scores[parents[i]] = Math.Max(scores[parents[i]], scores[i]);
        }

        return
        [
            .. scores
                .Index()
                .Where(each => each.Item >= Member)
                .OrderByDescending(each => each.Item)
                .Take(MostKept)
                .Select(each => new SegmentScore(All[each.Index].Name, All[each.Index].IabId, Math.Round(each.Item, 2))),
        ];
    }

    [GeneratedRegex(@"^[a-z0-9_]{1,50}(\.[a-z0-9_]{1,50}){0,2}\z")]
    private static partial Regex Name();

    private Segment Read(YamlFile entry, YamlFile parent, int number)
    {
        var name = entry.RequiredText("name");
        var segment = new Segment(
            Name().IsMatch(name) ? name : throw entry.Wrong("a name is lower-case letters, digits and _, with dots between its parts"),
            entry.Text("iab_id") ?? parent.RequiredText("iab_id"),
            entry.Text("description") ?? "",
            entry.Text("topic") is not { } topic ? null
                : TopicCodes.Index.ContainsKey(topic) ? topic
                : throw entry.Wrong($"there is no topic {topic}"),
            entry.Texts("phrases"),
            entry.Texts("hints")
        );
        try
        {
            segment.Phrases.ToList().ForEach(phrase => index.Add(phrase, (number, phrase, 1)));
            segment.Hints.ToList().ForEach(hint => index.Add(hint, (number, hint, HintStrength)));
        }
        catch (InvalidInputException error)
        {
            throw entry.Wrong(error.Message);
        }

        return segment;
    }
}
