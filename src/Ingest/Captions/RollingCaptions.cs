using BrandSafe.Domain.Videos;

namespace BrandSafe.Ingest.Captions;

/// <summary>The lines that one cue shows.</summary>
internal sealed record Screen(CaptionCue Times, List<string> Lines);

/// <summary>
/// Automatic and broadcast captions scroll: each cue repeats the lines still on screen, which would count every word twice or more.
/// </summary>
internal static class RollingCaptions
{
    /// <summary>A song repeats a line now and then; scrolling does so all the time, and from one place on the screen to another.</summary>
    public static bool Rolls(List<Screen> cues)
    {
        var pairs = cues.Zip(cues.Skip(1)).Where(pair => pair.First.Lines.Count > 0 && pair.Second.Lines.Count > 0).ToList();
        var carried = pairs.FindAll(pair => Overlap(pair.First.Lines, pair.Second.Lines, growing: false) > 0);
        return carried.Count(pair => !pair.First.Lines.SequenceEqual(pair.Second.Lines)) * 3 > pairs.Count;
    }

    /// <summary>Each line once, at the time when it appeared.</summary>
    public static List<CaptionCue> Unroll(List<Screen> cues)
    {
        var (lines, shown) = (new List<CaptionCue>(), new List<string>());
        foreach (var (times, now) in cues)
        {
            var kept = Overlap(shown, now, growing: true);
            if (kept > 0 && now[kept - 1] != shown[^1])
            {
                lines[^1] = lines[^1] with { Text = now[kept - 1], EndMs = Math.Max(lines[^1].StartMs, times.EndMs) };
            }

            lines.AddRange(now.Skip(kept).Select(line => times with { Text = line }));
            shown = now;
        }

        return lines;
    }

    // How many of the last lines before are the first lines after. The very last may have grown since.
    private static int Overlap(List<string> before, List<string> after, bool growing)
    {
        const int TallestScreen = 4;
        for (var count = Math.Min(TallestScreen, Math.Min(before.Count, after.Count)); count > 0; count--)
        {
            if (
                before[^count..^1].SequenceEqual(after[..(count - 1)])
                && (growing ? after[count - 1].StartsWith(before[^1], StringComparison.Ordinal) : after[count - 1] == before[^1])
            )
            {
                return count;
            }
        }

        return 0;
    }
}
