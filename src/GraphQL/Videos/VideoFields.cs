using BrandSafe.Domain.Access;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Videos;
using BrandSafe.GraphQL.Policies;
using BrandSafe.GraphQL.Schema;
using BrandSafe.Projections.Channels;
using BrandSafe.Projections.Exports;
using BrandSafe.Projections.Videos;
using HotChocolate.Types.Pagination;

namespace BrandSafe.GraphQL.Videos;

[ExtendObjectType<VideoView>]
internal sealed class VideoFields
{
    /// <summary>The verdict in force.</summary>
    [BindMember(nameof(VideoView.Safety))]
    public Task<SafetyView> GetSafetyAsync([Parent] VideoView video, SafetyLoader safety, CancellationToken cancel) =>
        safety.LoadRequiredAsync(VideoId.Parse(video.VideoId), cancel);

    /// <summary>Whether a policy allows advertisements on it, and if not, why.</summary>
    /// <param name="policyId">The default is <c>standard</c>.</param>
    /// <param name="region">An ISO 3166 code; without it, region restrictions are not applied.</param>
    public Task<Decision> GetSuitabilityAsync(
        [Parent] VideoView video,
        string? policyId,
        string? region,
        [GlobalState] Caller caller,
        VideoSuitabilityLoader decisions,
        CancellationToken cancel
    ) =>
        decisions.LoadRequiredAsync(
            new Question<VideoId>(caller, policyId, Region.ParseOptional(region), VideoId.Parse(video.VideoId)),
            cancel
        );

    /// <summary>The uploading channel.</summary>
    public async Task<ChannelView?> GetChannelAsync([Parent] VideoView video, ChannelLoader channels, CancellationToken cancel) =>
        video.ChannelId is null ? null : await channels.LoadAsync(ChannelId.Parse(video.ChannelId), cancel);

    /// <summary>What the classifier read out of its text.</summary>
    public Task<FeaturesView?> GetFeaturesAsync([Parent] VideoView video, FeaturesLoader features, CancellationToken cancel) =>
        features.LoadAsync(VideoId.Parse(video.VideoId), cancel);

    /// <summary>Its counts over time, newest first.</summary>
    [UsePaging]
    public async Task<Connection<EngagementPoint>> GetEngagementAsync(
        [Parent] VideoView video,
        int? first,
        string? after,
        EngagementLoader engagement,
        CancellationToken cancel
    ) => Cursors.PageOf(await engagement.LoadAsync(VideoId.Parse(video.VideoId), cancel) ?? [], first, after);

    /// <summary>Its captions in chunks, one track for each language.</summary>
    /// <param name="chunkWords">The most words in a chunk, unless one cue has more. The default is 200.</param>
    public async Task<IReadOnlyList<TranscriptChunk>> GetTranscriptAsync(
        [Parent] VideoView video,
        int? chunkWords,
        CaptionsLoader captions,
        CancellationToken cancel
    ) => Transcript.Chunks(await captions.LoadAsync(VideoId.Parse(video.VideoId), cancel) ?? [], video.Chapters, chunkWords);
}
