using System.Text.RegularExpressions;
using BrandSafe.Domain;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Text;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Ingest.DataApi;
using BrandSafe.Ingest.Files;

namespace BrandSafe.Ingest.Tables;

/// <summary>Turns a table's rows into observations. What one cell cannot settle is settled by a sample of the rows.</summary>
internal sealed partial class RowReader
{
    private const string Advice = "say which with --date-order";

    private readonly Columns columns;
    private readonly Origin origin;
    private readonly DateColumn published,
        observed;
    private readonly Column? observedColumn,
        regionColumn;
    private readonly Region? chart;
    private readonly char tagSeparator;
    private readonly HashSet<Column> neverCollected;

    public RowReader(Columns columns, IReadOnlyList<string[]> sample, Origin origin)
    {
        (this.columns, this.origin) = (columns, origin);
        var trending = columns.IsTrending || Path.GetFileName(origin.Name).Contains("trending", StringComparison.OrdinalIgnoreCase);
        observedColumn = ObservedColumn(sample);
        published = new DateColumn(Values(Column.PublishedAt), origin.Now, origin.Options.DateOrder, usual: null, Advice);
        observed = new DateColumn(
            observedColumn is { } column ? Values(column) : [],
            origin.Now,
            origin.Options.DateOrder,
            trending ? DateOrder.Ydm : null,
            Advice
        );
        regionColumn =
            columns.Has(Column.Region) ? Column.Region
            : trending || columns.Has(Column.ViewShare) ? Column.SomeCountry
            : null;
        chart = trending ? Region.TryParse(RegionInName().Match(Path.GetFileName(origin.Name)).Value) : null;
        tagSeparator = "|,;".MaxBy(mark => Values(Column.Tags).Count(cell => cell.Contains(mark)));

        // Scrapers fill these with false when they did not ask, and a wrong false would lift a block.
        neverCollected =
        [
            .. new[] { Column.MadeForKids, Column.AgeRestricted }.Where(flag =>
                !Values(flag).Any(cell => cell.ToLowerInvariant() is "true" or "1" or "yes")
            ),
        ];

        IEnumerable<string> Values(Column of) => sample.Select(row => columns.Cell(row, of).Trim());
    }

    public Notice? Notice { get; private set; }

    public VideoObservation Read(string[] row)
    {
        var id = Value(row, Column.VideoId, Cells.Video) ?? throw new InvalidInputException($"{columns.NameOf(Column.VideoId)} is empty");
        var when = observedColumn is { } column ? origin.SeenAt(Value(row, column, observed.Read), columns.NameOf(column)) : origin.When;
        var (facts, share) = (Facts(row), Value(row, Column.ViewShare, Cells.Share));
        var region = (regionColumn is { } place ? Value(row, place, Region.Parse) : null) ?? chart;
        var text = new VideoText
        {
            Title = Text(row, Column.Title),
            Description = Text(row, Column.Description),
            ChannelTitle = Text(row, Column.ChannelTitle),
            Tags = Text(row, Column.Tags) is { } tags ? Cells.Tags(tags.Trim(), tagSeparator) : null,
        };
        return new VideoObservation(id, when)
        {
            Facts = facts,
            Text = text,
            Counts = new Engagement(
                Value(row, Column.Views, Cells.Count),
                Count(row, Column.Likes, Column.RatingsDisabled),
                Count(row, Column.Dislikes, Column.RatingsDisabled),
                Count(row, Column.Comments, Column.CommentsDisabled)
            ),
            Uploader = (facts.ChannelId, Value(row, Column.ChannelCountry, Region.Parse)) is ({ } channel, { } country)
                ? new ChannelObservation(channel, when, text.ChannelTitle) { Facts = new() { Country = country } }
                : null,
            Trend =
                region is not null && !columns.Has(Column.ViewShare)
                    ? new VideoTrended(
                        when,
                        region.Value,
                        (int?)Value(row, Column.Rank, cell => Cells.Count(cell).Within(0, 100_000, "rank"))
                    )
                    : null,
            ViewShare = share is null
                ? null
                : new ViewShareObserved(when, region ?? throw new InvalidInputException("a share of views needs a region"), share.Value),
        };
    }

