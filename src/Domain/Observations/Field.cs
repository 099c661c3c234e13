namespace BrandSafe.Domain.Observations;

/// <summary>A record of fields that are observed, and may be unknown (null), each by itself.</summary>
internal interface IFacts<TSelf>
    where TSelf : IFacts<TSelf>
{
    static abstract TSelf Unknown { get; }

    static abstract IReadOnlyList<Field<TSelf>> Fields { get; }
}

/// <param name="Copy">Returns the first argument with this field taken from the second.</param>
public sealed record Field<TFacts>(Func<TFacts, object?> Read, Func<TFacts, TFacts, TFacts> Copy);
