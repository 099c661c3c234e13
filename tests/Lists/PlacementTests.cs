using System.Text;
using System.Text.Json.Nodes;

namespace BrandSafe.Tests.Lists;

public sealed class PlacementTests(TestNode node) : IClassFixture<TestNode>
{
    private static readonly string[][] Report =
    [
        ["Placement report"],
        ["\"1 March 2026 - 31 March 2026\""],
        ["Placement", "Placement url", "Type", "Campaign", "Impr.", "Currency code", "Cost"],
        ["\"Swans, fed\"", "http://youtube.com/video/test0000001", "YouTube video", "Spring", "\"3,451\"", "EUR", "\"1,000.50\""],
        ["Total: my year", "https://youtu.be/test0000002", "YouTube video", "Spring", "\"1,000\"", "EUR", "400.00"],
        ["Total: my year", "https://youtu.be/test0000002", "YouTube video", "Autumn", "250", "EUR", "100.00"],
        ["Unseen café", "youtube.com/video/test0000009", "YouTube video", "Spring", "299", "EUR", "499.50"],
        ["example.org", "http://example.org", "Site", "Spring", " --", "EUR", " --"],
        ["Total: Placements", " --", " --", " --", "\"5,000\"", "EUR", "\"2,000.00\""],
    ];

    [Theory]
    [InlineData(",", "\n", "utf-8")]
    [InlineData("\t", "\r\n", "utf-16")]
    [InlineData("\t", "\r", "utf-16BE")]
    [InlineData(";", "\r\n", "iso-8859-1")]
    public async Task A_report_is_read_as_people_save_it(string separator, string newline, string encodingName)
    {
        await node.ImportAsync(Given.Video(1, "Feeding the swans"), Given.Video(2, Given.FloorTitle));
        var encoding = Encoding.GetEncoding(encodingName);

        var audit = await AuditAsync([
            .. encoding.GetPreamble(),
            .. encoding.GetBytes(string.Join(newline, Report.Select(row => string.Join(separator, row)))),
        ]);

        Assert.Equal(["allow", "block", "unknown", "not_youtube"], audit["placements"].Column("decision"));
        Assert.Equal(["Feeding the swans", Given.FloorTitle, "", ""], audit["placements"]!.AsArray().Select(each => $"{each!["title"]}"));
        Assert.Equal(
            """{"placements":1,"impressions":1250,"cost":500.00,"impression_share":0.25,"cost_share":0.25}""",
            audit["summary"]!["unsuitable"]!.ToJsonString()
        );
        Assert.Equal("https://www.youtube.com/watch?v=test0000002", Assert.Single(audit["exclusions"]!.AsArray()).Text());
        Assert.Contains("test0000009", (await node.GraphQLAsync("{ wantedVideoIds }")).ToJsonString());
    }

    [Fact]
    public async Task A_pasted_list_keeps_apart_what_is_unknown_and_what_is_unreadable()
    {
        var audit = await AuditAsync(
            "see https://m.youtube.com/shorts/test0000008?si=x\n\nyoutube.com/@someone\n#NAME?\nyoutube.com/watch?v=short"u8.ToArray()
        );

        Assert.Equal(["unknown", "unknown", "invalid", "invalid"], audit["placements"].Column("decision"));
        Assert.Equal(["1", "3", "4", "5"], audit["placements"].Column("line"));
    }

    [Theory]
    [InlineData("url;cost\na.org;1.234,50\nb.org;1.000", "2234.50")]
    [InlineData("url\tCost (USD)\na.org\t$1,234.50\nb.org\t$1,000", "2234.50")]
    [InlineData("Platzierung;Placement-URL;Kosten\nA;a.org;1,50", "1.50")]
    [InlineData("url;cost\na.org;1 234,50 €", "1234.50")]
    public async Task Money_is_read_by_its_columns_own_convention(string report, string total) =>
        Assert.Equal(total, (await AuditAsync(Encoding.UTF8.GetBytes(report)))["summary"]!["total"]!["cost"]!.ToJsonString());

    [Theory]
    [InlineData("url;cost\na.org;1.234", "Line 2: the cost '1.234' could be")]
    [InlineData("url,impr.\na.org,many", "Line 2: 'many' is not a number")]
    [InlineData("url,cost,currency\na.org,1,EUR\nb.org,1,USD", "mixes EUR and USD")]
    [InlineData("url,cost\na.org,$1.00\nb.org,€2.00", "mixes $ and €")]
    [InlineData("url,impr.,cost\na.org,10,1,50", "Line 2 has more cells")]
    [InlineData("PK\u0003\u0004", "workbook")]
    [InlineData(" \n", "no placements")]
    public async Task A_report_that_cannot_be_added_up_is_refused(string report, string cause) =>
        Assert.Contains(cause, (await node.As(TestNode.Key).SendAsync("POST /v1/placements", report)).Body["detail"].Text());

    [Theory]
    [InlineData("account-video-exclusions.txt", "unknown", 819)]
    [InlineData("kids-channels.txt", "unknown", 9129)]
    [InlineData("account-site-exclusions.txt", "not_youtube", 11_588)]
    public async Task Real_exclusion_lists_are_read_whole(string file, string decision, int distinct)
    {
        var summary = (await AuditAsync(await File.ReadAllBytesAsync(Checkout.RealData($"placements/exclusions/{file}"))))["summary"]!;

        Assert.Equal(distinct, summary["total"]!["placements"].Number());
        Assert.InRange(summary[decision]!["placements"].Number(), distinct * 0.99, distinct);
    }

    private Task<JsonNode> AuditAsync(byte[] file) => node.As(TestNode.Key).OkAsync("POST /v1/placements", file);
}
