using BrandSafe.Domain;
using BrandSafe.Domain.Observations;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Ingest.Captions;
using BrandSafe.Ingest.Downloads;
using BrandSafe.Ingest.JsonFiles;
using BrandSafe.Ingest.Tables;

namespace BrandSafe.Ingest.Files;

/// <summary>Streams the records of files and folders in bounded memory. Whatever cannot be read becomes a rejection.</summary>
public sealed class FileReader
{
    public const string StandardInputName = "standard input";

    private readonly FileList list;
    private readonly TimeProvider clock;
    private readonly ImportOptions options;
    private readonly HashSet<VideoId> seen = [];

    /// <param name="paths">Files, folders, or "-" for standard input.</param>
    public FileReader(IEnumerable<string> paths, TimeProvider clock, ImportOptions? options = null)
    {
        (list, this.clock) = (new FileList(paths), clock);
        var given = options ?? new();
        this.options = given with { IsKnown = id => seen.Contains(id) || given.IsKnown(id) };
        TotalBytes = list.Files.Where(File.Exists).Sum(file => new FileInfo(file).Length);
    }

    public IReadOnlyList<string> Files => list.Files;

    public long TotalBytes { get; }

    public long BytesRead { get; private set; }

    public IEnumerable<FileRecord> Read()
    {
        var hasCaptions = list.Files.Exists(file => CaptionName.StemOf(file) is not null);
        foreach (var record in list.Remarks.Concat(list.Files.SelectMany(ReadWithCaptions)))
        {
            if (hasCaptions && record is VideoRecord { Video.Id: var id } && !CaptionName.LooksRandom(id))
            {
                seen.Add(id);
            }

            yield return record;
        }
    }

    private static IEnumerable<FileRecord> Guarded(string path, IEnumerable<FileRecord> records)
    {
        using var each = records.GetEnumerator();
        Rejection? fault = null;
        while (TryMove())
        {
            yield return each.Current;
        }

        if (fault is not null)
        {
            yield return fault;
        }

        bool TryMove()
        {
            try
            {
                return each.MoveNext();
            }
            catch (Exception error)
                when (error is IOException or UnauthorizedAccessException or InvalidDataException or InvalidInputException)
            {
                var cause =
                    error is InvalidDataException
                        ? "the gzip data is damaged or cut short; records before the damage were read"
                        : error.Message;
                fault = new Rejection(NameOf(path), null, cause);
                return false;
            }
        }
    }

    private static string NameOf(string path) => path == InputFile.StandardInput ? StandardInputName : path;

    // One observation, so that the video is never judged without its captions.
    private IEnumerable<FileRecord> ReadWithCaptions(string path)
    {
        var (records, beside) = (Guarded(path, ReadFile(path, named: null)), list.CaptionsBeside(path).ToList());
        if (beside.Count == 0)
        {
            return records;
        }

        var own = records.ToList();
        if (own.OfType<VideoRecord>().ToList() is not [var video])
        {
            return own.Concat(beside.SelectMany(file => Guarded(file, ReadFile(file, named: null))));
        }

        var captions = beside.SelectMany(file => Guarded(file, ReadFile(file, video.Video.Id))).ToList();
        var tracks = captions.OfType<VideoRecord>().SelectMany(record => record.Video.Text.Captions).Concat(video.Video.Text.Captions);
        var text = video.Video.Text with { Captions = [.. tracks.DistinctBy(track => (track.Language, track.Automatic))] };
        return own.Concat(captions).Where(record => record is not VideoRecord).Append(new VideoRecord(video.Video with { Text = text }));
    }

    private IEnumerable<FileRecord> ReadFile(string path, VideoId? named)
    {
        using var file = InputFile.Open(path, clock.GetUtcNow());
        var before = BytesRead;
        var origin = new Origin(
            NameOf(path),
            new Provenance(Source.File, file.WrittenAt.ToMicroseconds(), Dated: false),
            clock.GetUtcNow(),
            options
        );
        var binary = Formats.OfBytes(file.Bytes);
        var text = binary is null ? TextDecoding.Unicode(file.Bytes, options.Encoding) : file.Bytes;
        var records = (binary ?? Formats.OfText(text)) switch
        {
            Format.Empty => [new Notice(origin.Name, "the file is empty")],
            Format.Json => JsonFile.Read(text, origin),
            Format.WatchPage => PlayerResponse.ReadPage(InputFile.ReadWhole(text), origin),
            Format.Captions => CaptionFile.Read(text, origin, named ?? (list.Files.Count == 1 ? options.Video : null)),
            Format.Delimited => DelimitedRows.Read(text, origin),
            Format.Workbook => WorkbookRows.Read(file, origin),
            Format.Parquet => ParquetRows.Read(file, origin),
            _ => [new Rejection(origin.Name, null, "not a format that can be imported; the file is not text, a workbook or Parquet")],
        };
        foreach (var record in records)
        {
            BytesRead = before + (named is null ? file.BytesRead : 0);
            yield return record;
        }

        BytesRead = before + (named is null ? file.BytesRead : 0);
    }
}
