using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Search.Indexing;

/// <summary>The index's filter terms. Each starts with a capital letter, which no folded word does.</summary>
internal static class Terms
{
    public const string Unrated = "U";
    public const string HasAllowedRegions = "A";

    public static string Video(VideoId id) => $"Q{id}";

    public static string Language(string code) => $"L{code}";

    public static string Segment(string name) => $"S{name}";

    public static string Risk(RiskCategory category, RiskLevel level) => $"R{(int)category}:{(int)level}";

    public static string AllowedIn(Region region) => $"A{region}";

    public static string BlockedIn(Region region) => $"B{region}";
}

internal enum ValueSlot
{
    /// <summary>Falls with each video created, so that the oldest comes first when Xapian sorts downwards.</summary>
    TieBreak,
    Views,
    PublishedAt,
}
