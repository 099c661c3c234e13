using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Videos;
using BrandSafe.Search.Indexing;
using BrandSafe.Search.Meaning;
using BrandSafe.Search.Native;
using BrandSafe.Search.Queries;
using BrandSafe.Search.Results;

namespace BrandSafe.Search;

/// <summary>
/// The shards and the embeddings. One thread at a time may write, commit and compact; any number may search beside it, and see only
/// whole, committed videos.
/// </summary>
public sealed class SearchIndex : IDisposable
{
    /// <summary>Bounds the work of a wildcard or a suggestion.</summary>
    private const int MostTermsRead = 30_000;
    private const int PhrasesAtOnce = 100;

    private readonly Xapian xapian;
    private readonly Shard[] shards;
    private readonly VectorIndex vectors;
    private readonly Compactor compactor;

    /// <param name="compactAfter">A shard is compacted once this many of its videos, and a fifth of them all, have been written.</param>
    public SearchIndex(string folder, int shardCount, int compactAfter = 2000)
    {
        var folders = Enumerable.Range(0, shardCount).Select(number => Path.Combine(folder, $"{number}")).ToList();
        vectors = new VectorIndex(folder);
        xapian = Xapian.Create(folders);
        shards = [.. folders.Select((each, number) => new Shard(xapian, number, each))];
        compactor = new Compactor(shards, compactAfter);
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

    public int ShardCount => shards.Length;

    /// <summary>The log position up to which everything is written.</summary>
    public long Position => Math.Min(vectors.Position, shards.Min(shard => shard.Position));

    /// <summary>The log position up to which everything is searchable.</summary>
    public long CommittedPosition => Math.Min(vectors.Position, shards.Min(shard => shard.CommittedPosition));

    public long DocumentCount => shards.Sum(shard => shard.DocumentCount);

    /// <summary>True once a shard's files have been found damaged. <see cref="Reopen"/> empties that shard, to be written again.</summary>
    public bool IsDamaged => Array.Exists(shards, shard => shard.Damaged || shard.IsMissing);

    /// <summary>Writes the changes of the log up to <paramref name="position"/>. A part skips those that it already holds.</summary>
    public void Write(IReadOnlyList<SearchDocument> documents, long position, params IReadOnlyList<Withdrawal> withdrawn)
    {
        var homes = documents.ToDictionary(document => document.Id, document => ShardOf(document.ShardKey));
        ForEachShard(number => shards[number].Write(documents, document => homes[document.Id] == number, withdrawn, position));
        vectors.Write(documents, withdrawn, position);
    }

    /// <param name="closing">Also saves the embeddings, however lately they were saved.</param>
    public void Commit(bool closing = false)
    {
        ForEachShard(number =>
        {
            if (shards[number].Position > shards[number].CommittedPosition)
            {
                shards[number].Commit();
            }
        });
        vectors.Save(now: closing);
    }

    /// <summary>Drops uncommitted writes and goes back to what is on disk, as is needed after a write has failed.</summary>
    public void Reopen() => ForEachShard(number => shards[number].Open());

    /// <summary>Call it now and then while nothing is being written. False when there is nothing more to compact.</summary>
    public bool Compact() => compactor.Step();

    public Hits Search(SearchQuery query)
    {
        var words = new QueryWords();
        var parsed = query.Text is null
            ? new ParsedQuery(Condition.Everything, Condition.Everything, null)
            : QueryParser.Parse(query.Text, words, query.Synonyms);
        var (resolved, whole) = words.Resolve(Terms);
        var after = query.After is null ? null : Cursor.Decode(query.After, query, resolved.Count);
        var filter = FilterPlanner.Plan(query);
        var plan = new Plan(query, resolved, Condition.And([filter, parsed.Condition, .. FilterPlanner.Ranges(query)]), ShardCount)
        {
            After = after,
            Statistics = after?.Statistics,
            OnlyShard = OnlyShard(parsed.Channel is { } channel ? [channel] : query.Filters.ChannelIds ?? []),
        };

        var hits =
            query.Mode == SearchMode.Keyword
                ? plan.Run(xapian)
                : new MeaningSearch(xapian, vectors).Run(
                    plan,
                    Condition.And([filter, parsed.Constraints, .. FilterPlanner.Ranges(query)]),
                    DocumentCount
                );
        foreach (var failure in hits.Failures)
        {
            shards[failure.Shard].Damaged |= SearchEngineException.MeansDamage(failure.Cause);
        }

        return whole ? hits : hits with { TotalIsExact = false };
    }

    /// <summary>The videos that have the stems of any of the terms, and when each was created.</summary>
    public Dictionary<VideoId, long> MayMention(TermMatcher terms)
    {
        var all = new SearchQuery(null, (int)DocumentCount + 1) { Deadline = TimeSpan.FromSeconds(20) };
        var videos = new Dictionary<VideoId, long>();
        foreach (var phrases in terms.Phrases.Where(words => words.Count > 0).Chunk(PhrasesAtOnce))
        {
            var (words, anyOf) = (new List<QueryWord>(), new List<Condition>());
            foreach (var phrase in phrases)
            {
                anyOf.Add(Condition.Phrase([.. Enumerable.Range(words.Count, phrase.Count)]));
                words.AddRange(phrase);
            }

            foreach (var hit in new Plan(all, words, Condition.Or(anyOf), ShardCount).Run(xapian).Whole().Page)
            {
                videos[hit.Id] = hit.Created;
            }
        }

        return videos;
    }

    /// <summary>The query with its last word completed, commonest first.</summary>
    public IReadOnlyList<string> Complete(string query, int limit) => new Speller(Terms).Complete(query, limit);

    /// <summary>Null when the query's words are all common enough, or nothing like them is.</summary>
    public string? DidYouMean(Hits hits) => hits.Failures.Count == 0 ? new Speller(Terms).DidYouMean(hits) : null;

    /// <summary>What a query is about: its words, without its operators, filters and exclusions.</summary>
    public static string SubjectOf(string query) =>
        string.Join(
            ' ',
            QueryLexer
                .Split(query)
                .Where(piece =>
                    piece is { Kind: PieceKind.Text or PieceKind.Quoted, Sign: not '-' } && FieldFilters.Of(piece.Field, piece.Text) is null
                )
                .Select(piece => piece.Text)
        );

    public void Dispose()
    {
        compactor.Wait();
        xapian.Dispose();
        vectors.Dispose();
    }

    internal int ShardOf(string key) => (int)(StableHash.Of(key) % ShardCount);

    private int? OnlyShard(IReadOnlyList<ChannelId> channels) =>
        channels.Select(channel => ShardOf(channel.Value)).Distinct().ToList() is [var only] ? only : null;

    private List<(string Term, long Videos)> Terms(string prefix)
    {
        var terms = new List<(string, long)>();
        for (var reply = xapian.Call(Operation.Terms, new MessageWriter().Text(prefix).Number(MostTermsRead)); !reply.AtEnd;)
        {
            terms.Add((reply.Text(), reply.Number()));
        }

        return terms;
    }

    private void ForEachShard(Action<int> work) =>
        Parallel.For(
            0,
            ShardCount,
            new ParallelOptions { TaskScheduler = TaskScheduler.Current, MaxDegreeOfParallelism = Environment.ProcessorCount },
            work
        );
}
