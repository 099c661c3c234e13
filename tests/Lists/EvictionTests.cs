using BrandSafe.Cli.Hosting;
using BrandSafe.Domain.Access;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Lists;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Videos;
using BrandSafe.Ingest;
using BrandSafe.Projections.Lists;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.Policies;
using Microsoft.Extensions.DependencyInjection;

namespace BrandSafe.Tests.Lists;

/// <summary>A command's node runs no refresher, so an eviction is the only thing that can change these lists.</summary>
public sealed class EvictionTests : IAsyncLifetime
{
    private readonly TempFolder files = new();
    private Node node = null!;

    public async ValueTask InitializeAsync()
    {
        await BlankDatabase.ProvideAsync(new(files.Root));
        node = (await Node.TryStartAsync(new(files.Root), server: null, new(), default))!;
        var rules = new PolicyRules { BlockedChannelCountries = [Region.Parse("DE")] };
        await Get<PolicyBook>().SaveAsync(Caller.Admin, "p", rules);
        await RecordAsync(new([Video(1, "Zither lesson for beginners"), Video(2, "Tuning a zither at home")], []));
        foreach (var unit in Enum.GetValues<ListUnit>())
        {
            var request = new ListRequest { Query = "zither", PolicyId = "p", Of = unit };
            await Get<ListService>().GenerateAsync(Caller.Admin, ListKind.Inclusion, request, default);
        }

        // Leaves no suspects from the import.
        await Get<ListRefresher>().EvictAsync(default);
    }

    public async ValueTask DisposeAsync()
    {
        await node.DisposeAsync();
        files.Dispose();
    }

    [Fact]
    public Task A_video_that_turns_unsafe_goes_with_its_channel_and_nothing_is_added() =>
        AssertOnlyTheFirstStaysAsync(new([Video(2, Given.FloorTitle, hour: 1), Video(3, "Stringing a zither")], []));

    [Fact]
    public Task A_channel_that_moves_to_a_blocked_country_goes_with_its_videos() =>
        AssertOnlyTheFirstStaysAsync(new([], [Channel(1, "NO"), Channel(2, "DE")]));

    private static VideoObservation Video(int number, string title, int hour = 0) =>
        Given.Video(number, title, Given.SeenAt(hour)) with
        {
            Facts = new() { ChannelId = Given.ChannelNumber(number), AudioLanguage = "en" },
        };

    private static ChannelObservation Channel(int number, string country) =>
        new(Given.ChannelNumber(number), Given.SeenAt(1), null) { Facts = new() { Country = Region.Parse(country) } };

    private async Task AssertOnlyTheFirstStaysAsync(Observations news)
    {
        await RecordAsync(news);
        Assert.Equal([2, 2], Get<ListService>().All(Caller.Admin).Select(list => list.Size));

        await Get<ListRefresher>().EvictAsync(default);

        Assert.Equal(
            [Given.Id(1).Value, Given.ChannelNumber(1).Value],
            Get<ListService>().All(Caller.Admin).OrderBy(list => list.Of).SelectMany(list => list.Ids)
        );
    }

    private async Task RecordAsync(Observations observations)
    {
        await Get<Intake>().RecordAsync(observations);
        await Get<Projector>().SyncAsync(default);
    }

    private T Get<T>()
        where T : notnull => node.Services.GetRequiredService<T>();
}
