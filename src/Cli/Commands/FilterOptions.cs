using System.CommandLine;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Values;

namespace BrandSafe.Cli.Commands;

/// <summary>The options that searches and lists share. The query language has ranges for the rest.</summary>
internal sealed class FilterOptions
{
    private readonly Option<string[]> segments = Repeatable("--segment", "NAME", "Only videos in this segment.");
    private readonly Option<string[]> languages = Repeatable("--language", "CODE", "Only videos in this language.");
    private readonly Option<string[]> regions = Repeatable("--region", "CODE", "Where the campaign runs.");
    private readonly Option<string[]> channels = Repeatable("--channel", "ID", "Only videos of this channel.");
    private readonly Option<long?> views = new("--min-views") { Description = "Only videos with this many views or more.", HelpName = "N" };
    private readonly Option<string?> published = new("--published-after")
    {
        Description = "Only videos published then or later.",
        HelpName = "TIME",
    };

    private readonly Option<string[]> countries = Repeatable("--channel-country", "CODE", "Only videos of this country's channels.");

    public IEnumerable<Symbol> All => [segments, languages, regions, countries, channels, views, published];

    public static Option<string[]> Repeatable(string name, string valueName, string description) =>
        new(name) { Description = $"{description} May be repeated.", HelpName = valueName };

    public IReadOnlyList<string> Segments(Invocation run) => Split(run.Value(segments));

    public SearchFilters Filters(Invocation run) =>
        new()
        {
            Language = [.. Split(run.Value(languages))],
            Region = [.. Split(run.Value(regions)).Select(Region.Parse)],
            ChannelIds = [.. Split(run.Value(channels)).Select(ChannelId.Parse)],
            ChannelCountry = [.. Split(run.Value(countries)).Select(Region.Parse)],
            MinViewCount = run.Value(views),
            PublishedAfter = run.Value(published) is { } time ? Times.Parse(time) : null,
        };

    private static List<string> Split(string[]? values) => [.. (values ?? []).SelectMany(value => value.Split(','))];
}
