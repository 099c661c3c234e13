using BrandSafe.Domain.Access;
using BrandSafe.Domain.Classifiers;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Classifying;
using BrandSafe.GraphQL.Schema;
using BrandSafe.Projections.Reviews;
using BrandSafe.Projections.Rollouts;
using BrandSafe.Projections.Upkeep;
using BrandSafe.Projections.Videos;
using Microsoft.Extensions.Hosting;

namespace BrandSafe.GraphQL.Audit;

/// <summary>One file of a classifier's rules, segments or models.</summary>
internal sealed class ClassifierFileInput
{
    /// <summary>Such as <c>rules/mine.yaml</c>.</summary>
    public required string Path { get; set; }

    /// <summary>Its text.</summary>
    public string? Text { get; set; }

    /// <summary>Or its bytes.</summary>
    public string? Base64 { get; set; }

    internal PackFile ToFile() => new(Path, Upload.Bytes(Text, Base64, "file"));
}

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class ReviewRoots
{
    /// <summary>Overrides whose video has changed, and then much-watched videos that the classifier is unsure of.</summary>
    /// <param name="limit">The default is 50.</param>
    public async Task<IReadOnlyList<ReviewItem>> GetReviewQueueAsync(
        int? limit,
        [Service] ReviewService reviews,
        CancellationToken cancel
    ) => await reviews.QueueAsync(limit, cancel);

    /// <summary>The overrides in force as training labels: the text of a JSON Lines file.</summary>
    public async Task<string> GetLabelsAsync([Service] ReviewService reviews, CancellationToken cancel) =>
        string.Concat((await reviews.LabelsAsync(cancel)).Select(label => label.ToJsonString(Json.Wire) + "\n"));

    /// <summary>The classifier in use, and how many videos it has yet to judge.</summary>
    public Task<Rollout> GetRolloutAsync([Service] RolloutService rollouts, CancellationToken cancel) => rollouts.StatusAsync(cancel);

    /// <summary>Judges a page of the videos with a staged classifier, and says which verdicts would flip. Records nothing.</summary>
    /// <param name="version">From <c>stageClassifier</c>.</param>
    /// <param name="limit">The default is 1,000.</param>
    /// <param name="after">The <c>nextCursor</c> of the page before.</param>
    public Task<ShadowRun> DryRunClassifierAsync(
        string version,
        int? limit,
        string? after,
        [Service] RolloutService rollouts,
        CancellationToken cancel
    ) => rollouts.TryAsync(version, after, limit, cancel);
}

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class ReviewMutations
{
    /// <summary>Puts a reviewer's levels in the place of the classifier's, for all advertisers.</summary>
    /// <param name="videoId">Its id, or any usual URL of it.</param>
    /// <param name="input">The levels, and why.</param>
    public Task<SafetyView> OverrideVerdictAsync(
        string videoId,
        OverrideRequest input,
        [GlobalState] Caller caller,
        [Service] ReviewService reviews,
        CancellationToken cancel
    ) => reviews.OverrideAsync(caller, VideoId.Parse(videoId), input, cancel);

    /// <summary>Puts the classifier's verdict back in force.</summary>
    /// <param name="videoId">Its id, or any usual URL of it.</param>
    public Task<SafetyView> LiftOverrideAsync(
        string videoId,
        [GlobalState] Caller caller,
        [Service] ReviewService reviews,
        CancellationToken cancel
    ) => reviews.LiftAsync(caller, VideoId.Parse(videoId), cancel);

    /// <summary>Checks a set of files that would replace the operator's own, and returns the version that they make.</summary>
    /// <param name="files">All of them; none is the shipped classifier.</param>
    public string StageClassifier(IReadOnlyList<ClassifierFileInput> files, [Service] Classifiers classifiers) =>
        classifiers.Stage([.. files.Select(file => file.ToFile())]);

    /// <summary>Puts a classifier in use, and has every video judged again in the background.</summary>
    /// <param name="version">From <c>stageClassifier</c>. The default is the one in use.</param>
    public Task<Rollout> RollOutClassifierAsync(
        string? version,
        [GlobalState] Caller caller,
        [Service] RolloutService rollouts,
        CancellationToken cancel
    ) => rollouts.StartAsync(caller, version, cancel);

    /// <summary>Erases text for good. It goes on if the request times out.</summary>
    /// <param name="input">Whose.</param>
    public Task<Erasure> EraseAsync(
        ErasureRequest input,
        [GlobalState] Caller caller,
        [Service] Eraser eraser,
        [Service] IHostApplicationLifetime node
    ) => eraser.EraseAsync(caller, input, node.ApplicationStopping);
}
