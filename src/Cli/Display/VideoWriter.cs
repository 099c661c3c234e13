using System.Text.Json;
using System.Text.RegularExpressions;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Projections.Exports;

namespace BrandSafe.Cli.Display;

internal enum VideoFormat
{
    Jsonl,
    Csv,
    Markdown,
}

/// <summary>Writes exported videos. In every format, a video's text stays text.</summary>
internal static partial class VideoWriter
{
    private static readonly (string Name, Func<ExportedVideo, object?> Value)[] Columns =
    [
        ("video_id", each => each.Video.VideoId),
        ("url", each => each.Video.Url),
        ("channel_id", each => each.Video.ChannelId),
        ("channel_title", each => each.Video.ChannelTitle),
        ("title", each => each.Video.Title),
        ("description", each => each.Video.Description),
        ("tags", each => each.Video.Tags is { } tags ? JsonSerializer.Serialize(tags, Json.Wire) : null),
        ("published_at", each => each.Video.PublishedAt is { } time ? VerdictDisplay.Time(time) : null),
        ("duration_seconds", each => each.Video.DurationSeconds),
        ("category_id", each => each.Video.CategoryId),
        ("view_count", each => each.Video.ViewCount),
        ("like_count", each => each.Video.LikeCount),
        ("comment_count", each => each.Video.CommentCount),
        ("verdict", each => each.Video.Safety!.Verdict.Code()),
        ("safety_score", each => each.Video.Safety!.SafetyScore),
        .. Garm.Categories.SelectMany(category =>
            new (string, Func<ExportedVideo, object?>)[]
            {
                ($"{category.Code()}_level", each => each.Video.Safety!.Risks[category].Level.Code()),
                ($"{category.Code()}_score", each => each.Video.Safety!.Risks[category].Score),
            }
        ),
        ("detected_language", each => each.Video.Safety!.Language),
        ("topic", each => each.Video.Safety!.Topic),
        ("segments", each => string.Join('|', each.Video.Safety!.Segments.Select(segment => segment.Name))),
        ("entities", each => string.Join('|', each.Features?.Entities.Select(entity => entity.Text) ?? [])),
        ("toxicity", each => each.Features?.Toxicity),
        ("classifier_version", each => each.Video.Safety!.ClassifierVersion),
        ("transcript", each =>
            string.Join('\n', each.Transcript.Where(chunk => chunk.Language == each.Transcript[0].Language).Select(chunk => chunk.Text))
        ),
    ];

    public static void Begin(TextWriter output, VideoFormat format) =>
        output.Write(
            format == VideoFormat.Csv
                ? Spreadsheet.Csv([
                    [.. Columns.Select(column => column.Name)],
                ])
                : ""
        );

    public static void Write(TextWriter output, VideoFormat format, ExportedVideo video) =>
        output.Write(
            format switch
            {
                VideoFormat.Jsonl => Line(video),
                VideoFormat.Csv => Spreadsheet.Csv([
                    [.. Columns.Select(column => $"{column.Value(video)}")],
                ]),
                _ => Markdown(video),
            }
        );

    private static string Line(ExportedVideo exported)
    {
        var record = JsonSerializer.SerializeToNode(exported.Video, Json.Wire)!;
        record["features"] = JsonSerializer.SerializeToNode(exported.Features, Json.Wire);
        record["transcript"] = JsonSerializer.SerializeToNode(exported.Transcript, Json.Wire);
        return record.ToJsonString(Json.Wire) + "\n";
    }

    private static string Markdown(ExportedVideo exported)
    {
        var (video, safety) = (exported.Video, exported.Video.Safety!);
        (string Name, string? Value)[] facts =
        [
            ("Channel", video.ChannelTitle),
            ("Published", video.PublishedAt?.ToString("yyyy-MM-dd", null)),
            ("Views", video.ViewCount?.ToString("N0", null)),
            ("Verdict", $"{safety.Verdict.Code()}, safety {safety.SafetyScore:F2}"),
            (
                "Risks",
                string.Join(
                    ", ",
                    safety.Risks.AtLeast(RiskLevel.Low).Select(category => $"{category.Code()} {safety.Risks[category].Level.Code()}")
                )
            ),
            ("Segments", string.Join(", ", safety.Segments.Select(segment => segment.Name))),
            ("Names", string.Join(", ", exported.Features?.Entities.Select(entity => entity.Text) ?? [])),
            ("Tags", string.Join(", ", video.Tags ?? [])),
        ];
        string[] blocks =
        [
            $"# {Plain(video.Title ?? video.VideoId)}",
            string.Join(
                '\n',
                facts
                    .Where(fact => fact.Value?.Length > 0)
                    .Select(fact => $"- {fact.Name}: {Plain(fact.Value!)}")
                    .Prepend($"- Video: <{video.Url}>")
            ),
            .. (video.Description ?? "").Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Select(Plain),
            .. exported.Transcript.SelectMany(chunk =>
                new[]
                {
                    $"## [{VerdictDisplay.Clock((int)chunk.StartSeconds)}]({video.Url}&t={(int)chunk.StartSeconds}s) "
                        + $"{Plain($"{chunk.Chapter} ({chunk.Language})")}",
                    Plain(chunk.Text),
                }
            ),
        ];
        return string.Concat(blocks.Select(block => $"{block}\n\n"));
    }

    private static string Plain(string text) => Syntax().Replace(text.ReplaceLineEndings(" ").Trim(), @"\$0");

    [GeneratedRegex(@"[\\`*\[\]<>#|~]|(?<!\w)_+|_+(?!\w)|&(?=#?\w+;)|^[-+=]|(?<=^[0-9]+)[.)]")]
    private static partial Regex Syntax();
}
