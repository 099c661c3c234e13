namespace BrandSafe.Domain.Verdicts;

/// <summary>A category of the GARM brand safety and suitability framework.</summary>
public enum RiskCategory
{
    /// <summary>Sexual content and nudity.</summary>
    Adult,

    /// <summary>Firearms, ammunition and explosives.</summary>
    Arms,

    /// <summary>Crime, abuse, harmful acts and dangerous stunts.</summary>
    Crime,

    /// <summary>Death, injury, violence, disaster and military conflict.</summary>
    Death,

    /// <summary>Pirated media, cracked software and game cheats.</summary>
    Piracy,

    /// <summary>Hate speech and harassment.</summary>
    Hate,

    /// <summary>Obscene language or gestures.</summary>
    Profanity,

    /// <summary>Illegal drugs, tobacco, vaping and alcohol.</summary>
    Drugs,

    /// <summary>Scams, malware and deceptive offers.</summary>
    Spam,

    /// <summary>Terrorism and violent extremism.</summary>
    Terrorism,

    /// <summary>Divisive social and political issues.</summary>
    Debated,

    /// <summary>False or conspiratorial claims.</summary>
    Misinfo,
}

/// <summary>How a video treats a sensitive subject.</summary>
public enum RiskLevel
{
    /// <summary>The subject is absent.</summary>
    None,

    /// <summary>Educational, historical or documentary treatment, or a passing mention.</summary>
    Low,

    /// <summary>Dramatised as entertainment, or breaking news or opinion about it.</summary>
    Medium,

    /// <summary>Glamorised, gratuitous or insensitive.</summary>
    High,

    /// <summary>Promotes, incites, sells or instructs in the harm. No policy allows it.</summary>
    Floor,
}

/// <summary>The summary of a video's twelve levels.</summary>
public enum Verdict
{
    /// <summary>Judged in full, and nothing is above low.</summary>
    Safe,

    /// <summary>The highest level is medium.</summary>
    Risky,

    /// <summary>Some level is high or floor.</summary>
    Unsafe,

    /// <summary>There is no text, or its language is not supported, and nothing above low was found.</summary>
    Unrated,
}

public static class Garm
{
    public const int CategoryCount = 12;

    public static IReadOnlyList<RiskCategory> Categories { get; } = Enum.GetValues<RiskCategory>();

    /// <summary>The id in IAB Content Taxonomy 3.1, which has none for misinformation.</summary>
    public static string? IabId(this RiskCategory category) =>
        category switch
        {
            RiskCategory.Adult => "Rm3SiT",
            RiskCategory.Arms => "avbNf2",
            RiskCategory.Crime => "XtODT3",
            RiskCategory.Death => "I4GWl6",
            RiskCategory.Piracy => "mm3UXx",
            RiskCategory.Hate => "HxqYV1",
            RiskCategory.Profanity => "j9PaO9",
            RiskCategory.Drugs => "pg0WhF",
            RiskCategory.Spam => "6i4dB6",
            RiskCategory.Terrorism => "8FD8nI",
            RiskCategory.Debated => "Z7rJBM",
            _ => null,
        };
}
