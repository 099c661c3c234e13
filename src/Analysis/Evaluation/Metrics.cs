namespace BrandSafe.Analysis.Evaluation;

/// <summary>A yes-or-no answer against the truth. A share of nothing is null.</summary>
public sealed record Confusion(int Positives, double? Precision, double? Recall, double? F1)
{
    public static Confusion Of(IEnumerable<(bool Truth, bool Answer)> cases)
    {
        var all = cases.ToList();
        var (right, positives, answered) = (
            all.Count(each => each.Truth && each.Answer),
            all.Count(each => each.Truth),
            all.Count(each => each.Answer)
        );
        return new Confusion(
            positives,
            Metrics.Share(right, answered),
            Metrics.Share(right, positives),
            Metrics.Share(2 * right, positives + answered)
        );
    }
}

public static class Metrics
{
    public static double? Share(double part, double whole) => whole == 0 ? null : Math.Round(part / whole, 4);

    public static double? Share<T>(IEnumerable<T> all, Func<T, bool> counts) => Share(all.Count(counts), all.Count());

    /// <summary>The chance that a random positive scores above a random negative; a tie counts half.</summary>
    public static double? Auc(IEnumerable<(bool Truth, double Score)> cases)
    {
        var (wins, negatives, positives) = (0.0, 0L, 0L);
        foreach (var tied in cases.GroupBy(each => each.Score).OrderBy(tied => tied.Key))
        {
            var (yes, no) = (tied.Count(each => each.Truth), tied.Count(each => !each.Truth));
            wins += yes * (negatives + (no / 2.0));
            (negatives, positives) = (negatives + no, positives + yes);
        }

        return Share(wins, positives * negatives);
    }

    /// <summary>The mean gap between score and true rate, over ten bands of score weighted by their size.</summary>
    public static double? CalibrationError(IReadOnlyCollection<(bool Truth, double Score)> cases) =>
        Share(
            cases
                .GroupBy(each => Math.Min(9, (int)(each.Score * 10)))
                .Sum(band => Math.Abs(band.Sum(each => each.Score - (each.Truth ? 1 : 0)))),
            cases.Count
        );
}
