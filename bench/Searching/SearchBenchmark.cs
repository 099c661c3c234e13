using System.Diagnostics;
using BrandSafe.Analysis;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Search;
using BrandSafe.Search.Indexing;
using BrandSafe.Search.Queries;

namespace BrandSafe.Bench.Searching;

internal sealed record Latency(double MeanUs, double P99Us)
{
    public static Latency Of(List<double> microseconds) =>
        new(Math.Round(microseconds.Average(), 1), Math.Round(microseconds.Order().ElementAt((int)(microseconds.Count * 0.99)), 1));
}

internal sealed record Comparison(Latency Ours, Latency Lucene)
{
    public double Ratio => Math.Round(Ours.MeanUs / Lucene.MeanUs, 3);

    public double P99Ratio => Math.Round(Ours.P99Us / Lucene.P99Us, 3);
}

/// <summary>The method is described in docs/benchmarks.md.</summary>
internal static class SearchBenchmark
{
    private const int Shards = 4,
        Top = 50,
        BatchSize = 2000,
        CommitEvery = 10,
        Rounds = 5;
    private const long LeastViews = 10_000;

    private static readonly PolicyFilter Strict = new(Policy.Strict, [], [], []);
    private static readonly Synonyms Synonyms = Synonyms.Load();

    public static SearchDocument Document(VideoObservation video, Judgement judgement, int number) =>
        new(video.Id, number + 1, number + 1, video.Facts, video.Text, video.Counts.Views, judgement.Assessment)
        {
            Entities = [.. judgement.Features.Entities.Select(each => each.Text)],
        };

    /// <summary>Of processor time, since shards are written in parallel.</summary>
    public static double SecondsToIndex(string folder, IEnumerable<SearchDocument> documents)
    {
        using var index = new SearchIndex(folder, Shards);
        var before = Environment.CpuUsage.TotalTime;
        Write(index, documents);
        return (Environment.CpuUsage.TotalTime - before).TotalSeconds;
    }

    public static void Run(Corpus corpus, string checkout, int times)
    {
        var folder = Directory.CreateTempSubdirectory("brandsafe-bench-").FullName;
        try
        {
            var documents = Derived(Judged(corpus), times);
            using var lucene = new LucenePeer(checkout, Path.Combine(folder, "lucene"));
            var luceneRate = lucene.Index(documents);
            using var index = new SearchIndex(Path.Combine(folder, "ours"), Shards);
            var ourRate = Index(index, documents);

            var queries = corpus.Queries();
            var (plain, cold) = (Compare("plain", queries), FirstTime(queries));
            Report.Finish(
                new
                {
                    Videos = index.DocumentCount,
                    plain.Ratio,
                    plain.P99Ratio,
                    Plain = plain,
                    FirstTime = new Comparison(cold, plain.Lucene),
                    Phrase = Compare("phrase", queries.FindAll(query => query.Contains(' '))),
                    Filtered = Compare("filtered", queries),
                    IndexedPerSecond = new { Ours = ourRate, Lucene = luceneRate },
                    Megabytes = new { Ours = Megabytes("ours"), Lucene = Megabytes("lucene") },
                }
            );

            // The two take turns, so that a change in the machine's speed falls on both.
            Comparison Compare(string kind, List<string> texts)
            {
                var (ours, theirs) = (new List<double>(), new List<double>());
                for (var warm = Stopwatch.StartNew(); warm.Elapsed.TotalSeconds < 8;)
                {
                    Time(index, kind, texts);
                    lucene.Time(kind, texts);
                }

                for (var round = 0; round < Rounds; round++)
                {
                    ours.AddRange(Time(index, kind, texts));
                    theirs.AddRange(lucene.Time(kind, texts));
                }

                return new Comparison(Latency.Of(ours), Latency.Of(theirs));
            }

            // As just after a commit: no word's postings are decoded yet, though the code and the files are warm.
            Latency FirstTime(List<string> texts)
            {
                index.Local.Reopen();
                return Latency.Of(Time(index, "plain", texts));
            }
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }

        long Megabytes(string name) =>
            new DirectoryInfo(Path.Combine(folder, name)).GetFiles("*", SearchOption.AllDirectories).Sum(file => file.Length) / 1_000_000;
    }

    private static List<SearchDocument> Judged(Corpus corpus)
    {
        Console.Error.WriteLine("judging the corpus");
        using var classifier = Classifier.Load();
        return
        [
            .. corpus
                .Videos()
                .AsParallel()
                .AsOrdered()
                .Select(video => Document(video, classifier.Judge(video.Text, VideoSignals.Of(video.Facts), new(video.Counts)), 0)),
        ];
    }

    // A derived video has a real one's title and tags, and the description of one a little further on, so that scores do not all tie.
    private static IEnumerable<SearchDocument> Derived(List<SearchDocument> real, int times) =>
        Enumerable
            .Range(0, times)
            .SelectMany(copy =>
                real.Select(
                    (document, i) =>
                        document with
                        {
                            Id = copy == 0 ? document.Id : VideoId.Parse($"{copy:000}{i:00000000}"),
                            CreatedAt = ((long)copy * real.Count) + i + 1,
                            ChangedAt = ((long)copy * real.Count) + i + 1,
                            Facts =
                                copy == 0
                                    ? document.Facts
                                    : document.Facts with
                                    {
                                        ChannelId = ChannelId.Parse($"UC{copy:000}{document.Facts.ChannelId!.Value.Value[5..]}"),
                                    },
                            Text = document.Text with { Description = real[(i + copy) % real.Count].Text.Description },
                        }
                )
            );

    private static double Write(SearchIndex index, IEnumerable<SearchDocument> documents)
    {
        var clock = Stopwatch.StartNew();
        foreach (var (number, batch) in documents.Chunk(BatchSize).Index())
        {
            index.Local.Write(batch, batch[^1].ChangedAt);
            if (number % CommitEvery == CommitEvery - 1)
            {
                index.Local.Commit();
            }
        }
        index.Local.Commit();
        return clock.Elapsed.TotalSeconds;
    }

    private static double Index(SearchIndex index, IEnumerable<SearchDocument> documents)
    {
        Console.Error.WriteLine("indexing with BrandSafe");
        var seconds = Write(index, documents);
        var rate = Math.Round(index.DocumentCount / seconds);
        while (index.Local.Compact())
        {
            Thread.Sleep(20);
        }

        return rate;
    }

    private static List<double> Time(SearchIndex index, string kind, List<string> texts) =>
        texts.ConvertAll(text =>
        {
            var started = Stopwatch.GetTimestamp();
            index.Search(
                new SearchQuery(kind == "phrase" ? $"\"{text}\"" : text, Top)
                {
                    Synonyms = Synonyms,
                    Policy = kind == "filtered" ? Strict : null,
                    Filters = kind == "filtered" ? new SearchFilters { Language = ["en"], MinViewCount = LeastViews } : new(),
                }
            );
            return Stopwatch.GetElapsedTime(started).TotalMicroseconds;
        });
}
