using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Domain.Policies;

/// <summary>One version of an advertiser's taste.</summary>
public sealed record Policy(string Id, int Version, RiskLevel MaxLevel, bool AllowUnrated)
{
    /// <summary>The policy id that turns filtering off, where that is allowed.</summary>
    public const string NoneId = "none";

    public static Policy Strict { get; } = new("strict", 1, RiskLevel.Low, AllowUnrated: false);

    public static Policy Standard { get; } = new("standard", 1, RiskLevel.Medium, AllowUnrated: false);

    public static Policy Relaxed { get; } = new("relaxed", 1, RiskLevel.High, AllowUnrated: true);

    public static IReadOnlyList<Policy> BuiltIn { get; } = [Strict, Standard, Relaxed];

    /// <summary>The default policy for null.</summary>
    public static Policy Named(string? id) =>
        id is null
            ? Standard
            : BuiltIn.FirstOrDefault(policy => policy.Id.Equals(id.Trim(), StringComparison.OrdinalIgnoreCase))
                ?? throw new InvalidInputException(
                    $"There is no policy {InvalidInputException.Quote(id)} here; use strict, standard or relaxed."
                );

    /// <summary>The highest level allowed. Floor never is.</summary>
    public RiskLevel Limit() => MaxLevel < RiskLevel.Floor ? MaxLevel : RiskLevel.High;
}
