namespace BrandSafe.Domain;

/// <summary>The system cannot answer now, through no fault of the caller. The message is safe to show to them.</summary>
public class UnavailableException(string message, Exception? cause = null) : Exception(message, cause);

/// <summary>One stream's stored history cannot be read. Trying again will not help, but other streams are not affected.</summary>
public sealed class DamagedStreamException(string message) : UnavailableException(message);
