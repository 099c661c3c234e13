using BrandSafe.Search.Native;

namespace BrandSafe.Search.Indexing;

/// <summary>The writing side of one Xapian database. Not thread-safe.</summary>
internal sealed class Shard(Xapian xapian, int number, string folder)
{
    private const int Add = 0,
        Replace = 1,
        Delete = 2;

    public int Number => number;

    /// <summary>The log position up to which changes are written, committed or not.</summary>
    public long Position { get; private set; }

    public long CommittedPosition { get; private set; }

    public long DocumentCount { get; private set; }

    /// <summary>Documents written since the last compaction.</summary>
    public long Churn { get; private set; }

    /// <summary>Set by a search that found its files damaged.</summary>
    public bool Damaged { get; set; }

    /// <summary>Files that are open outlive their folder, so nothing else would notice that it is gone.</summary>
    public bool IsMissing => !File.Exists(Path.Combine(folder, "iamglass"));

    /// <summary>Drops uncommitted changes. A damaged shard opens empty, at position 0, and so is built again from the log.</summary>
    public void Open()
    {
        try
        {
            if (Damaged || IsMissing)
            {
                Directory.Delete(Directory.CreateDirectory(folder).FullName, recursive: true);
            }

            Directory.CreateDirectory(folder);
            Change(Operation.OpenShard, Request());
            Damaged = false;
        }
        catch (SearchEngineException error) when (!Damaged && SearchEngineException.MeansDamage(error.Message))
        {
            Damaged = true;
            Open();
        }
    }

    /// <param name="belongsHere">Other documents are deleted here, in case their video has moved to another channel.</param>
    public void Write(
        IEnumerable<SearchDocument> documents,
        Func<SearchDocument, bool> belongsHere,
        IEnumerable<Withdrawal> withdrawn,
        long position
    )
    {
        var message = Request();
        var changed = documents.Where(document => document.ChangedAt > Position).ToLookup(belongsHere);
        var elsewhere = changed[false].Select(document => new Withdrawal(document.Id, document.CreatedAt, document.ChangedAt));
        foreach (var video in elsewhere.Concat(withdrawn).Where(video => video.CreatedAt <= Position && video.ChangedAt > Position))
        {
            message.Number(Delete).Text(video.Id.Value);
        }

        var encoders = changed[true].Select(document => new DocumentEncoder(document)).ToList();
        IndexedText.Stem(encoders.Select(encoder => encoder.Text));
        foreach (var (document, encoder) in changed[true].Zip(encoders))
        {
            encoder.Write(message.Number(document.CreatedAt > Position ? Add : Replace).Text(document.Id.Value));
        }

        NotingDamage(() => xapian.Call(Operation.Write, message));
        Position = Math.Max(Position, position);
    }

    public void Drop()
    {
        xapian.Call(Operation.CloseShard, Request());
        Directory.Delete(Directory.CreateDirectory(folder).FullName, recursive: true);
        (Position, CommittedPosition, DocumentCount, Churn) = (0, 0, 0, 0);
    }

    public void Commit() => NotingDamage(() => Change(Operation.Commit, Request().Number(Position)));

    /// <summary>May run on another thread, beside anything. It fails if two commits overtake it.</summary>
    public void MakeCompactedCopy() => xapian.Call(Operation.Compact, Request());

    /// <summary>All changes must be committed.</summary>
    public void AdoptCompactedCopy() => Change(Operation.AdoptCopy, Request());

    private MessageWriter Request() => new MessageWriter().Number(number);

    private void Change(Operation operation, MessageWriter request)
    {
        var state = xapian.Call(operation, request);
        Position = CommittedPosition = state.Number();
        (DocumentCount, Churn) = (state.Number(), state.Number());
    }

    private void NotingDamage(Action work)
    {
        try
        {
            work();
        }
        catch (SearchEngineException error) when (SearchEngineException.MeansDamage(error.Message))
        {
            Damaged = true;
            throw;
        }
    }
}
