using System.Globalization;
using System.Numerics.Tensors;
using BrandSafe.Search.Indexing;
using Cloud.Unum.USearch;

namespace BrandSafe.Search.Meaning;

/// <summary>
/// The embeddings, in one USearch graph keyed by when each video was created. Saving rewrites the whole file, so it is done once a
/// minute at most; the file's name holds its log position, and what came after is replayed from the log. Thread-safe.
/// </summary>
internal sealed class VectorIndex : IDisposable
{
    private const string Prefix = "vectors-";
    private const int Dimensions = 384,
        SaveEveryMs = 60_000;

    private readonly Lock gate = new();
    private readonly string folder;
    private USearchIndex? graph;
    private string file;
    private bool changed,
        disposed;
    private long saveDue;

    public VectorIndex(string folder)
    {
        this.folder = Directory.CreateDirectory(folder).FullName;
        var saved = Directory.GetFiles(folder, $"{Prefix}*").OrderBy(PositionOf).ToList();
        saved.SkipLast(1).ToList().ForEach(File.Delete);
        file = saved.LastOrDefault() ?? Empty();
        Position = PositionOf(file);
    }

    public long Position { get; private set; }

    public string SavedFile => file;

    // Loaded on first use, since most commands need no vectors. An empty file is an empty graph.
    private USearchIndex Graph =>
        disposed ? throw new ObjectDisposedException(nameof(VectorIndex))
        : graph ??= IsEmpty ? new USearchIndex(MetricKind.Cos, ScalarKind.Int8, Dimensions, 16, 128, 128) : Load();

    private bool IsEmpty => graph is null && new FileInfo(file) is { Exists: false } or { Length: 0 };

    public static bool IsSavedIn(string folder) => Directory.EnumerateFiles(folder, $"{Prefix}*").Any();

    public void Write(IEnumerable<SearchDocument> documents, IEnumerable<Withdrawal> withdrawn, long position)
    {
        var changes = documents
            .Where(each => each.EmbeddingChanged)
            .Select(each => (each.CreatedAt, each.ChangedAt, each.Embedding))
            .Concat(withdrawn.Select(each => (each.CreatedAt, each.ChangedAt, Embedding: default(float[]))));
        foreach (var (created, _, embedding) in changes.Where(each => each.ChangedAt > Position))
        {
            lock (gate)
            {
                var key = (ulong)created;
                changed |= created <= Position && !IsEmpty && Graph.Contains(key) && Graph.Remove(key) > 0;
                if (embedding is not null && !Graph.Contains(key))
                {
                    Graph.Add(key, embedding);
                    changed = true;
                }
            }
        }

        Position = Math.Max(Position, position);
    }

    public void Save(bool now)
    {
        lock (gate)
        {
            var next = Path.Combine(Directory.CreateDirectory(folder).FullName, $"{Prefix}{Position}");
            if (!File.Exists(file))
            {
                Reset();
                return;
            }

            if (!changed)
            {
                File.Move(file, next, overwrite: true);
                file = next;
            }
            else if (now || Environment.TickCount64 >= saveDue)
            {
                var aside = Path.Combine(folder, "saving-vectors");
                Graph.Save(aside);
                using (var written = File.OpenWrite(aside))
                {
                    written.Flush(flushToDisk: true);
                }

                File.Move(aside, next, overwrite: true);
                File.Delete(file == next ? aside : file);
                (file, changed, saveDue) = (next, false, Environment.TickCount64 + SaveEveryMs);
            }
        }
    }

    /// <summary>About the nearest, with their cosines.</summary>
    public Dictionary<long, double> Nearest(float[] query, int count)
    {
        lock (gate)
        {
            if (IsEmpty || Graph.Size() == 0)
            {
                return [];
            }

            var found = Graph.Search(query, (int)Math.Min((ulong)count, Graph.Size()), out var keys, out var distances);
            return keys.Zip(distances).Take(found).ToDictionary(pair => (long)pair.First, pair => 1.0 - pair.Second);
        }
    }

    /// <summary>The cosine of each of these videos that has an embedding.</summary>
    public Dictionary<long, double> Similarities(float[] query, IEnumerable<long> videos)
    {
        var similarities = new Dictionary<long, double>();
        lock (gate)
        {
            foreach (var video in IsEmpty ? [] : videos)
            {
                if (Graph.Contains((ulong)video) && Graph.Get((ulong)video, out float[]? vector) > 0)
                {
                    similarities[video] = TensorPrimitives.CosineSimilarity<float>(query, vector);
                }
            }
        }

        return similarities;
    }

    public void Dispose()
    {
        lock (gate)
        {
            disposed = true;
            graph?.Dispose();
        }
    }

    private static long PositionOf(string path) => long.Parse(Path.GetFileName(path)[Prefix.Length..], CultureInfo.InvariantCulture);

    private void Reset()
    {
        graph?.Dispose();
        (graph, changed, file, Position) = (null, false, Empty(), 0);
    }

    private string Empty()
    {
        var path = Path.Combine(folder, $"{Prefix}0");
        File.WriteAllBytes(path, []);
        return path;
    }

    // A damaged file is dropped, and position 0 has the log replayed into a new graph.
    private USearchIndex Load()
    {
        try
        {
            return new USearchIndex(file, view: false);
        }
        catch (USearchException error)
        {
            File.Delete(file);
            Reset();
            throw new Domain.UnavailableException($"The embeddings were damaged, and are being rebuilt: {error.Message}");
        }
    }
}
