using System.Runtime.InteropServices;

namespace BrandSafe.Domain.Copyright;

/// <summary>All that is kept of a media file. Neither sound nor picture can be made from it.</summary>
/// <param name="Audio">Chromaprint's items: 32 bits each, little-endian.</param>
/// <param name="Picture">A <see cref="FrameHash"/> for each quarter of a second: 64 bits each, little-endian.</param>
public sealed record Fingerprint(byte[] Audio, byte[] Picture)
{
    /// <summary>What Chromaprint makes of silence.</summary>
    private const uint Silence = 627964279;

    public double Seconds() => Math.Round(Enum.GetValues<Track>().Max(track => TrackRules.Of(track).SecondsOf(Items(track).Length)), 1);

    /// <summary>0 stands for silence and for a blank frame, which match nothing.</summary>
    public ulong[] Items(Track track) =>
        track == Track.Picture
            ? MemoryMarshal.Cast<byte, ulong>(Picture).ToArray()
            : Array.ConvertAll(MemoryMarshal.Cast<byte, uint>(Audio).ToArray(), item => item == Silence ? 0UL : item);

    /// <summary>What the index holds: parts of items, short enough that some come through a re-encoding unchanged.</summary>
    public IEnumerable<(int Key, int Position)> Keys(Track track)
    {
        const int Mask = (1 << 28) - 1;
        var items = Items(track);
        foreach (var (kind, shift) in track == Track.Audio ? new[] { (0, 4) } : [(1, 0), (2, 32)])
        {
            // A still picture or a held note counts once.
            for (var i = 0; i < items.Length; i++)
            {
                if (items[i] != 0 && (i == 0 || Part(i) != Part(i - 1)))
                {
                    yield return ((kind << 28) | Part(i), i);
                }
            }

            int Part(int i) => (int)(items[i] >> shift) & Mask;
        }
    }
}

/// <param name="Step">The seconds from one item to the next.</param>
/// <param name="Reach">The seconds that one item describes.</param>
/// <param name="MostError">The share of bits by which a copy may differ on average. Unrelated items differ by about half.</param>
/// <param name="LeastChanges">How often a match must change markedly: a hum, a logo or a title card is nobody's work.</param>
public sealed record TrackRules(int Bits, double Step, double Reach, double MostError, int LeastChanges)
{
    private static readonly TrackRules Audio = new(32, 1365.0 / 11025, 2.7, 0.16, 6),
        Picture = new(64, 0.25, 0.25, 0.14, 2);

    public static TrackRules Of(Track track) => track == Track.Audio ? Audio : Picture;

    public double SecondsOf(int items) => items == 0 ? 0 : ((items - 1) * Step) + Reach;
}
