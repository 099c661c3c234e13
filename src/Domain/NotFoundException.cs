namespace BrandSafe.Domain;

/// <summary>What was named does not exist, or belongs to someone else; the caller is not told which.</summary>
public sealed class NotFoundException(string message) : Exception(message);
