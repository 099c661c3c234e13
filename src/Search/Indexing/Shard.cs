using BrandSafe.Search.Native;
using BrandSafe.Search.Words;

namespace BrandSafe.Search.Indexing;

/// <summary>The writer of one Xapian database. Not thread-safe.</summary>
internal sealed class Shard : IDisposable
{
    private const int Add = 0, Replace = 1, Delete = 2;

    private readonly Xapian.ShardHandle handle;

    private Shard(string folder)
    {
        Directory.CreateDirectory(folder);
        var reply = Xapian.OpenShard(new MessageWriter().Text(folder), out handle);
        Position = CommittedPosition = reply.Number();
        DocumentCount = reply.Number();
    }

    /// <summary>The log position up to which changes are written, committed or not.</summary>
    public long Position { get; private set; }

    public long CommittedPosition { get; private set; }

    public long DocumentCount { get; private set; }

    /// <summary>A damaged shard opens empty, at position 0, and so is built again from the log.</summary>
    public static Shard Open(string folder)
    {
        try
        {
            return new Shard(folder);
        }
        catch (SearchEngineException error) when (error.MeansDamage)
        {
            Directory.Delete(folder, recursive: true);
            return new Shard(folder);
        }
    }

    /// <param name="belongsHere">Other documents are deleted here, in case their video has moved to another channel.</param>
    public void Write(IEnumerable<SearchDocument> documents, Func<SearchDocument, bool> belongsHere, long position)
    {
        var message = new MessageWriter();
        var changed = documents.Where(document => document.ChangedAt > Position).ToLookup(belongsHere);
        foreach (var document in changed[false].Where(document => document.CreatedAt <= Position))
        {
            message.Number(Delete).Text(Terms.Video(document.Id));
        }

        var encoders = changed[true].Select(document => new DocumentEncoder(document)).ToList();
        Stemmer.English.StemInPlace([.. encoders.SelectMany(encoder => encoder.Texts)]);
        foreach (var (document, encoder) in changed[true].Zip(encoders))
        {
            encoder.Write(message.Number(document.CreatedAt > Position ? Add : Replace).Text(Terms.Video(document.Id)));
        }

        Xapian.Write(handle, message);
        Position = Math.Max(Position, position);
    }

    public void Commit()
    {
        DocumentCount = Xapian.Commit(handle, new MessageWriter().Number(Position)).Number();
        CommittedPosition = Position;
    }

    public void Dispose() => handle.Dispose();
}
