using System.Text;
using System.Text.Unicode;
using UtfUnknown;

namespace BrandSafe.Ingest.Files;

/// <summary>Finds a file's encoding.</summary>
internal static class TextDecoding
{
    /// <summary>Stands for bytes that are not text. Unlike U+FFFD, no real title has it.</summary>
    public const char Undecodable = '\uFFFF';

    public const string Advice = "the text is not valid UTF-8; save the file as UTF-8, or name its encoding with --encoding";

    private const int Sample = 1 << 20;

    /// <summary>Code pages of other scripts than Latin, which statistics can tell apart.</summary>
    private static readonly int[] Recognisable = [874, 932, 936, 949, 950, 1251, 1253, 1255, 1256, 20866, 51932, 51949, 54936];

    private static readonly Encoding Marking = Encoding.GetEncoding(
        "utf-8",
        EncoderFallback.ReplacementFallback,
        new DecoderReplacementFallback($"{Undecodable}")
    );

    /// <summary>As UTF-8, if a mark or the user says what it is; otherwise as it stands.</summary>
    public static PeekStream Unicode(PeekStream bytes, Encoding? given)
    {
        (Encoding? Encoding, int MarkLength) found = bytes.Peek(4) switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (null, 3),
            [0xFF, 0xFE, 0, 0] => (Encoding.UTF32, 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            [not 0, 0, not 0, 0] => (Encoding.Unicode, 0),
            [0, not 0, 0, not 0] => (Encoding.BigEndianUnicode, 0),
            _ => (given is UTF8Encoding ? null : given, 0),
        };
        bytes.ReadExactly(new byte[found.MarkLength]);
        return found.Encoding is null ? bytes : new PeekStream(Encoding.CreateTranscodingStream(bytes, found.Encoding, Encoding.UTF8));
    }

    /// <summary>For tables and captions, which spreadsheets and old editors save in a code page. A guess comes with a notice.</summary>
    public static (Encoding Encoding, Notice? Guessed) Of(PeekStream text, Origin origin)
    {
        var sample = text.Peek(Sample);
        sample = sample.Length == Sample ? sample[..(sample.LastIndexOfAnyInRange((byte)0, (byte)0x7F) + 1)] : sample;
        if (origin.Options.Encoding is not null || Utf8.IsValid(sample) || IsMostlyUtf8(sample))
        {
            return (Marking, null);
        }

        var found = CharsetDetector.DetectFromBytes(sample.ToArray()).Detected;
        var encoding =
            found is { Confidence: >= 0.7f, Encoding: { } sure } && Recognisable.Contains(sure.CodePage)
                ? sure
                : Encoding.GetEncoding(1252);
        return (
            encoding,
            new Notice(origin.Name, $"not UTF-8, so read as {encoding.WebName}; if that is wrong, import it again with --encoding")
        );
    }

    private static bool IsMostlyUtf8(ReadOnlySpan<byte> sample)
    {
        var text = Marking.GetString(sample);
        return text.Count(character => character is > '\x7F' and not Undecodable) > text.Count(Undecodable.Equals);
    }
}
