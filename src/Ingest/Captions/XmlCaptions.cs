using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using BrandSafe.Domain;
using BrandSafe.Domain.Text;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Ingest.Captions;

/// <summary>YouTube's srv1, srv2 and srv3, and TTML.</summary>
internal static partial class XmlCaptions
{
    private const int Deepest = 64;

    public static bool Recognises(string start) => Root().IsMatch(start);

    public static ParsedCaptions Parse(string xml)
    {
        var root = Load(xml);
        var (texts, paragraphs) = (Named(root, "text"), Named(root, "p"));
        return root.Name.LocalName switch
        {
            // Timed in seconds, and escaped twice.
            "transcript" => new(texts.Select(text => Cue(text, "start", "dur", 1000, Markup.ToText(text.Value)))),
            "timedtext" => new(texts.Concat(paragraphs).Select(line => Cue(line, "t", "d", 1, Markup.Tidy(Words(line)))))
            {
                Automatic = Named(root, "s").Any(word => word.Attribute("ac") is not null),
            },
            _ => new(paragraphs.Select(paragraph => TimedText(paragraph, root)))
            {
                Language = Attribute(root, "lang") is { } tag && LanguageCode.IsTag(tag) ? tag : null,
            },
        };
    }

    private static XElement Load(string xml)
    {
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, CheckCharacters = false };
        try
        {
            // Reading an element's text recurses.
            using (var probe = XmlReader.Create(new StringReader(xml), settings))
            {
                while (probe.Read())
                {
                    _ = probe.Depth <= Deepest ? 0 : throw new InvalidInputException($"the XML is nested more than {Deepest} deep");
                }
            }

            using var reader = XmlReader.Create(new StringReader(xml), settings);
            return XElement.Load(reader, LoadOptions.PreserveWhitespace);
        }
        catch (XmlException error)
        {
            throw new InvalidInputException(
                error.Message.Contains("DTD", StringComparison.Ordinal)
                    ? "XML with a DOCTYPE is not read"
                    : $"not valid XML: {error.Message}"
            );
        }
    }

    private static IEnumerable<XElement> Named(XElement root, string name) =>
        root.Descendants().Where(element => element.Name.LocalName == name);

    private static string? Attribute(XElement element, string name) =>
        element.Attributes().FirstOrDefault(each => each.Name.LocalName == name)?.Value.Trim();

    private static string Words(XElement line) =>
        string.Concat(
            line.DescendantNodes()
                .Select(node =>
                    node is XText text ? text.Value
                    : (node as XElement)?.Name.LocalName == "br" ? " "
                    : ""
                )
        );

    private static double? Number(XElement element, string name) =>
        Attribute(element, name) is not { } text ? null
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number
        : throw new InvalidInputException($"{name}={InvalidInputException.Quote(text)} is not a number");

    private static CaptionCue Cue(XElement line, string start, string length, int toMs, string text)
    {
        var from = Number(line, start) ?? throw new InvalidInputException($"the cue {InvalidInputException.Quote(text)} has no {start}");
        return ParsedCaptions.Cue(from * toMs, (from + Number(line, length)) * toMs, text);
    }

    // A time counts from the start of the element around it.
    private static CaptionCue TimedText(XElement paragraph, XElement root)
    {
        var offset = paragraph.Ancestors().Sum(outer => Time(outer, "begin") ?? 0);
        var begin = offset + (Time(paragraph, "begin") ?? paragraph.Elements().Min(span => Time(span, "begin")) ?? 0);
        return ParsedCaptions.Cue(
            begin,
            (offset + Time(paragraph, "end")) ?? (begin + Time(paragraph, "dur")),
            Markup.Tidy(Words(paragraph))
        );

        double? Time(XElement element, string name) =>
            Attribute(element, name) is not { } text ? null
            : Expression().Match(text) is not { Success: true } time
                ? throw new InvalidInputException($"{name}={InvalidInputException.Quote(text)} is not a TTML time")
            : time.Groups["unit"].Value switch
            {
                "" => (((Part(time, "h") * 60) + Part(time, "m")) * 60_000) + (Part(time, "n") * 1000) + (Part(time, "f") * FrameMs()),
                "h" => Part(time, "n") * 3_600_000,
                "m" => Part(time, "n") * 60_000,
                "s" => Part(time, "n") * 1000,
                "ms" => Part(time, "n"),
                "f" => Part(time, "n") * FrameMs(),
                _ => Part(time, "n") * 1000 / (Number(root, "tickRate") ?? 1),
            };

        double FrameMs() => 1000 / (Number(root, "frameRate") ?? 30);

        static double Part(Match time, string name) =>
            time.Groups[name].Success ? double.Parse(time.Groups[name].Value, CultureInfo.InvariantCulture) : 0;
    }

    [GeneratedRegex(@"\A(<[?!][^>]*>|\]>|\s)*<(\w+:)?(transcript|timedtext|tt)[\s>/]")]
    private static partial Regex Root();

    [GeneratedRegex(
        @"^(((?<h>[0-9]+):)?(?<m>[0-9]+):(?<n>[0-9]+(\.[0-9]+)?)(:(?<f>[0-9]+)(\.[0-9]+)?)?|(?<n>[0-9]+(\.[0-9]+)?)(?<unit>h|ms|m|s|f|t)?)\z"
    )]
    private static partial Regex Expression();
}
