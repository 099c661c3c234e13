using BrandSafe.Domain.Videos;

namespace BrandSafe.Domain.Verdicts;

/// <summary>A part of a video's text.</summary>
public enum TextField
{
    /// <summary>The title.</summary>
    Title,

    /// <summary>The description.</summary>
    Description,

    /// <summary>One tag.</summary>
    Tags,

    /// <summary>The channel's name.</summary>
    ChannelTitle,

    /// <summary>One caption cue.</summary>
    Captions,

    /// <summary>One comment.</summary>
    Comments,
}

/// <summary>What kind of thing drove a score.</summary>
public enum EvidenceSource
{
    /// <summary>A rule matched the text.</summary>
    Rule,

    /// <summary>A trained model weighed the text.</summary>
    Model,

    /// <summary>A fact other than text, such as an age restriction.</summary>
    Signal,
}

/// <summary>Names one text of a video.</summary>
/// <param name="Index">Which tag, comment or cue. Cues count through all tracks in order.</param>
public readonly record struct TextPlace(TextField Field, int Index = 0)
{
    /// <summary>Null when that text is unknown or erased.</summary>
    public string? In(VideoText text) =>
        Field switch
        {
            TextField.Title => text.Title,
            TextField.Description => text.Description,
            TextField.Tags => text.Tags?.ElementAtOrDefault(Index),
            TextField.ChannelTitle => text.ChannelTitle,
            TextField.Captions => text.Captions.All(track => track.Cues.Count > 0)
                ? text.Captions.SelectMany(track => track.Cues).ElementAtOrDefault(Index)?.Text
                : null,
            _ => text.Comments.ElementAtOrDefault(Index)?.Text,
        };
}

/// <summary>Why a category has its level. It points into the text and never quotes it, so the text stays erasable.</summary>
/// <param name="Id">The rule's id, or the name of the model or signal.</param>
/// <param name="Weight">How far it raised the score, in log-odds.</param>
public sealed record Evidence(RiskCategory Category, EvidenceSource Source, string Id, double Weight)
{
    /// <summary>Null for a signal.</summary>
    public TextField? Field { get; init; }

    public int? Index { get; init; }

    /// <summary>In UTF-16 code units of the original text.</summary>
    public int? Start { get; init; }

    public int? End { get; init; }

    public double? TimeSeconds { get; init; }

    public string? QuoteFrom(VideoText text) =>
        (Field, Start, End) is ({ } field, { } start, { } end)
        && new TextPlace(field, Index ?? 0).In(text) is { } whole
        && end <= whole.Length
            ? whole[start..end]
            : null;
}
