using System.Globalization;

namespace BrandSafe.Domain.Values;

public static class Times
{
    // Only year-first forms: 01/02/2026 means different days to different people.
    private static readonly string[] Formats =
    [
        "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK",
        "yyyy-MM-dd HH:mm:ss.FFFFFFFK",
        "yyyy-MM-dd'T'HH:mmK",
        "yyyy-MM-dd HH:mmK",
        "yyyy-MM-dd",
    ];

    /// <summary>Reads an ISO 8601 date or time. One without a zone is UTC.</summary>
    public static DateTimeOffset Parse(string text) =>
        TryParse(text)
        ?? throw new InvalidInputException(
            $"{InvalidInputException.Quote(text)} is not a time; write it like 2026-03-03 or 2026-03-03T14:30:00Z."
        );

    public static DateTimeOffset? TryParse(string text) =>
        DateTimeOffset.TryParseExact(
            text.Trim(),
            Formats,
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal,
            out var time
        )
            ? time
            : null;

    /// <summary>Drops what PostgreSQL cannot store, so that a time reads back as it was written.</summary>
    public static DateTimeOffset ToMicroseconds(this DateTimeOffset time) =>
        new(time.UtcTicks - (time.UtcTicks % TimeSpan.TicksPerMicrosecond), TimeSpan.Zero);
}
