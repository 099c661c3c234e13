using System.Collections.Concurrent;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Videos;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Search.Indexing;
using BrandSafe.Search.Queries;

namespace BrandSafe.Projections.Policies;

/// <summary>The videos that mention a policy's blocked terms: found once in the shards, and kept current by the projector.</summary>
internal sealed class Mentions(TermMatcher matcher)
{
    private const int ReadAtOnce = 2000;

    private readonly ConcurrentDictionary<VideoId, (long Created, List<BlockedTerm> Terms)> found = new();
    private readonly Lock gate = new();

    // What the projector says of a video during the scan is newer than what the scan read.
    private HashSet<VideoId>? updatedDuringScan = [];
    private long revision;

    public TermMatcher Matcher => matcher;

    /// <summary>Rises whenever a video comes or goes.</summary>
    public long Revision => Volatile.Read(ref revision);

    /// <summary>The videos, by when they were created.</summary>
    public List<long> Videos() => [.. found.Values.Select(each => each.Created)];

    public IReadOnlyList<BlockedTerm> In(VideoId video) =>
        matcher.Terms.Count > 0 && found.TryGetValue(video, out var has) ? has.Terms : [];

    /// <summary>The shards hold only stems, so what they find is checked against the text.</summary>
    public async Task ScanAsync(Generation live)
    {
        var candidates = await live.Workers.RunAsync(() => live.Index.MayMention(matcher));
        var options = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
        await Parallel.ForEachAsync(candidates.Chunk(ReadAtOnce), options, async (chunk, cancel) =>
        {
            var ids = Array.ConvertAll(chunk, each => each.Key);
            var (videos, facts) = (await live.Models.VideosAsync(ids, cancel), await live.Models.StandingAsync(ids, cancel));
            var captions = await live.Models.CaptionsAsync(videos.Keys.Where(id => videos[id].CaptionLanguages.Count > 0), cancel);
            var features = await live.Models.FeaturesAsync(matcher.Terms.Any(term => term.Entity) ? ids : [], cancel);
            await live.Workers.RunAsync(() =>
            {
                foreach (var (id, created) in chunk.Where(each => videos.ContainsKey(each.Key) && facts.ContainsKey(each.Key)))
                {
                    var text = videos[id].Text() with { Captions = captions.GetValueOrDefault(id) ?? [] };
                    var entities = features.GetValueOrDefault(id)?.Entities.Select(entity => entity.Text) ?? [];
                    Put(id, created, matcher.Find(new MatchableText(text, entities, facts[id].Language)), scanned: true);
                }
            });
        });
        lock (gate)
        {
            updatedDuringScan = null;
        }
    }

    public void Update(SearchDocument video, MatchableText text) => Put(video.Id, video.CreatedAt, matcher.Find(text), scanned: false);

    private void Put(VideoId video, long created, List<BlockedTerm> terms, bool scanned)
    {
        lock (gate)
        {
            if (scanned && updatedDuringScan!.Contains(video))
            {
                return;
            }

            updatedDuringScan?.UnionWith(scanned ? [] : [video]);
            var had = found.ContainsKey(video);
            if (terms.Count > 0)
            {
                found[video] = (created, terms);
            }
            else
            {
                found.TryRemove(video, out _);
            }

            Interlocked.Add(ref revision, had == terms.Count > 0 ? 0 : 1);
        }
    }
}
