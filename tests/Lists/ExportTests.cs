using BrandSafe.Domain.Lists;
using BrandSafe.Domain.Videos;
using BrandSafe.Projections.Lists;

namespace BrandSafe.Tests.Lists;

public sealed class ExportTests
{
    [Theory]
    [InlineData(ListKind.Inclusion, ExportFormat.Urls, 20_001, new[] { 20_000, 1 })]
    [InlineData(ListKind.Inclusion, ExportFormat.GoogleAds, 20_001, new[] { 20_001, 2 })]
    [InlineData(ListKind.Exclusion, ExportFormat.Urls, 65_000, new[] { 65_000 })]
    [InlineData(ListKind.Inclusion, ExportFormat.Csv, 20_001, new[] { 20_002 })]
    public void An_export_is_split_at_the_platforms_limit(ListKind kind, ExportFormat format, int videos, int[] lines) =>
        Assert.Equal(
            lines,
            ListExporter
                .Export(List(kind, Enumerable.Range(0, videos).Select(number => Given.Id(number).Value)), format)
                .Select(file => file.Content.Count('\n'))
        );

    [Fact]
    public void No_cell_can_run_as_a_formula_and_every_id_stays_whole()
    {
        var list = List(ListKind.Exclusion, ["-abcdefghij", "12345678e90", "abcdefghijk"]);

        Assert.Equal(
            [
                "Campaign,Ad group,Channel ID,Video ID,Criterion Type",
                "\"'=cmd()\",,,https://www.youtube.com/watch?v=-abcdefghij,Campaign negative",
                "\"'=cmd()\",,,https://www.youtube.com/watch?v=12345678e90,Campaign negative",
                "\"'=cmd()\",,,abcdefghijk,Campaign negative",
            ],
            Lines(ExportFormat.GoogleAds)
        );
        Assert.Equal(
            ["Name,Placement Targeting - YouTube Videos - Exclude", "\"'=cmd()\",12345678e90;abcdefghijk;-abcdefghij;"],
            Lines(ExportFormat.Dv360)
        );
        Assert.StartsWith("https://www.youtube.com/watch?v=-abcdefghij,\"'-abcdefghij\",,\"'@SUM(1)\",", Lines(ExportFormat.Csv)[1]);

        string[] Lines(ExportFormat format) =>
            ListExporter.Export(list, format)[0].Content.Split("\r\n", StringSplitOptions.RemoveEmptyEntries);
    }

    private static ListView List(ListKind kind, IEnumerable<string> ids) =>
        new()
        {
            ListId = "list",
            Version = 1,
            GeneratedAt = Given.Noon,
            Advertiser = "acme",
            Kind = kind,
            Of = ListUnit.Videos,
            Campaign = "=cmd()",
            PolicyId = "standard",
            PolicyVersion = 1,
            Archived = false,
            Size = 0,
            Items = [.. ids.Select(id => new ListItem(id, null, VideoId.Parse(id).Url, "@SUM(1)", null, null, null, [], null))],
        };
}
