using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace BrandSafe.Search.Native;

/// <summary>The search library failed.</summary>
internal sealed class SearchEngineException(string message) : Exception(message)
{
    /// <summary>True when a shard's files cannot be trusted, rather than being locked or the disk being full.</summary>
    public static bool MeansDamage(string message) =>
        message.Split(':')[0] is "DatabaseCorruptError" or "DatabaseVersionError" or "DatabaseOpeningError" or "DatabaseNotFoundError"
        || message.Contains("EOF reading", StringComparison.Ordinal)
        || message.Contains("end of file", StringComparison.OrdinalIgnoreCase);
}

/// <summary>See bs_operation in native/include/brandsafe_search.h.</summary>
internal enum Operation
{
    OpenShard,
    Write,
    Commit,
    AdoptCopy,
    Compact,
    Search,
    Terms,
    Stem,
    CloseShard,
}

/// <summary>A bs_index.</summary>
internal sealed unsafe partial class Xapian() : SafeHandleZeroOrMinusOneIsInvalid(ownsHandle: true)
{
    private const string Library = "brandsafe_search";

    private static readonly Xapian None = new();

    public static Xapian Create(IEnumerable<string> folders)
    {
        var request = folders.Aggregate(new MessageWriter(), (message, folder) => message.Text(folder));
        Take(Create(request.Bytes, request.Bytes.Length, out var index, out var reply), reply);
        return index;
    }

    public static MessageReader Stem(MessageWriter request) => None.Call(Operation.Stem, request);

    public MessageReader Call(Operation operation, MessageWriter request) => new(CallRaw(operation, request.Bytes));

    public byte[] CallRaw(Operation operation, ReadOnlySpan<byte> request) =>
        Take(Call(this, operation, request, request.Length, out var reply), reply);

    protected override bool ReleaseHandle()
    {
        CloseIndex(handle);
        return true;
    }

    private static byte[] Take(int status, Reply reply)
    {
        var bytes = new ReadOnlySpan<byte>(reply.Data, (int)reply.Size).ToArray();
        Free(ref reply);
        return status == 0 ? bytes : throw new SearchEngineException(Encoding.UTF8.GetString(bytes));
    }

    [LibraryImport(Library, EntryPoint = "bs_index_create")]
    private static partial int Create(ReadOnlySpan<byte> request, nint size, out Xapian index, out Reply reply);

    [LibraryImport(Library, EntryPoint = "bs_call")]
    private static partial int Call(Xapian index, Operation operation, ReadOnlySpan<byte> request, nint size, out Reply reply);

    [LibraryImport(Library, EntryPoint = "bs_index_close")]
    private static partial void CloseIndex(nint index);

    [LibraryImport(Library, EntryPoint = "bs_free")]
    private static partial void Free(ref Reply reply);

    [StructLayout(LayoutKind.Sequential)]
    private struct Reply
    {
        public byte* Data;
        public nint Size;
    }
}
