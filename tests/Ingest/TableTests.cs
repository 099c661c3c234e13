using System.IO.Compression;
using System.Text;
using BrandSafe.Domain.Values;
using BrandSafe.Ingest.Files;
using MiniExcelLibs;
using Parquet.Serialization;

namespace BrandSafe.Tests.Ingest;

public sealed class TableTests : Reading
{
    private const string Clean =
        "video_id,title,published_at,views,tags\n-aaaaaaaaaa,\"Café, \"\"live\"\"\",2024-02-01,1234,one|two\n"
        + "bbbbbbbbbbb,Two,2024-02-13,,[none]\n";

    public static TheoryData<string, string> Variants =>
        new()
        {
            { Clean, "utf-8" },
            { Clean.Replace("\n", "\r\n"), "windows-1252" },
            {
                "Report\n\n Video ID \tTITLE\tPublish Date\tView Count\tTags\n'-aaaaaaaaaa\t\"Café, \"\"live\"\"\"\t1 Feb "
                    + "2024\t1,234\tone, two\n\t\t\t\t\nbbbbbbbbbbb\tTwo\tFebruary 13th, 2024\tN/A\t[none]\nTotal\t\t\t1,234\t\n",
                "utf-16"
            },
            {
                "sep=;\nurl;title;publishedAt;viewCount;tags;\nhttps://youtu.be/-aaaaaaaaaa;\"Café, "
                    + "\"\"live\"\"\";01.02.2024;1.234;['one', \"two\"];\nbbbbbbbbbbb;Two;13.02.2024;;[];",
                "utf-8"
            },
            { Clean.Replace("2024-02-01", "2/1/24 12:00 AM").Replace("2024-02-13", "2/13/24 12:00 AM").Replace("1234", "1234.0"), "utf-8" },
            {
                Clean
                    .Replace("2024-02-01", "01/02/2024")
                    .Replace("2024-02-13", "13/02/2024")
                    .Replace("\nbbb", "\nvideo_id,title,published_at,views,tags\nbbb"),
                "utf-8"
            },
            { Clean.Replace("2024-02-01", "45323").Replace("2024-02-13", "1707782400"), "utf-8" },
            {
                """{"video_id": "-aaaaaaaaaa", "title": "Café, \"live\"", "published_at": "20240201", "views": 1234, "tags": ["one", "two"]}"""
                    + "\n"
                    + """{"video_id": "bbbbbbbbbbb", "title": "Two", "published_at": "2024-02-13", "tags": []}""",
                "utf-8"
            },
        };

    [Theory]
    [MemberData(nameof(Variants))]
    public void A_table_as_people_save_it_reads_as_the_clean_one(string text, string encoding) =>
        AssertClean(Read(ImportOptions.EncodingNamed(encoding).GetBytes(text)));

    [Fact]
    public async Task Workbooks_and_parquet_read_the_same_and_survive_damage()
    {
        using var workbook = new MemoryStream();
        using var parquet = new MemoryStream();
        TypedRow[] rows =
        [
            new()
            {
                VideoId = "-aaaaaaaaaa",
                Title = "Café, \"live\"",
                PublishedAt = new(2024, 2, 1),
                Views = 1234,
                Tags = ["one", "two"],
            },
            new()
            {
                VideoId = "bbbbbbbbbbb",
                Title = "Two",
                PublishedAt = new(2024, 2, 13),
            },
        ];
        var sheet = rows.Select(row => new
        {
            row.VideoId,
            row.Title,
            row.PublishedAt,
            row.Views,
            Tags = row.Tags.Count > 0 ? "one|two" : "[none]",
        });
        await workbook.SaveAsAsync(new Dictionary<string, object> { ["Notes"] = new[] { new { Note = "hello" } }, ["Videos"] = sheet });
        await ParquetSerializer.SerializeAsync(rows, parquet);

        AssertClean(Read(workbook.ToArray()));
        AssertClean(Read(parquet.ToArray()));
        Assert.Contains("damaged", Cause(Read(parquet.ToArray()[..^9])));
        Assert.Contains("damaged", Cause(Read(workbook.ToArray()[..^30])));
        Fuzz(Encoding.UTF8.GetBytes(Clean), 1500);
    }

