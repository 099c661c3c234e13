using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Unicode;
using BrandSafe.Domain;
using BrandSafe.Domain.Observations;
using BrandSafe.Ingest.DataApi;
using BrandSafe.Ingest.Files;

namespace BrandSafe.Ingest.JsonFiles;

/// <summary>Reads a file of JSON records.</summary>
internal static class JsonFile
{
    private static readonly JsonDocumentOptions Options = new() { AllowTrailingCommas = true, MaxDepth = 64 };

    public static IEnumerable<FileRecord> Read(string name, PeekStream text, Provenance undated, TimeProvider clock)
    {
        var splitter = new JsonSplitter(text);
        return splitter.LooksLikeJson()
            ? splitter.Split().SelectMany(raw => ReadRecord(name, raw, undated, clock.GetUtcNow()))
            : [new Rejection(name, null, "not a format that can be imported: expected YouTube Data API videos, as JSON or JSON Lines")];
    }

    private static List<FileRecord> ReadRecord(string name, RawRecord raw, Provenance undated, DateTimeOffset now)
    {
        if (raw.TooLarge)
        {
            return [new Rejection(name, raw.Line, $"the record is larger than {JsonSplitter.LargestRecord >> 20} MB")];
        }

        if (!Utf8.IsValid(raw.Bytes.Span))
        {
            return [new Rejection(name, raw.Line, "the text is not valid UTF-8; save the file as UTF-8")];
        }

        try
        {
            using var document = JsonDocument.Parse(raw.Bytes, Options);
            var root = new JsonValue(document.RootElement, "");
            var when = VideoResource.ProvenanceOf(root, undated, now);
            return [.. ListReply.Videos(root).Select(video => ReadVideo(video, when))];
        }
        catch (JsonException error)
        {
            return
            [
                new Rejection(
                    name,
                    raw.Line + error.LineNumber,
                    $"not valid JSON at column {error.BytePositionInLine + 1}: {Cause(error)}"
                ),
            ];
        }
        catch (InvalidInputException error)
        {
            return [new Rejection(name, raw.Line, error.Message)];
        }

        FileRecord ReadVideo(JsonValue video, Provenance when)
        {
            try
            {
                return new VideoRecord(VideoResource.Read(video, when, now));
            }
            catch (InvalidInputException error)
            {
                raw.Bytes.Span.Overlaps(JsonMarshal.GetRawUtf8Value(video.Element), out var offset);
                return new Rejection(name, raw.Line + raw.Bytes.Span[..offset].Count((byte)'\n'), error.Message);
            }
        }
    }

    private static string Cause(JsonException error) =>
        error.Message.Contains("end of data", StringComparison.Ordinal)
        || error.Message.Contains("end of the JSON payload", StringComparison.Ordinal)
            ? "the record is cut short"
            : error.Message.Split(" LineNumber:")[0];
}
