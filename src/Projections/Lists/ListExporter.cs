using System.Globalization;
using BrandSafe.Domain.Lists;
using BrandSafe.Domain.Values;
using BrandSafe.Projections.Exports;

namespace BrandSafe.Projections.Lists;

/// <summary>A form in which a list can be exported.</summary>
public enum ExportFormat
{
    /// <summary>One URL a line.</summary>
    Urls,

    /// <summary>A table for people, with titles and reasons.</summary>
    Csv,

    /// <summary>A CSV file for Google Ads Editor.</summary>
    GoogleAds,

    /// <summary>The ad-group columns of a Display and Video 360 structured data file.</summary>
    Dv360,
}

/// <summary>One file of an export.</summary>
/// <param name="Name">A name to save it under.</param>
/// <param name="Content">Its text.</param>
public sealed record ExportFile(string Name, string Content);

/// <summary>Writes a list for an ad platform, in as many files as its limits need. No cell can run as a formula.</summary>
public static class ListExporter
{
    private const int MostPerAdGroup = 20_000;

    /// <param name="list">With its items.</param>
    public static List<ExportFile> Export(ListView list, ExportFormat format)
    {
        var most =
            format == ExportFormat.Csv ? int.MaxValue
            : list.Kind == ListKind.Inclusion ? MostPerAdGroup
            : ListService.Longest;
        var parts = list.Items!.Chunk(most).DefaultIfEmpty([]).ToList();
        return
        [
            .. parts.Select(
                (items, index) =>
                {
                    var part = parts.Count > 1 ? $"-{index + 1}" : "";
                    var name = $"{list.ListId}-v{list.Version}-{format.Code()}{part}.{(format == ExportFormat.Urls ? "txt" : "csv")}";
                    return new ExportFile(
                        name,
                        format switch
                        {
                            ExportFormat.Urls => string.Concat(items.Select(item => $"{item.Url}\n")),
                            ExportFormat.Csv => Table(items),
                            ExportFormat.GoogleAds => Editor(list, items, $"BrandSafe placements{part}"),
                            _ => StructuredData(list, items, $"{list.Campaign ?? "BrandSafe placements"}{part}"),
                        }
                    );
                }
            ),
        ];
    }

    private static string Table(ListItem[] items) =>
        Csv(
            [
                "url",
                "video_id",
                "channel_id",
                "title",
                "channel_title",
                "view_count",
                "verdict",
                "known_videos",
                "unsuitable_share",
                "evidence",
                "reasons",
            ],
            items.Select(item =>
                new[]
                {
                    item.Url,
                    item.VideoId,
                    item.ChannelId,
                    item.Title,
                    item.ChannelTitle,
                    $"{item.ViewCount}",
                    item.Verdict?.Code(),
                    $"{item.Catalogue?.Videos}",
                    item.Catalogue?.UnsuitableShare.ToString(CultureInfo.InvariantCulture),
                    item.Catalogue?.Evidence.Code(),
                    string.Join("; and ", item.Reasons.Select(reason => reason.Message)),
                }
            )
        );

    private static string Editor(ListView list, ListItem[] items, string adGroup) =>
        Csv(
            ["Campaign", "Ad group", "Channel ID", "Video ID", "Criterion Type"],
            items.Select(item =>
                new[]
                {
                    list.Campaign,
                    list.Kind == ListKind.Inclusion ? adGroup : null,
                    item.VideoId is null ? item.ChannelId : null,
                    item.VideoId is { } id && WouldBeMangled(id) ? item.Url : item.VideoId,
                    list.Kind == ListKind.Inclusion ? null : "Campaign negative",
                }
            )
        );

    // The ids share one cell, so only the first can be taken for a formula; one that cannot goes first.
    private static string StructuredData(ListView list, ListItem[] items, string adGroup)
    {
        var ids = string.Concat(items.Select(item => item.VideoId ?? item.ChannelId!).OrderBy(id => id[0] == '-').Select(id => $"{id};"));
        var column = $"Placement Targeting - YouTube {list.Of} - {(list.Kind == ListKind.Inclusion ? "Include" : "Exclude")}";
        return Csv(
            ["Name", column],
            [
                [adGroup, ids.StartsWith('-') ? $" {ids}" : ids],
            ]
        );
    }

    // A spreadsheet reads "-abc" as a formula and "12345678e90" as a number. An apostrophe would change the id; its URL keeps it whole.
    private static bool WouldBeMangled(string id) =>
        id[0] == '-' || (char.IsAsciiDigit(id[0]) && double.TryParse(id, CultureInfo.InvariantCulture, out _));

    private static string Csv(string?[] header, IEnumerable<string?[]> rows) => Spreadsheet.Csv(rows.Prepend(header));
}
