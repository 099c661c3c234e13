using System.Text.Json;
using BrandSafe.Domain.Values;
using HotChocolate.Features;
using HotChocolate.Language;

namespace BrandSafe.GraphQL.Schema;

/// <summary>Reads the same times as REST and the command line do, a date alone among them.</summary>
internal sealed class TimeType()
    : DateTimeType("DateTime", "An ISO 8601 time. As input, a date will do, and no zone means UTC.", options: null)
{
    protected override DateTimeOffset OnCoerceInputLiteral(StringValueNode valueLiteral) =>
        Times.TryParse(valueLiteral.Value) ?? base.OnCoerceInputLiteral(valueLiteral);

    protected override DateTimeOffset OnCoerceInputValue(JsonElement inputValue, IFeatureProvider context) =>
        Times.TryParse($"{inputValue}") ?? base.OnCoerceInputValue(inputValue, context);
}
