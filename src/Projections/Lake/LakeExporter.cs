using System.Text.Json;
using BrandSafe.Domain;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Proof;
using BrandSafe.Domain.Values;
using BrandSafe.Grains.Classifying;
using BrandSafe.Grains.Proof;
using BrandSafe.Grains.Storage;
using BrandSafe.Projections.Clustering;
using BrandSafe.Projections.Pipeline;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace BrandSafe.Projections.Lake;

/// <param name="Events">How many this export added.</param>
/// <param name="Position">The log is in the lake up to here.</param>
public sealed record LakeExport(string Lake, long Events, long Position);

/// <summary>Keeps the lake up with the log, erasures included.</summary>
public sealed class LakeExporter : ITextKeeper
{
    private const int EventsInAPart = 30_000;

    private static readonly TimeSpan SnapshotsLast = TimeSpan.FromDays(1);

    private readonly IServiceProvider services;
    private readonly LakeStore lake;
    private readonly NpgsqlDataSource database;
    private readonly Outlets outlets;
    private readonly PartWriter writer;

    internal LakeExporter(IServiceProvider services)
    {
        (this.services, lake, database, outlets) = (
            services,
            services.GetRequiredService<LakeStore>(),
            services.GetRequiredService<NpgsqlDataSource>(),
            services.GetRequiredService<Outlets>()
        );
        writer = new PartWriter(lake, Get<EventLog>(), Get<ContentStore>());
    }

    private string Outlet => $"lake {lake.Place}";

    public async Task<LakeExport> ExportAsync(CancellationToken cancel)
    {
        await using var turn = await database.LockAsync(Outlet);
        var (checkpoint, parts) = (await Get<Notary>().SealAsync(), await lake.PartsAsync(cancel));
        var (position, head, count) = (await PositionAsync(parts, cancel), await Get<EventLog>().HeadAsync(), 0L);
        while (position < head && await EventsAfterAsync(position) is [var first, ..] read)
        {
            var part = new LakePart(Day(first), first.Position);
            var events = read.TakeWhile(each => Day(each) <= part.Day).ToList();
            await RewriteErasedAsync(parts, events, await writer.WriteAsync(part, events, cancel), cancel);
            await writer.WriteEventsAsync(part, events, cancel);
            await outlets.MoveAsync(Outlet, position = events[^1].Position);
            parts.Add(part);
            count += events.Count;
        }

        if (count > 0)
        {
            await lake.WriteAsync(
                LakeLayout.Checkpoint,
                new MemoryStream(JsonSerializer.SerializeToUtf8Bytes(checkpoint, Json.Wire)),
                cancel
            );
            await WriteModelsAsync(cancel);
        }

        return new LakeExport(lake.Place, count, position);

        static DateOnly Day(StoredEvent each) => DateOnly.FromDateTime(each.RecordedAt.UtcDateTime);
    }

    /// <summary>Of the parts of the index that this node answers for, and that have none from the last day.</summary>
    public async Task WriteSnapshotsAsync(CancellationToken cancel)
    {
        using var loan = await Get<Projector>().BorrowAsync(cancel);
        var (live, fresh) = (loan.Generation, await DeleteSnapshotsAsync(DateTimeOffset.UtcNow - SnapshotsLast, cancel));
        foreach (
            var part in live
                .Index.Local.PartsServed()
                .Where(part => live.Position > 0 && !fresh.Contains(LakeLayout.Snapshot(live.Name, part)))
        )
        {
            await using var file = File.Create(
                Path.Combine(Get<ProjectionOptions>().ShardFolder, live.Name, $"{Guid.NewGuid():N}.tar"),
                1 << 16,
                FileOptions.DeleteOnClose
            );
            await Get<ShardKeeper>().WriteSnapshotAsync(live.Name, part, file, cancel);
            file.Position = 0;
            await lake.WriteAsync(LakeLayout.Snapshot(live.Name, part), file, cancel);
        }
    }

    // A shard holds the stems of its videos' words.
    public async Task EraseAsync(IReadOnlyCollection<string> ids, CancellationToken cancel)
    {
        await ExportAsync(cancel);
        await DeleteSnapshotsAsync(DateTimeOffset.MaxValue, cancel);
    }

    public async Task ExpireAsync(Retention retention, DateTimeOffset now, CancellationToken cancel)
    {
        if (await outlets.PositionAsync(Outlet) is > 0 and var position && await Get<EventLog>().HasErasureAfterAsync(position))
        {
            await ExportAsync(cancel);
            await DeleteSnapshotsAsync(now - SnapshotsLast, cancel);
        }
    }

    private T Get<T>()
        where T : notnull => services.GetRequiredService<T>();

    private Task<List<StoredEvent>> EventsAfterAsync(long position) =>
        database.SnapshotAsync(snapshot => StoredEvents.AfterAsync(snapshot, position, EventsInAPart));

    // The lake itself says how far it has come, and whether it is this log's.
    private async Task<long> PositionAsync(List<LakePart> parts, CancellationToken cancel)
    {
        if (parts is not [.., var newest])
        {
            return 0;
        }

        var last = (await lake.ReadTableAsync<EventRow>(newest.PathIn(LakeLayout.Events), cancel))[^1];
        return
            await database.SnapshotAsync(snapshot => StoredEvents.AfterAsync(snapshot, last.Position - 1, 1)) is [var own]
            && own.Hash == last.Hash
            ? last.Position
            : throw new UnavailableException(
                $"The lake at {lake.Place} holds another history than this one, or a longer one. Use another place, or restore from it."
            );
    }

    private async Task RewriteErasedAsync(
        List<LakePart> earlier,
        List<StoredEvent> news,
        ILookup<StreamKey, ChainedEvent> histories,
        CancellationToken cancel
    )
    {
        var starts = earlier.ConvertAll(part => part.First);
        var erased = news.Where(each => EventTypes.ByName.GetValueOrDefault(each.Type) == typeof(ContentErased))
            .Select(each => new StreamKey(each.Stream))
            .Distinct();
        var touched = erased
            .SelectMany(stream => histories[stream])
            .Where(each => each.Position < news[0].Position)
            .Select(each => starts.BinarySearch(each.Position) is var at && at < 0 ? ~at - 1 : at);
        foreach (var index in touched.Distinct().Where(index => index >= 0))
        {
            var end = index + 1 < starts.Count ? starts[index + 1] : news[0].Position;
            await writer.WriteAsync(
                earlier[index],
                (await EventsAfterAsync(starts[index] - 1)).FindAll(each => each.Position < end),
                cancel
            );
        }
    }

    /// <returns>Those that are left.</returns>
    private async Task<List<string>> DeleteSnapshotsAsync(DateTimeOffset before, CancellationToken cancel)
    {
        var old = (await lake.ListAsync(LakeLayout.Snapshots, cancel)).ToLookup(file => file.WrittenAt < before, file => file.Path);
        await Task.WhenAll(old[true].Select(path => lake.DeleteAsync(path, cancel)));
        return [.. old[false]];
    }

    private async Task WriteModelsAsync(CancellationToken cancel)
    {
        var (classifiers, written) = (Get<Classifiers>(), (await lake.ListAsync("models", cancel)).Select(file => file.Path).ToHashSet());
        foreach (
            var (version, file) in classifiers
                .Files()
                .Where(each => !written.Contains(LakeLayout.Model(each.Version, each.Path)))
                .Select(each => (each.Version, each))
        )
        {
            await using var bytes = File.OpenRead(file.Source);
            await lake.WriteAsync(LakeLayout.Model(version, file.Path), bytes, cancel);
        }
    }
}
