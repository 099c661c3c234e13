using System.Numerics;

namespace BrandSafe.Domain.Copyright;

/// <summary>Lays two fingerprints side by side where the index suggests, and finds the stretches that agree.</summary>
public static class Alignment
{
    public const double LeastSeconds = 8;
    private const int MostMatches = 10;

    /// <summary>A scan with this error bridges noise. A strict one follows, for a clean stretch inside a long, poor one.</summary>
    private const double Lenient = 0.3;

    /// <param name="offsets">Positions in the work, less the same in the video.</param>
    /// <returns>In the video's order. No two overlap there.</returns>
    public static IEnumerable<CopyrightMatch> Matches(string workId, Track track, ulong[] video, ulong[] work, IEnumerable<int> offsets)
    {
        var (rules, kept) = (TrackRules.Of(track), new List<Stretch>());
        var found = offsets
            .SelectMany(offset => new[] { offset - 1, offset, offset + 1 })
            .Distinct()
            .SelectMany(offset =>
                Stretches(rules, video, work, offset, Lenient).Concat(Stretches(rules, video, work, offset, rules.MostError))
            );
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
        if (stretch.Error > rules.MostError || rules.SecondsOf(stretch.Compared) < LeastSeconds)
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

    // Kadane's scan: an item adds what its error lacks of the neutral one, and a stretch ends at its best sum, once that is far behind.
    private static IEnumerable<Stretch> Stretches(TrackRules rules, ulong[] video, ulong[] work, int offset, double neutral)
    {
        const double GiveUp = 3;
        var (start, end) = (Math.Max(0, -offset), Math.Min(video.Length, work.Length - offset));
        var (sum, compared, best) = (0.0, 0, default(Stretch));
        for (var i = start; i < end; i++)
        {
            if (video[i] != 0 && work[i + offset] != 0)
            {
                sum += neutral - ((double)BitOperations.PopCount(video[i] ^ work[i + offset]) / rules.Bits);
                compared++;
            }

            best = sum > best.Sum ? new Stretch(start, i + 1, offset, compared, sum, neutral - (sum / compared)) : best;
            if (sum <= 0 || sum < best.Sum - GiveUp || i == end - 1)
            {
                if (best.Sum > 0)
                {
                    yield return best;
                }

                (start, sum, compared, best) = (i + 1, 0, 0, default);
            }
        }
    }

    /// <param name="Compared">Its items that are neither silent nor blank.</param>
    private readonly record struct Stretch(int Start, int End, int Offset, int Compared, double Sum, double Error)
    {
        public double Score => Compared * (Lenient - Error);
    }
}
