using System.Diagnostics;
using System.Threading.Channels;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Hosting;
using BrandSafe.Projections.Deepening;
using BrandSafe.Projections.Policies;
using BrandSafe.Projections.PreBid;
using BrandSafe.Projections.ReadModels;
using BrandSafe.Projections.Upkeep;
using BrandSafe.Search;
using BrandSafe.Search.Indexing;

namespace BrandSafe.Projections.Pipeline;

/// <param name="Video">Null is every video of the channel.</param>
internal readonly record struct Revision(VideoId? Video, ChannelId? Channel);

/// <summary>One complete set of projections. A rebuild makes a new one beside it. One task at a time may advance it.</summary>
internal sealed class Generation : IDisposable
{
    /// <summary>Xapian holds uncommitted postings in memory, about 15 KB a video.</summary>
    private const int MostUncommitted = 20_000;

    /// <summary>A commit rewrites every posting list that it touches, so commits get at most this share of a busy writer's time.</summary>
    private const double CommitShare = 0.1;

    private const int BusyMs = 3000;

    private static readonly TimeSpan LeastBetweenCommits = TimeSpan.FromMilliseconds(200),
        QuietBeforeCompacting = TimeSpan.FromSeconds(15);

    private readonly SharedStores stores;
    private readonly ChangeReader reader;
    private readonly int preBidCapacity;

    // How far the policies have been shown the log, and how far the shared stores and the pre-bid table have it.
    private long shown,
        stored;
    private int uncommitted,
        readers;
    private long committedAt,
        busyUntil,
        currentAt,
        videosChangedAt;
    private TimeSpan commitTook;

    public Generation(
        string name,
        SearchIndex index,
        IRowStore rows,
        SharedStores stores,
        ChangeReader reader,
        Workers workers,
        int preBidCapacity
    )
    {
        (Name, Index, Workers, PreBid) = (name, index, workers, new(preBidCapacity));
        (this.stores, this.reader, this.preBidCapacity) = (stores, reader, preBidCapacity);
        Models = new ReadModelSet(rows, name, async (position, cancel) =>
        {
            while (Volatile.Read(ref shown) < position && Policies.AnyLooksUp)
            {
                await Task.Delay(5, cancel);
            }
        });
    }

    public string Name { get; }

    public SearchIndex Index { get; }

    public ReadModelSet Models { get; }

    public Agenda Agenda => stores.Agenda;

    public Workers Workers { get; }

    /// <summary>What has a new standing or a new country, for the lists to drop. A flood is left to their refresh.</summary>
    public Channel<Revision> Revised { get; } =
        Channel.CreateBounded<Revision>(new BoundedChannelOptions(20_000) { FullMode = BoundedChannelFullMode.DropOldest });

    public PreBidTable PreBid { get; private set; }

    public AppliedPolicies Policies { get; } = new();

    /// <summary>The read models and the pre-bid table hold all that was committed this long ago.</summary>
    public TimeSpan Staleness => TimeSpan.FromMilliseconds(Environment.TickCount64 - Volatile.Read(ref currentAt));

    /// <summary>Changes whenever what queries see of some video does.</summary>
    public long VideoRevision => Math.Min(Position, Volatile.Read(ref videosChangedAt));

    /// <summary>Queries reflect the log at least up to here, as far as this node answers them.</summary>
    public long Position => Math.Min(Index.Local.CommittedPosition, Volatile.Read(ref stored));

    /// <summary>As far as it has come, committed or not.</summary>
    public long WrittenPosition => Math.Min(Index.Local.Position, stored);

    public bool HasUncommitted => Index.Local.Position > Index.Local.CommittedPosition;

    /// <summary>
    /// A trickle of changes is searchable within a second. An import's are committed less often, the longer a commit takes.
    /// </summary>
    public bool CommitIsDue =>
        HasUncommitted && Stopwatch.GetElapsedTime(committedAt) >= (IsBusy ? commitTook / CommitShare : LeastBetweenCommits);

    public bool IsBusy => Environment.TickCount64 < Volatile.Read(ref busyUntil);

    public bool InUse => Volatile.Read(ref readers) > 0;

    public void CountReaders(int change) => Interlocked.Add(ref readers, change);

    /// <summary>Takes up from what is durable: at the start, and after a fault.</summary>
    public async Task ResumeAsync()
    {
        shown = stored = await stores.PositionAsync();
        PreBid = new(preBidCapacity);
        Policies.Clear();
        uncommitted = 0;
    }

