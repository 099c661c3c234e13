using BrandSafe.Domain.Values;

namespace BrandSafe.Domain.Events;

public static class Storable
{
    /// <summary>Checks a caller's text that is to go into an event: jsonb cannot hold NUL.</summary>
    public static string Text(string text, int longest, string name) =>
        text.Length.Within(0, longest, $"length of the {name}") > 0 && text.Contains('\0')
            ? throw new InvalidInputException($"The {name} holds a NUL character.")
            : text;
}
