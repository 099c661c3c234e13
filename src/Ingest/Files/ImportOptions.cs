using System.Text;
using BrandSafe.Domain;
using BrandSafe.Domain.Observations;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Ingest.Files;

/// <summary>What a user can say of files that do not say it themselves.</summary>
public sealed record ImportOptions
{
    static ImportOptions() => System.Text.Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>For captions and comments.</summary>
    public VideoId? Video { get; init; }

    /// <summary>For captions.</summary>
    public string? Language { get; init; }

    /// <summary>For text without a byte-order mark.</summary>
    public Encoding? Encoding { get; init; }

    public DateOrder? DateOrder { get; init; }

    /// <summary>Settles whether eleven characters in a file's name are a video's id or a word.</summary>
    public Func<VideoId, bool> IsKnown { get; init; } = _ => false;

    public static Encoding EncodingNamed(string name)
    {
        try
        {
            return System.Text.Encoding.GetEncoding(name.Trim().ToLowerInvariant().Replace("cp12", "windows-12").Replace("utf8", "utf-8"));
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InvalidInputException($"{InvalidInputException.Quote(name)} is not an encoding, such as windows-1252 or shift_jis.");
        }
    }
}

/// <summary>Where some records come from.</summary>
/// <param name="Name">What to call it in a message.</param>
/// <param name="When">For records that have no time of their own.</param>
internal sealed record Origin(string Name, Provenance When, DateTimeOffset Now, ImportOptions Options)
{
    /// <summary>A time in the future would outrank every true observation until it came.</summary>
    public Provenance SeenAt(DateTimeOffset? time, string field) =>
        time is null ? When
        : time > Now.AddDays(1) ? throw new InvalidInputException($"{field} is in the future")
        : When with { ObservedAt = time.Value.ToMicroseconds(), Dated = true };
}
