using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Search.Indexing;

/// <summary>The numbers of a video's row, as in native/search/layout.h. The lengths of the fields follow them.</summary>
internal enum Column
{
    Created,
    Safety,
    Views,
    Published,
    Duration,
    Channel,
    Video,
    Latitude,
    Longitude,
    Stemmer,
    Velocity,
    Measured,
    ToxicComments,
    SpamComments,
    Likes,
}

/// <summary>The index's filter terms. Each starts with a capital letter, which no folded word does.</summary>
internal static class Tags
{
    public const string HasAllowedRegions = "A",
        HasAudience = "G",
        CopyrightChecked = "K";
    public const string LanguagePrefix = "L",
        SegmentPrefix = "S",
        VerdictPrefix = "V",
        RiskPrefix = "R";

    /// <summary>A title's words as written, for completion and spelling; the searched words are stems.</summary>
    public const string SpellingPrefix = "W";

    public static string Video(VideoId id) => $"Q{id}";

    public static string Channel(ChannelId id) => $"C{id}";

    public static string ChannelWord(string word) => $"N{word}";

    public static string Language(string code) => LanguagePrefix + code;

    public static string Segment(string name) => SegmentPrefix + name;

    public static string Verdict(Verdict verdict) => VerdictPrefix + verdict.Code();

    /// <summary>"At this level or above."</summary>
    public static string Risk(RiskCategory category, RiskLevel level) => RisksFrom(level) + category.Code();

    public static string RisksFrom(RiskLevel level) => $"{RiskPrefix}{(int)level}";

    public static IEnumerable<string> Of(Traits traits) =>
        Enum.GetValues<Traits>().Where(trait => (traits & trait) != 0).Select(trait => $"T{(int)trait}");

    public static string AllowedIn(Region region) => $"A{region}";

    public static string BlockedIn(Region region) => $"B{region}";

    public static string PopularIn(Region region) => $"G{region}";

    public static string AdultsOnlyIn(Region region) => $"X{region}";
}

internal static class StableHash
{
    /// <summary>The first six bytes of the key's SHA-256: the same in every process and release, and exact in a double.</summary>
    public static long Of(string key) => (long)(BinaryPrimitives.ReadUInt64BigEndian(SHA256.HashData(Encoding.UTF8.GetBytes(key))) >> 16);
}
