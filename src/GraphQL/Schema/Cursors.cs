using System.Buffers.Text;
using System.Globalization;
using System.Text;
using BrandSafe.Domain;
using HotChocolate.Types.Pagination;

namespace BrandSafe.GraphQL.Schema;

/// <summary>Relay connections over ranked results. A cursor is opaque to callers, and holds how many results precede the next one.</summary>
internal static class Cursors
{
    private const string Prefix = "offset:";

    public static int Offset(string? after) =>
        after is null ? 0
        : Base64Url.IsValid(after) && Encoding.UTF8.GetString(Base64Url.DecodeFromChars(after)) is var text && text.StartsWith(Prefix, StringComparison.Ordinal)
            && int.TryParse(text[Prefix.Length..], NumberStyles.None, CultureInfo.InvariantCulture, out var offset) ? offset
        : throw new InvalidInputException($"{InvalidInputException.Quote(after)} is not a cursor from this connection.");

    public static int PageSize(int? first) => first ?? Projections.Searching.SearchQueries.DefaultLimit;

    public static Connection<T> Page<T>(IEnumerable<T> items, int offset, int size, long total)
    {
        var (edges, info) = Parts(items, offset, size, total);
        return new Connection<T>(edges, info, (int)total);
    }

    public static Connection<T> PageOf<T>(IReadOnlyList<T> all, int? first, string? after) =>
        Page(all.Skip(Offset(after)), Offset(after), PageSize(first), all.Count);

    public static (List<Edge<T>> Edges, ConnectionPageInfo Info) Parts<T>(IEnumerable<T> items, int offset, int size, long total)
    {
        var edges = items.Take(size).Select((item, i) => new Edge<T>(item, Base64Url.EncodeToString(Encoding.UTF8.GetBytes($"{Prefix}{offset + i + 1}")))).ToList();
        return (edges, new ConnectionPageInfo((long)offset + size < total, offset > 0, edges.FirstOrDefault()?.Cursor, edges.LastOrDefault()?.Cursor));
    }
}
