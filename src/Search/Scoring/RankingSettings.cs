using System.Globalization;
using BrandSafe.Domain;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Values;

namespace BrandSafe.Search.Scoring;

/// <param name="B">How strongly a long field is discounted, from 0 to 1.</param>
/// <param name="K1">Used only when each field saturates by itself.</param>
public sealed record FieldParameters(double Weight, double B, double K1);

/// <summary>The parameters of BM25F. They are applied when searching, so changing them needs no rebuild.</summary>
/// <param name="Fields">By <see cref="SearchField"/>.</param>
public sealed record RankingSettings(double K1, bool SaturateEachField, ValueList<FieldParameters> Fields)
{
    public static RankingSettings Default { get; } =
        new(1.5, SaturateEachField: false, [new(3, 0, 1.2), new(1, 0.75, 1.5), new(1.5, 0.5, 1.4), new(2, 0.5, 1.2), new(2.5, 0.5, 1.2)]);

    /// <summary>Reads changes to the defaults, such as <c>k1=1.2,description.b=0.6,saturation=per_field</c>.</summary>
    public static RankingSettings Parse(string? changes) =>
        (changes ?? "")
            .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Aggregate(Default, (settings, change) => change.ToLowerInvariant().Split('=', StringSplitOptions.TrimEntries) switch
                {
                    ["k1", var value] => settings with { K1 = Number(value, 100, "k1") },
                    ["saturation", var value and ("joint" or "per_field")] => settings with { SaturateEachField = value == "per_field" },
                    [var name, var value]
                        when name.Split('.') is [var code, var parameter and ("weight" or "b" or "k1")]
                            && Json.FromCode<SearchField>(code) is { } field => settings.With(field, own => parameter switch
                        {
                            "weight" => own with { Weight = Number(value, 100, name) },
                            "b" => own with { B = Number(value, 1, name) },
                            _ => own with { K1 = Number(value, 100, name) },
                        }),
                    _ => throw new InvalidInputException(
                        $"{InvalidInputException.Quote(change)} is not a ranking setting. There are k1, saturation (joint or per_field), "
                            + $"and FIELD.weight, FIELD.b and FIELD.k1 for {Json.AllCodes<SearchField>()}."
                    ),
                });

    public RankingSettings With(SearchField field, Func<FieldParameters, FieldParameters> change) =>
        this with
        {
            Fields = [.. Fields.Select((own, index) => index == (int)field ? change(own) : own)],
        };

    private static double Number(string text, double most, string name) =>
        (double.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : double.NaN).Within(
            0,
            most,
            $"ranking setting {name}"
        );
}
