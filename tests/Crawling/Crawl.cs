using BrandSafe.Cli.Hosting;
using BrandSafe.Grains.Crawling;
using BrandSafe.Ingest.Crawling;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.Status;
using BrandSafe.Projections.Videos;
using Microsoft.Extensions.DependencyInjection;

namespace BrandSafe.Tests.Crawling;

/// <summary>A command's node and a fake API. It runs no background work, so a test decides when each call is made.</summary>
internal sealed class Crawl(FakeYouTube api) : IAsyncDisposable
{
    private readonly TempFolder files = new();
    private Node? node;

    public FakeYouTube Api => api;

    public TempFolder Files => files;

    public async Task<Crawl> StartAsync(YouTubeOptions? options = null)
    {
        await (node?.DisposeAsync() ?? default);
        var folder = new DataFolder(files.PathTo("data"));
        await BlankDatabase.ProvideAsync(folder);
        node = await Node.TryStartAsync(folder, server: null, new NodeOptions { YouTube = options ?? api.Options() }, default);
        return this;
    }

    public T Get<T>()
        where T : notnull => node!.Services.GetRequiredService<T>();

    /// <returns>The calls that it made.</returns>
    public async Task<List<Call>> RunAsync(CrawlRequest? request = null)
    {
        var before = api.Calls.Count;
        await Get<CrawlDesk>().RequestAsync(request ?? new());
        while (await Get<Crawler>().StepAsync(default, default))
        {
            Assert.InRange(api.Calls.Count - before, 0, 500);
        }

        await Get<Projector>().SyncAsync(default);
        return api.Calls[before..];
    }

    public Task<List<Call>> RunAsync(params string[] targets) => RunAsync(new CrawlRequest { Targets = targets });

    public Task<VideoView?> VideoAsync(int number) => Get<VideoQueries>().VideoAsync(Given.Id(number), default);

    public async Task<long> CountAsync() => (await Get<StatusQuery>().GetAsync(default)).SearchableVideos;

    public async ValueTask DisposeAsync()
    {
        await node!.DisposeAsync();
        await api.DisposeAsync();
        files.Dispose();
    }
}
