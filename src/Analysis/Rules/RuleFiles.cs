using System.Globalization;
using System.Text.RegularExpressions;
using BrandSafe.Analysis.Packs;
using BrandSafe.Domain;
using BrandSafe.Domain.Features;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Analysis.Rules;

/// <summary>Reads rule bundles. A later file's rule replaces an earlier one of the same id, and its lists add to theirs.</summary>
internal static partial class RuleFiles
{
    public static RuleSet Load(IEnumerable<string> paths)
    {
        var files = paths.Select(path => YamlFile.Load(path, "lists", "rules")).ToList();
        var lists = files
            .Select(file => file.Map("lists"))
            .OfType<YamlFile>()
            .SelectMany(map => map.Keys.Select(name => (Name: name, Terms: map.Texts(name))))
            .GroupBy(list => list.Name)
            .ToDictionary(same => same.Key, same => same.SelectMany(list => list.Terms).ToList());

        var entries = files.SelectMany(file =>
            file.Maps("rules", "id", "level", "weight", "any", "near", "within", "unless", "except", "entity", "decisive")
        );
        var set = new RuleSet(name => lists.ContainsKey(name) ? Expand([$"@{name}"], lists, []) : []);
        foreach (var entry in entries.GroupBy(entry => entry.RequiredText("id")).Select(same => same.Last()))
        {
            var rule = Read(entry, key => Located(entry, () => Expand(entry.Texts(key), lists, [])));
            Located(entry, () => set.Add(rule));
        }

        return set;
    }

    private static Rule Read(YamlFile entry, Func<string, List<string>> terms)
    {
        var id = entry.RequiredText("id");
        var category = Id().IsMatch(id) ? Json.FromCode<RiskCategory>(id.Split('.')[0]) : null;
        return new Rule
        {
            Id = id,
            Category = category
                ?? throw entry.Wrong($"the id should be category.name, where category is one of {Json.AllCodes<RiskCategory>()}"),
            Level = entry.Parsed<RiskLevel>(
                "level",
                text => Json.FromCode<RiskLevel>(text) is > RiskLevel.None and var level ? level : null,
                "low, medium, high or floor"
            ) ?? throw entry.Wrong("level is missing"),
            Weight = entry.Parsed("weight", text => Number(text, 0, 10), "a number from 0 to 10") ?? 2,
            Within = (int)(entry.Parsed("within", text => Number(text, 1, 40), "a number of words from 1 to 40") ?? 6),
            Decisive = entry.Parsed<bool>("decisive", text => bool.TryParse(text, out var flag) ? flag : null, "true or false") ?? false,
            Entity = entry.Parsed("entity", Json.FromCode<EntityType>, Json.AllCodes<EntityType>()),
            Any = terms("any") is [_, ..] any ? any : throw entry.Wrong("any is missing: the rule has nothing to match"),
            Near = terms("near"),
            Unless = terms("unless"),
            Except = terms("except"),
        };
    }

    private static float? Number(string text, float least, float most) =>
        float.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most ? number : null;

    private static List<string> Expand(List<string> terms, Dictionary<string, List<string>> lists, string[] open) =>
        [
            .. terms.SelectMany(term =>
                !term.StartsWith('@') ? [term]
                : open.Contains(term) ? throw new InvalidInputException($"the list {term} includes itself")
                : Expand(
                    lists.GetValueOrDefault(term[1..]) ?? throw new InvalidInputException($"there is no list {term}"),
                    lists,
                    [.. open, term]
                )
            ),
        ];

    private static T Located<T>(YamlFile entry, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InvalidInputException error) when (!error.Message.Contains(".yaml:", StringComparison.Ordinal))
        {
            throw entry.Wrong(error.Message);
        }
    }

    [GeneratedRegex(@"^[a-z]+\.[a-z0-9_.]{1,60}\z")]
    private static partial Regex Id();
}
