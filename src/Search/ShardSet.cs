using System.Buffers.Binary;
using System.Collections.Concurrent;
using System.Text;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Videos;
using BrandSafe.Search.Indexing;
using BrandSafe.Search.Native;
using BrandSafe.Search.Queries;
using BrandSafe.Search.Ranking;

namespace BrandSafe.Search;

/// <summary>The search index. One thread at a time may write and commit; any number may search, and see only committed videos.</summary>
public sealed class ShardSet : IDisposable
{
    private readonly string[] folders;
    private readonly Shard[] shards;

    // A Xapian handle serves one thread at a time, so each search borrows its own.
    private readonly ConcurrentStack<Xapian.SearcherHandle> idleSearchers = new();

    public ShardSet(string folder, int count)
    {
        folders = [.. Enumerable.Range(0, count).Select(number => Path.Combine(folder, $"{number}"))];
        shards = new Shard[count];
        try
        {
            Reopen();
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public int Count => shards.Length;

    /// <summary>The log position up to which every shard is written.</summary>
    public long Position => shards.Min(shard => shard.Position);

    /// <summary>The log position up to which every shard is searchable and durable.</summary>
    public long CommittedPosition => shards.Min(shard => shard.CommittedPosition);

    public long DocumentCount => shards.Sum(shard => shard.DocumentCount);

    /// <summary>Writes the changes of the log up to <paramref name="position"/>. A shard skips those that it already holds.</summary>
    public void Write(IReadOnlyList<SearchDocument> documents, long position)
    {
        var homes = documents.ToDictionary(document => document.Id, document => ShardOf(document.Facts.ChannelId?.Value ?? document.Id.Value, Count));
        ForEachShard(number => shards[number].Write(documents, document => homes[document.Id] == number, position));
    }

    /// <summary>Drops uncommitted writes and goes back to what is on disk, as is needed after a write has failed.</summary>
    public void Reopen()
    {
        CloseSearchers();
        for (var number = 0; number < Count; number++)
        {
            shards[number]?.Dispose();
            shards[number] = Shard.Open(folders[number]);
        }
    }

    public void Commit() => ForEachShard(number => shards[number].Commit());

    public Hits Search(SearchQuery query)
    {
        var request = new MessageWriter()
            .Real(Bm25F.K1).Real(query.SafetyLambda).Number(query.Offset).Number(query.Limit).Number((int)ValueSlot.TieBreak);
        QueryPlanner.Plan(query).Write(request);

        var reply = WithSearcher(request);
        var total = reply.Number();
        var page = new List<Hit>();
        while (!reply.AtEnd)
        {
            page.Add(new Hit(Shard: (int)reply.Number(), Score: reply.Real(), Id: VideoId.Parse(reply.Text())));
        }

        return new Hits(page, total, Count);
    }

    public void Dispose()
    {
        Array.ForEach(shards, shard => shard?.Dispose());
        CloseSearchers();
    }

    /// <summary>The first four bytes of the key's SHA-256, modulo the count: the same in every process and release.</summary>
    internal static int ShardOf(string key, int count) =>
        (int)(BinaryPrimitives.ReadUInt32BigEndian(ContentHash.Of(Encoding.UTF8.GetBytes(key)).ToDigest()) % count);

    private MessageReader WithSearcher(MessageWriter request)
    {
        if (!idleSearchers.TryPop(out var searcher))
        {
            searcher = Xapian.OpenSearcher(folders.Aggregate(new MessageWriter(), (message, folder) => message.Text(folder)));
        }

        try
        {
            var reply = Xapian.Search(searcher, request);
            idleSearchers.Push(searcher);
            return reply;
        }
        catch
        {
            searcher.Dispose();
            throw;
        }
    }

    private void CloseSearchers()
    {
        while (idleSearchers.TryPop(out var searcher))
        {
            searcher.Dispose();
        }
    }

    private void ForEachShard(Action<int> work) =>
        Parallel.For(0, Count, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, work);
}
