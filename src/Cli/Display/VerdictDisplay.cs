using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Projections.Videos;

namespace BrandSafe.Cli.Display;

internal static class VerdictDisplay
{
    public static void Video(VideoView video)
    {
        var safety = video.Safety!;
        Terminal.Line(new Piece(video.Title ?? (video.TextErased ? "(erased)" : "(no title)"), Terminal.Bold));
        string?[] facts =
        [
            video.ChannelTitle,
            video.PublishedAt?.ToString("yyyy-MM-dd", null),
            video.DurationSeconds is { } seconds ? Clock(seconds) : null,
            video.ViewCount is { } views ? $"{views:N0} views" : null,
            video.Url,
        ];
        Terminal.Line(new Piece(string.Join(" · ", facts.OfType<string>()), Terminal.Dim));
        Terminal.Line();
        Terminal.Line("Verdict   ", Terminal.Of(safety.Verdict), $", safety {safety.SafetyScore:F2}, language {safety.Language}");
        Override(safety.Override, "          ");
        Risks(safety.Risks, safety.Evidence, "          ");
        Terminal.Line(
            "Segments  ",
            safety.Segments.Count == 0 ? "none" : string.Join(", ", safety.Segments.Select(each => $"{each.Name} {each.Score:F2}"))
        );
        SignalDisplay.Video(video);
        var levels = RiskLevels.Of(category => safety.Risks[category].Level);
        var traits =
            (safety.Rated ? 0 : Traits.Unrated)
            | (safety.CopyrightFlag == true ? Traits.CopyrightMatch : 0)
            | (video.RemovedAt is null ? 0 : Traits.Removed)
            | (video.TextErased ? Traits.TextErased : 0);
        foreach (var policy in Policy.BuiltIn)
        {
            var decision = Suitability.Decide(
                new PolicyFacts(default, null, levels, traits, safety.Language, null),
                [],
                channelCountry: null,
                policy,
                region: null
            );
            Terminal.Line(
                policy == Policy.BuiltIn[0] ? "Policies  " : "          ",
                $"{policy.Id,-9}",
                decision.Allowed ? "allowed" : $"blocked: {string.Join("; and ", decision.Reasons.Select(reason => reason.Message))}"
            );
        }

        Terminal.Line(
            new Piece(
                $"Judged    {Time(safety.ComputedAt)} by classifier {safety.ClassifierVersion}, {safety.Tier.Code()} tier",
                Terminal.Dim
            )
        );
    }

    public static void Override(OverrideView? ruling, string indent)
    {
        if (ruling is not null)
        {
            var until = ruling.ExpiresAt is { } time ? $" until {Time(time)}" : "";
            Terminal.Line(
                $"{indent}overridden by {ruling.By}{until} (the classifier says {ruling.ClassifierVerdict.Code()}): {ruling.Reason}"
            );
        }
    }

    /// <summary>Each category above none, with its evidence.</summary>
    public static void Risks(RiskProfile risks, IReadOnlyList<EvidenceView> evidence, string indent)
    {
        foreach (var category in risks.AtLeast(RiskLevel.Low).OrderByDescending(category => risks[category].Level))
        {
            Terminal.Line(
                indent,
                new Piece($"{category.Code()}: {risks[category].Level.Code()}", Terminal.Bold),
                $" (score {risks[category].Score:F2})"
            );
            foreach (var each in evidence.Where(each => each.Category == category))
            {
                var place = each.TimeSeconds is { } time ? $"captions at {Clock((int)time)}" : each.Field?.Code().Replace('_', ' ');
                Terminal.Line(
                    $"{indent}  ",
                    place is null ? ""
                        : each.Text is null ? $"(erased) in the {place}, "
                        : $"\"{each.Text}\" in the {place}, ",
                    new Piece($"{each.Source.Code()} {each.Id}", Terminal.Dim)
                );
            }
        }
    }

    public static string Time(DateTimeOffset time) => $"{time.UtcDateTime:yyyy-MM-dd'T'HH:mm:ss}Z";

    public static string Clock(int seconds) =>
        seconds < 3600 ? $"{seconds / 60}:{seconds % 60:00}" : $"{seconds / 3600}:{seconds / 60 % 60:00}:{seconds % 60:00}";
}