    /// <summary>Applies the next batch of the log; false if there is none.</summary>
    public async Task<bool> AdvanceAsync(CancellationToken cancel)
    {
        var (began, from) = (Environment.TickCount64, WrittenPosition);
        if (await reader.ReadAfterAsync(from, cancel) is not { } changes)
        {
            Volatile.Write(ref currentAt, began);
            return false;
        }

        // Policies come first: a video must not be known before what it mentions is, or its channel's country.
        var (documents, seen) = (Documents(changes), stored);
        Policies.Update(documents.FindAll(document => document.ChangedAt > seen));
        foreach (var (channel, country) in changes.After(seen).Countries())
        {
            if (Policies.Countries.Update(channel, country) && Policies.AnyLooksUp)
            {
                Revised.Writer.TryWrite(new(null, channel));
            }
        }

        Volatile.Write(ref shown, Math.Max(shown, changes.Position));
        await Task.WhenAll(Workers.RunAsync(() => WriteIndex(documents, changes, from)), StoreAsync(changes, cancel));

        var behind = changes.LastRecordedAt is { } last ? Math.Max(0, (long)(DateTimeOffset.UtcNow - last).TotalMilliseconds) : (long?)null;
        Volatile.Write(ref currentAt, Math.Max(currentAt, Environment.TickCount64 - behind ?? began));
        Volatile.Write(ref videosChangedAt, changes.Standings().Any() || changes.Countries().Any() ? changes.Position : videosChangedAt);
        if (changes.Videos.Count > Deepener.BatchSize)
        {
            Volatile.Write(ref busyUntil, Environment.TickCount64 + BusyMs);
        }

        return true;
    }

    /// <summary>Brings the shards that this node has newly taken on one batch nearer to the others; false if there are none.</summary>
    public async Task<bool> JoinAsync(CancellationToken cancel)
    {
        if (Index.Local.Promote(WrittenPosition) is not { } from)
        {
            return false;
        }

        var changes = await reader.ReadAfterAsync(from, cancel, upTo: WrittenPosition) ?? new Changes(WrittenPosition, null, [], [], []);
        await Workers.RunAsync(() => WriteIndex(Documents(changes), changes, from));
        return true;
    }

    public void CompactIfQuiet()
    {
        if (committedAt == 0)
        {
            committedAt = Stopwatch.GetTimestamp() - Stopwatch.Frequency;
        }

        if (!HasUncommitted && Stopwatch.GetElapsedTime(committedAt) >= QuietBeforeCompacting)
        {
            Index.Local.Compact();
        }
    }

    public void Commit(bool closing = false)
    {
        var started = Stopwatch.GetTimestamp();
        Index.Local.Commit(closing);
        (committedAt, commitTook) = (Stopwatch.GetTimestamp(), Stopwatch.GetElapsedTime(started));
        uncommitted = 0;
    }

    public void Dispose() => Index.Dispose();

    private static List<SearchDocument> Documents(Changes changes) =>
        [
            .. changes
                .Videos.Where(video => video.State.RemovedAt is null)
                .Select(video => new SearchDocument(
                    video.Id,
                    video.CreatedAt,
                    video.ChangedAt,
                    video.State.Facts,
                    video.Text,
                    video.State.Counts.Views,
                    video.State.Assessment
                )
                {
                    Traits = video.Standing.Traits,
                    Reception = video.Standing.Reception,
                    ViewsPerHour = video.Standing.ViewsPerHour,
                    MeasuredAt = video.Signals.MeasuredAt,
                    PopularIn = video.Standing.PopularIn ?? [],
                    CopyrightChecked = video.State.Copyright is not null,
                    Entities = [.. video.Features?.Entities.Select(entity => entity.Text) ?? []],
                    Embedding = video.Features?.EmbeddingVector(),
                    EmbeddingChanged = video.TextChanged || video.History.Any(each => each.Data is VideoRemoved),
                }),
        ];

    private void WriteIndex(List<SearchDocument> documents, Changes changes, long from)
    {
        var removed = changes
            .Videos.Where(video => video.State.RemovedAt is not null)
            .Select(video => new Withdrawal(video.Id, video.CreatedAt, video.ChangedAt));
        var damaged = changes
            .Damaged.Where(each => each.Video is not null)
            .Select(each => new Withdrawal(each.Video!.Value, each.CreatedAt, each.ChangedAt));
        Index.Local.Write(documents, changes.Position, [.. removed, .. damaged], from);
        if ((uncommitted += documents.Count) >= MostUncommitted)
        {
            Commit();
        }
    }

    private async Task StoreAsync(Changes changes, CancellationToken cancel)
    {
        if (changes.Position > stored)
        {
            await stores.StoreAsync(changes, cancel);
            var standings = changes.After(stored).Standings().ToList();
            PreBid.Overwrite(standings);
            standings.ForEach(video => Revised.Writer.TryWrite(new(video.Id, video.Channel)));
            Volatile.Write(ref stored, changes.Position);
        }
    }
}
