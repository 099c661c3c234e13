using System.CommandLine;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Values;

namespace BrandSafe.Cli.Commands;

/// <summary>The options that searches and lists share.</summary>
internal sealed class FilterOptions
{
    private readonly Option<string[]> segments = new("--segment") { Description = "Only videos in this segment. May be repeated.", HelpName = "NAME" };
    private readonly Option<string[]> languages = new("--language") { Description = "Only videos in this language. May be repeated.", HelpName = "CODE" };
    private readonly Option<string[]> regions = new("--region") { Description = "Where the campaign runs. May be repeated.", HelpName = "CODE" };
    private readonly Option<long?> views = new("--min-views") { Description = "Only videos with this many views or more.", HelpName = "N" };
    private readonly Option<string?> published = new("--published-after") { Description = "Only videos published then or later.", HelpName = "TIME" };

    public IEnumerable<Symbol> All => [segments, languages, regions, views, published];

    public IReadOnlyList<string> Segments(Invocation run) => Split(run.Value(segments));

    public SearchFilters Filters(Invocation run) => new()
    {
        Language = [.. Split(run.Value(languages))],
        Region = [.. Split(run.Value(regions)).Select(Region.Parse)],
        MinViewCount = run.Value(views),
        PublishedAfter = run.Value(published) is { } time ? Times.Parse(time) : null,
    };

    private static List<string> Split(string[]? values) => [.. (values ?? []).SelectMany(value => value.Split(','))];
}
