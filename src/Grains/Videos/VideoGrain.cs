using BrandSafe.Analysis;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Hosting;
using BrandSafe.Grains.Storage;

namespace BrandSafe.Grains.Videos;

/// <summary>Keyed by video id.</summary>
[Alias("video")]
public interface IVideoGrain : IGrainWithStringKey
{
    /// <summary>
    /// Records what is new in the observation, in one commit with the verdict that it calls for. Completes once that is durable;
    /// false if nothing was new. Safe to repeat after a failure.
    /// </summary>
    [Alias("observe")]
    Task<bool> ObserveAsync([Immutable] VideoObservation observation);

    /// <summary>Judges the video with the deep tier, unless that is done. False if nothing was recorded.</summary>
    [Alias("deepen")]
    Task<bool> DeepenAsync([Immutable] ChannelPrior? channel);
}

[GrainType("video")]
internal sealed class VideoGrain(GroupCommit store, ContentStore contents, Lazy<Classifier> classifier, Workers workers, TimeProvider clock)
    : Grain,
        IVideoGrain
{
    private StreamKey Stream => StreamKey.Of(VideoId.Parse(this.GetPrimaryKeyString()));

    private Journal<VideoState> Journal => field ??= new(Stream, store, clock);

    public async Task<bool> ObserveAsync(VideoObservation observation)
    {
        var draft = await Journal.BeginAsync();
        observation.ToCommands(draft.Content).ForEach(command => draft.Decide(VideoDecider.Decide, command));
        if (draft.State.NeedsVerdict())
        {
            await JudgeAsync(draft, Tier.Fast, channel: null);
        }

        return await Journal.CommitAsync(draft);
    }

    public async Task<bool> DeepenAsync(ChannelPrior? channel)
    {
        var draft = await Journal.BeginAsync();
        if (draft.State is { Exists: true, Tier: Tier.Fast })
        {
            await JudgeAsync(draft, Tier.Deep, channel);
        }

        return await Journal.CommitAsync(draft);
    }

    private async Task JudgeAsync(Journal<VideoState>.Draft draft, Tier tier, ChannelPrior? channel)
    {
        var inputs = draft.State.Inputs();
        if (inputs.Text.All().Where(hash => !draft.Content.Contains(hash)).ToList() is [_, ..] stored)
        {
            var found = await contents.ReadAsync(Stream, stored);
            stored.Select(found.Find).Where(item => item is not null).ToList().ForEach(item => draft.Content.Add(item!));
        }

        var circumstances = new Circumstances(draft.State.Counts, channel);
        var (assessment, features) = await (tier == Tier.Deep ? workers.RunWhenIdleAsync(Judge) : workers.RunAsync(Judge));
        var verdict = new VerdictIssued(classifier.Value.Version, tier, inputs, circumstances, assessment, draft.Content.AddJson(features));
        draft.Decide<VideoCommand>(VideoDecider.Decide, new IssueVerdict(verdict));

        Judgement Judge() => classifier.Value.Judge(inputs.Text.Resolve(draft.Content), inputs.Signals, circumstances, tier);
    }
}
