using System.Text.Json;
using System.Text.RegularExpressions;
using BrandSafe.Domain;
using BrandSafe.Domain.Text;
using BrandSafe.Domain.Videos;
using BrandSafe.Ingest.JsonFiles;

namespace BrandSafe.Ingest.Captions;

/// <summary>YouTube's json3, and the transcripts that youtube-transcript-api, Whisper and their like write.</summary>
internal static partial class JsonCaptions
{
    private static readonly string[] Lists = ["events", "segments", "snippets", "transcript"];

    /// <summary>By the keys of the first object, which a video's record never has.</summary>
    public static bool Recognises(string start) => Opening().IsMatch(start);

    public static ParsedCaptions Parse(string json)
    {
        try
        {
            using var document = JsonDocument.Parse(json, new JsonDocumentOptions { AllowTrailingCommas = true });
            var root = new JsonValue(document.RootElement, "");

            // One tool writes a list of transcripts, even for one video.
            root =
                root.Element is { ValueKind: JsonValueKind.Array }
                && root.Items().ToList() is [{ Element.ValueKind: JsonValueKind.Array } only]
                    ? only
                    : root;
            return root.Element.ValueKind == JsonValueKind.Array ? new(Transcript(root))
                : root["events"].Exists ? Events(root["events"].Items().Where(each => each["segs"].Exists).ToList())
                : new(Transcript(Lists.Select(name => root[name]).FirstOrDefault(list => list.Exists)))
                {
                    Video = root["video_id"].Parsed(VideoId.Parse),
                    Language = (root["language_code"].Text() ?? root["language"].Text()) is { } tag && LanguageCode.IsTag(tag) ? tag : null,
                    Automatic = root["is_generated"].Flag() ?? root["segments"].Exists,
                };
        }
        catch (JsonException error)
        {
            throw new InvalidInputException($"line {error.LineNumber + 1}: not valid JSON: {JsonFile.Cause(error)}");
        }
    }

    private static double? Time(JsonValue value) => value.Number(0, int.MaxValue);

    private static ParsedCaptions Events(List<JsonValue> events) =>
        new(
            events.ConvertAll(each =>
            {
                var start = Time(each["tStartMs"]) ?? 0;
                return ParsedCaptions.Cue(
                    start,
                    start + Time(each["dDurationMs"]),
                    Markup.Tidy(string.Concat(each["segs"].Items().Select(word => word["utf8"].Text())))
                );
            })
        )
        {
            Automatic = events.Exists(each => each["aAppend"].Exists || each["segs"].Items().Any(word => word["acAsrConf"].Exists)),
        };

    private static List<CaptionCue> Transcript(JsonValue list)
    {
        // Tools that say "offset" give seconds or milliseconds. No line is shown for minutes, nor all for a fraction of a second.
        var lines = list.Items().ToList();
        var lengths = lines.Where(line => line["offset"].Exists).Select(line => Time(line["duration"])).OfType<double>().Order().ToList();
        var toMs = lengths.Count > 0 && lengths[lengths.Count / 2] >= 100 ? 1 : 1000;
        return lines.ConvertAll(line =>
        {
            var start = Time(line["start"]) ?? Time(line["offset"]) ?? throw line["start"].Wrong("is missing");
            var end = Time(line["end"]) ?? (start + (Time(line["duration"]) ?? Time(line["dur"])));
            return ParsedCaptions.Cue(start * toMs, end * toMs, Markup.ToText(line["text"].RequiredText()));
        });
    }

    [GeneratedRegex(
        """
            \A( (\[\s*){1,2} \{\s*"(text|start|offset|end|dur|duration)"\s*: (?=[^{}]*"(text|start|offset)"\s*:)
              | \{ \s* ( "(video_id|language|language_code|is_generated|text|task|duration)" \s*:\s* ("(?>[^"\\]+|\\.)*"|[\w.]+) \s*,\s* )*
                  ( "(wireMagic|pens|events|segments|snippets|transcript)"\s*: | "text"\s*:\s*"(?>[^"\\]+|\\.)*\\?\z ) )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Opening();
}
