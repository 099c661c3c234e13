using System.Numerics;

namespace BrandSafe.Domain.Values;

public static class Limits
{
    /// <exception cref="InvalidInputException">The value is outside the range, or not a number.</exception>
    public static T Within<T>(this T value, T least, T most, string name)
        where T : INumber<T> =>
        value >= least && value <= most
            ? value
            : throw new InvalidInputException($"The {name} is {value}; it must be from {least} to {most}.");
}