    [Theory]
    [InlineData("#NAME?,x,,", "taken it for a formula")]
    [InlineData("1.23457E+10,x,,", "taken it for a number")]
    [InlineData("aaaaaaaaaa,x,,", "dropped a dash")]
    [InlineData("aaaaaaaaaaa,x,,1.23E+06", "rounded by a spreadsheet")]
    [InlineData("aaaaaaaaaaa,x,,12.5", "not a count")]
    [InlineData("aaaaaaaaaaa,x,01/02/2024,", "could be 2024-02-01 or 2024-01-02; say which with --date-order")]
    [InlineData("aaaaaaaaaaa,x,March,", "not a time")]
    [InlineData("aaaaaaaaaaa,x,,1,234", "more cells than the header")]
    [InlineData("aaaaaaaaaaa,\"x,,\nccccccccccc,y,,", "never closed")]
    public void What_cannot_be_read_for_sure_is_rejected_with_its_line_and_cause(string row, string cause)
    {
        var records = Read($"video_id,title,published_at,views\nbbbbbbbbbbb,\"two\nlines\",,\n{row}\n");

        Assert.Equal((1, 4L), (records.OfType<VideoRecord>().Count(), records.OfType<Rejection>().Single().Line!.Value));
        Assert.Contains(cause, Cause(records));
    }

    [Fact]
    public void The_user_settles_a_date_order_or_a_code_page()
    {
        var polish = ImportOptions.EncodingNamed("cp1250");
        var bytes = polish.GetBytes("id,title,published\naaaaaaaaaaa,Łódź,01/02/2024\n");

        var video = Assert.Single(Videos(Read(bytes, options: new() { DateOrder = DateOrder.Mdy, Encoding = polish })));

        Assert.Equal(("Łódź", Times.Parse("2024-01-02")), (video.Text.Title, video.Facts.PublishedAt!.Value));
        Assert.Empty(Videos(Read(Clean))[1].Text.Tags!);
        Assert.Contains("--encoding", Read(bytes).OfType<Notice>().Single().Text);
    }

    [Fact]
    public void Bombs_and_endless_rows_are_refused()
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(Encoding.UTF8.GetBytes($"{Given.Resource("aaaaaaaaaaa", "One")}\n{{}}\n"));
            gzip.Write(Encoding.UTF8.GetBytes(new string(' ', 100 << 20)));
        }

        Assert.Contains("200 times its size", Read(packed.ToArray()).OfType<Rejection>().Last().Cause);
        Assert.Contains("longer than 4 MB", Cause(Read($"video_id,title\naaaaaaaaaaa,\"{new string('x', 5 << 20)}")));
    }

    [Theory]
    [InlineData("tables/18.01.11_US_videos.csv", 200, "U68MJz9DrI4 2018-11-01T00:00 US 673533 91342 8204 10 officialguccimane")]
    [InlineData("tables/20.14.09_US_videos.csv", 200, "TYUf6r68CPg 2020-09-14T00:00 US 411598 4339 990 17 beIN SPORTS")]
    [InlineData("tables/2020.06.06_US_videos.csv", 2400, "JUnc3kl0DcA 2020-06-06T11:10 US 542041 52863 4088 10 meek mill")]
    [InlineData("tables/trending_US_2026-08-22.csv", 50, "ozsKU77OWpE 2026-08-22T01:58 US 300749 39590 952 24 epic rap battles of history")]
    [InlineData("tables/USvideos.csv", 7992, "XpVt6Z1Gjjo   4394029 320053 46245 24 logan paul vlog")]
    [InlineData("corpus/engagement.csv.gz", 202_967, "--5UZTZg0Aw 2026-04-17T03:51 ES 17872 2556 170  ")]
    public void Every_real_table_is_read(string file, int rows, string first)
    {
        var videos = Videos(ReadPath(Checkout.RealData(file)));
        var (one, counts) = (videos[0], videos[0].Counts);

        Assert.Equal(
            (rows, first),
            (
                videos.Count,
                $"{one.Id} {(one.Provenance.Dated ? $"{one.Provenance.ObservedAt:yyyy-MM-dd'T'HH:mm}" : "")} {one.Trend?.Region} "
                    + $"{counts.Views} {counts.Likes} {counts.Comments} {one.Facts.CategoryId} {one.Text.Tags?[0]}"
            )
        );
        Assert.All(videos, video => Assert.Null(video.Facts.MadeForKids));
    }

    private static void AssertClean(List<FileRecord> records) =>
        Assert.Equal(
            ["-aaaaaaaaaa Café, \"live\" 2024-02-01T00:00:00 1234 [one, two]", "bbbbbbbbbbb Two 2024-02-13T00:00:00  []"],
            Videos(records)
                .Select(video => $"{video.Id} {video.Text.Title} {video.Facts.PublishedAt:s} {video.Counts.Views} {video.Text.Tags ?? []}")
        );

    private sealed class TypedRow
    {
        public string? VideoId { get; set; }

        public string? Title { get; set; }

        public DateTime PublishedAt { get; set; }

        public double? Views { get; set; }

        public List<string> Tags { get; set; } = [];
    }
}
