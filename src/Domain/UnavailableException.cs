namespace BrandSafe.Domain;

/// <summary>The system cannot answer now, through no fault of the caller. The message is safe to show to them.</summary>
public sealed class UnavailableException(string message, Exception? cause = null) : Exception(message, cause);
