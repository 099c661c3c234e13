using System.Diagnostics;
using System.Threading.Channels;
using BrandSafe.Domain.Features;
using BrandSafe.Domain.Policies;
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

/// <summary>One complete set of projections. A rebuild makes a new one beside it. One task at a time may advance it.</summary>
internal sealed class Generation(
    string name,
    SearchIndex index,
    IReadModels models,
    Agenda agenda,
    ChangeReader reader,
    Workers workers,
    int preBidCapacity
) : IDisposable
{
    /// <summary>Xapian holds uncommitted postings in memory, about 15 KB a video.</summary>
    private const int MostUncommitted = 20_000;

    /// <summary>A commit rewrites every posting list that it touches, so commits get at most this share of a busy writer's time.</summary>
    private const double CommitShare = 0.1;

    private const int BusyMs = 3000;

    private static readonly TimeSpan LeastBetweenCommits = TimeSpan.FromMilliseconds(200),
        QuietBeforeCompacting = TimeSpan.FromSeconds(15);

    private long modelsPosition;
    private long agendaPosition;
    private int uncommitted;
    private long committedAt;
    private TimeSpan commitTook;
    private long busyUntil;
    private int readers;
    private long currentAt;
    private long videosChangedAt;

    public string Name => name;

    public SearchIndex Index => index;

    public IReadModels Models => models;

    public Agenda Agenda => agenda;

    public Workers Workers => workers;

    /// <summary>Videos whose standing has changed in the read models, for the lists to drop. A flood is left to their refresh.</summary>
    public Channel<PolicyFacts> Revised { get; } =
        Channel.CreateBounded<PolicyFacts>(new BoundedChannelOptions(20_000) { FullMode = BoundedChannelFullMode.DropOldest });

    public PreBidTable PreBid { get; private set; } = new(preBidCapacity);

    public AppliedPolicies Policies { get; } = new();

    /// <summary>The read models and the pre-bid table hold all that was committed this long ago.</summary>
    public TimeSpan Staleness => TimeSpan.FromMilliseconds(Environment.TickCount64 - Volatile.Read(ref currentAt));

    /// <summary>Changes whenever what queries see of some video does.</summary>
    public long VideoRevision => Math.Min(Position, Volatile.Read(ref videosChangedAt));

    /// <summary>Queries reflect the log at least up to here.</summary>
    public long Position => Math.Min(index.CommittedPosition, Math.Min(modelsPosition, agendaPosition));

    public bool HasUncommitted => index.Position > index.CommittedPosition;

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
        (modelsPosition, agendaPosition) = (await models.PositionAsync(), await agenda.PositionAsync());
        PreBid = new(preBidCapacity);
        Policies.Clear();
        uncommitted = 0;
    }

    /// <summary>Applies the next batch of the log; false if there is none.</summary>
    public async Task<bool> AdvanceAsync(CancellationToken cancel)
    {
        var began = Environment.TickCount64;
        if (await reader.ReadAfterAsync(Math.Min(index.Position, Math.Min(modelsPosition, agendaPosition)), cancel) is not { } changes)
        {
            Volatile.Write(ref currentAt, began);
            return false;
        }

        // Blocked words come first: a video must not be known before what it mentions is.
        var documents = changes.Videos.Where(video => video.State.RemovedAt is null).Select(Document).ToList();
        Policies.Update(documents);
        await Task.WhenAll(workers.RunAsync(() => WriteIndex(documents, changes)), StoreAsync(changes));
        var behind = changes.LastRecordedAt is { } last ? Math.Max(0, (long)(DateTimeOffset.UtcNow - last).TotalMilliseconds) : (long?)null;
        Volatile.Write(ref currentAt, Math.Max(currentAt, Environment.TickCount64 - behind ?? began));
        Volatile.Write(ref videosChangedAt, changes.Standings().Any() ? changes.Position : videosChangedAt);
        if (changes.Videos.Count > Deepener.BatchSize)
        {
            Volatile.Write(ref busyUntil, Environment.TickCount64 + BusyMs);
        }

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
            index.Compact();
        }
    }

    public void Commit(bool closing = false)
    {
        var started = Stopwatch.GetTimestamp();
        index.Commit(closing);
        (committedAt, commitTook) = (Stopwatch.GetTimestamp(), Stopwatch.GetElapsedTime(started));
        uncommitted = 0;
    }

    public void Dispose() => index.Dispose();

    private static SearchDocument Document(VideoChange video) =>
        new(video.Id, video.CreatedAt, video.ChangedAt, video.State.Facts, video.Text, video.State.Counts.Views, video.State.Assessment)
        {
            Traits = video.Standing.Traits,
            Entities = [.. video.Features?.Entities.Select(entity => entity.Text) ?? []],
            Embedding = video.Features?.EmbeddingVector(),
            EmbeddingChanged = video.TextChanged || video.History.Any(each => each.Data is VideoRemoved),
        };

    private void WriteIndex(List<SearchDocument> documents, Changes changes)
    {
        var removed = changes.Videos.Where(video => video.State.RemovedAt is not null).Select(video => new Withdrawal(video.Id, video.CreatedAt, video.ChangedAt));
        var damaged = changes.Damaged.Where(each => each.Video is not null).Select(each => new Withdrawal(each.Video!.Value, each.CreatedAt, each.ChangedAt));
        index.Write(documents, changes.Position, [.. removed, .. damaged]);
        if ((uncommitted += documents.Count) >= MostUncommitted)
        {
            Commit();
        }
    }

    private async Task StoreAsync(Changes changes)
    {
        if (changes.Position > modelsPosition)
        {
            var rows = RowBuilder.Build(changes.After(modelsPosition));
            await models.ApplyAsync(rows, changes.Position);
            PreBid.Overwrite(rows.Standing.Values);
            rows.Standing.Values.ToList().ForEach(video => Revised.Writer.TryWrite(video));
            modelsPosition = changes.Position;
        }

        if (changes.Position > agendaPosition)
        {
            await agenda.ApplyAsync(changes.After(agendaPosition));
            agendaPosition = changes.Position;
        }
    }
}
