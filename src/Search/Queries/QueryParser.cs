using BrandSafe.Domain;
using BrandSafe.Domain.Channels;

namespace BrandSafe.Search.Queries;

/// <param name="Constraints">What even a video found by its meaning must meet: all but the plain words.</param>
/// <param name="Channel">Set when the query asks for one channel, and so needs one shard.</param>
internal sealed record ParsedQuery(Condition Condition, Condition Constraints, ChannelId? Channel);

/// <summary>One term, phrase, filter or bracket of a sequence.</summary>
internal sealed record Clause(Condition Condition, ClauseRole Role, ChannelId? Channel = null);

internal enum ClauseRole
{
    /// <summary>One such clause must match, unless a required clause with words stands beside it.</summary>
    Optional,

    /// <summary>A word such as "the". It scores, but makes a match only in a query of such words alone.</summary>
    Weak,

    /// <summary>A phrase, a field, or a term after "+".</summary>
    Required,

    /// <summary>Must hold, but says nothing of the subject: a filter, or anything after "-".</summary>
    Filter,
}

/// <summary>
/// The query language of docs/search.md. From loosest to tightest: OR, XOR, AND and NOT, a sequence, NEAR. An operator that lacks a
/// side is ignored, and a bracket that is left open closes at the end.
/// </summary>
internal sealed class QueryParser
{
    public const int LongestQuery = 2000,
        DeepestNesting = 16,
        MostClauses = 400;

    private readonly List<Piece> pieces;
    private readonly ClauseBuilder clauses;
    private List<Clause> lastSequence = [];
    private bool onlySequence = true;
    private int at;

    private QueryParser(List<Piece> pieces, ClauseBuilder clauses) => (this.pieces, this.clauses) = (pieces, clauses);

    public static ParsedQuery Parse(string query, QueryWords words, Synonyms? synonyms)
    {
        var pieces =
            query.Length <= LongestQuery
                ? QueryLexer.Split(query)
                : throw new InvalidInputException($"The query has {query.Length} characters; the limit is {LongestQuery}.");
        if (pieces.Count > MostClauses)
        {
            throw new InvalidInputException($"The query has {pieces.Count} clauses; the limit is {MostClauses}.");
        }

        // A query of operators alone, such as "NOT", is a search for those words.
        if (!pieces.Exists(piece => piece.Kind is PieceKind.Text or PieceKind.Quoted))
        {
            pieces = [.. pieces.Where(piece => piece.Text.Length > 0).Select(piece => piece with { Kind = PieceKind.Text })];
        }

        var parser = new QueryParser(pieces, new ClauseBuilder(words, synonyms));
        var condition = parser.Alternatives(new Scope()) ?? Condition.Nothing;
        var binding = parser.lastSequence.Where(clause => clause.Role >= ClauseRole.Required).ToList();
        return parser.onlySequence
            ? new ParsedQuery(
                condition,
                Condition.And(binding.Select(clause => clause.Condition)),
                binding.Find(clause => clause.Channel is not null)?.Channel
            )
            : new ParsedQuery(condition, condition, null);
    }

    private static Condition? Join(List<Condition?> parts, Func<IEnumerable<Condition>, Condition> join) =>
        parts.Exists(part => part is not null) ? join(parts.OfType<Condition>()) : null;

    private Condition? Alternatives(Scope scope) =>
        Series(PieceKind.Or, Condition.Or, () => Series(PieceKind.Xor, Condition.Xor, () => Conjunction(scope), scope), scope);

    private Condition? Series(PieceKind separator, Func<IEnumerable<Condition>, Condition> join, Func<Condition?> part, Scope scope)
    {
        List<Condition?> parts = [part()];
        while (Take(separator, scope))
        {
            parts.Add(part());
        }

        return Join(parts, join);
    }

    private Condition? Conjunction(Scope scope)
    {
        List<Condition?> parts = [Sequence(scope)];
        while (true)
        {
            if (Take(PieceKind.And, scope))
            {
                parts.Add(Sequence(scope));
            }
            else if (Take(PieceKind.Not, scope))
            {
                parts.Add(Sequence(scope with { Negated = !scope.Negated })?.Not());
            }
            else
            {
                return Join(parts, Condition.And);
            }
        }
    }

    private Condition? Sequence(Scope scope)
    {
        var found = new List<Clause>();
        var first = at;
        while (at < pieces.Count && pieces[at].Kind is PieceKind.Text or PieceKind.Quoted or PieceKind.Open or PieceKind.Near)
        {
            var piece = pieces[at++];
            var inner = scope with { Field = piece.Field ?? scope.Field, Negated = scope.Negated != (piece.Sign == '-') };
            found.AddRange(
                piece.Kind switch
                {
                    PieceKind.Near => [],
                    PieceKind.Open => Bracket(inner) is { } group
                        ? [ClauseBuilder.Signed(piece, new Clause(group, ClauseRole.Optional))]
                        : [],
                    _ when IsNearAt(at) => Near(piece, inner),
                    _ => clauses.Of(piece, inner),
                }
            );
        }

        found.AddRange(
            scope.Depth == 0 || pieces[first..at].TrueForAll(piece => piece.Kind == PieceKind.Text)
                ? clauses.SynonymsOf(pieces[first..at], scope)
                : []
        );
        lastSequence = found;
        var byRole = found.ToLookup(clause => clause.Role, clause => clause.Condition);
        var optional = byRole[ClauseRole.Required].Any()
            ? []
            : byRole[byRole[ClauseRole.Optional].Any() ? ClauseRole.Optional : ClauseRole.Weak].ToList();
        return Join([Join([.. optional], Condition.Or), .. byRole[ClauseRole.Filter], .. byRole[ClauseRole.Required]], Condition.And);
    }

    private Condition? Bracket(Scope scope)
    {
        var inside =
            scope.Depth < DeepestNesting
                ? Alternatives(scope with { Depth = scope.Depth + 1 })
                : throw new InvalidInputException($"The query has brackets more than {DeepestNesting} deep.");
        at += at < pieces.Count ? 1 : 0;
        return inside;
    }

    private bool IsNearAt(int place) =>
        place + 1 < pieces.Count && pieces[place].Kind == PieceKind.Near && pieces[place + 1].Kind is PieceKind.Text or PieceKind.Quoted;

    private IEnumerable<Clause> Near(Piece first, Scope scope)
    {
        const int DefaultDistance = 10;
        var (linked, distance) = (new List<Piece> { first }, 0);
        for (; IsNearAt(at); at += 2)
        {
            distance = Math.Max(distance, pieces[at].Text.Split('/') is [_, var digits] ? int.Parse(digits, null) : DefaultDistance);
            linked.Add(pieces[at + 1]);
        }

        return clauses.Near(linked, distance, scope);
    }

    private bool Take(PieceKind kind, Scope scope)
    {
        var taken = at < pieces.Count && pieces[at].Kind == kind;
        at += taken ? 1 : 0;
        onlySequence &= !taken || scope.Depth > 0;
        return taken;
    }
}

/// <param name="Negated">Words under a NOT filter, but add nothing to a score.</param>
internal readonly record struct Scope(string? Field = null, bool Negated = false, int Depth = 0);
