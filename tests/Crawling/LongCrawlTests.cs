using BrandSafe.Cli.Hosting;
using BrandSafe.Domain.Values;
using BrandSafe.Grains.Crawling;
using BrandSafe.Grains.Storage;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace BrandSafe.Tests.Crawling;

public sealed class LongCrawlTests(ITestOutputHelper output)
{
    [Fact]
    public async Task Ten_thousand_videos_cost_near_the_least_and_survive_a_kill_and_a_spent_quota()
    {
        // Uneven channels, so that batches fill only if they are shared.
        int[] sizes = [.. Enumerable.Range(0, 100).Select(channel => 100 + (channel % 2 == 0 ? channel : 1 - channel))];
        var least = 2 + sizes.Sum(size => (size + 49) / 50) + (sizes.Sum() / 50);
        await using var api = await FakeYouTube.StartAsync(sizes);
        using var product = new Product();
        (product.Settings["BRANDSAFE_YOUTUBE_URL"], product.Settings["BRANDSAFE_YOUTUBE_KEYS"]) = ($"{api.Url}", "secret-key");
        (product.Settings["BRANDSAFE_YOUTUBE_RATE_LIMIT"], api.DailyUnits) = ("1000", 350);

        await product.SkipFirstUseAsync();
        var killed = product.Start(["crawl", .. api.Uploads.Keys.Select(number => Given.ChannelNumber(number).Value)]);
        await Eventually.TrueAsync(() => api.UnitsServed > least / 2, "half is fetched");
        killed.Kill();
        var parked = await product.RunAsync("crawl", "--json");
        var callsWhenParked = api.Calls.Count;
        await product.RunAsync("crawl");

        Assert.Equal((1, callsWhenParked), (parked.ExitCode, api.Calls.Count));
        Assert.Equal(QuotaRules.ResetAfter(DateTimeOffset.UtcNow), Times.Parse(parked.Json["parked_until"].Text()));
        Assert.DoesNotContain("secret-key", parked.Output + parked.Errors);

        // The next day, for the API and for the ledger.
        api.NewDay();
        await using (var node = await Node.TryStartAsync(new DataFolder(product.Data), server: null, new(), default))
        {
            await node!.Services.GetRequiredService<NpgsqlDataSource>().ExecuteAsync("update brandsafe.quota set day = day - 1");
        }

        await product.JsonAsync("crawl");
        var status = await product.JsonAsync("status");
        output.WriteLine($"{api.UnitsServed} units; the least is {least}");
        Assert.Equal((10_000, 10_000, 100), (status["videos"].Number(), status["searchable_videos"].Number(), status["channels"].Number()));
        Assert.InRange(api.UnitsServed, least, least * 1.05);
    }
}
