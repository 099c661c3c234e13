using System.Buffers.Text;
using System.Globalization;
using System.Text;
using BrandSafe.Domain;
using HotChocolate.Types.Pagination;

namespace BrandSafe.GraphQL.Schema;

/// <summary>Builds Relay connections.</summary>
internal static class Cursors
{
    private const string Prefix = "offset:";

    public static int PageSize(int? first) => first ?? Projections.Searching.SearchQueries.DefaultLimit;

    /// <summary>A page of a list that is all at hand. Its cursors hold how many items come before the next.</summary>
    public static Connection<T> PageOf<T>(IReadOnlyList<T> all, int? first, string? after)
    {
        var offset = Offset(after);
        var (edges, info) = Parts(
            [.. all.Skip(offset).Take(PageSize(first) + 1)],
            index => Encode(offset + index + 1),
            first,
            after,
            hasMore: false
        );
        return new Connection<T>(edges, info, all.Count);
    }

    /// <param name="hasMore">Whether more follow the items given.</param>
    public static (List<Edge<T>> Edges, ConnectionPageInfo Info) Parts<T>(
        IReadOnlyList<T> items,
        Func<int, string> cursorAt,
        int? first,
        string? after,
        bool hasMore
    )
    {
        var edges = items.Take(PageSize(first)).Select((item, index) => new Edge<T>(item, index, cursorAt)).ToList();
        return (
            edges,
            new ConnectionPageInfo(
                hasMore || items.Count > edges.Count,
                after is not null,
                edges.FirstOrDefault()?.Cursor,
                edges.LastOrDefault()?.Cursor
            )
        );
    }

    private static string Encode(int offset) => Base64Url.EncodeToString(Encoding.UTF8.GetBytes($"{Prefix}{offset}"));

    private static int Offset(string? after) =>
        after is null ? 0
        : Base64Url.IsValid(after)
        && Encoding.UTF8.GetString(Base64Url.DecodeFromChars(after)) is var text
        && text.StartsWith(Prefix, StringComparison.Ordinal)
        && int.TryParse(text[Prefix.Length..], NumberStyles.None, CultureInfo.InvariantCulture, out var offset)
            ? offset
        : throw new InvalidInputException($"{InvalidInputException.Quote(after)} is not a cursor from this connection.");
}
