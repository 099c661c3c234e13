using System.Threading.Channels;

namespace BrandSafe.Grains.Storage;

/// <summary>
/// Serves many callers with one round trip. It never waits to fill a batch: whatever arrives during one batch forms the next, so a
/// lone caller loses no time. When a batch fails, its requests are tried one by one, so that a bad one fails alone.
/// </summary>
internal sealed class Batcher<TRequest, TResult> : IAsyncDisposable
{
    private readonly Channel<(TRequest Request, TaskCompletionSource<TResult> Done)> queue = Channel.CreateUnbounded<(
        TRequest,
        TaskCompletionSource<TResult>
    )>(new UnboundedChannelOptions { SingleReader = true });

    private readonly Func<IReadOnlyList<TRequest>, Task<IReadOnlyList<TResult>>> serve;
    private readonly Task loop;

    public Batcher(int largest, Func<IReadOnlyList<TRequest>, Task<IReadOnlyList<TResult>>> serve)
    {
        this.serve = serve;
        loop = Task.Run(() => RunAsync(largest));
    }

    public Task<TResult> SubmitAsync(TRequest request)
    {
        var done = new TaskCompletionSource<TResult>(TaskCreationOptions.RunContinuationsAsynchronously);
        ObjectDisposedException.ThrowIf(!queue.Writer.TryWrite((request, done)), this);
        return done.Task;
    }

    public async ValueTask DisposeAsync()
    {
        queue.Writer.TryComplete();
        await loop;
    }

    private async Task RunAsync(int largest)
    {
        while (await queue.Reader.WaitToReadAsync())
        {
            var batch = new List<(TRequest, TaskCompletionSource<TResult>)>();
            while (batch.Count < largest && queue.Reader.TryRead(out var next))
            {
                batch.Add(next);
            }

            await ServeAsync(batch);
        }
    }

    private async Task ServeAsync(List<(TRequest Request, TaskCompletionSource<TResult> Done)> batch)
    {
        try
        {
            var results = await serve([.. batch.Select(each => each.Request)]);
            for (var i = 0; i < batch.Count; i++)
            {
                batch[i].Done.SetResult(results[i]);
            }
        }
        catch (Exception error) when (batch.Count == 1 || StoreFaults.IsOutage(error))
        {
            batch.ForEach(each => each.Done.SetException(error));
        }
        catch (Exception)
        {
            foreach (var one in batch)
            {
                await ServeAsync([one]);
            }
        }
    }
}
