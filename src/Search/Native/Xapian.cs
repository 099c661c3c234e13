using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace BrandSafe.Search.Native;

/// <summary>The search library failed.</summary>
public sealed class SearchEngineException(string message) : Exception(message)
{
    /// <summary>True when a shard's files cannot be trusted, rather than being locked or the disk being full.</summary>
    internal bool MeansDamage => Message.StartsWith("DatabaseCorruptError", StringComparison.Ordinal)
        || Message.StartsWith("DatabaseVersionError", StringComparison.Ordinal)
        || Message.StartsWith("DatabaseOpeningError", StringComparison.Ordinal)
        || Message.StartsWith("DatabaseNotFoundError", StringComparison.Ordinal);
}

/// <summary>The functions of native/include/brandsafe_search.h.</summary>
internal static unsafe partial class Xapian
{
    private const string Library = "brandsafe_search";

    public static MessageReader Stem(MessageWriter request) => Take(Stem(request.Bytes, request.Bytes.Length, out var reply), reply);

    public static MessageReader OpenShard(MessageWriter request, out ShardHandle shard) =>
        Take(OpenShard(request.Bytes, request.Bytes.Length, out shard, out var reply), reply);

    public static void Write(ShardHandle shard, MessageWriter request) =>
        Take(Write(shard, request.Bytes, request.Bytes.Length, out var reply), reply);

    public static MessageReader Commit(ShardHandle shard, MessageWriter request) =>
        Take(Commit(shard, request.Bytes, request.Bytes.Length, out var reply), reply);

    public static SearcherHandle OpenSearcher(MessageWriter request)
    {
        Take(OpenSearcher(request.Bytes, request.Bytes.Length, out var searcher, out var reply), reply);
        return searcher;
    }

    public static MessageReader Search(SearcherHandle searcher, MessageWriter request) =>
        Take(Search(searcher, request.Bytes, request.Bytes.Length, out var reply), reply);

    private static MessageReader Take(int status, Reply reply)
    {
        var bytes = new ReadOnlySpan<byte>(reply.Data, (int)reply.Size).ToArray();
        Free(ref reply);
        return status == 0 ? new MessageReader(bytes) : throw new SearchEngineException(Encoding.UTF8.GetString(bytes));
    }

    [LibraryImport(Library, EntryPoint = "bs_free")]
    private static partial void Free(ref Reply reply);

    [LibraryImport(Library, EntryPoint = "bs_stem")]
    private static partial int Stem(ReadOnlySpan<byte> request, nint size, out Reply reply);

    [LibraryImport(Library, EntryPoint = "bs_shard_open")]
    private static partial int OpenShard(ReadOnlySpan<byte> request, nint size, out ShardHandle shard, out Reply reply);

    [LibraryImport(Library, EntryPoint = "bs_shard_write")]
    private static partial int Write(ShardHandle shard, ReadOnlySpan<byte> request, nint size, out Reply reply);

    [LibraryImport(Library, EntryPoint = "bs_shard_commit")]
    private static partial int Commit(ShardHandle shard, ReadOnlySpan<byte> request, nint size, out Reply reply);

    [LibraryImport(Library, EntryPoint = "bs_shard_close")]
    private static partial void CloseShard(nint shard);

    [LibraryImport(Library, EntryPoint = "bs_searcher_open")]
    private static partial int OpenSearcher(ReadOnlySpan<byte> request, nint size, out SearcherHandle searcher, out Reply reply);

    [LibraryImport(Library, EntryPoint = "bs_search")]
    private static partial int Search(SearcherHandle searcher, ReadOnlySpan<byte> request, nint size, out Reply reply);

    [LibraryImport(Library, EntryPoint = "bs_searcher_close")]
    private static partial void CloseSearcher(nint searcher);

    [StructLayout(LayoutKind.Sequential)]
    private struct Reply
    {
        public byte* Data;
        public nint Size;
    }

    internal sealed class ShardHandle() : SafeHandleZeroOrMinusOneIsInvalid(ownsHandle: true)
    {
        protected override bool ReleaseHandle()
        {
            CloseShard(handle);
            return true;
        }
    }

    internal sealed class SearcherHandle() : SafeHandleZeroOrMinusOneIsInvalid(ownsHandle: true)
    {
        protected override bool ReleaseHandle()
        {
            CloseSearcher(handle);
            return true;
        }
    }
}
