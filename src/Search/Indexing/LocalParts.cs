using BrandSafe.Domain;
using BrandSafe.Search.Meaning;
using BrandSafe.Search.Native;

namespace BrandSafe.Search.Indexing;

/// <summary>
/// The parts of the index that one node holds: some shards, as bits, and the embeddings. In a cluster, a part that it takes on answers
/// no query until it has caught up with the others. One thread at a time may change them.
/// </summary>
public sealed class LocalParts : IDisposable
{
    private readonly string folder;
    private readonly bool alone;
    private readonly Shard[] shards;
    private readonly Compactor compactor;
    private VectorIndex? vectors;
    private volatile bool vectorsServe;
    private long serving;

    internal LocalParts(Xapian xapian, string folder, int shardCount, bool alone, int compactAfter)
    {
        (this.folder, this.alone) = (Directory.CreateDirectory(folder).FullName, alone);
        shards = [.. Enumerable.Range(0, shardCount).Select(number => new Shard(xapian, number, Path.Combine(folder, $"{number}")))];
        compactor = new Compactor(shards, compactAfter);
    }

    public long Held { get; private set; }

    public long Serving => Volatile.Read(ref serving);

    public bool HoldsVectors => vectors is not null;

    /// <summary>The embeddings' number among the parts, after the shards'.</summary>
    public int VectorPart => shards.Length;

    /// <summary>The log position up to which all that answers queries is written.</summary>
    public long Position => Least(shard => shard.Position);

    /// <summary>The log position up to which that is searchable.</summary>
    public long CommittedPosition => Least(shard => shard.CommittedPosition);

    /// <summary>True once a shard's files have been found damaged. <see cref="Reopen"/> empties that shard, to be written again.</summary>
    public bool IsDamaged => Among(Held).Any(number => shards[number].Damaged || shards[number].IsMissing);

    internal VectorIndex Vectors => vectorsServe ? vectors! : throw new UnavailableException("This node is still loading the embeddings.");

    public IEnumerable<int> PartsServed() => Among(Serving).Concat(vectorsServe ? [VectorPart] : []);

    /// <summary>The parts that <see cref="Hold"/> would have to start from nothing.</summary>
    public List<int> Lacking(long wanted) =>
        [
            .. Among(wanted & ~Held).Where(number => shards[number].IsMissing),
            .. HoldsVectors || VectorIndex.IsSavedIn(folder) ? [] : new[] { VectorPart },
        ];

    /// <summary>Opens these shards and the embeddings, and deletes any other shard that is held.</summary>
    public void Hold(long wanted)
    {
        Volatile.Write(ref serving, Serving & wanted);
        if ((Held & ~wanted) != 0)
        {
            compactor.Wait();
            ForEach(Held & ~wanted, shard => shard.Drop());
        }

        vectors ??= new VectorIndex(folder);
        ForEach(wanted & ~Held, shard => shard.Open());
        Held = wanted;
        (serving, vectorsServe) = alone ? (wanted, true) : (serving, vectorsServe);
    }

    /// <summary>Lets the parts that have reached a position answer queries.</summary>
    /// <returns>The position of the nearest part that has not; null if there is none.</returns>
    public long? Promote(long position)
    {
        foreach (var number in Among(Held & ~Serving).Where(number => shards[number].Position >= position))
        {
            shards[number].Commit();
            Volatile.Write(ref serving, Serving | (1L << number));
        }

        vectorsServe |= vectors?.Position >= position;
        return Among(Held & ~Serving)
            .Select(number => (long?)shards[number].Position)
            .Append(vectorsServe ? null : vectors?.Position)
            .Max();
    }

    /// <summary>Writes the changes of the log up to <paramref name="position"/>. A part skips those that it already holds.</summary>
    /// <param name="from">Where these changes start. A part that is further behind skips them all.</param>
    public void Write(IReadOnlyList<SearchDocument> documents, long position, IReadOnlyList<Withdrawal>? withdrawn = null, long from = 0)
    {
        var homes = documents.ToDictionary(document => document.Id, document => ShardOf(document.ShardKey));
        ForEach(Held, shard =>
        {
            if (shard.Position >= from)
            {
                shard.Write(documents, document => homes[document.Id] == shard.Number, withdrawn ?? [], position);
            }
        });
        (vectors?.Position >= from ? vectors : null)?.Write(documents, withdrawn ?? [], position);
    }

    /// <param name="closing">Also saves the embeddings, however lately they were saved.</param>
    public void Commit(bool closing = false)
    {
        ForEach(Held, shard =>
        {
            if (shard.Position > shard.CommittedPosition)
            {
                shard.Commit();
            }
        });
        vectors?.Save(now: closing);
    }

    /// <summary>Drops uncommitted writes and goes back to what is on disk, as is needed after a write has failed.</summary>
    public void Reopen()
    {
        var lost = Among(Held).Where(number => !alone && (shards[number].Damaged || shards[number].IsMissing)).Sum(number => 1L << number);
        Volatile.Write(ref serving, Serving & ~lost);
        ForEach(Held, shard => shard.Open());
    }

    /// <summary>Call it now and then while nothing is being written. False when there is nothing more to compact.</summary>
    public bool Compact() => compactor.Step();

    /// <summary>Commits, and copies a part's files to a new folder.</summary>
    public void CopyTo(int part, string target)
    {
        Commit(closing: true);
        var files =
            !PartsServed().Contains(part) ? throw new UnavailableException("This node does not answer for that part.")
            : part == VectorPart ? [vectors!.SavedFile]
            : Directory.GetFiles(Path.Combine(folder, $"{part}")).Where(file => Path.GetFileName(file) != "flintlock");
        files.ToList().ForEach(file => File.Copy(file, Path.Combine(Directory.CreateDirectory(target).FullName, Path.GetFileName(file))));
    }

    /// <summary>Moves in such a copy of a part that is not held yet.</summary>
    public void Adopt(int part, string copy)
    {
        if (part == VectorPart)
        {
            Array.ForEach(Directory.GetFiles(copy), file => File.Move(file, Path.Combine(folder, Path.GetFileName(file)), overwrite: true));
            return;
        }

        Directory.Delete(Directory.CreateDirectory(Path.Combine(folder, $"{part}")).FullName, recursive: true);
        Directory.Move(copy, Path.Combine(folder, $"{part}"));
    }

    public void Dispose()
    {
        compactor.Wait();
        vectors?.Dispose();
    }

    internal int ShardOf(string key) => (int)(StableHash.Of(key) % shards.Length);

    internal void MarkDamaged(int number) => shards[number].Damaged = (Serving >> number & 1) == 1;

    private IEnumerable<int> Among(long bits) => Enumerable.Range(0, shards.Length).Where(number => (bits >> number & 1) == 1);

    private long Least(Func<Shard, long> position) =>
        Among(Serving).Select(number => position(shards[number])).Append(vectorsServe ? vectors!.Position : long.MaxValue).Min();

    private void ForEach(long bits, Action<Shard> work) =>
        Parallel.ForEach(
            Among(bits).Select(number => shards[number]).ToList(),
            new ParallelOptions { TaskScheduler = TaskScheduler.Current, MaxDegreeOfParallelism = Environment.ProcessorCount },
            work
        );
}
