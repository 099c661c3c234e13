using System.Collections.Concurrent;
using BrandSafe.Domain.Access;
using BrandSafe.Domain.Classifiers;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Lists;
using BrandSafe.Domain.Policies;
using BrandSafe.Grains.Storage;
using BrandSafe.Projections.Clustering;
using BrandSafe.Projections.Lists;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Npgsql;

namespace BrandSafe.Projections.Catalogs;

/// <summary>A policy's history, and its latest version ready for use.</summary>
internal sealed record StoredPolicy(PolicyState State, Policy Latest);

/// <summary>
/// Keys, policies and lists, in memory. It is read from the log at the start, and each stream again right after any node writes to
/// it. So a revoked key or a stricter policy holds at once, however far an import has put the projector behind.
/// </summary>
public sealed class Catalog(EventLog log, ListFeed feed, IServiceProvider services) : IHostedService, IDisposable
{
    private readonly SemaphoreSlim reading = new(1);
    private readonly ConcurrentDictionary<StreamKey, long> versions = new();
    private long revision;
    private bool started;

    internal AccessState Access { get; private set; } = AccessState.Initial;

    internal ConcurrentDictionary<StreamKey, StoredPolicy> Policies { get; } = new();

    internal ConcurrentDictionary<ListId, ListState> Lists { get; } = new();

    internal ClassifierState Classifier { get; private set; } = ClassifierState.Initial;

    /// <summary>
    /// The streams that cannot be read, and why. What they held is withdrawn, since it may have been revoked or made stricter.
    /// </summary>
    internal ConcurrentDictionary<StreamKey, string> Damaged { get; } = new();

    /// <summary>Rises whenever a policy changes.</summary>
    internal long PolicyRevision => Volatile.Read(ref revision);

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public async Task StartAsync(CancellationToken cancellationToken)
    {
        await RefreshAllAsync();
        started = true;
    }

    public void Dispose() => reading.Dispose();

    internal async Task RefreshAllAsync()
    {
        foreach (
            var (stream, _) in (await log.CustomerStreamsAsync()).Where(each => each.Version > versions.GetValueOrDefault(each.Stream))
        )
        {
            await RefreshAsync(stream);
        }
    }

    /// <summary>Runs a write, and then reads its stream; also after a failure, since the write may have gone through.</summary>
    internal async Task AfterAsync(Task write, StreamKey stream)
    {
        try
        {
            await write;
        }
        finally
        {
            await Task.WhenAll(RefreshAsync(stream), services.GetRequiredService<Peers>().RefreshCatalogsAsync());
        }
    }

    private async Task RefreshAsync(StreamKey stream)
    {
        await reading.WaitAsync();
        try
        {
            if (await log.ReadStreamAfterAsync(stream, versions.GetValueOrDefault(stream)) is [.., var last] news)
            {
                Apply(stream, news);
                versions[stream] = last.Version;
                Damaged.TryRemove(stream, out _);
            }
        }
        catch (Exception error) when (error is not (NpgsqlException or TimeoutException or ObjectDisposedException))
        {
            (Damaged[stream], versions[stream]) = (error.Message, 0);
            Policies.TryRemove(stream, out _);
            Lists.Keys.Where(id => StreamKey.Of(id) == stream).ToList().ForEach(id => Lists.TryRemove(id, out _));
            Access = stream == StreamKey.Access ? AccessState.Initial : Access;
        }
        finally
        {
            reading.Release();
        }
    }

    private void Apply(StreamKey stream, List<ChainedEvent> news)
    {
        if (stream.Kind == StreamKey.PolicyKind)
        {
            var state = news.Fold(Policies.GetValueOrDefault(stream)?.State ?? PolicyState.Initial);
            var (names, latest) = (stream.Id.Split('/'), state.Versions[^1].Revision);
            Policies[stream] = new StoredPolicy(state, new Policy(names[0], names[1], latest.Version, latest.Rules));
            Interlocked.Increment(ref revision);
        }
        else if (stream.Kind == StreamKey.ListKind)
        {
            Lists[ListId.Parse(stream.Id)] = news.Fold(Lists.GetValueOrDefault(ListId.Parse(stream.Id), ListState.Initial));
            news.Select(each => each.Data)
                .OfType<ListGenerated>()
                .Where(_ => started)
                .ToList()
                .ForEach(version => feed.Publish(ListId.Parse(stream.Id), version));
        }
        else if (stream == StreamKey.Classifier)
        {
            Classifier = news.Fold(Classifier);
        }
        else
        {
            Access = news.Fold(Access);
        }
    }
}
