using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Search;
using BrandSafe.Search.Indexing;
using BrandSafe.Search.Queries;
using BrandSafe.Search.Results;

namespace BrandSafe.Tests.Searching;

/// <summary>Real shards in a temporary folder. A video's number is also when it was created.</summary>
internal sealed class TestIndex : IDisposable
{
    private long position;

    public TestIndex(int shards, IEnumerable<SearchDocument> documents)
    {
        Index = new SearchIndex(Folder.Root, shards, compactAfter: 5);
        Put([.. documents]);
    }

    public TempFolder Folder { get; } = new();

    public SearchIndex Index { get; }

    public static SearchDocument Video(int number, string title, string? description = null, Assessment? assessment = null) =>
        new(
            Given.Id(number),
            number,
            number,
            new VideoFacts { ChannelId = Given.ChannelNumber(number) },
            new VideoText { Title = title, Description = description },
            null,
            assessment ?? Given.Assessed()
        );

    public static List<int> Numbers(Hits hits) => [.. hits.Page.Select(hit => (int)hit.Created)];

    public void Put(params SearchDocument[] documents)
    {
        position = Math.Max(position + 1, documents.Select(document => document.CreatedAt).DefaultIfEmpty().Max());
        Index.Local.Write([.. documents.Select(document => document with { ChangedAt = position })], position);
        Index.Local.Commit(closing: true);
    }

    /// <summary>With a deadline that a busy test machine cannot miss.</summary>
    public Hits Search(SearchQuery query) => Index.Search(query with { Deadline = TimeSpan.FromMinutes(1) });

    public List<int> Find(SearchQuery query) => Numbers(Search(query));

    public void Dispose()
    {
        Index.Dispose();
        Folder.Dispose();
    }
}
