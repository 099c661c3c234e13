using System.Collections.Concurrent;
using BrandSafe.Domain.Access;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Lists;
using BrandSafe.Domain.Policies;
using BrandSafe.Grains.Storage;
using Microsoft.Extensions.Hosting;

namespace BrandSafe.Projections.Catalogs;

/// <summary>A policy's history, and its latest version ready for use.</summary>
internal sealed record StoredPolicy(PolicyState State, Policy Latest);

/// <summary>
/// Keys, policies and lists, in memory. It is read from the log at the start, and each stream again right after this node writes to
/// it. So a revoked key or a stricter policy holds at once, however far an import has put the projector behind.
/// </summary>
public sealed class Catalog(EventLog log) : IHostedService, IDisposable
{
    private readonly SemaphoreSlim reading = new(1);
    private readonly ConcurrentDictionary<StreamKey, long> versions = new();
    private long revision;

    internal AccessState Access { get; private set; } = AccessState.Initial;

    internal ConcurrentDictionary<StreamKey, StoredPolicy> Policies { get; } = new();

    internal ConcurrentDictionary<ListId, ListState> Lists { get; } = new();

    /// <summary>Rises whenever a policy changes.</summary>
    internal long PolicyRevision => Volatile.Read(ref revision);

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public async Task StartAsync(CancellationToken cancellationToken)
    {
        foreach (var stream in await log.CustomerStreamsAsync())
        {
            await RefreshAsync(stream);
        }
    }

    public void Dispose() => reading.Dispose();

    /// <summary>Runs a write, and then reads its stream; also after a failure, since the write may have gone through.</summary>
    internal async Task AfterAsync(Task write, StreamKey stream)
    {
        try
        {
            await write;
        }
        finally
        {
            await RefreshAsync(stream);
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
            }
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
        }
        else
        {
            Access = news.Fold(Access);
        }
    }
}
