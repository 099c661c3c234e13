using BrandSafe.Domain;
using BrandSafe.Domain.Access;
using BrandSafe.Domain.Classifiers;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Classifying;
using BrandSafe.Grains.Hosting;
using BrandSafe.Grains.Storage;
using BrandSafe.Grains.Videos;
using BrandSafe.Projections.Catalogs;
using BrandSafe.Projections.History;
using BrandSafe.Projections.Pipeline;

namespace BrandSafe.Projections.Rollouts;

/// <summary>A video that a candidate would judge differently.</summary>
/// <param name="VideoId">YouTube's id.</param>
/// <param name="Title">Its title, as plain text.</param>
/// <param name="From">The classifier's verdict now.</param>
/// <param name="To">The candidate's.</param>
/// <param name="Changes">Each level that differs. Some flips change only these.</param>
/// <param name="Overridden">Whether a reviewer's ruling would keep it as it is.</param>
public sealed record Flip(string VideoId, string? Title, Verdict From, Verdict To, IReadOnlyList<FieldChange> Changes, bool Overridden);

/// <summary>What a candidate classifier makes of one page of the videos.</summary>
/// <param name="ClassifierVersion">The candidate's.</param>
/// <param name="Judged">How many videos it judged.</param>
/// <param name="Remaining">How many come after them.</param>
/// <param name="Flips">Those with a different verdict or level.</param>
/// <param name="NextCursor">Null on the last page.</param>
public sealed record ShadowRun(string ClassifierVersion, int Judged, long Remaining, IReadOnlyList<Flip> Flips, string? NextCursor);

/// <summary>How far the classifier in use has come.</summary>
/// <param name="ClassifierVersion">The one in use.</param>
/// <param name="RolledOut">Whether videos that another version judged are being judged again.</param>
/// <param name="Remaining">How many of those there are.</param>
public sealed record Rollout(string ClassifierVersion, bool RolledOut, long Remaining);

/// <summary>
/// Tries a classifier in shadow, and rolls it out. What is left to do is read from the verdicts, so the job can stop anywhere.
/// </summary>
public sealed class RolloutService(
    Projector projector,
    Catalog catalog,
    Classifiers classifiers,
    EventLog log,
    ContentStore contents,
    Workers workers,
    IGrainFactory grains
)
{
    private const int AtOnce = 200;

    private string cursor = "";

    /// <summary>Each video is judged at the tier of its verdict, as a rollout would. Nothing is recorded.</summary>
    public async Task<ShadowRun> TryAsync(string version, string? after, int? limit, CancellationToken cancel)
    {
        using var loan = await projector.BorrowAsync(cancel);
        var ids = await loan.Generation.Agenda.JudgedByOthersAsync(version, after ?? "", (limit ?? 1000).Within(1, 10_000, "limit"));
        var videos = (await log.ReadStreamsAsync(ids.Select(StreamKey.Of), cancel)).ToDictionary(
            events => events.Key,
            events => events.Fold<VideoState>()
        );
        var content = await contents.ReadAsync(
            videos.ToDictionary(pair => pair.Key, pair => pair.Value.Verdict!.Inputs.Text.All().Cast<ContentHash?>()),
            cancel
        );
        var flips = await Task.WhenAll(ids.Select(id => workers.RunWhenIdleAsync(() => cancel.IsCancellationRequested ? null : Judge(id))));
        cancel.ThrowIfCancellationRequested();
        var remaining = ids.Count == 0 ? 0 : await loan.Generation.Agenda.CountJudgedByOthersAsync(version, ids[^1].Value);
        return new ShadowRun(version, ids.Count, remaining, [.. flips.OfType<Flip>()], remaining > 0 ? ids[^1].Value : null);

        Flip? Judge(VideoId id)
        {
            var video = videos[StreamKey.Of(id)];
            var (held, text) = (video.Verdict!, video.Verdict!.Inputs.Text.Resolve(content[StreamKey.Of(id)]));
            var judged = classifiers.Judge(version, text, held.Inputs.Signals, held.Circumstances, video.Tier) ?? throw NotStaged(version);
            var changes = Snapshot.OfLevels(held.Assessment).ChangesTo(Snapshot.OfLevels(judged));
            return changes.Count == 0
                ? null
                : new Flip(id.Value, text.Title, held.Assessment.Verdict, judged.Verdict, changes, video.Override is not null);
        }
    }

    /// <param name="version">One that has been staged; null is the one in use.</param>
    public async Task<Rollout> StartAsync(Caller caller, string? version, CancellationToken cancel)
    {
        version ??= classifiers.LiveVersion;
        var pack = classifiers.PackOf(version) ?? throw NotStaged(version);
        await catalog.AfterAsync(
            grains.GetGrain<IClassifierGrain>(0).RollOutAsync(version, pack, caller.Id, classifiers.LiveVersion != version),
            StreamKey.Classifier
        );
        await InstallAsync(cancel);
        return await StatusAsync(cancel);
    }

    public async Task<Rollout> StatusAsync(CancellationToken cancel)
    {
        using var loan = await projector.BorrowAsync(cancel);
        var version = classifiers.LiveVersion;
        return new Rollout(
            version,
            catalog.Classifier.Latest?.Version == version,
            await loan.Generation.Agenda.CountJudgedByOthersAsync(version, "")
        );
    }

    /// <summary>Takes in a rollout that this data folder has not seen: one from another node, or one that a crash cut short.</summary>
    public async Task InstallAsync(CancellationToken cancel)
    {
        if (catalog.Classifier is ({ } latest, var rollouts) && rollouts > classifiers.InstalledRollouts)
        {
            var pack = (await contents.ReadAsync(StreamKey.Classifier, [latest.PackHash], cancel)).ReadJson<PackFile[]>(latest.PackHash);
            classifiers.Install(pack ?? throw new UnavailableException("The files of the last rollout are missing."), rollouts);
        }
    }

    /// <summary>Judges some videos again. False once it has been through them all.</summary>
    public async Task<bool> StepAsync(CancellationToken cancel)
    {
        if (catalog.Classifier.Latest is not { } latest || latest.Version != classifiers.LiveVersion)
        {
            return false;
        }

        using var loan = await projector.BorrowAsync(cancel);
        var ids = await loan.Generation.Agenda.JudgedByOthersAsync(latest.Version, cursor, AtOnce);
        cursor = ids is [.., var last] ? last.Value : "";
        await Task.WhenAll(ids.Select(id => grains.GetGrain<IVideoGrain>(id.Value).ReclassifyAsync()));
        await projector.KeepPaceAsync(cancel);
        return ids.Count > 0;
    }

    private static NotFoundException NotStaged(string version) =>
        new($"The classifier {InvalidInputException.Quote(version)} is not installed.");
}
