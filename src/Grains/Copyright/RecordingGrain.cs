using BrandSafe.Domain.Content;
using BrandSafe.Domain.Copyright;
using BrandSafe.Domain.Events;
using BrandSafe.Grains.Storage;

namespace BrandSafe.Grains.Copyright;

/// <summary>Keyed by the stream of a work, or of a video's media.</summary>
[Alias("recording")]
public interface IRecordingGrain : IGrainWithStringKey
{
    [Alias("register")]
    Task RegisterAsync(string? title, string? owner, [Immutable] Fingerprint fingerprint, string by);

    [Alias("withdraw")]
    Task WithdrawAsync(string by);

    [Alias("submit")]
    Task SubmitAsync([Immutable] Fingerprint fingerprint, string by);
}

[GrainType("recording")]
internal sealed class RecordingGrain(GroupCommit store, TimeProvider clock) : Grain, IRecordingGrain
{
    private Journal<Recording> Journal => field ??= new(new StreamKey(this.GetPrimaryKeyString()), store, clock);

    public Task RegisterAsync(string? title, string? owner, Fingerprint fingerprint, string by) =>
        RecordAsync(fingerprint, hash => new WorkRegistered(title, owner, fingerprint.Seconds(), hash, by));

    public Task WithdrawAsync(string by) => Journal.RunAsync<IEvent>(Recording.Decide, new WorkWithdrawn(by));

    public Task SubmitAsync(Fingerprint fingerprint, string by) =>
        RecordAsync(fingerprint, hash => new MediaSubmitted(fingerprint.Seconds(), hash, by));

    private async Task RecordAsync(Fingerprint fingerprint, Func<ContentHash, IEvent> wanted)
    {
        var draft = await Journal.BeginAsync();
        draft.Decide(Recording.Decide, wanted(draft.Content.AddJson(fingerprint)));
        await Journal.CommitAsync(draft);
    }
}
