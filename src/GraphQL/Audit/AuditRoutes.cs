using System.Text.Json.Nodes;
using BrandSafe.Domain;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Classifiers;
using BrandSafe.Domain.Proof;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Classifying;
using BrandSafe.Grains.Proof;
using BrandSafe.GraphQL.Access;
using BrandSafe.GraphQL.Rest;
using BrandSafe.Projections.History;
using BrandSafe.Projections.Reviews;
using BrandSafe.Projections.Rollouts;
using BrandSafe.Projections.Upkeep;
using BrandSafe.Projections.Videos;
using Microsoft.Extensions.Hosting;
using static BrandSafe.GraphQL.Access.Permission;
using static BrandSafe.GraphQL.Rest.Routes;

namespace BrandSafe.GraphQL.Audit;

public sealed record VerificationRequest(IReadOnlyList<Checkpoint>? Checkpoints);

public sealed record ReviewQueue(IReadOnlyList<ReviewItem> Items);

public sealed record LabelList(IReadOnlyList<JsonObject> Labels);

public sealed record ClassifierFiles(ValueList<PackFile>? Files);

public sealed record StagedClassifier(string? ClassifierVersion);

internal static class AuditRoutes
{
    public static Route[] All() => [.. History(), .. Proof(), .. Reviews()];

    private static Route[] History() =>
        [
            Route.Of(Get, "/v1/videos/{id}/history?as_of", Inspect, "A video's verdicts, oldest first.", http =>
                KnownAsync(http, id => http.Service<HistoryQueries>().VerdictsAsync(id, http.Time("as_of"), http.RequestAborted))
            ),
            Route.Of(Get, "/v1/videos/{id}/timeline?as_of", Inspect, "All that has been recorded of a video.", http =>
                KnownAsync(http, id => http.Service<Timelines>().OfVideoAsync(id, http.Time("as_of"), http.RequestAborted))
            ),
            Route.Of(Get, "/v1/channels/{id}/timeline?as_of", Inspect, "A channel's events, and the verdicts on its videos.", async http =>
                await http.Service<Timelines>().OfChannelAsync(ChannelId.Parse(http.Id()), http.Time("as_of"), http.RequestAborted)
                ?? throw new NotFoundException("The channel is not known.")
            ),
            Route.Of(Get, "/v1/videos/{id}/changes?from&to", Inspect, "What differs in a video between two moments.", http =>
                KnownAsync(http, id =>
                    http.Service<Timelines>()
                        .CompareAsync(id, http.Time("from") ?? DateTimeOffset.MinValue, http.Time("to"), http.RequestAborted)
                )
            ),
            Route.Of(
                Get,
                "/v1/videos/{id}/decision?as_of&policy_id&region",
                Inspect,
                "The decision at a moment, under the policy's version then.",
                http =>
                    KnownAsync(http, id =>
                        http.Service<PastDecisions>()
                            .DecideAsync(
                                http.Caller(),
                                id,
                                http.Query("policy_id"),
                                Region.ParseOptional(http.Query("region")),
                                http.Time("as_of"),
                                http.RequestAborted
                            )
                    )
            ),
            Route.Of(Get, "/v1/videos/{id}/replay?as_of", Inspect, "Judges the stored inputs of a video's verdicts again.", http =>
                KnownAsync(http, id => http.Service<Replayer>().ReplayAsync(id, http.Time("as_of"), http.RequestAborted))
            ),
        ];

    private static Route[] Proof() =>
        [
            Route.Of(Get, "/v1/checkpoint", Inspect, "A signed checkpoint over all that has been recorded.", async http =>
                await http.Service<Notary>().SealAsync()
            ),
            Route.Of<VerificationRequest, Verification>(
                Post,
                "/v1/verifications",
                Permission.Audit,
                "Checks the whole log and its text.",
                async (http, request) => await http.Service<Proofs>().VerifyAsync(http.Caller(), request.Checkpoints, http.RequestAborted)
            ),
            Route.Of<BundleRequest, Bundle>(
                Post,
                "/v1/bundles",
                Inspect,
                "Some histories, with the proof to check them offline.",
                async (http, request) => await http.Service<Proofs>().BundleAsync(http.Caller(), request, http.RequestAborted)
            ),
            Route.Of<ErasureRequest, Erasure>(Post, "/v1/erasures", Administer, "Erases text for good.", async (http, request) =>
                await http.Service<Eraser>()
                    .EraseAsync(http.Caller(), request, http.Service<IHostApplicationLifetime>().ApplicationStopping)
            ),
        ];

    private static Route[] Reviews() =>
        [
            Route.Of<OverrideRequest, SafetyView>(Put, "/v1/videos/{id}/override", Review, "Overrides a verdict.", async (http, request) =>
                await http.Service<ReviewService>().OverrideAsync(http.Caller(), VideoId.Parse(http.Id()), request, http.RequestAborted)
            ),
            Route.Of(Delete, "/v1/videos/{id}/override", Review, "Puts the classifier's verdict back in force.", async http =>
                await http.Service<ReviewService>().LiftAsync(http.Caller(), VideoId.Parse(http.Id()), http.RequestAborted)
            ),
            Route.Of(Get, "/v1/reviews?limit", Review, "The videos that await review.", async http => new ReviewQueue(
                await http.Service<ReviewService>().QueueAsync(http.Number("limit"), http.RequestAborted)
            )),
            Route.Of(Get, "/v1/labels", Review, "The overrides in force, as training labels.", async http => new LabelList(
                await http.Service<ReviewService>().LabelsAsync(http.RequestAborted)
            )),
            Route.Of<ClassifierFiles, StagedClassifier>(
                Post,
                "/v1/classifiers",
                Administer,
                "Checks and stages a classifier's files.",
                (http, request) => ValueTask.FromResult(new StagedClassifier(http.Service<Classifiers>().Stage(request.Files ?? [])))
            ),
            Route.Of(
                Get,
                "/v1/classifiers/{id}/flips?after&limit",
                Administer,
                "Which verdicts a staged classifier would flip.",
                async http =>
                    await http.Service<RolloutService>().TryAsync(http.Id(), http.Query("after"), http.Number("limit"), http.RequestAborted)
            ),
            Route.Of(Get, "/v1/rollout", Inspect, "The classifier in use, and how many videos it has yet to judge.", async http =>
                await http.Service<RolloutService>().StatusAsync(http.RequestAborted)
            ),
            Route.Of<StagedClassifier, Rollout>(
                Put,
                "/v1/rollout",
                Administer,
                "Puts a classifier in use, and has every video judged again.",
                async (http, request) =>
                    await http.Service<RolloutService>().StartAsync(http.Caller(), request.ClassifierVersion, http.RequestAborted)
            ),
        ];
}
