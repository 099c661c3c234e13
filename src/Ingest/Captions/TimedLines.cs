using System.Globalization;
using System.Text.RegularExpressions;
using BrandSafe.Domain;
using BrandSafe.Domain.Text;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Ingest.Captions;

/// <summary>WebVTT, SRT and SBV: a line of times, and then the cue's lines.</summary>
internal static partial class TimedLines
{
    private const string Time = @"(?:[0-9]{1,3}:)?[0-9]{1,2}:[0-9]{2}(?:[.,][0-9]{1,3})?";

    public static bool Recognises(string start) =>
        start.StartsWith("WEBVTT", StringComparison.OrdinalIgnoreCase)
        || Lines(start).Where(line => line.Trim().Length > 0).Take(4).Any(Timing().IsMatch);

    public static ParsedCaptions Parse(string text)
    {
        var lines = Lines(text.TrimStart('\uFEFF'));
        var timings = Enumerable.Range(0, lines.Length).Where(at => Timing().IsMatch(lines[at])).ToList();
        if (Array.FindIndex(lines, line => BrokenTiming().IsMatch(line) && !Timing().IsMatch(line)) is >= 0 and var broken)
        {
            throw new InvalidInputException($"line {broken + 1}: {InvalidInputException.Quote(lines[broken])} is not a cue's times");
        }

        var header = lines[..timings.FirstOrDefault(lines.Length)]
            .Select(line => line.Split(':', 2, StringSplitOptions.TrimEntries))
            .Where(pair => pair.Length == 2)
            .ToList();
        var cues = timings.Select((at, index) => Screen(lines, at, index + 1 < timings.Count ? timings[index + 1] : null)).ToList();
        var rolls = RollingCaptions.Rolls(cues);
        return new ParsedCaptions(
            rolls ? RollingCaptions.Unroll(cues) : cues.Select(cue => cue.Times with { Text = string.Join(' ', cue.Lines) })
        )
        {
            Language = Header("Language") is { } tag && LanguageCode.IsTag(tag) ? tag : null,
            Video = VideoId.TryParse(Header("Video") ?? ""),
            Automatic = rolls,
        };

        string? Header(string name) => header.Find(pair => pair[0].Equals(name, StringComparison.OrdinalIgnoreCase))?[1];
    }

    private static string[] Lines(string text) => text.Replace("\r\n", "\n").Split('\n', '\r');

    // A cue runs to the next one, and not to the first empty line: editors and converters leave those inside cues.
    private static Screen Screen(string[] lines, int at, int? next)
    {
        var body = lines[(at + 1)..(next ?? lines.Length)].ToList();
        if (next is not null && lines[at].Contains("-->") && body is [.., var name] && name.Trim().Length > 0 && IsName(body))
        {
            body.RemoveAt(body.Count - 1);
        }

        var note = Enumerable
            .Range(1, Math.Max(0, body.Count - 1))
            .FirstOrDefault(i => body[i - 1].Length == 0 && Comment().IsMatch(body[i]), body.Count);
        var times = Timing().Match(lines[at]);
        return new Screen(
            ParsedCaptions.Cue(Milliseconds(times.Groups[1].Value), Milliseconds(times.Groups[2].Value), ""),
            [.. body.Take(note).Select(Markup.ToText).Where(line => line.Length > 0)]
        );

        static bool IsName(List<string> body) =>
            body[^1].Trim().All(char.IsAsciiDigit)
            || (body.Count > 2 && body[^2].Trim().Length == 0 && body[..^2].Exists(line => line.Length > 0));
    }

    private static double Milliseconds(string time) =>
        time.Replace(',', '.').Split(':').Aggregate(0.0, (sum, part) => (sum * 60) + double.Parse(part, CultureInfo.InvariantCulture))
        * 1000;

    [GeneratedRegex($@"^\s*({Time})\s*(?:-->|,(?=[^ ]*\s*$))\s*({Time})(?:\s|$)")]
    private static partial Regex Timing();

    [GeneratedRegex(@"^\s*[0-9]+:[0-9]\S*\s*-->")]
    private static partial Regex BrokenTiming();

    [GeneratedRegex(@"^(NOTE|STYLE|REGION)(\s|$)")]
    private static partial Regex Comment();
}
