using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace BrandSafe.Analysis.Models;

/// <summary>A model is far larger than a core's cache. Asking for all of a text's rows first lets their misses overlap.</summary>
internal static class Cache
{
    /// <summary>Only a hint, so it does no harm if the collector has just moved the array.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Prefetch<T>(ref T place)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(Unsafe.AsPointer(ref place));
        }
    }
}