    // As in 20.14.09_US_videos.csv and USvideos.csv.
    [GeneratedRegex("(?<![A-Za-z])[A-Z]{2}(?=_|videos)")]
    private static partial Regex RegionInName();

    // A bare "date" is when the counts were seen, if it cannot well be when the video was published.
    private Column? ObservedColumn(IReadOnlyList<string[]> sample)
    {
        var dates = sample
            .Select(row => (Video: columns.Cell(row, Column.VideoId), Date: columns.Cell(row, Column.SomeDate).Trim()))
            .Distinct()
            .ToList();
        if (
            !columns.Has(Column.SomeDate)
            || (columns.Has(Column.ObservedAt) && !columns.KeyOf(Column.ObservedAt).Contains("trending", StringComparison.Ordinal))
        )
        {
            return columns.Has(Column.ObservedAt) ? Column.ObservedAt : null;
        }

        var doubt =
            dates.Exists(each => DateColumn.LacksYear(each.Date)) ? "has no year"
            : columns.Has(Column.PublishedAt) || !columns.Has(Column.Title) || dates.DistinctBy(each => each.Video).Count() < dates.Count
                ? null
            : "could be when a video was published or when it was seen; name it published_at or observed_at";
        Notice = doubt is null
            ? null
            : new Notice(
                origin.Name,
                $"the column {InvalidInputException.Quote(columns.NameOf(Column.SomeDate))} is not used, since it {doubt}"
            );
        return doubt is null ? Column.SomeDate
            : columns.Has(Column.ObservedAt) ? Column.ObservedAt
            : null;
    }

    private VideoFacts Facts(string[] row) =>
        new()
        {
            ChannelId = Handle.TryParse(columns.Cell(row, Column.ChannelId)) is null ? Value(row, Column.ChannelId, ChannelId.Parse) : null,
            PublishedAt = Value(row, Column.PublishedAt, published.Read)?.ToMicroseconds(),
            CategoryId = WholeNumber.TryParse(columns.Cell(row, Column.Category).Trim()) is < 10_000 and var number
                ? (int)number
                : Categories.IdOf(columns.Cell(row, Column.Category)),
            DurationSeconds = Value(row, Column.Duration, Cells.Seconds) is > 0 and var seconds ? seconds : null,
            DefaultLanguage = Language(row, Column.DefaultLanguage),
            AudioLanguage = Language(row, Column.AudioLanguage),
            Live = Value(row, Column.Live, cell =>
                Json.FromCode<LiveStatus>(cell) ?? (Cells.Flag(cell) ? LiveStatus.Live : LiveStatus.None)
            ),
            HasCaptions = Value(row, Column.HasCaptions, Cells.Flag),
            LicensedContent = Value(row, Column.Licensed, Cells.Flag),
            MadeForKids = Restriction(row, Column.MadeForKids),
            AgeRestricted = Restriction(row, Column.AgeRestricted),
        };

    private bool? Restriction(string[] row, Column column) =>
        Value(row, column, Cells.Flag) is var flag && flag == false && neverCollected.Contains(column) ? null : flag;

    private long? Count(string[] row, Column column, Column hidden) =>
        Value(row, hidden, Cells.Flag) == true ? null : Value(row, column, Cells.Count);

    // Tables also have "English" here, which the classifier does not need.
    private string? Language(string[] row, Column column) =>
        columns.Cell(row, column).Trim() is var tag && !Cells.IsEmpty(tag) && LanguageCode.IsTag(tag) ? tag : null;

    private string? Text(string[] row, Column column) =>
        columns.Cell(row, column) is var cell && cell.Trim().Length > 0 ? Named(column, () => Cells.Text(cell)) : null;

    private T? Value<T>(string[] row, Column column, Func<string, T> read)
        where T : struct => columns.Cell(row, column).Trim() is var cell && !Cells.IsEmpty(cell) ? Named(column, () => read(cell)) : null;

    private T Named<T>(Column column, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidInputException error)
        {
            throw new InvalidInputException($"{columns.NameOf(column)}: {error.Message}");
        }
    }
}
