using BrandSafe.Domain;
using BrandSafe.Domain.Access;
using BrandSafe.Domain.Copyright;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Copyright;
using BrandSafe.Grains.Storage;
using BrandSafe.Projections.Pipeline;

namespace BrandSafe.Projections.Copyright;

/// <summary>A rights holder's reference work.</summary>
/// <param name="Id">The name that it was registered under.</param>
/// <param name="Title">Its title.</param>
/// <param name="Owner">The rights holder.</param>
/// <param name="Seconds">Its length.</param>
/// <param name="RegisteredAt">When it was registered.</param>
/// <param name="MatchedVideos">How many videos match it.</param>
public sealed record Work(string Id, string? Title, string? Owner, double Seconds, DateTimeOffset RegisteredAt, int MatchedVideos);

public sealed record WorkList(IReadOnlyList<Work> Works);

/// <summary>Each change returns once search, lists and pre-bid know of the flags that follow from it.</summary>
public sealed class CopyrightService(
    IGrainFactory grains,
    EventLog log,
    FingerprintIndex index,
    CopyrightMatcher matcher,
    Projector projector
)
{
    private const int LongestName = 300;

    public async Task<WorkList> WorksAsync(CancellationToken cancel) => new(await ViewsAsync(await index.WorksAsync(), cancel));

    public async Task<Work> RegisterAsync(
        Caller caller,
        string id,
        string? title,
        string? owner,
        Fingerprint fingerprint,
        CancellationToken cancel
    )
    {
        var stream = StreamKey.OfWork(id);
        _ = (title?.Length.Within(0, LongestName, "length of the title"), owner?.Length.Within(0, LongestName, "length of the owner"));
        if (fingerprint.Seconds() < Alignment.LeastSeconds || !Enum.GetValues<Track>().Any(track => fingerprint.Keys(track).Skip(2).Any()))
        {
            throw new InvalidInputException(
                $"Nothing could match that work: it is silent and still, or shorter than {Alignment.LeastSeconds} seconds."
            );
        }
        await SettleAfterAsync(grains.GetGrain<IRecordingGrain>(stream.Value).RegisterAsync(title, owner, fingerprint, caller.Id), cancel);
        return (await ViewsAsync([stream], cancel))[0];
    }

    public async Task<Work> WithdrawAsync(Caller caller, string id, CancellationToken cancel)
    {
        var stream = StreamKey.OfWork(id);
        var work = await ViewsAsync([stream], cancel) is [var found]
            ? found
            : throw new NotFoundException($"There is no work {stream.Id}.");
        await SettleAfterAsync(grains.GetGrain<IRecordingGrain>(stream.Value).WithdrawAsync(caller.Id), cancel);
        return work;
    }

    public async Task<CopyrightCheck> CheckAsync(Caller caller, VideoId video, Fingerprint fingerprint, CancellationToken cancel)
    {
        _ = await CurrentAsync();
        await SettleAfterAsync(
            grains.GetGrain<IRecordingGrain>(StreamKey.OfMedia(video).Value).SubmitAsync(fingerprint, caller.Id),
            cancel
        );
        return await CurrentAsync();

        async Task<CopyrightCheck> CurrentAsync() =>
            await log.ReadStreamAsync(StreamKey.Of(video), cancel) is [_, ..] history
                ? CopyrightCheck.Of(history.Fold<VideoState>())
                : throw new NotFoundException($"The video {video} is not known; import it first.");
    }

    private async Task SettleAfterAsync(Task change, CancellationToken cancel)
    {
        await change;
        await matcher.SettleAsync(CancellationToken.None);
        await projector.SyncAsync(cancel);
    }

    private async Task<List<Work>> ViewsAsync(List<StreamKey> streams, CancellationToken cancel)
    {
        var (histories, counts) = (await log.ReadStreamsAsync(streams, cancel), await index.MatchCountsAsync());
        return
        [
            .. streams
                .Select(stream =>
                    histories[stream].Fold<Recording>() is (WorkRegistered work, var time)
                        ? new Work(stream.Id, work.Title, work.Owner, work.Seconds, time, counts.GetValueOrDefault(stream.Id))
                        : null
                )
                .OfType<Work>(),
        ];
    }
}
