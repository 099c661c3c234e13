using System.Globalization;
using System.Text.RegularExpressions;
using BrandSafe.Domain;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Copyright;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Text;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Search.Indexing;
using BrandSafe.Search.Words;

namespace BrandSafe.Search.Queries;

/// <summary>
/// The fields of a query that filter rather than search. A value that makes no sense is an error: ignoring it would widen a list.
/// </summary>
internal static partial class FieldFilters
{
    /// <summary>Null if the field is not such a one.</summary>
    public static Clause? Of(string? field, string value) =>
        field switch
        {
            "channel" when ChannelId.TryParse(value) is { } id => new Clause(Condition.Tag(Tags.Channel(id)), ClauseRole.Filter, id),
            "channel" => Filter(
                WordScanner.Scan(value) is [_, ..] words
                    ? Condition.And(words.Select(word => Condition.Tag(Tags.ChannelWord(word.Text))))
                    : Condition.Nothing
            ),
            "video" when VideoId.TryParse(value) is { } id => Filter(Condition.Tag(Tags.Video(id))),
            "lang" => Filter(Condition.Tag(Tags.Language(LanguageCode.Parse(value)))),
            "verdict" => Filter(
                Condition.Tag(
                    Tags.Verdict(Json.FromCode<Verdict>(value) ?? throw Wrong(field, value, $"one of {Json.AllCodes<Verdict>()}"))
                )
            ),
            "views" => Range(Column.Views, value, Count) ?? throw Wrong(field, value, "like 1000..50k or >1m"),
            "velocity" => Range(Column.Velocity, value, Count) ?? throw Wrong(field, value, "views an hour, like >1k"),
            "popular_in" => Filter(Condition.Tag(Tags.PopularIn(Region.Parse(value)))),
            "channel_country" => throw new InvalidInputException(
                "A query cannot name a channel's country; use the filter channel_country, or --channel-country."
            ),
            "copyright" => Filter(
                FilterPlanner.Having(
                    Json.FromCode<CopyrightStatus>(value) ?? throw Wrong(field, value, $"one of {Json.AllCodes<CopyrightStatus>()}")
                )
            ),
            "duration" => Range(Column.Duration, value, Seconds) ?? throw Wrong(field, value, "like 90s..10m or <1h"),
            "date" => Range(Column.Published, value, Period) ?? throw Wrong(field, value, "like 2025, 2025-03..2025-06 or >2025-03-03"),
            _ => null,
        };

    private static Clause Filter(Condition condition) => new(condition, ClauseRole.Filter);

    private static InvalidInputException Wrong(string field, string value, string expected) =>
        new($"In the query, {InvalidInputException.Quote($"{field}:{value}")} cannot be read; the value should be {expected}.");

    // A value stands for a span, from its first number to its last: "2025" is all the seconds of that year.
    private static Clause? Range(Column column, string text, Func<string, (double First, double Last)?> span)
    {
        (double? Least, double? Most)? ends = text.Split("..") switch
        {
            [var from, ""] when span(from) is { } a => (a.First, null),
            ["", var to] when span(to) is { } b => (null, b.Last),
            [var from, var to] when span(from) is { } a && span(to) is { } b && a.First <= b.Last => (a.First, b.Last),
            [['>', '=', .. var from]] when span(from) is { } a => (a.First, null),
            [['<', '=', .. var to]] when span(to) is { } b => (null, b.Last),
            [['>', .. var from]] when span(from) is { } a => (double.BitIncrement(a.Last), null),
            [['<', .. var to]] when span(to) is { } b => (null, double.BitDecrement(b.First)),
            [var only] when span(only) is { } a => (a.First, a.Last),
            _ => null,
        };
        return ends is var (least, most) ? Filter(Condition.Range(column, least, most)) : null;
    }

    private static (double, double)? Count(string text) =>
        Scaled(
            text.Replace(",", ""),
            new()
            {
                [""] = 1,
                ["k"] = 1_000,
                ["m"] = 1_000_000,
                ["b"] = 1_000_000_000,
            }
        );

    private static (double, double)? Seconds(string text) =>
        Scaled(
            text,
            new()
            {
                [""] = 1,
                ["s"] = 1,
                ["m"] = 60,
                ["min"] = 60,
                ["h"] = 3600,
            }
        );

    private static (double, double)? Scaled(string text, Dictionary<string, int> units) =>
        Amount().Match(text.ToLowerInvariant()) is { Success: true } match
        && units.TryGetValue(match.Groups[2].Value, out var unit)
        && (double)(decimal.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) * unit) is var amount
            ? (amount, amount)
            : null;

    private static (double, double)? Period(string text)
    {
        if (
            Times.TryParse(
                text.Length switch
                {
                    4 => $"{text}-01-01",
                    7 => $"{text}-01",
                    _ => text,
                }
            )
            is not { Year: < 9999 } start
        )
        {
            return null;
        }

        var end = text.Length switch
        {
            4 => start.AddYears(1),
            7 => start.AddMonths(1),
            10 => start.AddDays(1),
            _ => start.AddSeconds(1),
        };
        return (start.ToUnixTimeSeconds(), end.ToUnixTimeSeconds() - 1);
    }

    [GeneratedRegex(@"^([0-9]{1,15}(?:\.[0-9]{1,6})?)([a-z]*)\z")]
    private static partial Regex Amount();
}
