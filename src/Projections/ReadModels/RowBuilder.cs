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
    /// <summary>The rows for the changes after a position.</summary>
    public static Rows Build(Changes changes, long after)
    {
        var rows = new Rows();
        foreach (var (change, id, text) in changes.Videos.Where(video => video.Change.ChangedAt > after))
        {
            var (state, assessment) = (change.State, change.State.Verdict!.Assessment);
            rows.Videos[id] = VideoView.Of(id, state, text);
            rows.Standing[id] = PolicyFacts.Of(id, state.Facts, assessment);
            rows.Safety[id] = SafetyView.Of(id, state.Verdict!, state.VerdictRecordedAt, text) with
            {
                Tier = state.Tier,
                RegionRestriction = state.Facts.RegionRestriction,
            };
            if (change.News.Any(each => each.Data is VerdictIssued or VerdictConfirmed))
            {
                rows.Features[id] = change.Content.Find(state.FeaturesHash)?.Body;
            }

            if (change.News.Any(each => each.Data is CaptionsAttached))
            {
                rows.Captions[id] = text.Captions;
            }

            foreach (var (when, counts) in change.News.Select(each => each.Data).OfType<EngagementObserved>())
            {
                rows.Engagement[(id, when.ObservedAt)] = new EngagementPoint(
                    when.ObservedAt,
                    when.Dated,
                    counts.Views,
                    counts.Likes,
                    counts.Dislikes,
                    counts.Comments
                );
            }

            foreach (var channel in change.History.Select(each => (each.Data as VideoObserved)?.Facts.ChannelId).OfType<ChannelId>())
            {
                rows.ChannelVideos[(channel, id)] =
                    channel != state.Facts.ChannelId
                        ? null
                        : new ChannelVideo(
                            rows.Standing[id],
                            state.Facts.PublishedAt,
                            state.Counts.Views,
                            [.. Garm.Categories.Select(category => assessment.Risks[category].Score)]
                        );
            }
        }

        foreach (var change in changes.Channels.Where(channel => channel.ChangedAt > after))
        {
            var id = ChannelId.Parse(change.Stream.Id);
            rows.Channels[id] = new ChannelView(id.Value, id.Url, change.Content.ReadText(change.State.Facts.TitleHash));
        }

        return rows;
    }
}
