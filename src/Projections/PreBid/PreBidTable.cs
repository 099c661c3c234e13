using System.Runtime.InteropServices;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Signals;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Projections.PreBid;

/// <summary>
/// Each video's policy facts, in about 60 bytes. The projector overwrites rows, and a reader only adds missing ones from the read model,
/// so a slow reader can never put back what is out of date. Nothing is evicted: once it is full, the rest stay in the read model.
/// </summary>
internal sealed class PreBidTable(int capacity)
{
    private const int TraitsShift = RiskLevels.BitCount,
        LanguageShift = TraitsShift + 12,
        MostUnknown = 200_000;

    /// <summary>The last of the traits' bits: the row is in the list of those asked about.</summary>
    private const long Asked = 1L << (LanguageShift - 1);

    private readonly Lock gate = new();
    private readonly List<VideoId> asked = [];
    private readonly Dictionary<Key, Row> rows = [];

    // Videos that the read model did not have, so that asking again costs no query.
    private readonly HashSet<Key> unknown = [];

    private readonly Numbering<ChannelId?> channels = new();
    private readonly Numbering<Regional> regional = new();
    private readonly Numbering<string> languages = new();

    public int Count => rows.Count;

    /// <summary>Fills in what it has, clears the rest, and returns the videos to look up; null if there are none.</summary>
    public List<VideoId>? Find(IReadOnlyList<VideoId> ids, Span<PolicyFacts?> found)
    {
        found.Clear();
        List<VideoId>? missing = null;
        lock (gate)
        {
            for (var i = 0; i < ids.Count; i++)
            {
                var key = new Key(ids[i]);
                if (rows.TryGetValue(key, out var row))
                {
                    if ((row.Bits & Asked) == 0 && asked.Count < MostUnknown)
                    {
                        rows[key] = row with { Bits = row.Bits | Asked };
                        asked.Add(ids[i]);
                    }

                    var (restriction, adultsOnlyIn, popularIn) = regional[row.Regional];
                    found[i] = new PolicyFacts(
                        ids[i],
                        channels[row.Channel],
                        new RiskLevels(row.Bits & ((1L << TraitsShift) - 1)),
                        (Traits)((row.Bits & ~Asked) >> TraitsShift & 0xFFF),
                        languages[(int)(row.Bits >> LanguageShift)],
                        restriction
                    )
                    {
                        AdultsOnlyIn = adultsOnlyIn,
                        PopularIn = popularIn,
                        Reception = row.Reception,
                        ViewsPerHour = double.IsNaN(row.ViewsPerHour) ? null : row.ViewsPerHour,
                    };
                }
                else if (!unknown.Contains(key))
                {
                    (missing ??= []).Add(ids[i]);
                }
            }
        }

        return missing;
    }

    /// <summary>The known videos that have been asked about since the last call.</summary>
    public List<VideoId> TakeAsked()
    {
        lock (gate)
        {
            List<VideoId> taken = [.. asked];
            taken.Select(id => new Key(id)).ToList().ForEach(key => rows[key] = rows[key] with { Bits = rows[key].Bits & ~Asked });
            asked.Clear();
            return taken;
        }
    }

    /// <summary>From the projector, once the read model has them.</summary>
    public void Overwrite(IEnumerable<PolicyFacts> videos) => Put(videos, overwrite: true);

    /// <summary>What the read model said of the videos asked about.</summary>
    public void Fill(IEnumerable<VideoId> wanted, Dictionary<VideoId, PolicyFacts> found)
    {
        Put(found.Values, overwrite: false);
        lock (gate)
        {
            // A full table would not notice such a video arriving.
            if (unknown.Count > MostUnknown || rows.Count >= capacity)
            {
                unknown.Clear();
            }

            unknown.UnionWith(rows.Count >= capacity ? [] : wanted.Where(id => !found.ContainsKey(id)).Select(id => new Key(id)));
        }
    }

    private void Put(IEnumerable<PolicyFacts> videos, bool overwrite)
    {
        lock (gate)
        {
            foreach (var video in videos)
            {
                var key = new Key(video.Id);
                unknown.Remove(key);
                if (rows.ContainsKey(key) ? overwrite : rows.Count < capacity)
                {
                    // Left alone, it would double, and half of it could stand empty.
                    rows.EnsureCapacity(rows.Count < rows.Capacity ? 0 : rows.Count + (rows.Count / 8) + 1);
                    var bits =
                        video.Levels.Bits | ((long)video.Traits << TraitsShift) | ((long)languages.Of(video.Language) << LanguageShift);
                    rows[key] = new Row(
                        bits,
                        channels.Of(video.Channel),
                        regional.Of(new(video.Restriction, video.AdultsOnlyIn, video.PopularIn)),
                        video.Reception,
                        video.ViewsPerHour ?? double.NaN
                    );
                }
            }
        }
    }

    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private readonly record struct Row(long Bits, int Channel, int Regional, Reception Reception, double ViewsPerHour);

    private readonly record struct Regional(RegionRestriction? Restriction, ValueList<Region>? AdultsOnlyIn, ValueList<Region>? PopularIn);

    /// <summary>An id's eleven ASCII characters.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private readonly record struct Key
    {
        private readonly long first;
        private readonly int rest;

        public Key(VideoId id)
        {
            Span<byte> bytes = stackalloc byte[12];
            System.Text.Ascii.FromUtf16(id.Value, bytes, out _);
            (first, rest) = (MemoryMarshal.Read<long>(bytes), MemoryMarshal.Read<int>(bytes[8..]));
        }
    }

    /// <summary>Gives each distinct value a number, so that rows share it.</summary>
    private sealed class Numbering<T>
    {
        private readonly OrderedDictionary<ValueTuple<T>, bool> values = [];

        public T this[int number] => values.GetAt(number).Key.Item1;

        public int Of(T value)
        {
            values.TryAdd(new(value), true, out var number);
            return number;
        }
    }
}
