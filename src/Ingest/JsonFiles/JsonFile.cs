using System.Runtime.InteropServices;
using System.Text.Json;
using BrandSafe.Domain;
using BrandSafe.Ingest.DataApi;
using BrandSafe.Ingest.Downloads;
using BrandSafe.Ingest.Files;
using BrandSafe.Ingest.Tables;

namespace BrandSafe.Ingest.JsonFiles;

/// <summary>Reads a file of JSON records.</summary>
internal static class JsonFile
{
    private static readonly JsonDocumentOptions Options = new() { AllowTrailingCommas = true, MaxDepth = 64 };

    public static IEnumerable<FileRecord> Read(PeekStream text, Origin origin) =>
        new JsonSplitter(text).Split().SelectMany(raw => ReadRecord(raw, origin));

    public static List<FileRecord> ReadRecord(RawRecord raw, Origin origin)
    {
        if (raw.TooLarge)
        {
            return [new Rejection(origin.Name, raw.Line, $"the record is larger than {JsonSplitter.LargestRecord >> 20} MB")];
        }

        if (!System.Text.Unicode.Utf8.IsValid(raw.Bytes.Span))
        {
            return [Reject(raw.Line, raw.Bytes.Span, TextDecoding.Advice)];
        }

        try
        {
            using var document = JsonDocument.Parse(raw.Bytes, Options);
            var root = new JsonValue(document.RootElement, "");
            return Guard(root, () => Dispatch(root, origin, Guard));
        }
        catch (JsonException error)
        {
            return
            [
                Reject(
                    raw.Line + error.LineNumber,
                    raw.Bytes.Span,
                    $"not valid JSON at column {error.BytePositionInLine + 1}: {Cause(error)}"
                ),
            ];
        }

        List<FileRecord> Guard(JsonValue part, Func<IEnumerable<FileRecord>> read)
        {
            try
            {
                return [.. read()];
            }
            catch (InvalidInputException error)
            {
                var bytes = JsonMarshal.GetRawUtf8Value(part.Element);
                raw.Bytes.Span.Overlaps(bytes, out var offset);
                return [Reject(raw.Line + raw.Bytes.Span[..offset].Count((byte)'\n'), bytes, error.Message)];
            }
        }

        Rejection Reject(long? line, ReadOnlySpan<byte> record, string cause)
        {
            var oneLine = record.ToArray().Select(each => each is (byte)'\n' or (byte)'\r' ? (byte)' ' : each);
            return new Rejection(origin.Name, line, cause) { Kept = new KeptRecord(null, [.. oneLine, (byte)'\n']) };
        }
    }

    public static string Cause(JsonException error) =>
        error.Message.Contains("end of data", StringComparison.Ordinal)
        || error.Message.Contains("end of the JSON payload", StringComparison.Ordinal)
            ? "the record is cut short"
            : error.Message.Split(" LineNumber:")[0];

    private static IEnumerable<FileRecord> Dispatch(JsonValue record, Origin origin, PartGuard guard) =>
        record["snippet"].Exists ? ApiReply.Read(record, origin, guard)
        : InfoJson.Recognises(record) ? InfoJson.Read(record, origin, guard)
        : PlayerResponse.Recognises(record) ? [PlayerResponse.Read(record, origin)]
        : record["video_id"].Exists || record["videoId"].Exists ? TableFile.ReadFlat(record, origin)
        : ApiReply.Read(record, origin, guard);
}

/// <summary>Reads one part of a record, so that a mistake in it rejects only that part.</summary>
internal delegate List<FileRecord> PartGuard(JsonValue part, Func<IEnumerable<FileRecord>> read);
