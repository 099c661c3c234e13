using BrandSafe.Domain;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using YamlDotNet.RepresentationModel;

namespace BrandSafe.Analysis.Packs;

/// <summary>A mapping in a YAML file that an operator may have written. Every mistake is named with its file and line.</summary>
public sealed class YamlFile
{
    private readonly string path;
    private readonly YamlMappingNode node;

    private YamlFile(string path, YamlNode node, string[]? keys)
    {
        this.path = path;
        this.node = node as YamlMappingNode ?? throw Wrong(node, "expected keys and values");
        if (keys is not null && this.node.Children.Keys.FirstOrDefault(key => !keys.Contains($"{key}")) is { } unknown)
        {
            throw Wrong(unknown, $"unknown key {InvalidInputException.Quote($"{unknown}")}; the keys here are {string.Join(", ", keys)}");
        }
    }

    public IEnumerable<string> Keys => node.Children.Keys.Select(key => $"{key}");

    public static IEnumerable<string> In(string folder) =>
        Directory.Exists(folder)
            ? Directory.GetFiles(folder).Where(file => Path.GetExtension(file) is ".yaml" or ".yml").Order(StringComparer.Ordinal)
            : [];

    public static YamlFile Load(string path, params string[] keys) => Parse(File.ReadAllText(path), path, keys);

    /// <param name="path">What to call the text in a message.</param>
    public static YamlFile Parse(string text, string path, params string[] keys)
    {
        var yaml = new YamlStream();
        try
        {
            RefuseHazards(text, path);
            yaml.Load(new StringReader(text));
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException)
        {
            throw new InvalidInputException($"{path}:{(error as YamlException)?.Start.Line}: not valid YAML: {error.Message}");
        }

        return new YamlFile(path, yaml.Documents.FirstOrDefault()?.RootNode ?? new YamlMappingNode(), keys);
    }

    /// <param name="keys">None allows any.</param>
    public YamlFile? Map(string key, params string[] keys) =>
        Child(key) is { } child ? new YamlFile(path, child, keys is [] ? null : keys) : null;

    public List<T> Each<T>(string key, Func<string, T> parse) => [.. Items(key).Select(item => At(item, parse))];

    public List<(string Key, T Value)> EachKey<T>(Func<string, T> parse) =>
        [.. node.Children.Keys.Select(key => (Scalar(key), At(key, parse)))];

    public IEnumerable<YamlFile> Maps(string key, params string[] keys) => Items(key).Select(item => new YamlFile(path, item, keys));

    public string? Text(string key) => Child(key) is { } child ? Scalar(child) : null;

    public string RequiredText(string key) => Text(key) is { Length: > 0 } text ? text : throw Wrong($"{key} is missing");

    public List<string> Texts(string key) => [.. Items(key).Select(Scalar)];

    public T? Parsed<T>(string key, Func<string, T?> parse, string expected)
        where T : struct =>
        Text(key) is not { } text
            ? null
            : parse(text) ?? throw Wrong(Child(key)!, $"{key} is {InvalidInputException.Quote(text)}; expected {expected}");

    public InvalidInputException Wrong(string cause) => Wrong(node, cause);

    // The loader recurses, aliases can multiply a small text, and a second document would be dropped without a word.
    private static void RefuseHazards(string text, string path)
    {
        const int Deepest = 16;

        // A word that was decoded wrongly would never match, and so never block.
        if (text.IndexOf('\uFFFD') is >= 0 and var at)
        {
            throw new InvalidInputException(
                $"{path}:{text.AsSpan(0, at).Count('\n') + 1}: the text is not valid UTF-8; save the file as UTF-8"
            );
        }

        var (parser, depth, documents) = (new Parser(new StringReader(text)), 0, 0);
        while (parser.MoveNext() && parser.Current is { } next)
        {
            var hazard =
                next is AnchorAlias ? "aliases are not supported; put text that starts with * in quotes"
                : (depth += next.NestingIncrease) > Deepest ? "this is nested too deeply"
                : next is DocumentStart && ++documents > 1 ? "a second document starts here; a file holds one"
                : null;
            if (hazard is not null)
            {
                throw new InvalidInputException($"{path}:{next.Start.Line}: {hazard}");
            }
        }
    }

    private T At<T>(YamlNode value, Func<string, T> parse)
    {
        var text = Scalar(value);
        try
        {
            return parse(text);
        }
        catch (InvalidInputException error)
        {
            throw Wrong(value, error.Message);
        }
    }

    private InvalidInputException Wrong(YamlNode at, string cause) => new($"{path}:{at.Start.Line}: {cause}");

    private YamlNode? Child(string key) => node.Children.TryGetValue(key, out var child) ? child : null;

    private IEnumerable<YamlNode> Items(string key) =>
        Child(key) switch
        {
            null => [],
            YamlSequenceNode list => list.Children,
            var other => throw Wrong(other, $"{key} should be a list, like [one, two]"),
        };

    private string Scalar(YamlNode value) =>
        value is YamlScalarNode { Style: ScalarStyle.Plain, Value: "null" or "~" } nothing
            ? throw Wrong(value, $"{nothing.Value} means no value; put it in quotes if it is meant as text")
            : (value as YamlScalarNode)?.Value ?? throw Wrong(value, "expected a single value");
}
