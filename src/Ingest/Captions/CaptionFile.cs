using System.Text.Json;
using BrandSafe.Domain;
using BrandSafe.Domain.Videos;
using BrandSafe.Ingest.Downloads;
using BrandSafe.Ingest.Files;
using BrandSafe.Ingest.JsonFiles;

namespace BrandSafe.Ingest.Captions;

internal static class CaptionFile
{
    /// <param name="video">Where it is beyond doubt; otherwise the file's name and contents are asked first.</param>
    public static IEnumerable<FileRecord> Read(PeekStream bytes, Origin origin, VideoId? video)
    {
        var (encoding, guessed) = TextDecoding.Of(bytes, origin);
        var text = encoding.GetString(InputFile.ReadWhole(bytes));
        var parsed = text.Contains(TextDecoding.Undecodable)
            ? throw new InvalidInputException(TextDecoding.Advice)
            : ParsedCaptions.Parse(text);
        var (language, automatic) = CaptionName.LanguageOf(origin.Name);
        var track = parsed.ToTrack(origin.Options.Language ?? language, automatic);
        var named = CaptionName.VideoOf(origin.Name);
        var id = video
            ?? (named is (var sure, true) ? sure : default(VideoId?))
            ?? VideoBeside(origin.Name)
            ?? origin.Options.Video
            ?? parsed.Video
            ?? (
                named is var (word, _) && origin.Options.IsKnown(word)
                    ? word
                    : throw new InvalidInputException("these are captions, but nothing names their video; name it with --video")
            );
        var record =
            track.Cues.Count > 0
                ? new VideoRecord(new VideoObservation(id, origin.When) { Text = new() { Captions = [track] } })
                : throw new InvalidInputException("these captions have no words");
        return guessed is null ? [record] : [guessed, record];
    }

    private static VideoId? VideoBeside(string path)
    {
        var info = new FileInfo(Path.Combine(Path.GetDirectoryName(path) ?? "", CaptionName.StemOf(path) + CaptionName.InfoSuffix));
        try
        {
            using var document = info is { Exists: true, Length: <= InputFile.LargestWhole }
                ? JsonDocument.Parse(File.ReadAllText(info.FullName))
                : null;
            return document is not null && new JsonValue(document.RootElement, "") is var root && InfoJson.IsYouTube(root)
                ? root["id"].Parsed(VideoId.Parse)
                : null;
        }
        catch (Exception error) when (error is JsonException or InvalidInputException)
        {
            return null;
        }
    }
}
