using System.Text.Json;
using System.Text.Json.Serialization;
using BrandSafe.Domain.Values;

namespace BrandSafe.Domain.Verdicts;

public readonly record struct Risk(double Score, RiskLevel Level);

/// <summary>A score and a level for each of the twelve categories. In JSON, an object keyed by category.</summary>
[JsonConverter(typeof(Converter))]
public sealed record RiskProfile
{
    private readonly ValueList<Risk> risks;

    public RiskProfile(Func<RiskCategory, Risk> riskOf)
    {
        risks = [.. Garm.Categories.Select(riskOf)];
        Highest = risks.Max(risk => risk.Level);
    }

    public static RiskProfile None { get; } = new(_ => default);

    public RiskLevel Highest { get; }

    public Risk this[RiskCategory category] => risks[(int)category];

    public IEnumerable<RiskCategory> AtLeast(RiskLevel level) => Garm.Categories.Where(category => this[category].Level >= level);

    private sealed class Converter : JsonConverter<RiskProfile>
    {
        // A missing category is an error, not "none": damage must never read as safe.
        public override RiskProfile Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var read = JsonSerializer.Deserialize<Dictionary<string, Risk>>(ref reader, options)!;
            return new(category =>
                read.TryGetValue(category.Code(), out var risk) ? risk : throw new JsonException($"No {category} risk.")
            );
        }

        public override void Write(Utf8JsonWriter writer, RiskProfile value, JsonSerializerOptions options)
        {
            writer.WriteStartObject();
            foreach (var category in Garm.Categories)
            {
                writer.WriteStartObject(category.Code());
                writer.WriteNumber("score", value[category].Score);
                writer.WriteString("level", value[category].Level.Code());
                writer.WriteEndObject();
            }

            writer.WriteEndObject();
        }
    }
}
