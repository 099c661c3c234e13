using System.Text;
using BrandSafe.Domain.Content;
using BrandSafe.Grains.Storage;
using Npgsql;

namespace BrandSafe.Grains.Crawling;

/// <summary>How much of one of today's allowances an API key has used.</summary>
/// <param name="Key">The start of the key's SHA-256, which names it without giving it away.</param>
/// <param name="Bucket">The allowance: <c>units</c> or <c>search</c>.</param>
/// <param name="Spent">What has been charged since midnight in California.</param>
/// <param name="Limit">The day's allowance.</param>
/// <param name="Refused">True once the API itself has said that it is used up.</param>
public sealed record QuotaUse(string Key, string Bucket, int Spent, int Limit, bool Refused);

/// <summary>
/// What every node has spent, by key, allowance and day. A call is charged before it is sent, so a crash never undercounts.
/// </summary>
public sealed class QuotaLedger(NpgsqlDataSource database, YouTubeOptions options, TimeProvider clock)
{
    internal const string Table = $"{StoreSchema.Name}.quota";

    private DateOnly Today => QuotaRules.DayOf(clock.GetUtcNow());

    public static string NameOf(string key) => ContentHash.Of(Encoding.UTF8.GetBytes(key)).Value[..8];

    /// <summary>False, and nothing is charged, if the key has too little left.</summary>
    public Task<bool> TryChargeAsync(string key, Price price) =>
        database.ScalarAsync<bool>(
            $"""
            insert into {Table} as held select $1, $2, $3, $4, false where $4 <= $5
            on conflict (day, key, bucket) do update set spent = held.spent + $4 where held.spent + $4 <= $5 and not held.refused
            returning true
            """,
            Today,
            NameOf(key),
            price.Bucket,
            price.Units,
            options.Quota.Limits[price.Bucket]
        );

    /// <summary>The API knows better: another program may share the key.</summary>
    public Task MarkSpentAsync(string key, string bucket) =>
        database.ExecuteAsync($"update {Table} set refused = true where day = $1 and key = $2 and bucket = $3", Today, NameOf(key), bucket);

    public async Task<List<QuotaUse>> TodayAsync()
    {
        var rows = await database.QueryAsync($"select key, bucket, spent, refused from {Table} where day = $1", [Today], row =>
            (Key: row.GetString(0), Bucket: row.GetString(1), Spent: row.GetInt32(2), Refused: row.GetBoolean(3))
        );
        return
        [
            .. from key in options.Keys.Select(NameOf).Union(rows.Select(row => row.Key))
            from limit in options.Quota.Limits
            let row = rows.Find(each => (each.Key, each.Bucket) == (key, limit.Key))
            select new QuotaUse(key, limit.Key, row.Spent, limit.Value, row.Refused),
        ];
    }

    /// <summary>The kinds of work that no key can pay for until the reset.</summary>
    public async Task<List<CrawlKind>> ParkedAsync()
    {
        var (names, today) = (options.Keys.Select(NameOf).ToList(), await TodayAsync());
        return [.. Enum.GetValues<CrawlKind>().Where(kind => kind.Method() is { } method && !Affords(options.Quota.PriceOf(method), kind))];

        // OAuth calls are charged to the first key's project.
        bool Affords(Price price, CrawlKind kind) =>
            today.Exists(use =>
                (kind is CrawlKind.Captions or CrawlKind.CaptionTrack ? names.Take(1) : names).Contains(use.Key)
                && use is { Refused: false }
                && use.Bucket == price.Bucket
                && use.Spent + price.Units <= use.Limit
            );
    }
}
