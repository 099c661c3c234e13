using System.Numerics;

namespace BrandSafe.Domain.Copyright;

/// <summary>Lays two fingerprints side by side where the index suggests, and finds the stretches that agree.</summary>
public static class Alignment
{
    public const double LeastSeconds = 8;
    private const int MostMatches = 10;

    /// <param name="offsets">Positions in the work, less the same in the video.</param>
    /// <returns>In the video's order. No two overlap there.</returns>
    public static IEnumerable<CopyrightMatch> Matches(string workId, Track track, ulong[] video, ulong[] work, IEnumerable<int> offsets)
    {
        var (rules, kept) = (TrackRules.Of(track), new List<Stretch>());
        var found = offsets
            .SelectMany(offset => new[] { offset - 1, offset, offset + 1 })
            .Distinct()
            .SelectMany(offset => Stretches(rules, video, work, offset));
        foreach (
            var stretch in found.Where(each => IsCopy(rules, video, each)).OrderByDescending(each => each.Score).ThenBy(each => each.Offset)
        )
        {
            if (kept.Count < MostMatches && kept.TrueForAll(other => other.End <= stretch.Start || stretch.End <= other.Start))
            {
                kept.Add(stretch);
            }
        }
        return kept.OrderBy(each => each.Start)
            .Select(each => new CopyrightMatch(
                workId,
                track,
                Math.Round(each.Start * rules.Step, 1),
                Math.Round((each.Start + each.Offset) * rules.Step, 1),
                Math.Round(rules.SecondsOf(each.End - each.Start), 1),
                Math.Round(1 - (2 * each.Error), 2)
            ));
    }

    private static bool IsCopy(TrackRules rules, ulong[] video, Stretch stretch)
    {
        if (stretch.Error > rules.MostError || rules.SecondsOf(stretch.End - stretch.Start) < LeastSeconds)
        {
            return false;
        }
        var (shown, changes) = (video[stretch.Start], 0);
        foreach (var item in video.AsSpan(stretch.Start..stretch.End))
        {
            (shown, changes) = item != 0 && BitOperations.PopCount(item ^ shown) >= rules.Bits / 4 ? (item, changes + 1) : (shown, changes);
        }
        return changes >= rules.LeastChanges;
    }

    // Kadane's scan: an item adds what it lacks of 30% error, and a stretch ends at its best sum, once that is far behind.
    private static IEnumerable<Stretch> Stretches(TrackRules rules, ulong[] video, ulong[] work, int offset)
    {
        const double Neutral = 0.3,
            GiveUp = 3;
        var (start, end) = (Math.Max(0, -offset), Math.Min(video.Length, work.Length - offset));
        var (sum, best) = (0.0, default(Stretch));
        for (var i = start; i < end; i++)
        {
            sum +=
                video[i] == 0 || work[i + offset] == 0
                    ? 0
                    : Neutral - ((double)BitOperations.PopCount(video[i] ^ work[i + offset]) / rules.Bits);
            best = sum > best.Score ? new Stretch(start, i + 1, offset, sum, Neutral - (sum / (i + 1 - start))) : best;
            if (sum <= 0 || sum < best.Score - GiveUp || i == end - 1)
            {
                if (best.Score > 0)
                {
                    yield return best;
                }
                (start, sum, best) = (i + 1, 0, default);
            }
        }
    }

    private readonly record struct Stretch(int Start, int End, int Offset, double Score, double Error);
}
