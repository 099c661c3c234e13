using BrandSafe.Domain.Text;

namespace BrandSafe.Ingest.Tables;

internal enum Column
{
    VideoId,
    Title,
    Description,
    Tags,
    ChannelId,
    ChannelTitle,
    ChannelCountry,
    PublishedAt,
    ObservedAt,

    /// <summary>A time whose name does not say what happened then.</summary>
    SomeDate,
    Category,
    Duration,
    Views,
    Likes,
    Dislikes,
    Comments,
    RatingsDisabled,
    CommentsDisabled,
    DefaultLanguage,
    AudioLanguage,
    Live,
    HasCaptions,
    Licensed,
    MadeForKids,
    AgeRestricted,
    Region,

    /// <summary>The chart's in a trending table; elsewhere it could be the channel's.</summary>
    SomeCountry,
    Rank,
    ViewShare,
}

/// <summary>Which cell of a row holds what, by the header's names.</summary>
internal sealed class Columns
{
    /// <summary>Without case, spaces or punctuation; the likeliest first.</summary>
    private static readonly Dictionary<Column, string[]> Names = new Dictionary<Column, string>
    {
        [Column.VideoId] = "videoid youtubeid ytid idvideoid id videourl url webpageurl videolink link video content",
        [Column.Title] = "title videotitle",
        [Column.Description] = "description videodescription",
        [Column.Tags] = "tags videotags keywords",
        [Column.ChannelId] = "channelid videochannelid channelurl",
        [Column.ChannelTitle] = "channeltitle channelname channel uploader author",
        [Column.ChannelCountry] = "channelcountry",
        [Column.PublishedAt] =
            "publishedat publishtime publishedtime publishdate publisheddate published videopublishedat videopublishtime uploaddate "
            + "uploadedat",
        [Column.ObservedAt] =
            "observedat fetchedat collectedat scrapedat crawledat retrievedat snapshottime snapshotdate trendingdate videotrendingdate",
        [Column.SomeDate] = "timestamp datetime date day",
        [Column.Category] = "categoryid videocategoryid category categoryname categories",
        [Column.Duration] = "durationseconds duration videoduration lengthseconds durationraw length",
        [Column.Views] = "viewcount views videoviewcount videoviews",
        [Column.Likes] = "likecount likes videolikecount",
        [Column.Dislikes] = "dislikecount dislikes",
        [Column.Comments] = "commentcount commenttotal commentscount videocommentcount comments",
        [Column.RatingsDisabled] = "ratingsdisabled ratingdisabled ratingdisable",
        [Column.CommentsDisabled] = "commentsdisabled commentdisabled commentdisable",
        [Column.DefaultLanguage] = "defaultlanguage",
        [Column.AudioLanguage] = "audiolanguage defaultaudiolanguage language",
        [Column.Live] = "livebroadcastcontent islive live",
        [Column.HasCaptions] = "captionavailable hascaptions caption",
        [Column.Licensed] = "licensedcontent",
        [Column.MadeForKids] = "madeforkids",
        [Column.AgeRestricted] = "agerestricted",
        [Column.Region] = "trendingregion trendingcountry videotrendingcountry region regioncode",
        [Column.SomeCountry] = "country countrycode geography",
        [Column.Rank] = "rank dailyrank trendingrank",
        [Column.ViewShare] = "viewshare shareofviews",
    }.ToDictionary(pair => pair.Key, pair => pair.Value.Split(' '));

    private readonly List<string> keys;
    private readonly Dictionary<Column, int> places = [];

    private Columns(string[] header)
    {
        (Header, keys) = (header, [.. header.Select(Key)]);
        foreach (var (column, names) in Names)
        {
            if (names.Select(name => keys.IndexOf(name)).FirstOrDefault(place => place >= 0, -1) is >= 0 and var place)
            {
                places[column] = place;
            }
        }
    }

    public string[] Header { get; }

    public int Count => places.Count;

    public bool IsTrending => Has(Column.Rank) || keys.Exists(key => key.Contains("trending", StringComparison.Ordinal));

    /// <summary>Null unless the row names the video's id and something else about it.</summary>
    public static Columns? Of(string[] row) => new Columns(row) is { Count: > 1 } columns && columns.Has(Column.VideoId) ? columns : null;

    public bool Has(Column column) => places.ContainsKey(column);

    public string NameOf(Column column) => Header[places[column]].Trim();

    public string KeyOf(Column column) => keys[places[column]];

    /// <summary>As it stands; empty if the table or the row has no such cell.</summary>
    public string Cell(string[] row, Column column) => places.TryGetValue(column, out var place) && place < row.Length ? row[place] : "";

    /// <summary>Files that were joined together have their header more than once.</summary>
    public bool IsHeader(string[] row) => Key(Cell(row, Column.VideoId)) == KeyOf(Column.VideoId);

    /// <summary>A column that is used, and whose name stands twice.</summary>
    public string? Doubled() => places.Keys.Where(column => keys.Count(key => key == KeyOf(column)) > 1).Select(NameOf).FirstOrDefault();

    // A flattened API reply has "snippet.title".
    private static string Key(string name) =>
        Folding.FoldWord(
            name.Split('.', 2) is ["snippet" or "statistics" or "contentDetails" or "status", var rest] ? rest
            : name.Length > 100 ? ""
            : name
        );
}
