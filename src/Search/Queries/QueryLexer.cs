using System.Text.RegularExpressions;

namespace BrandSafe.Search.Queries;

internal enum PieceKind
{
    Text,
    Quoted,
    Open,
    Close,
    And,
    Or,
    Xor,
    Not,
    Near,
}

/// <param name="Start">Where <paramref name="Text"/> starts in the query.</param>
/// <param name="Sign">'+', '-', or a space.</param>
/// <param name="Field">In lower case, without its colon.</param>
internal readonly record struct Piece(PieceKind Kind, string Text, int Start, char Sign = ' ', string? Field = null);

/// <summary>Cuts a query into pieces. Nothing is an error: what is not syntax is text.</summary>
internal static partial class QueryLexer
{
    public static List<Piece> Split(string query)
    {
        var pieces = new List<Piece>();
        var depth = 0;
        for (var match = Next().Match(query); match.Success; match = match.NextMatch())
        {
            var (quoted, text) = (match.Groups["quoted"], match.Groups["text"]);
            var sign = match.Groups["sign"] is { Success: true } mark ? mark.Value[0] : ' ';
            var field = match.Groups["field"] is { Success: true } name ? name.Value.ToLowerInvariant() : null;
            var piece =
                quoted.Success ? new Piece(PieceKind.Quoted, quoted.Value, quoted.Index, sign, field)
                : text.Success
                    ? new Piece(sign == ' ' && field is null ? KindOf(text.Value) : PieceKind.Text, text.Value, text.Index, sign, field)
                : new Piece(match.Value == ")" ? PieceKind.Close : PieceKind.Open, "", match.Index, sign, field);
            if (piece.Kind != PieceKind.Close || depth > 0)
            {
                pieces.Add(piece);
                depth += piece.Kind switch
                {
                    PieceKind.Open => 1,
                    PieceKind.Close => -1,
                    _ => 0,
                };
            }
        }

        return pieces;
    }

    private static PieceKind KindOf(string text) =>
        text switch
        {
            "AND" => PieceKind.And,
            "OR" => PieceKind.Or,
            "XOR" => PieceKind.Xor,
            "NOT" => PieceKind.Not,
            "NEAR" or ['N', 'E', 'A', 'R', '/', >= '0' and <= '9'] or ['N', 'E', 'A', 'R', '/', >= '0' and <= '9', >= '0' and <= '9'] =>
                PieceKind.Near,
            _ => PieceKind.Text,
        };

    // A quote opens a phrase only at the start of a piece, so that 12" stays a size, and only if another closes it.
    [GeneratedRegex(
        """
            \) | ((?<![^\s(])(?<sign>[+-])(?![+-]))?
              ((?<field>(?i:title|description|captions|tags?|entity|channel|video|lang|verdict|views|date|duration|velocity|popular_in
                |channel_country|copyright)):)?
            (\( | ["“„](?<quoted>[^"“”]*)["”“] | (?<text>[^\s()]+))
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant
    )]
    private static partial Regex Next();
}
