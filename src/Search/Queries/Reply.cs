using System.Runtime.InteropServices;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Videos;
using BrandSafe.Search.Indexing;
using BrandSafe.Search.Native;
using BrandSafe.Search.Results;

namespace BrandSafe.Search.Queries;

/// <summary>What some shards answered to a search: the reply of native/search/search.h. Those of several nodes add up to one.</summary>
internal sealed class Reply(int words)
{
    /// <summary>As in native/search/search.cc.</summary>
    private const double LengthStep = 1.05;

    private readonly double[] lengths = new double[IndexedText.Fields.Count],
        videosWithField = new double[IndexedText.Fields.Count];

    public long Total { get; private set; }

    public long Videos { get; private set; }

    public long[] VideosWithWord { get; } = new long[words];

    /// <summary>Those that the scores were worked out with.</summary>
    public (double[] AverageLengths, double[] Idfs) Used { get; } = (new double[IndexedText.Fields.Count], new double[words]);

    public List<ShardFailure> Failures { get; } = [];

    public Dictionary<string, long> Tags { get; } = [];

    public List<Hit> Hits { get; } = [];

    /// <summary>Over all the shards that answered, exactly as one node that held them all would work them out.</summary>
    public Statistics Pooled(double now) =>
        new(
            now,
            [
                .. lengths.Zip(videosWithField, (length, videos) =>
                    Math.Pow(
                        LengthStep,
                        videos > 0 ? Math.Round(Math.Log(length / videos) / Math.Log(LengthStep), MidpointRounding.AwayFromZero) : 0
                    )
                ),
            ],
            Array.ConvertAll(VideosWithWord, matching => Math.Log(((Videos - matching + 0.5) / (matching + 0.5)) + 1))
        );

    public void Add(MessageReader reply)
    {
        var merges = Hits.Count > 0;
        (Total, Videos) = (Total + reply.Number(), Videos + reply.Number());
        for (var field = 0; field < lengths.Length; field++)
        {
            Used.AverageLengths[field] = reply.Real();
            lengths[field] += reply.Real();
            videosWithField[field] += reply.Real();
        }

        for (var word = 0; word < words; word++)
        {
            Used.Idfs[word] = reply.Real();
            VideosWithWord[word] += reply.Number();
        }

        for (var more = reply.Number(); more > 0; more--)
        {
            Failures.Add(new ShardFailure((int)reply.Number(), reply.Text()));
        }

        for (var more = reply.Number(); more > 0; more--)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(Tags, reply.Text(), out _) += reply.Number();
        }

        while (!reply.AtEnd)
        {
            Hits.Add(
                new Hit(
                    (int)reply.Number(),
                    VideoId.Parse(reply.Text()),
                    reply.Real(),
                    (long)reply.Real(),
                    reply.Real(),
                    reply.Real(),
                    reply.Real()
                )
            );
        }

        if (merges)
        {
            Hits.Sort((a, b) => (b.Key, a.Created).CompareTo((a.Key, b.Created)));
        }
    }
}
