using System.Text;
using System.Text.RegularExpressions;
using BrandSafe.Ingest.Captions;
using BrandSafe.Ingest.Tables;

namespace BrandSafe.Ingest.Files;

internal enum Format
{
    Empty,
    Json,
    Captions,
    WatchPage,
    Delimited,
    Workbook,
    Parquet,
    Binary,
}

/// <summary>Tells formats apart by how they start.</summary>
internal static partial class Formats
{
    private const int SniffLength = 1 << 16;

    public static Format? OfBytes(PeekStream bytes) =>
        bytes.Peek(4) switch
        {
            [(byte)'P', (byte)'A', (byte)'R', (byte)'1'] => Format.Parquet,
            [(byte)'P', (byte)'K', 3, 4] or [0xD0, 0xCF, 0x11, 0xE0] => Format.Workbook,
            _ => null,
        };

    public static Format OfText(PeekStream text)
    {
        var start = Encoding.UTF8.GetString(text.Peek(SniffLength)).TrimStart();
        return start switch
        {
            "" => Format.Empty,
            ['{' or '[', ..] => JsonCaptions.Recognises(start) ? Format.Captions : Format.Json,
            ['<', ..] => XmlCaptions.Recognises(start) ? Format.Captions : Format.WatchPage,
            _ when TimedLines.Recognises(start) => Format.Captions,
            _ when DelimitedRows.SeparatorOf(start) is not null => Format.Delimited,

            // The very first of some JSON Lines may be a broken one.
            _ when JsonLine().IsMatch(start) => Format.Json,
            _ => start.Contains('\0') ? Format.Binary : Format.Delimited,
        };
    }

    [GeneratedRegex(@"\A(?:[^\r\n]*[\r\n]+){1,4}[ \t]*\{")]
    private static partial Regex JsonLine();
}
