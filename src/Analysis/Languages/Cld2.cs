using System.Runtime.InteropServices;
using System.Text;

namespace BrandSafe.Analysis.Languages;

/// <summary>Compact Language Detector 2, through native/include/brandsafe_language.h.</summary>
internal static partial class Cld2
{
    /// <summary>Null when it cannot tell.</summary>
    public static (string Code, double Share, bool Reliable)? Detect(string text)
    {
        // CLD2 looks a few bytes past the end, so the buffer is longer than the text.
        var bytes = new byte[Encoding.UTF8.GetByteCount(text) + 8];
        Detect(bytes, Encoding.UTF8.GetBytes(text, bytes), out var guess);
        return Domain.Text.LanguageCode.Of(Marshal.PtrToStringUTF8(guess.Code)) is { } code
            ? (code, guess.Percent / 100.0, guess.Reliable != 0)
            : null;
    }

    [LibraryImport("brandsafe_language", EntryPoint = "bs_detect_language")]
    private static partial void Detect(ReadOnlySpan<byte> text, int size, out Guess guess);

    [StructLayout(LayoutKind.Sequential)]
    private struct Guess
    {
        public nint Code;
        public int Percent;
        public int Reliable;
    }
}
