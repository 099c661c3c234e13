using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Videos;
using BrandSafe.Ingest.Captions;
using BrandSafe.Ingest.Files;
using BrandSafe.Ingest.JsonFiles;

namespace BrandSafe.Ingest.DataApi;

internal static class CommentResource
{
    public static IEnumerable<FileRecord> Thread(JsonValue thread, Origin origin) =>
        thread["replies"]
            ["comments"]
            .Items()
            .Prepend(thread["snippet"]["topLevelComment"])
            .Select(comment => Read(comment, thread["snippet"]["videoId"].Parsed(VideoId.Parse) ?? origin.Options.Video, origin));

    /// <param name="video">For a comment that names none, as a reply does not.</param>
    public static VideoRecord Read(JsonValue comment, VideoId? video, Origin origin)
    {
        var snippet = comment["snippet"];
        var id = snippet["videoId"].Parsed(VideoId.Parse)
            ?? video
            ?? throw comment.Wrong("is a comment that does not name its video; name it with --video");
        var words = new Comment(
            comment["id"].Text(),
            ChannelId.TryParse(snippet["authorChannelId"]["value"].Text() ?? "")?.Value,
            snippet["textOriginal"].Text() ?? Markup.ToText(snippet["textDisplay"].RequiredText()),
            snippet["publishedAt"].Time()
        );
        return new VideoRecord(new VideoObservation(id, origin.When) { Text = new() { Comments = [words] } });
    }

    /// <summary>Joins the comments on each video into one record, oldest first, so that it is judged once.</summary>
    public static IEnumerable<FileRecord> Gathered(IEnumerable<FileRecord> records)
    {
        var comments = records.ToLookup(record =>
            record is VideoRecord { Video: { Text.Comments.Count: 1, Text.Title: null } video } && video.Facts == VideoFacts.Unknown
        );
        return comments[false]
            .Concat(
                comments[true]
                    .Cast<VideoRecord>()
                    .GroupBy(record => record.Video.Id, record => record.Video)
                    .Select(same => new VideoRecord(
                        same.First() with
                        {
                            Text = same.First().Text with
                            {
                                Comments = [.. same.SelectMany(video => video.Text.Comments).OrderBy(comment => comment.PublishedAt)],
                            },
                        }
                    ))
            );
    }
}
