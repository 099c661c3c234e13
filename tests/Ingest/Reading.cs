using System.Text;
using BrandSafe.Domain.Videos;
using BrandSafe.Ingest.Files;
using CsCheck;

namespace BrandSafe.Tests.Ingest;

/// <summary>Reads files as an import would.</summary>
public abstract class Reading : IDisposable
{
    internal TempFolder Folder { get; } = new();

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static List<FileRecord> ReadPath(string path, ImportOptions? options = null) =>
        [.. new FileReader([path], TimeProvider.System, options).Read()];

    protected static List<VideoObservation> Videos(IEnumerable<FileRecord> records) =>
        [
            .. records
                .Where(record => record is not (Notice or ChannelRecord))
                .Select(record => record is VideoRecord(var video) ? video : throw new InvalidDataException($"{record}")),
        ];

    protected static string Cause(IEnumerable<FileRecord> records) => Assert.Single(records.OfType<Rejection>()).Cause;

    protected List<FileRecord> Read(string text, string name = "file", ImportOptions? options = null) =>
        Read(Encoding.UTF8.GetBytes(text), name, options);

    protected List<FileRecord> Read(byte[] bytes, string name = "file", ImportOptions? options = null) =>
        ReadPath(Folder.Write(name, bytes), options);

    /// <summary>Damages a file at random. Whatever comes of it must be records or rejections, and some must be each.</summary>
    protected void Fuzz(byte[] whole, int count = 400)
    {
        var kinds = new HashSet<Type>();
        Gen.Select(Gen.Int[0, whole.Length - 1], Gen.Int[0, 3], Gen.OneOf(Gen.Byte, Given.Among("\"\\{}[]<>,;:.-09e \n&"u8.ToArray())))
            .Array[1, 4]
            .ForAll(count, edits =>
            {
                var damaged = whole.ToList();
                foreach (var (at, how, with) in edits.OrderByDescending(edit => edit.Item1))
                {
                    damaged.RemoveRange(Math.Min(at, damaged.Count), Math.Min(how, Math.Max(0, damaged.Count - at)));
                    damaged.Insert(Math.Min(at, damaged.Count), with);
                }

                kinds.UnionWith(Read([.. damaged], options: new() { Video = Given.Id(1) }).Select(record => record.GetType()));
            });
        Assert.Superset(new HashSet<Type> { typeof(VideoRecord), typeof(Rejection) }, kinds);
    }
}
