using System.Globalization;
using BrandSafe.Domain;

namespace BrandSafe.Grains.Crawling;

/// <summary>What a call takes, and from which daily allowance.</summary>
public readonly record struct Price(int Units, string Bucket);

/// <summary>The Data API's costs and daily allowances, which Google changes from time to time.</summary>
public sealed class QuotaRules
{
    public const string MainBucket = "units";

    private const string Defaults =
        "units=10000, search=100, search.list=1@search, videos.list=1, channels.list=1, playlistItems.list=1, commentThreads.list=1, "
        + "videoCategories.list=1, captions.list=50, captions.download=200";

    private static readonly Lazy<TimeZoneInfo> Pacific = new(() => TimeZoneInfo.FindSystemTimeZoneById("America/Los_Angeles"));

    private readonly Dictionary<string, int> limits = [];
    private readonly Dictionary<string, Price> prices = [];

    public IReadOnlyDictionary<string, int> Limits => limits;

    /// <param name="changes">Such as "units=50000, search.list=100@units".</param>
    public static QuotaRules Parse(string? changes)
    {
        var rules = new QuotaRules();
        Array.ForEach(Split(Defaults), part => rules.Set(part, known: false));
        Array.ForEach(Split(changes ?? ""), part => rules.Set(part, known: true));
        return rules;

        static string[] Split(string text) => text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>Allowances are renewed at midnight in California.</summary>
    public static DateOnly DayOf(DateTimeOffset time) => DateOnly.FromDateTime(TimeZoneInfo.ConvertTime(time, Pacific.Value).DateTime);

    public static DateTimeOffset ResetAfter(DateTimeOffset time) =>
        TimeZoneInfo.ConvertTimeToUtc(DayOf(time).AddDays(1).ToDateTime(TimeOnly.MinValue), Pacific.Value);

    public Price PriceOf(string method) => prices[method];

    private void Set(string part, bool known)
    {
        var pieces = part.Split(['=', '@'], StringSplitOptions.TrimEntries);
        var (name, bucket) = (pieces[0], pieces.ElementAtOrDefault(2) ?? MainBucket);
        if (
            pieces.Length is not (2 or 3)
            || !int.TryParse(pieces[1], NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            || (known && (!limits.ContainsKey(bucket) || !(limits.ContainsKey(name) || prices.ContainsKey(name))))
        )
        {
            throw new InvalidInputException($"In the quota, {InvalidInputException.Quote(part)} is not one of: {Defaults}");
        }

        if (name.Contains('.'))
        {
            prices[name] = new Price(number, bucket);
        }
        else
        {
            limits[name] = number;
        }
    }
}
