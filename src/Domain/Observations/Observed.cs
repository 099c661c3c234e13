using System.Collections.Immutable;

namespace BrandSafe.Domain.Observations;

/// <summary>
/// The best knowledge from observations that may be partial, repeated, undated or out of order. Each field keeps the value seen
/// last; between two undated observations, the one that arrived last.
/// </summary>
internal sealed class Observed<TFacts>
    where TFacts : class, IFacts<TFacts>
{
    private readonly ImmutableArray<Provenance?> seen;
    private readonly ImmutableStack<(TFacts Facts, DateTimeOffset Until)> earlier;

    private Observed(TFacts current, ImmutableArray<Provenance?> seen, ImmutableStack<(TFacts, DateTimeOffset)> earlier) =>
        (Current, this.seen, this.earlier) = (current, seen, earlier);

    internal static Observed<TFacts> Nothing { get; } = new(TFacts.Unknown, [.. new Provenance?[TFacts.Fields.Count]], []);

    public TFacts Current { get; }

    /// <summary>The fields that an observation adds, changes or confirms at a later time; null if there are none.</summary>
    internal TFacts? News(TFacts observed, Provenance when)
    {
        TFacts? news = null;
        var repeat = Repeats(observed, when);
        for (var i = 0; i < seen.Length; i++)
        {
            var field = TFacts.Fields[i];
            if (field.Read(observed) is not { } value || !Prevails(when, seen[i]))
            {
                continue;
            }

            var later = when.Dated && when.ObservedAt > seen[i]?.ObservedAt;
            if (later || !(repeat || value.Equals(field.Read(Current))))
            {
                news = field.Copy(news ?? TFacts.Unknown, observed);
            }
        }

        return news;
    }

    internal Observed<TFacts> Merge(TFacts observed, Provenance when, DateTimeOffset recordedAt)
    {
        var merged = Current;
        var times = seen.ToBuilder();
        for (var i = 0; i < seen.Length; i++)
        {
            if (TFacts.Fields[i].Read(observed) is not null && Prevails(when, seen[i]))
            {
                merged = TFacts.Fields[i].Copy(merged, observed);
                times[i] = when;
            }
        }

        var replaced = Current != TFacts.Unknown && !merged.Equals(Current);
        return new(merged, times.MoveToImmutable(), replaced ? earlier.Push((Current, recordedAt)) : earlier);
    }

    private static bool Prevails(Provenance arriving, Provenance? held) =>
        held is null || arriving.ObservedAt >= held.ObservedAt || !(arriving.Dated || held.Dated);

    // An observation that agrees with what we believed after it was made is old news, not a change back.
    private bool Repeats(TFacts observed, Provenance when) =>
        earlier.Any(past =>
            past.Until >= when.ObservedAt
            && TFacts.Fields.All(field => field.Read(observed) is not { } value || value.Equals(field.Read(past.Facts)))
        );
}
