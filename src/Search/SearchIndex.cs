using BrandSafe.Domain;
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
    private readonly LocalParts local;
    private readonly Fanout fanout;

    /// <param name="router">Null holds every shard here. Otherwise none is held before <see cref="LocalParts.Hold"/>.</param>
    /// <param name="compactAfter">A shard is compacted once this many of its videos, and a fifth of them all, have been written.</param>
    public SearchIndex(string folder, int shardCount, IShardRouter? router = null, int compactAfter = 2000)
    {
        ShardCount = shardCount;
        xapian = Xapian.Create(Enumerable.Range(0, shardCount).Select(number => Path.Combine(folder, $"{number}")));
        local = new LocalParts(xapian, folder, shardCount, alone: router is null, compactAfter);
        fanout = new Fanout(xapian, shardCount, () => local.Serving, router);
        try
        {
            if (router is null)
            {
                local.Hold(fanout.All);
            }
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public int ShardCount { get; }

    /// <summary>The shards and embeddings that this node writes.</summary>
    public LocalParts Local => local;

    /// <summary>False while some shard has no node to answer for it.</summary>
    public bool IsComplete => fanout.IsComplete;

    /// <summary>Over all nodes.</summary>
    public long DocumentCount => new Plan(new SearchQuery(null, 0), [], Condition.Nothing, ShardCount).Census(fanout).Videos;

    /// <summary>Answers another node's <see cref="IShardRouter.CallAsync"/>.</summary>
    public byte[] Answer(int operation, byte[] request) =>
        (Operation)operation is Operation.Search or Operation.Terms && (new MessageReader(request).Number() & ~local.Serving) == 0
            ? xapian.CallRaw((Operation)operation, request)
            : throw new UnavailableException("This node does not answer for those shards.");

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
                ? plan.Run(fanout)
                : new MeaningSearch(fanout, local.Vectors).Run(
                    plan,
                    Condition.And([filter, parsed.Constraints, .. FilterPlanner.Ranges(query)])
                );
        hits.Failures.Where(failure => SearchEngineException.MeansDamage(failure.Cause))
            .ToList()
            .ForEach(failure => local.MarkDamaged(failure.Shard));
        return whole ? hits : hits with { TotalIsExact = false };
    }

    /// <summary>The videos that have the stems of any of the terms, and when each was created.</summary>
    public Dictionary<VideoId, long> MayMention(TermMatcher terms)
    {
        var all = new SearchQuery(null, SearchQuery.NoLimit) { Deadline = TimeSpan.FromSeconds(20) };
        var videos = new Dictionary<VideoId, long>();
        foreach (var phrases in terms.Phrases.Where(words => words.Count > 0).Chunk(PhrasesAtOnce))
        {
            var (words, anyOf) = (new List<QueryWord>(), new List<Condition>());
            foreach (var phrase in phrases)
            {
                anyOf.Add(Condition.Phrase([.. Enumerable.Range(words.Count, phrase.Count)]));
                words.AddRange(phrase);
            }

            foreach (var hit in new Plan(all, words, Condition.Or(anyOf), ShardCount).Run(fanout).Whole().Page)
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

    /// <summary>The time of the newest view count of any video, up to a time.</summary>
    public DateTimeOffset? LastMeasuredBy(DateTimeOffset time) =>
        Search(new SearchQuery(null, 1) { MeasuredBy = time }).Whole().Page is [var newest]
            ? DateTimeOffset.FromUnixTimeSeconds((long)newest.SortValue)
            : null;

    public void Dispose()
    {
        local.Dispose();
        xapian.Dispose();
    }

    internal int ShardOf(string key) => local.ShardOf(key);

    private int? OnlyShard(IReadOnlyList<ChannelId> channels) =>
        channels.Select(channel => ShardOf(channel.Value)).Distinct().ToList() is [var only] ? only : null;

    // Only the first so many are sure to have been read on every node.
    private List<(string Term, long Videos)> Terms(string prefix)
    {
        var (replies, _) = fanout.Call(Operation.Terms, new MessageWriter().Text(prefix).Number(MostTermsRead), TimeSpan.FromSeconds(2));
        var terms = new List<(string Term, long Videos)>();
        foreach (var bytes in replies)
        {
            for (var reply = new MessageReader(bytes); !reply.AtEnd;)
            {
                terms.Add((reply.Text(), reply.Number()));
            }
        }

        return replies.Count == 1
            ? terms
            :
            [
                .. terms
                    .GroupBy(each => each.Term)
                    .OrderBy(same => same.Key, StringComparer.Ordinal)
                    .Take(MostTermsRead)
                    .Select(same => (same.Key, same.Sum(each => each.Videos))),
            ];
    }
}
