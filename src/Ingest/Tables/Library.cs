using BrandSafe.Domain;

namespace BrandSafe.Ingest.Tables;

internal static class Library
{
    /// <summary>The readers of binary formats throw anything at all on a damaged file.</summary>
    public static T Call<T>(string expected, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error)
        {
            throw error.GetBaseException() as InvalidInputException
                ?? new InvalidInputException(
                    $"the file is damaged, or is not {expected}: {InvalidInputException.Quote(error.GetBaseException().Message)}"
                );
        }
    }
}
