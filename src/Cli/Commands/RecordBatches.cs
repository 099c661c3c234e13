using System.Threading.Channels;
using BrandSafe.Ingest.Files;

namespace BrandSafe.Cli.Commands;

internal static class RecordBatches
{
    private const int BatchSize = 400,
        BatchCharacters = 4 << 20;

    /// <summary>Reads on a thread of its own, so that Ctrl-C is heard even while a pipe has nothing to say.</summary>
    public static IAsyncEnumerable<List<FileRecord>> Of(FileReader reader, CancellationToken stopping)
    {
        var batches = Channel.CreateBounded<List<FileRecord>>(1);
        new Thread(Read) { IsBackground = true, Name = "file reader" }.Start();
        return batches.Reader.ReadAllAsync(stopping);

        void Read()
        {
            try
            {
                var (batch, size) = (new List<FileRecord>(), 0L);
                foreach (var record in reader.Read())
                {
                    // Rows of one video go together where they can, since a batch that shares a video with the last must wait for it.
                    var continues = record is VideoRecord next && batch is [.., VideoRecord last] && last.Video.Id == next.Video.Id;
                    if (batch.Count >= BatchSize * (continues ? 2 : 1) || size >= BatchCharacters)
                    {
                        Send(batch);
                        (batch, size) = ([], 0);
                    }

                    batch.Add(record);
                    size += record switch
                    {
                        VideoRecord(var video) => video.Text.Length(),
                        Rejection { Kept.Line.Length: var length } => length,
                        _ => 0,
                    };
                }

                Send(batch);
                batches.Writer.Complete();
            }
            catch (Exception error)
            {
                batches.Writer.Complete(error);
            }
        }

        void Send(List<FileRecord> batch) => batches.Writer.WriteAsync(batch, stopping).AsTask().Wait(stopping);
    }
}
