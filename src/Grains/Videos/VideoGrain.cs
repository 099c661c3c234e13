using BrandSafe.Analysis;
using BrandSafe.Domain;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Copyright;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Reviews;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Classifying;
using BrandSafe.Grains.Hosting;
using BrandSafe.Grains.Storage;

namespace BrandSafe.Grains.Videos;

/// <summary>Keyed by video id. Each call completes once its events are durable, and is safe to repeat after a failure.</summary>
[Alias("video")]
public interface IVideoGrain : IGrainWithStringKey
{
    /// <summary>Records what is new in the observations, in one commit with the verdicts that they call for.</summary>
    /// <returns>How many of them had something new.</returns>
    [Alias("observe")]
    Task<int> ObserveAsync([Immutable] VideoObservation[] observations);

    /// <summary>Judges the video with the deep tier, unless that is done. False if nothing was recorded.</summary>
    [Alias("deepen")]
    Task<bool> DeepenAsync([Immutable] ChannelPrior? channel);

    /// <summary>Judges it as thoroughly as before, unless the classifier in use has done so.</summary>
    [Alias("reclassify")]
    Task<bool> ReclassifyAsync();

    /// <returns>How many pieces of content it erased.</returns>
    [Alias("erase")]
    Task<int> EraseAsync([Immutable] EraseContent command);

    [Alias("copyright")]
    Task RecordCopyrightAsync([Immutable] CopyrightChecked check);

    [Alias("override")]
    Task OverrideAsync([Immutable] OverrideVerdict command);

    /// <param name="by">Null lifts it only if it has expired.</param>
    [Alias("lift")]
    Task LiftOverrideAsync(string? by);
}

[GrainType("video")]
internal sealed class VideoGrain(GroupCommit store, ContentStore contents, Classifiers classifiers, Workers workers, TimeProvider clock)
    : Grain,
        IVideoGrain
{
    private StreamKey Stream => StreamKey.Of(VideoId.Parse(this.GetPrimaryKeyString()));

    private Journal<VideoState> Journal => field ??= new(Stream, store, clock);

    public async Task<int> ObserveAsync(VideoObservation[] observations)
    {
        var (draft, changed) = (await Journal.BeginAsync(), 0);
        foreach (var observation in observations)
        {
            var before = draft.Events.Count;
            observation.ToCommands(draft.Content).ForEach(command => draft.Decide(VideoDecider.Decide, command));
            await JudgeIfNeededAsync(draft);
            changed += draft.Events.Count > before ? 1 : 0;
        }

        await Journal.CommitAsync(draft);
        return changed;
    }

    public async Task<bool> DeepenAsync(ChannelPrior? channel)
    {
        var draft = await Journal.BeginAsync();
        if (draft.State is { Exists: true, Tier: Tier.Fast, TitleIsErased: false })
        {
            await JudgeAsync(draft, Tier.Deep, draft.State.Circumstances(channel));
        }

        return await Journal.CommitAsync(draft);
    }

    public async Task<bool> ReclassifyAsync()
    {
        var draft = await Journal.BeginAsync();
        if (draft.State is { Verdict: { } held, TitleIsErased: false } && held.ClassifierVersion != classifiers.LiveVersion)
        {
            await JudgeAsync(draft, draft.State.Tier, held.Circumstances);
        }

        return await Journal.CommitAsync(draft);
    }

    public async Task<int> EraseAsync(EraseContent command)
    {
        var draft = await Journal.BeginAsync();
        draft.Decide(VideoDecider.Erase, command);
        await JudgeIfNeededAsync(draft);
        await Journal.CommitAsync(draft);
        return draft.Events.OfType<ContentErased>().Sum(erased => erased.Hashes.Count);
    }

    public Task RecordCopyrightAsync(CopyrightChecked check) =>
        Journal.RunAsync<VideoCommand>(VideoDecider.Decide, new RecordCopyright(check));

    public Task OverrideAsync(OverrideVerdict command) => Journal.RunAsync(ReviewDecider.Override, command);

    public Task LiftOverrideAsync(string? by) =>
        by is null ? Journal.RunAsync(ReviewDecider.Expire, clock.GetUtcNow()) : Journal.RunAsync(ReviewDecider.Lift, by);

    private Task JudgeIfNeededAsync(Journal<VideoState>.Draft draft) =>
        draft.State.NeedsVerdict() ? JudgeAsync(draft, Tier.Fast, draft.State.Circumstances(channel: null)) : Task.CompletedTask;

    private async Task JudgeAsync(Journal<VideoState>.Draft draft, Tier tier, Circumstances circumstances)
    {
        var inputs = draft.State.Inputs();
        if (inputs.Text.All().Where(hash => !draft.Content.Contains(hash)).ToList() is [_, ..] stored)
        {
            // Judging what is left would find less, and could call the video safe.
            var found = await contents.ReadAsync(Stream, stored);
            stored.ForEach(hash =>
                draft.Content.Add(found.Find(hash) ?? throw new DamagedStreamException($"{Stream} has lost some of its text."))
            );
        }

        // On a busy machine an idle thread takes minutes to load the models, and this video and searches by meaning would wait for it.
        await (tier == Tier.Deep ? workers.RunAsync(() => classifiers.Live.LoadDeepTier()) : Task.CompletedTask);
        var (version, (assessment, features)) = await (tier == Tier.Deep ? workers.RunWhenIdleAsync(Judge) : workers.RunAsync(Judge));
        var verdict = new VerdictIssued(
            version,
            tier,
            inputs,
            circumstances,
            circumstances.Complete(assessment),
            draft.Content.AddJson(features)
        );
        draft.Decide<VideoCommand>(VideoDecider.Decide, new IssueVerdict(verdict));

        (string, Judgement) Judge()
        {
            var classifier = classifiers.Live;
            return (classifier.Version, classifier.Judge(inputs.Text.Resolve(draft.Content), inputs.Signals, circumstances, tier));
        }
    }
}
