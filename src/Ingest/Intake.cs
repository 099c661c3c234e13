using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Channels;
using BrandSafe.Grains.Videos;

namespace BrandSafe.Ingest;

public sealed record IntakeResult(int Imported, int Unchanged);

/// <summary>Hands observations to their grains.</summary>
public sealed class Intake(IGrainFactory grains)
{
    /// <summary>Completes once all are durable. Observations of one video or channel keep their order.</summary>
    public async Task<IntakeResult> RecordAsync(IReadOnlyList<VideoObservation> videos)
    {
        var channels = videos
            .Where(video => video.Facts.ChannelId is not null)
            .Select(video => new ChannelObservation(video.Facts.ChannelId!.Value, video.Provenance, video.Text.ChannelTitle))
            .Distinct()
            .GroupBy(channel => channel.Id)
            .Select(same => InOrderAsync(same, grains.GetGrain<IChannelGrain>(same.Key.Value).ObserveAsync))
            .ToList();
        var changed = videos
            .GroupBy(video => video.Id)
            .Select(same => InOrderAsync(same, grains.GetGrain<IVideoGrain>(same.Key.Value).ObserveAsync))
            .ToList();

        await Task.WhenAll(channels.Concat(changed));
        var imported = changed.Sum(done => done.Result);
        return new IntakeResult(imported, videos.Count - imported);
    }

    private static async Task<int> InOrderAsync<T>(IEnumerable<T> observations, Func<T, Task<bool>> observe)
    {
        var changed = 0;
        foreach (var observation in observations)
        {
            changed += await observe(observation) ? 1 : 0;
        }

        return changed;
    }
}
