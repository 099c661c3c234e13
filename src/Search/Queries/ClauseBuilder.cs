using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Text;
using BrandSafe.Domain.Values;
using BrandSafe.Search.Indexing;
using BrandSafe.Search.Words;

namespace BrandSafe.Search.Queries;

/// <summary>Turns pieces of a query into clauses, and notes their words.</summary>
internal sealed class ClauseBuilder(QueryWords words, Synonyms? synonyms)
{
    private const double SynonymWeight = 0.3;
    private const int ShortestPrefix = 2;

    public static Clause Signed(Piece piece, Clause clause) =>
        piece switch
        {
            { Sign: '-' } => new Clause(clause.Condition.Not(), ClauseRole.Filter),
            { Sign: '+' } or { Field: not null } when clause.Role != ClauseRole.Filter => clause with { Role = ClauseRole.Required },
            _ => clause,
        };

    public IEnumerable<Clause> Of(Piece piece, Scope scope)
    {
        if (FieldFilters.Of(scope.Field, piece.Text) is { } filter)
        {
            return [Signed(piece, piece.Field is null ? filter with { Role = ClauseRole.Optional } : filter)];
        }

        var scanned = WordScanner.Scan(piece.Text);
        if (scanned.Count == 0)
        {
            return [];
        }

        if (piece is { Kind: PieceKind.Text, Text: [.., '*'] } && scanned is [{ Text.Length: >= ShortestPrefix } prefix])
        {
            return
            [
                Signed(piece, new Clause(Condition.Word(words.Add($"{prefix.Text}*", Fields(scope), Weight(scope))), ClauseRole.Optional)),
            ];
        }

        // "e-bike" is any of its words among plain words, but one phrase wherever it must, or must not, match.
        if (piece is { Kind: PieceKind.Text, Sign: ' ', Field: null } && !scope.Negated)
        {
            return
            [
                .. Units(scanned)
                    .Select(word => new Clause(
                        Condition.Word(Add(word, piece, scope)),
                        StopWords.Contains(word.Text) ? ClauseRole.Weak : ClauseRole.Optional
                    )),
            ];
        }

        return [Signed(piece, new Clause(Condition.Phrase(InOrder(scanned, piece, scope)), ClauseRole.Required))];
    }

    public IEnumerable<Clause> Near(List<Piece> linked, int distance, Scope scope)
    {
        var all = linked.SelectMany(piece => InOrder(WordScanner.Scan(piece.Text), piece, scope)).Distinct().ToList();
        return all.Count == 0
            ? []
            :
            [
                Signed(
                    linked[0],
                    new Clause(Condition.Near(all, distance.Within(1, DocumentEncoder.Gap / 2, "distance of NEAR")), ClauseRole.Required)
                ),
            ];
    }

    /// <summary>For each run of plain words that has synonyms, a clause that matches all the words of one of them.</summary>
    public List<Clause> SynonymsOf(List<Piece> sequence, Scope scope)
    {
        var plain = sequence
            .SelectMany(piece =>
                piece is { Kind: PieceKind.Text, Sign: ' ', Field: null } ? WordScanner.Scan(piece.Text).Select(word => word.Text) : [""]
            )
            .ToList();
        var found = synonyms is null || scope.Negated || Fields(scope) == 0 ? [] : synonyms.Within(plain);
        return
        [
            .. found.Select(phrase => new Clause(
                Condition.And(phrase.Select(word => Condition.Word(words.Add(word, Fields(scope), SynonymWeight / phrase.Length)))),
                ClauseRole.Optional
            )),
        ];
    }

    // In an unspaced script a pair of characters is the unit of meaning; a single one counts only when it stands alone.
    private static IEnumerable<Word> Units(List<Word> scanned) =>
        scanned.Where(
            (word, i) => word.Overlaps || !((i > 0 && scanned[i - 1].Overlaps) || (i + 1 < scanned.Count && scanned[i + 1].Overlaps))
        );

    private static double Weight(Scope scope) => scope.Negated ? 0 : 1;

    private static int Fields(Scope scope) =>
        scope.Field switch
        {
            null => QueryWord.AllFields,
            "title" => 1 << (int)SearchField.Title,
            "description" => 1 << (int)SearchField.Description,
            "captions" => 1 << (int)SearchField.Captions,
            "tag" or "tags" => 1 << (int)SearchField.Tags,
            "entity" => 1 << (int)SearchField.Entities,
            _ => 0,
        };

    private List<int> InOrder(List<Word> scanned, Piece piece, Scope scope) =>
        [.. scanned.Where(word => !word.Overlaps).Select(word => Add(word, piece, scope))];

    private int Add(Word word, Piece piece, Scope scope) =>
        words.Add(word.Text, Fields(scope), Weight(scope), (piece.Start + word.Start)..(piece.Start + word.End));
}
