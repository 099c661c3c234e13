using BrandSafe.Domain.Features;
using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Analysis.Rules;

/// <summary>The fields of a rule are described in docs/classifier.md.</summary>
internal sealed class Rule
{
    public required string Id { get; init; }

    public required RiskCategory Category { get; init; }

    public required RiskLevel Level { get; init; }

    public required float Weight { get; init; }

    public required int Within { get; init; }

    public required bool Decisive { get; init; }

    public required EntityType? Entity { get; init; }

    public required List<string> Any { get; init; }

    public required List<string> Near { get; init; }

    public required List<string> Unless { get; init; }

    public required List<string> Except { get; init; }
}

/// <param name="Score">The rule's weight, times its matches' saturated frequency.</param>
/// <param name="Places">The matches, strongest first.</param>
internal sealed record RuleHit(Rule Rule, float Score, List<(int First, int Count)> Places);

/// <param name="Excused">Rules that matched, but only in a context that they exempt.</param>
/// <param name="Contexts">A score from 0 to 1 for each of <see cref="RuleSet.ContextNames"/>.</param>
internal sealed record RuleFindings(List<RuleHit> Hits, List<Rule> Excused, float[] Contexts);
