using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Projections.Channels;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.Videos;

namespace BrandSafe.Projections.ReadModels;

internal static class RowBuilder
{
    public static Rows Build(Changes changes)
    {
        var rows = new Rows();
        changes.Videos.ForEach(video => Add(rows, video));
        foreach (var change in changes.Channels)
        {
            var id = ChannelId.Parse(change.Stream.Id);
            rows.Channels[id] = ChannelView.Of(id, change.State, change.Content);
            if (change.State.Facts.HandleHash is { } handle)
            {
                rows.Handles[handle] = id;
            }
        }

        foreach (var id in changes.Damaged.Select(each => each.Video).OfType<VideoId>())
        {
            (rows.Videos[id], rows.Safety[id], rows.Features[id], rows.Captions[id]) = (null, null, null, null);
            rows.Standing[id] = PolicyFacts.Damaged(id);
        }

        return rows;
    }

    private static void Add(Rows rows, VideoChange change)
    {
        var (id, state) = (change.Id, change.State);
        rows.Videos[id] = VideoView.Of(id, state, change.Text) with { Chapters = change.Chapters };
        rows.Standing[id] = change.Standing;
        rows.Safety[id] = SafetyView.Of(id, state, change.Text);
        if (change.TextChanged)
        {
            rows.Features[id] = change.Content.Find(state.FeaturesHash)?.Body;
            if (change.History.Any(each => each.Data is CaptionsAttached))
            {
                rows.Captions[id] = change.Text.Captions;
            }
        }

        foreach (var (when, counts) in change.News.Select(each => each.Data).OfType<EngagementObserved>())
        {
            rows.Engagement[(id, when.ObservedAt)] = new EngagementPoint(when.ObservedAt, when.Dated, counts.Views, counts.Likes, counts.Dislikes, counts.Comments);
        }

        var risks = state.Assessment.Risks;
        foreach (var channel in change.History.Select(each => (each.Data as VideoObserved)?.Facts.ChannelId).OfType<ChannelId>())
        {
            rows.ChannelVideos[(channel, id)] =
                channel != state.Facts.ChannelId || state.RemovedAt is not null
                    ? null
                    : new ChannelVideo(change.Standing, state.Facts.PublishedAt, state.Counts.Views, [.. Garm.Categories.Select(category => risks[category].Score)]);
        }
    }
}
