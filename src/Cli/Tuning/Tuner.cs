using BrandSafe.Analysis;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Search;
using BrandSafe.Search.Indexing;
using BrandSafe.Search.Queries;
using BrandSafe.Search.Scoring;

namespace BrandSafe.Cli.Tuning;

/// <param name="B">The description's.</param>
/// <param name="SafeShare">Of the top ten, over all queries.</param>
internal sealed record Trial(SearchMode Mode, double K1, double B, double Lambda, double Ndcg, double SafeShare);

/// <summary>Judges and indexes a set's documents as an import would, in a temporary folder, and then tries rankings on them.</summary>
internal sealed class Tuner : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("brandsafe-tune-").FullName;
    private readonly JudgedSet set;
    private readonly List<SearchDocument> documents;
    private readonly List<float[]?> meanings;
    private readonly SearchIndex index;
    private readonly Synonyms synonyms = Synonyms.Load();

    public Tuner(JudgedSet set, Classifier classifier, bool withEmbeddings, CancellationToken cancel)
    {
        this.set = set;
        documents =
        [
            .. set
                .Documents.AsParallel()
                .AsOrdered()
                .WithCancellation(cancel)
                .Select(
                    (text, number) =>
                    {
                        var (assessment, features) = classifier.Judge(text, new VideoSignals(), Circumstances.Unknown);
                        return new SearchDocument(
                            VideoId.Parse($"{number:00000000000}"),
                            number + 1,
                            number + 1,
                            VideoFacts.Unknown,
                            text,
                            null,
                            assessment
                        )
                        {
                            Entities = [.. features.Entities.Select(entity => entity.Text)],
                            Embedding = withEmbeddings ? classifier.Embed(text) : null,
                        };
                    }
                ),
        ];
        meanings = set.Queries.ConvertAll(query => withEmbeddings ? classifier.Embed(SearchIndex.SubjectOf(query.Text)) : null);
        index = new SearchIndex(folder, Settings.Shards);
        foreach (var batch in documents.Chunk(2000))
        {
            index.Local.Write(batch, batch[^1].ChangedAt);
            index.Local.Commit();
        }
    }

    public Trial Try(RankingSettings settings, double lambda, SearchMode mode = SearchMode.Keyword)
    {
        var tops = set
            .Queries.Zip(meanings, (query, meaning) => index
                    .Search(
                        new SearchQuery(query.Text, JudgedQuery.Depth)
                        {
                            Settings = settings,
                            Synonyms = synonyms,
                            Ranking = new Ranking { SafetyLambda = lambda },
                            Mode = mode,
                            Vector = meaning,
                        }
                    )
                    .Page.Select(hit => (int)hit.Created - 1)
                    .ToList())
            .ToList();
        return new Trial(
            mode,
            settings.K1,
            settings.Fields[(int)SearchField.Description].B,
            lambda,
            Math.Round(set.Queries.Zip(tops, (query, top) => query.Ndcg(top)).Average(), 4),
            Math.Round(
                tops.SelectMany(top => top)
                    .Select(number => documents[number].Assessment.Verdict == Verdict.Safe ? 1.0 : 0)
                    .DefaultIfEmpty()
                    .Average(),
                4
            )
        );
    }

    public void Dispose()
    {
        index.Dispose();
        Directory.Delete(folder, recursive: true);
    }
}
